package org.ullage.plan;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ullage.forecast.Learning;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;

/** How good a plan is, over all its days or those from some date. docs/plans.md defines each. */
public final class Figures {
  private static final int WEEKS_FOR_A_PEAK = 8;
  private static final int PEAK_WEEKS = 4;
  private static final double SMALL_DROP = 0.3;

  /** A tank this little under its safety stock is there by rounding. */
  private static final double SHORT_L = 1.5;

  private final Region region;
  private final Plan plan;

  /** The part of it whose levels are followed. */
  private final Plan rest;

  private final LocalDate from;
  private final List<LocalDate> dates;
  private final Map<LocalDate, List<Shift>> shifts;
  private final Ledger ledger;

  // By day of the plan, over all managed tanks.
  private final double[] usageL;
  private final double[] stockL;
  private final int[] belowSafety;
  private final int[] empty;
  private final int[] ranDry;

  /** One depot's work on one day, beside what its trucks could carry at once. */
  public record DepotDay(LocalDate date, String depot, Totals totals, double capacityL) {}

  /**
   * Seven days.
   *
   * @param stockShare how full the managed tanks are at its end, from 0 at their safety stocks to 1
   *     at their fill limits
   * @param mostTrucks the most that were out on one day
   */
  public record Week(
      LocalDate start,
      Totals totals,
      double usageL,
      double stockShare,
      int mostTrucks,
      int belowSafetyTankDays,
      Mishaps mishaps) {}

  /**
   * What went wrong in a noisy simulation.
   *
   * @param runOuts how often a tank ran dry
   * @param failedTrips those whose gas ran out before their stops did
   * @param broughtHomeL what came back in trucks that all left full
   */
  public record Mishaps(int runOuts, int emergencies, int failedTrips, double broughtHomeL) {}

  private Figures(Region region, Plan plan, Plan rest, LocalDate from) {
    this.rest = rest;
    this.region = region;
    this.plan = plan;
    this.from = from;
    dates = plan.horizon().dates().stream().filter(date -> !date.isBefore(from)).toList();
    shifts = plan.shifts().stream().collect(Collectors.groupingBy(Shift::date));
    ledger = new Ledger(region, rest);
    int days = plan.horizon().days();
    usageL = new double[days];
    stockL = new double[days];
    belowSafety = new int[days];
    empty = new int[days];
    ranDry = new int[days];
    for (Customer tank : managed().toList()) {
      int day = days - rest.horizon().days();
      boolean wasEmpty = false;
      for (Ledger.TankDay each : ledger.days(tank, rest.horizon().days())) {
        boolean below = each.lowestL() < tank.tank().safetyStockL() - SHORT_L;
        usageL[day] += each.usageL();
        stockL[day] += each.eveningL() - tank.tank().safetyStockL();
        belowSafety[day] += below ? 1 : 0;
        ranDry[day] += each.eveningL() == 0 && !wasEmpty ? 1 : 0;
        wasEmpty = each.eveningL() == 0;
        empty[day++] += below && wasEmpty ? 1 : 0;
      }
    }
  }

  public static Figures of(Region region, Plan plan) {
    return of(region, plan, plan.horizon().start());
  }

  /** Leaves out the days before a date, such as a simulation's warm-up. */
  public static Figures of(Region region, Plan plan, LocalDate from) {
    return new Figures(
        Learning.apply(region, plan.horizon().start(), Learning.NO_CAUTION), plan, plan, from);
  }

  /**
   * For a plan that is under way: its levels and orders count only over the part that is to come.
   */
  public static Figures ofRest(Region region, Plan plan, Plan rest) {
    return new Figures(
        Learning.apply(region, rest.horizon().start(), Learning.NO_CAUTION),
        plan,
        rest,
        plan.horizon().start());
  }

  /** The first date that counts. */
  public LocalDate from() {
    return from;
  }

  /** The ids of the orders whose stops have estimated litres, since they ask for a full tank. */
  public Set<String> fillOrders() {
    return region.fillOrders();
  }

  public Totals totals() {
    return Totals.of(shiftsOn(dates), plan.rules());
  }

  /** Those on which the depot has a truck. */
  public List<DepotDay> byDayAndDepot() {
    return dates.stream().flatMap(this::depotsOn).toList();
  }

  /** Whole weeks only. */
  public List<Week> byWeek() {
    double usableL =
        managed().mapToDouble(tank -> tank.tank().fillLimitL() - tank.tank().safetyStockL()).sum();
    return weeks().stream()
        .map(
            week ->
                new Week(
                    week.get(0),
                    Totals.of(shiftsOn(week), plan.rules()),
                    days(week).mapToDouble(day -> usageL[day]).sum(),
                    usableL == 0 ? 0 : stockL[plan.horizon().day(week.get(6))] / usableL,
                    week.stream().mapToInt(date -> shiftsOn(List.of(date)).size()).max().orElse(0),
                    days(week).map(day -> belowSafety[day]).sum(),
                    mishaps(week)))
        .toList();
  }

  /** Of the stops that are not orders, as a share of the fill limit. */
  public double meanRelativeDelivery() {
    return relativeDeliveries().average().orElse(0);
  }

  /** The share of those stops that bring less than 30% of the fill limit. */
  public double smallDropShare() {
    return relativeDeliveries().map(share -> share < SMALL_DROP ? 1 : 0).average().orElse(0);
  }

