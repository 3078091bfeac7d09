package org.ullage.forecast;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ullage.region.Customer;
import org.ullage.region.FillCalendar;
import org.ullage.region.Level;
import org.ullage.region.Region;

/** The forecasts of a region's managed tanks on one morning, which can follow new facts quickly. */
public final class RegionForecast {
  /**
   * What a region's tanks have in common is worked out again once more than this share of them have
   * new tickets, or have new facts of any kind at one go. Until then each is learnt by itself,
   * against the same peers, so that a trickle of readings never makes a caller wait.
   */
  private static final double STALE_SHARE = 0.05;

  /** So few tanks are learnt afresh every time, since that takes no time to speak of. */
  private static final int FEW_TANKS = 500;

  private final LocalDate date;
  private final double serviceLevel;
  private final Learning learning;
  private final Map<String, History> histories;
  private final Map<String, TankForecast> tanks;
  private final Set<String> withNewTickets;
  private final OrderForecast orders;
  private final Region region;

  public RegionForecast(Region facts, LocalDate date, double serviceLevel) {
    this(facts, date, serviceLevel, new Learning(facts, date, serviceLevel));
  }

  private RegionForecast(Region facts, LocalDate date, double serviceLevel, Learning learning) {
    this.date = date;
    this.serviceLevel = serviceLevel;
    this.learning = learning;
    histories = new HashMap<>();
    tanks = new HashMap<>();
    withNewTickets = Set.of();
    Region learnt = learn(facts, learning.records);
    orders = new OrderForecast(learnt, date);
    region = usedUp(learnt);
  }

  private RegionForecast(
      RegionForecast before,
      Region facts,
      Records records,
      Set<String> changed,
      Set<String> withNewTickets) {
    date = before.date;
    serviceLevel = before.serviceLevel;
    learning = before.learning;
    histories = new HashMap<>(before.histories);
    tanks = new HashMap<>(before.tanks);
    this.withNewTickets = withNewTickets;
    histories.keySet().removeAll(changed);
    tanks.keySet().removeAll(changed);
    Region learnt = learn(facts, records);
    orders = new OrderForecast(learnt, date);
    region = usedUp(learnt);
  }

  /**
   * For a region that differs in its orders, its fleet, and in these customers or their tickets and
   * readings.
   */
  public RegionForecast updated(Region facts, Set<String> changed) {
    double most = STALE_SHARE * tanks.size();
    if ((!changed.isEmpty() && (tanks.size() <= FEW_TANKS || changed.size() > most))
        || !facts.statedUsage().equals(region.statedUsage())) {
      return new RegionForecast(facts, date, serviceLevel);
    }
    Records records = new Records(facts, date, changed::contains);
    Set<String> all = new HashSet<>(withNewTickets);
    for (History history : records.histories) {
      History before = histories.get(history.customer.id());
      if (before == null || !before.tickets.equals(history.tickets)) {
        all.add(history.customer.id());
      }
    }
    // The degree days go back only as far as the history did.
    return all.size() > most || records.first.isBefore(learning.records.first)
        ? new RegionForecast(facts, date, serviceLevel)
        : new RegionForecast(this, facts, records, changed, all);
  }

  public LocalDate date() {
    return date;
  }

  /** As {@link Learning#apply} gives it. */
  public Region region() {
    return region;
  }

  /** Nothing for a customer that is not managed. */
  public Optional<TankForecast> of(String customer) {
    return Optional.ofNullable(tanks.get(customer));
  }

  /** Nothing for an order for an amount. */
  public Optional<FillEstimate> ofOrder(String order) {
    return orders.of(order);
  }

  /** A tank's newest reading, if that is the last that is known of it. */
  public Optional<Level> lastReading(String customer) {
    return Optional.ofNullable(histories.get(customer)).flatMap(History::lastReading);
  }

  /** The same, if the forecast takes it for that of a stuck monitor. */
  public Optional<Level> passedOver(String customer) {
    return Optional.ofNullable(histories.get(customer))
        .filter(history -> history.stuck)
        .flatMap(History::lastReading);
  }

  private Region learn(Region facts, Records records) {
    records.histories.forEach(history -> histories.put(history.customer.id(), history));
    Monitors monitors =
        new Monitors(facts, date, records.histories.stream().map(each -> each.customer).toList());
    records.histories.parallelStream()
        .map(learning::tank)
        .map(monitors::flagged)
        .toList()
        .forEach(tank -> tanks.put(tank.tank().id(), tank));
    return facts.toBuilder()
        .customers(
            facts.customers().stream()
                .map(
                    each ->
                        of(each.id()).map(TankForecast::tank).map(this::withLastFill).orElse(each))
                .toList())
        .build();
  }

  private Customer withLastFill(Customer tank) {
    Customer filled = tank;
    for (History.Ticket ticket :
        tank.calendar().isAgreed()
            ? requireNonNull(histories.get(tank.id())).tickets
            : List.<History.Ticket>of()) {
      if (FillCalendar.isFill(tank.tank(), ticket.litres(), ticket.filled())) {
        filled = filled.filledOn(LocalDate.ofEpochDay(ticket.day()));
      }
    }
    return filled;
  }

  private Region usedUp(Region learnt) {
    return learnt.toBuilder()
        .orders(orders.orders)
        .deliveries(List.of())
        .readings(List.of())
        .build();
  }
}
