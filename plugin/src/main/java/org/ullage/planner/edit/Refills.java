package org.ullage.planner.edit;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ullage.forecast.Forecast;
import org.ullage.plan.Reason;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.planner.method.PlanContext;
import org.ullage.region.Customer;

/** Keeps one managed tank's drops right while its stops are changed by hand. */
final class Refills {
  /**
   * A drop that is off by no more than this share of the fill limit is still right, as forecasts
   * go.
   */
  static final double DRIFT = 0.02;

  /** A stop is dropped once it has shrunk by half, to less than this share of the fill limit. */
  private static final double TOO_SMALL = 0.1;

  private final PlanContext context;
  private final EditableShifts editable;
  private final Customer tank;
  private final Forecast forecast;

  private record Planned(Shift shift, Stop stop) {}

  Refills(PlanContext context, EditableShifts editable, Customer tank) {
    this.context = context;
    this.editable = editable;
    this.tank = tank;
    forecast = Forecast.of(context.region());
  }

  /** On a morning, after the stops of the days before. */
  double levelL(LocalDate date) {
    double level = forecast.levelL(tank, context.horizon().start());
    for (LocalDate day = context.horizon().start(); day.isBefore(date); day = day.plusDays(1)) {
      for (Stop stop : stopOn(day).stream().map(Planned::stop).toList()) {
        level = stop.levelBefore(level) + stop.litres();
      }
      level = Math.max(0, level - forecast.usageL(tank, day));
    }
    return level;
  }

  /**
   * Takes out the stops after a fill on this date that are no longer needed, and corrects the
   * others' drops.
   */
  void after(LocalDate date) {
    for (LocalDate day = context.horizon().last(); day.isAfter(date); day = day.minusDays(1)) {
      boolean isOnCalendar =
          tank.calendar().isAgreed() && !day.isBefore(date.plusDays(tank.calendar().leastDays()));
      stopOn(day)
          .filter(visit -> !isOnCalendar)
          .ifPresent(visit -> removeIfNeedless(visit.shift, visit.stop));
    }
    correct(date.plusDays(1));
  }

  /**
   * Fills the tank at each stop from this date on, or leaves out a stop with no room. A part fill
   * never grows.
   */
  void correct(LocalDate from) {
    correct(from, 0.25);
  }

  /** The same, but a drop that is off by less than so many litres stays as it is. */
  void correct(LocalDate from, double toleranceL) {
    for (LocalDate day = from; !day.isAfter(context.horizon().last()); day = day.plusDays(1)) {
      double level = levelL(day);
      stopOn(day)
          .ifPresent(
              visit ->
                  editable.change(
                      visit.shift,
                      stop ->
                          stop.equals(visit.stop)
                              ? corrected(stop, visit.shift, level, toleranceL)
                              : stop));
    }
  }

  private @Nullable Stop corrected(Stop stop, Shift shift, double levelL, double toleranceL) {
    Stop filled =
        Stop.topUp(
            tank,
            stop.levelBefore(levelL),
            stop.partial() || stop.reason() == Reason.BALANCE
                ? stop.litres()
                : Math.min(
                    context.region().vehicle(shift.vehicle()).capacityL(),
                    stop.reason() == Reason.EMERGENCY
                        ? Double.POSITIVE_INFINITY
                        : context.settings().rules().mostDropL(tank)),
            stop.reason());
    double leastL =
        editable.isLocked(shift, stop) || stop.order() != null || tank.calendar().isAgreed()
            ? 1
            : Math.max(
                leastByChoiceL(stop),
                Math.min(stop.litres() / 2, TOO_SMALL * tank.tank().fillLimitL()));
    if (filled.litres() < leastL) {
      return null;
    }
    if (Math.abs(filled.litres() - stop.litres()) < toleranceL
        && filled.partial() == stop.partial()) {
      return stop;
    }
    return new Stop(
        stop.customer(),
        stop.order(),
        stop.start(),
        filled.litres(),
        filled.partial(),
        filled.levelL(),
        stop.reason(),
        stop.drive());
  }

  /** A stop that was put in by hand for less stays, so that the check can tell of it. */
  private double leastByChoiceL(Stop stop) {
    Double own = tank.minDropL();
    return own != null && stop.reason().canWait() && stop.litres() >= own ? Math.max(1, own) : 1;
  }

  private void removeIfNeedless(Shift shift, Stop stop) {
    if (stop.order() != null
        || stop.reason() == Reason.EMERGENCY
        || context.region().site(tank).isShared()
        || editable.isLocked(shift, stop)) {
      return;
    }
    // Its next chance is the day of a later stop, or the first working day after the plan.
    LocalDate next = shift.dateOf(stop).plusDays(1);
    while (next.isBefore(context.horizon().last().plusDays(60))
        && (next.isAfter(context.horizon().last())
            ? context.reach().largestDropL(tank, next) == 0
            : stopOn(next).isEmpty())) {
      next = next.plusDays(1);
    }
    double level = levelL(shift.dateOf(stop));
    double usage =
        shift.dateOf(stop).datesUntil(next).mapToDouble(day -> forecast.usageL(tank, day)).sum();
    double marginL = tank.caution().afterFill().marginL(tank.tank().fillLimitL() - level + usage);
    if (level - usage - marginL >= tank.tank().safetyStockL()) {
      editable.change(shift, each -> each.equals(stop) ? null : each);
    }
  }

  private Optional<Planned> stopOn(LocalDate date) {
    return editable.shifts.stream()
        .filter(
            shift ->
                !shift.date().isAfter(date)
                    && !shift.date().plusDays(shift.end().day()).isBefore(date))
        .flatMap(
            shift ->
                shift.stopsOn(date).stream()
                    .filter(
                        stop ->
                            stop.customer().equals(tank.id()) && !editable.isSettled(shift, stop))
                    .map(stop -> new Planned(shift, stop)))
        .findFirst();
  }
}