  private DoubleStream relativeDeliveries() {
    return shiftsOn(dates).stream()
        .flatMap(shift -> shift.stops().stream())
        .filter(stop -> stop.order() == null)
        .mapToDouble(stop -> stop.litres() / region.customer(stop.customer()).tank().fillLimitL());
  }

  /**
   * How far a week's shifts are from their mean length, as a root mean square share of it; the mean
   * over whole weeks.
   */
  public double shiftImbalance() {
    return weeks().stream()
        .map(week -> shiftsOn(week).stream().mapToDouble(Shift::workMinutes).toArray())
        .mapToDouble(
            minutes -> {
              double mean = Arrays.stream(minutes).average().orElse(0);
              return mean == 0
                  ? 0
                  : Math.sqrt(
                          Arrays.stream(minutes)
                              .map(each -> (each - mean) * (each - mean))
                              .average()
                              .orElse(0))
                      / mean;
            })
        .average()
        .orElse(0);
  }

  public double dayImbalance() {
    return imbalance(cell -> cell.date().toString());
  }

  public double depotDayImbalance() {
    return imbalance(cell -> cell.date() + cell.depot());
  }

  public int belowSafetyTankDays() {
    return days(dates).map(day -> belowSafety[day]).sum();
  }

  public int emptyTankDays() {
    return days(dates).map(day -> empty[day]).sum();
  }

  /** Only a noisy simulation has them. */
  public Optional<Mishaps> mishaps() {
    return plan.settings().containsKey("noise") ? Optional.of(mishaps(dates)) : Optional.empty();
  }

  private Mishaps mishaps(List<LocalDate> some) {
    List<Shift> driven = shiftsOn(some);
    return new Mishaps(
        days(some).map(day -> ranDry[day]).sum(),
        (int)
            driven.stream()
                .flatMap(shift -> shift.stops().stream())
                .filter(stop -> stop.reason() == Reason.EMERGENCY)
                .count(),
        (int)
            driven.stream().flatMap(shift -> shift.trips().stream()).filter(Trip::ranShort).count(),
        driven.stream()
            .filter(shift -> !region.keepsLoad(region.vehicle(shift.vehicle())))
            .mapToDouble(
                shift ->
                    shift.trips().stream()
                        .mapToDouble(
                            trip -> region.vehicle(shift.vehicle()).capacityL() - trip.litres())
                        .sum())
            .sum());
  }

  /** Over the whole plan. */
  public int lateOrders() {
    return (int)
        region.orders().stream()
            .filter(
                order ->
                    (plan.simulated() || order.isKnownOn(rest.horizon().start()))
                        && PlanCheck.isLate(order, rest, ledger))
            .count();
  }

  /** The busiest four weeks running, over the mean week. Needs eight weeks. */
  public OptionalDouble deliveryPeak() {
    return peak(week -> week.totals().litres());
  }

  /** The same for what the managed tanks use. */
  public OptionalDouble usagePeak() {
    return peak(Week::usageL);
  }

  private OptionalDouble peak(ToDoubleFunction<Week> figure) {
    double[] weekly = byWeek().stream().mapToDouble(figure).toArray();
    double mean = Arrays.stream(weekly).average().orElse(0);
    if (weekly.length < WEEKS_FOR_A_PEAK || mean == 0) {
      return OptionalDouble.empty();
    }
    return IntStream.rangeClosed(PEAK_WEEKS, weekly.length)
        .mapToDouble(end -> Arrays.stream(weekly, end - PEAK_WEEKS, end).sum() / PEAK_WEEKS / mean)
        .max();
  }

  private double imbalance(Function<DepotDay, String> group) {
    return weeks().stream()
        .mapToDouble(
            week -> {
              List<DepotDay> cells = week.stream().flatMap(this::depotsOn).toList();
              double mean = load(cells);
              return mean == 0
                  ? 0
                  : Math.sqrt(
                      cells.stream()
                          .collect(Collectors.groupingBy(group, TreeMap::new, Collectors.toList()))
                          .values()
                          .stream()
                          .mapToDouble(members -> load(members) / mean - 1)
                          .map(off -> off * off)
                          .average()
                          .orElse(0));
            })
        .average()
        .orElse(0);
  }

  private static double load(List<DepotDay> cells) {
    return cells.stream().mapToDouble(cell -> cell.totals().litres()).sum()
        / Math.max(1, cells.stream().mapToDouble(DepotDay::capacityL).sum());
  }

  private Stream<DepotDay> depotsOn(LocalDate date) {
    return region.depots().stream()
        .map(Depot::id)
        .map(
            depot ->
                new DepotDay(
                    date,
                    depot,
                    Totals.of(
                        shiftsOn(List.of(date)).stream()
                            .filter(shift -> shift.depot().equals(depot))
                            .toList(),
                        plan.rules()),
                    region.vehicles().stream()
                        .filter(truck -> truck.depot().equals(depot) && region.works(truck, date))
                        .mapToDouble(Vehicle::capacityL)
                        .sum()))
        .filter(cell -> cell.capacityL() > 0);
  }

  private List<List<LocalDate>> weeks() {
    return IntStream.range(0, dates.size() / 7)
        .mapToObj(week -> dates.subList(7 * week, 7 * week + 7))
        .toList();
  }

  private List<Shift> shiftsOn(List<LocalDate> some) {
    return some.stream().flatMap(date -> shifts.getOrDefault(date, List.of()).stream()).toList();
  }

  private IntStream days(List<LocalDate> some) {
    return some.stream().mapToInt(plan.horizon()::day);
  }

  private Stream<Customer> managed() {
    return region.customers().stream().filter(Customer::isTracked);
  }
}
