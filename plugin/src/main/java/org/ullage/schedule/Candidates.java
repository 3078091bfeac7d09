package org.ullage.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ullage.forecast.Forecast;
import org.ullage.plan.Lock;
import org.ullage.region.Customer;
import org.ullage.region.Horizon;
import org.ullage.region.Order;
import org.ullage.region.Region;
import org.ullage.region.Site;
import org.ullage.region.Vehicle;

/** Finds the sites and orders that a plan could serve, each with its schedules. */
public final class Candidates {
  private final Region region;
  private final Horizon horizon;
  private final Reach reach;
  private final Locks locks;
  private final Promises promises;
  private final Forecast forecast;

  /** By customer, the most urgent first. */
  private final Map<String, List<Order>> orders;

  public Candidates(Region region, Horizon horizon, Reach reach, Locks locks, Promises promises) {
    this.region = region;
    this.horizon = horizon;
    this.reach = reach;
    this.locks = locks;
    this.promises = promises;
    forecast = Forecast.of(region);
    orders =
        openOrders(region, horizon).stream()
            .sorted(Comparator.comparing(Order::latest))
            .collect(Collectors.groupingBy(Order::customer));
  }

  /** The orders that are known and open at the start. */
  public static List<Order> openOrders(Region region, Horizon horizon) {
    return region.orders().stream()
        .filter(order -> order.isKnownOn(horizon.start()) && order.isOpenOn(horizon.start()))
        .toList();
  }

  /** Those of these customers that have a schedule, in order. A site comes with its first tank. */
  public List<Candidate> list(List<Customer> customers, CandidateScope scope) {
    List<Candidate> candidates = new ArrayList<>();
    for (Customer customer : customers) {
      Site site = region.site(customer);
      if (!site.isShared() && !customer.isTracked()) {
        candidates.addAll(willCall(customer, scope));
      } else if (site.stop().id().equals(customer.id())) {
        SiteDays days = days(site, scope.minDropL());
        if (scope.byChances()
            && !site.isShared()
            && TankChances.suit(days)
            && promises.of(List.of(customer.id())).isEmpty()) {
          candidates.add(Candidate.of(new TankChances(days.tanks.get(0), days.minDropL(customer))));
        } else if (!days.tanks.isEmpty() || !days.orders.isEmpty()) {
          candidates.add(candidate(site.stop(), days, null, scope));
        }
      }
    }
    return candidates.stream()
        .filter(candidate -> !candidate.schedules().isEmpty() || candidate.chances() != null)
        .toList();
  }

  /** Those that must go, with no more visits than they need. */
  public List<Candidate> due() {
    return list(region.customers(), CandidateScope.onlyWhatIsNeeded(0)).stream()
        .filter(Candidate::mustGo)
        .toList();
  }

  SiteDays days(Site site, double minDropL) {
    List<TankDays> tanks = new ArrayList<>();
    List<SiteDays.Wanted> wanted = new ArrayList<>();
    List<DeliveryDays> all = new ArrayList<>();
    for (Customer customer : site.tanks()) {
      DeliveryDays chances = new DeliveryDays(customer, horizon, reach, locks.of(customer));
      all.add(chances);
      for (Order order : orders.getOrDefault(customer.id(), List.of())) {
        wanted.add(wanted(order, customer, chances, customer.isTracked() ? tanks.size() : -1));
      }
      if (customer.isTracked()) {
        tanks.add(new TankDays(customer, forecast, chances));
      }
    }
    wanted.sort(Comparator.comparing(each -> each.order().latest()));
    return new SiteDays(tanks, wanted, all, minDropL);
  }

  /** A lock on a will-call customer holds the most urgent order that can be served that day. */
  private List<Candidate> willCall(Customer customer, CandidateScope scope) {
    List<Lock> unused = new ArrayList<>(locks.of(customer));
    List<Candidate> candidates = new ArrayList<>();
    for (Order order : orders.getOrDefault(customer.id(), List.of())) {
      Optional<Lock> lock =
          unused.stream()
              .filter(each -> !each.date().isBefore(order.firstDate()))
              .min(Comparator.comparing(Lock::date));
      lock.ifPresent(unused::remove);
      DeliveryDays chances = new DeliveryDays(customer, horizon, reach, lock.stream().toList());
      lock.ifPresent(each -> chances.closeAllBut(horizon.day(each.date())));
      candidates.add(
          candidate(
              customer,
              new SiteDays(
                  List.of(), List.of(wanted(order, customer, chances, -1)), List.of(chances), 0),
              order.id(),
              scope));
    }
    if (!unused.isEmpty()) {
      throw Locks.broken(
          unused.get(0), "it is a will-call customer with no open order for that day");
    }
    return candidates;
  }

  private SiteDays.Wanted wanted(Order order, Customer customer, DeliveryDays chances, int tank) {
    return new SiteDays.Wanted(
        order,
        customer,
        chances,
        tank,
        reach.rules.litresFor(order, customer),
        reach.rules.leastFor(order, customer));
  }

  private Candidate candidate(
      Customer stop, SiteDays days, @Nullable String order, CandidateScope scope) {
    return new SiteSchedules(days, scope)
        .candidate(
            stop, promises.of(Promises.key(region, stop.id(), order)), () -> truckSizesL(stop));
  }

  /** The smallest, and one of middling size: more would add little but schedules. */
  private List<Double> truckSizesL(Customer stop) {
    List<Double> sizes =
        reach.vehicles(stop).stream().map(Vehicle::capacityL).distinct().sorted().toList();
    return sizes.size() <= 3 ? sizes : List.of(sizes.get(0), sizes.get(sizes.size() / 2));
  }
}
