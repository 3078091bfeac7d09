package org.ullage.planner.method;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ullage.plan.Rules;
import org.ullage.plan.Shift;
import org.ullage.plan.Totals;
import org.ullage.planner.method.Router.Routed;
import org.ullage.planner.setting.Setting;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;
import org.ullage.routing.Band;
import org.ullage.schedule.Capacity;
import org.ullage.schedule.Outlook;

/**
 * Routes a plan with its days and shifts as even as the budget allows. What balance costs is
 * measured against the best plan that is found without it.
 */
final class Balancing {
  /** A firm with fewer truckloads than this for each working day first chooses its days. */
  private static final double BUSY_LOADS_A_DAY = 1.5;

  /** Fewer shifts than this have nothing to even out. */
  private static final int LEAST_SHIFTS = 3;

  // Shares of the effort: for a trial that shows how long a shift is, and for a comparison.
  private static final double TRIAL = 0.05;

  private static final double COMPARISON = 0.15;

  /** How far a plan is heated again for a comparison. */
  private static final double HEAT = 0.6;

  /**
   * The prices of uneven days that are tried in turn, each from the plan before and with shifts of
   * any length, until one is within the budget.
   */
  private static final List<Double> WEIGHTS = List.of(0.4, 0.15, 0.05);

  /** Shifts are evened out upwards, since fewer and longer ones cost less. */
  private static final double LONGER = 1.15;

  /** A shift this near the mean length costs nothing. */
  private static final double HOURS_TOLERANCE = 0.15;

  /** Beyond that, a miss by the whole mean costs so many shifts. */
  private static final double SHIFTS_A_MISS = 1.5;

  private final PlanContext context;
  private final Router router;
  private final List<Offer> offers;
  private final Targets areas;
  private final Balance balance;
  private final Capacity capacity;
  private final Rules rules;
  private final double costPerLitre;
  private final double budget;
  private final boolean busy;
  private final boolean flattens;
  private double aimL;

  /** The plan, and for people what its balance cost. */
  record Balanced(Routed routed, List<String> notes) {}

  /** {@code areas} has the targets that hold with balance and without. */
  Balancing(
      PlanContext context,
      Router router,
      List<Offer> offers,
      Targets areas,
      double targetL,
      Outlook outlook) {
    this.context = context;
    this.router = router;
    this.offers = offers;
    this.areas = areas;
    costPerLitre = outlook.costPerLitre();
    aimL = targetL;
    rules = context.settings().rules();
    balance = Setting.BALANCE.choiceIn(context.settings(), Balance.class);
    budget = Setting.BALANCE_BUDGET.numberIn(context.settings());
    capacity = new Capacity(context.region(), context.horizon());
    double loadL =
        context.region().vehicles().stream().mapToDouble(Vehicle::capacityL).average().orElse(0);
    busy = targetL > BUSY_LOADS_A_DAY * loadL * workingDays().count();
    flattens = busy && outlook.flattens();
  }

  Balanced plan() {
    if (context.keepsEveryDay()) {
      // The plan that is kept has had its balance, and no stop is to move for the sake of more.
      return new Balanced(router.route(offers, areas, 1 - TRIAL - COMPARISON, null), List.of());
    }
    if (balance == Balance.OFF) {
      return new Balanced(free(), List.of());
    }
    if (!busy) {
      return fromFree(free());
    }
    Routed trial = router.route(offers, even(day -> true, List.of()), TRIAL, null);
    Targets even = even(day -> true, trial.shifts());
    Routed balanced = router.route(offers, even, 1 - TRIAL - COMPARISON, trial.heated(1));
    Routed free = router.route(offers, unbalanced(), COMPARISON, balanced.heated(HEAT));
    return withinBudget(balanced, free).orElseGet(() -> overBudget(free));
  }

  private Routed free() {
    return router.route(offers, unbalanced(), 1, null);
  }

