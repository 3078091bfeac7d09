package org.ullage.planner.method;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.forecast.Learning;
import org.ullage.plan.DrivenClusters;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.plan.Rules;
import org.ullage.plan.Stop;
import org.ullage.planner.Progress;
import org.ullage.planner.Settings;
import org.ullage.planner.setting.Setting;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.region.Site;
import org.ullage.region.Units;
import org.ullage.roads.DriveTable;
import org.ullage.roads.Roads;
import org.ullage.schedule.Candidate;
import org.ullage.schedule.CandidateScope;
import org.ullage.schedule.Candidates;
import org.ullage.schedule.Locks;
import org.ullage.schedule.Promises;
import org.ullage.schedule.Reach;
import org.ullage.schedule.Risks;

/** One call for a plan, with what every method needs to know of it. */
public record PlanContext(
    Region region,
    Horizon horizon,
    Settings settings,
    Roads roads,
    Reach reach,
    Locks locks,
    Promises promises,
    Progress progress,
    long beganNanos) {
  private static final int CUSTOMERS_A_BATCH = 500;

  /** Learns the region's levels, and finds which trucks can reach whom. */
  public static PlanContext of(
      Roads roads,
      Region given,
      Horizon horizon,
      Settings settings,
      List<Lock> locks,
      Progress progress) {
    long began = System.nanoTime();
    PlanLimits.require(given, horizon);
    progress.at("Forecasting", 0);
    Region region = Learning.apply(given, horizon.start(), settings.serviceLevel());
    progress.at("Finding the roads to customers", 0.01);
    return new PlanContext(
        region,
        horizon,
        settings,
        roads,
        new Reach(region, roads, settings.rules(), horizon),
        new Locks(locks, region, horizon),
        Promises.NONE,
        progress,
        began);
  }

  /** For work on a plan that exists. The tickets of its own first day must not count twice. */
  public static PlanContext of(Roads roads, Region region, Plan plan) {
    LocalDate start = plan.horizon().start();
    Set<String> served =
        plan.shifts().stream()
            .flatMap(shift -> shift.stopsOn(start).stream())
            .map(Stop::customer)
            .collect(Collectors.toSet());
    List<Delivery> tickets =
        region.deliveries().stream()
            .filter(ticket -> !ticket.date().equals(start) || !served.contains(ticket.customer()))
            .toList();
    return of(
        roads,
        region.toBuilder().deliveries(tickets).handover(plan.handover()).build(),
        plan.horizon(),
        Settings.of(plan),
        List.of(),
        Progress.NONE);
  }

  /** The same call, to keep an earlier plan as far as that pays. */
  public PlanContext keeping(Plan earlier) {
    return new PlanContext(
        region,
        horizon,
        settings,
        roads,
        reach,
        locks,
        new Promises(earlier, region, horizon),
        progress,
        beganNanos);
  }

  /** The same call with no locks, and no report of its progress. */
  public PlanContext unlocked() {
    return aside(region, horizon);
  }

  /** For a trial on the same roads, with nothing locked or promised. */
  PlanContext aside(Region other, Horizon days) {
    Progress silent =
        new Progress() {
          @Override
          public void at(String step, double share) {}

          @Override
          public boolean isCancelled() {
            return progress.isCancelled();
          }
        };
    return new PlanContext(
        other,
        days,
        settings,
        roads,
        // The turns of a fleet that is not plain depend on the days before.
        days.equals(horizon) || settings.rules().isPlain(other)
            ? reach
            : new Reach(other, roads, settings.rules(), days),
        new Locks(List.of(), other, days),
        Promises.NONE,
        silent,
        beganNanos);
  }

  /** Whether the plan that it keeps has all of its days. */
  boolean keepsEveryDay() {
    return promises.daysCovered() == horizon.days();
  }

  List<Candidate> candidates(CandidateScope scope) {
    progress.at("Listing schedules", 0.03);
    List<Customer> customers = region.customers();
    Candidates finder = new Candidates(region, horizon, reach, locks, promises);
    List<Candidate> candidates = new ArrayList<>();
    PlanLimits limits = new PlanLimits();
    // In batches, so that too many schedules are refused before they have filled the heap.
    for (int first = 0; first < customers.size(); first += CUSTOMERS_A_BATCH) {
      List<Candidate> listed =
          finder.list(
              customers.subList(first, Math.min(customers.size(), first + CUSTOMERS_A_BATCH)),
              scope);
      limits.count(listed);
      candidates.addAll(listed);
    }
    return List.copyOf(candidates);
  }

  /** For a method that goes by a rule, and so cannot weigh the price of a change. */
  List<Candidate> heldCandidates(CandidateScope scope) {
    return candidates(scope).stream()
        .map(Candidate::heldToItsDays)
        .filter(candidate -> candidate.mustGo() || !keepsEveryDay())
        .toList();
  }

  /** For the steps that come before trucks and days are chosen. */
  Roads anyRoads() {
    return reach.roads().ofAny(horizon);
  }

  DriveTable driveTable(List<Candidate> candidates) {
    progress.at("Measuring distances", 0.06);
    return new DriveTable(
        anyRoads(), region.depots(), candidates.stream().map(Candidate::customer).toList());
  }

  /**
   * A price for leaving a chosen day that only full trucks can justify: twice the cost of sending a
   * truck out for this customer alone.
   */
  double lastResortPrice(Candidate candidate) {
    Rules rules = settings.rules();
    double standing =
        rules.loadMinutes()
            + rules.minutesToUnload(candidate.customer(), candidate.latest().litres());
    return 2
        * (rules.costPerVehicleDay()
            + reach.roundTripCost(candidate.customer())
            + rules.costPerMinute() * standing);
  }

  /** Completes a draft with its clusters and its risks. It is not checked yet. */
  public Plan plan(String method, Draft draft) {
    return new Plan(
        horizon,
        method,
        false,
        settings.asMap(),
        settings.rules(),
        draft.shifts(),
        DrivenClusters.of(region, draft.shifts(), draft.clusters()),
        new Risks(region, horizon, reach, draft.shifts())
            .find(Candidates.openOrders(region, horizon), order -> 0),
        Stream.of(
                draft.notes().stream(),
                cutOrders().stream(),
                FleetNotes.of(region, horizon).stream(),
                splitSites().stream(),
                reach.roads().unplacedNote().stream())
            .flatMap(notes -> notes)
            .distinct()
            .toList(),
        locks.all(),
        List.of(),
        region.handover());
  }

  /** One line on the sites whose tanks cannot share a stop, if there are any. */
  private Optional<String> splitSites() {
    List<String> names =
        region.customers().stream()
            .filter(customer -> !customer.site().isEmpty() && customer.isPlaced())
            .collect(Collectors.groupingBy(Customer::site, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .filter(tanks -> region.site(tanks.get(0)).tanks().size() < tanks.size())
            .map(tanks -> tanks.get(0).site())
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The tanks of these sites get separate stops, since they stand more than %s apart or have no day, hour or truck in common: %s."
                .formatted(
                    Units.of(settings.asMap()).distanceText(Site.WITHIN_KM),
                    FleetNotes.listed(names)));
  }

  /** A line for each open order that is for more than its tank can hold. */
  private List<String> cutOrders() {
    Units units = Units.of(settings.asMap());
    return Candidates.openOrders(region, horizon).stream()
        .filter(
            order ->
                !order.isFill()
                    && order.litres() > region.customer(order.customer()).tank().fillLimitL() + 1)
        .map(
            order ->
                "Order %s is for %s, but the tank of %s holds %s at its fill limit, and gets no more. Check both."
                    .formatted(
                        order.id(),
                        units.volumeText(order.litres()),
                        order.customer(),
                        units.volumeText(region.customer(order.customer()).tank().fillLimitL())))
        .toList();
  }

  /** A share of what remains of the deadline, if there is one. */
  @Nullable Duration timeLeft(double share) {
    double seconds = Setting.DEADLINE.numberIn(settings);
    return seconds == 0
        ? null
        : Duration.ofNanos(
            (long) Math.max(0, share * (1e9 * seconds - (System.nanoTime() - beganNanos))));
  }
}