  /** A small firm works on every day only if the budget pays for the shifts. */
  private Balanced fromFree(Routed free) {
    aimL = Totals.of(free.shifts(), rules).litres();
    Set<Integer> worked =
        free.shifts().stream()
            .map(shift -> context.horizon().day(shift.date()))
            .collect(Collectors.toSet());
    long idle = workingDays().count() - worked.size();
    Optional<Balanced> found = Optional.empty();
    if (idle > 0 && idle * rules.costPerShift() <= budget * cost(free)) {
      found =
          withinBudget(
              router.route(offers, even(day -> true, List.of()), 2 * COMPARISON, free.heated(1)),
              free);
    }
    if (found.isEmpty() && free.shifts().size() >= LEAST_SHIFTS) {
      found =
          withinBudget(
              router.route(
                  offers, even(worked::contains, free.shifts()), COMPARISON, free.heated(HEAT)),
              free);
    }
    return found.orElseGet(() -> overBudget(free));
  }

  /** The plan, or one like it with less weight on its balance. */
  private Optional<Balanced> withinBudget(Routed first, Routed free) {
    Routed balanced = first;
    for (int tried = 0; tried < WEIGHTS.size() && !fits(balanced, free); tried++) {
      Targets days =
          first
              .targets()
              .withShiftMinutes(null)
              .weighted(WEIGHTS.get(tried), first.shifts(), context.region(), context.horizon());
      balanced = router.route(offers, days, COMPARISON, balanced.heated(HEAT));
    }
    return fits(balanced, free) ? Optional.of(priced(balanced, free)) : Optional.empty();
  }

  private boolean fits(Routed balanced, Routed free) {
    return value(balanced) - value(free) <= budget * cost(free);
  }

  private Balanced priced(Routed balanced, Routed free) {
    double added = Math.max(0, value(balanced) - value(free));
    return new Balanced(
        balanced,
        List.of(
            String.format(
                Locale.ROOT,
                "Evening out the days%s costs %.1f%% more; the budget is %s%%.",
                balanced.targets().shiftMinutes() == null ? "" : " and the shifts",
                100 * added / Math.max(1, cost(free)),
                percent())));
  }

  private Balanced overBudget(Routed free) {
    return new Balanced(
        free,
        free.shifts().isEmpty()
            ? List.of()
            : List.of(
                "Even days would cost more than the budget of %s%%, so the trucks work only when it pays. Balance costs nothing."
                    .formatted(percent())));
  }

  private String percent() {
    return BigDecimal.valueOf(budget).movePointRight(2).stripTrailingZeros().toPlainString();
  }

  /** What a plan with no balance minimises: the cost, less the worth of the litres. */
  private double value(Routed routed) {
    return routed.result().cost()
        - routed.result().penalty()
        + unbalanced().penalty(routed.shifts(), context.region(), context.horizon());
  }

  private double cost(Routed routed) {
    return Totals.of(routed.shifts(), rules).cost();
  }

  private Targets unbalanced() {
    return flattens ? litres(Balance.OFF, day -> true) : areas;
  }

  /** The shifts of an earlier run give the usual length of one. */
  private Targets even(IntPredicate worked, List<Shift> earlier) {
    double mean = LONGER * earlier.stream().mapToDouble(Shift::workMinutes).average().orElse(0);
    return litres(balance, worked)
        .withShiftMinutes(
            mean == 0
                ? null
                : new Band(
                    (1 - HOURS_TOLERANCE) * mean,
                    (1 + HOURS_TOLERANCE) * mean,
                    SHIFTS_A_MISS * rules.costPerShift() / (mean * mean)));
  }

  private Targets litres(Balance groups, IntPredicate worked) {
    Region region = context.region();
    return areas.withBands(
        groups.bands(capacity, worked, aimL, costPerLitre, rules.costPerShift()),
        (truck, day) ->
            groups.band(capacity, day, region.depots().indexOf(region.depot(truck.depot()))));
  }

  private IntStream workingDays() {
    return IntStream.range(0, context.horizon().days()).filter(day -> capacity.onDay(day) > 0);
  }
}
