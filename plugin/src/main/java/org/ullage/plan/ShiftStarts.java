package org.ullage.plan;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ullage.duty.DutyWindow;
import org.ullage.duty.Gates;
import org.ullage.duty.Interval;
import org.ullage.region.Depot;
import org.ullage.region.Driver;
import org.ullage.region.Handover;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;

/**
 * When a shift that is being timed by hand can begin, load and stop, among the others of its plan.
 */
final class ShiftStarts {
  /** Of the truck and driver on that date; the whole day if they do not work then. */
  final DutyWindow window;

  /** When both are at work, and back from their earlier shifts. */
  final double earliest;

  private final Region region;
  private final Rules rules;
  private final LocalDate date;
  private final List<Shift> others;
  private final Map<String, Gates> gates = new HashMap<>();
  private double latestEnd = Double.POSITIVE_INFINITY;

  /** A shift with no time yet comes after those that start before its driver's hours end. */
  ShiftStarts(Region region, Rules rules, Shift draft, List<Shift> plan, Handover handover) {
    this.region = region;
    this.rules = rules;
    date = draft.date();
    Driver driver = region.driver(draft.crew().driver());
    Vehicle truck = region.vehicle(draft.vehicle());
    double was =
        draft.trips().stream()
            .flatMap(trip -> trip.stops().stream())
            .mapToDouble(stop -> stop.start().minutes())
            .min()
            .orElse(0);
    List<DutyWindow> windows = region.rota().windows(truck, driver, date);
    window =
        windows.stream()
            .filter(each -> was <= each.lastEnd())
            .findFirst()
            .or(
                () ->
                    windows.stream()
                        .max(Comparator.comparingDouble(each -> each.closes() - each.opens())))
            .orElse(
                new DutyWindow(
                    region.workingHours(truck).opens().minutes(),
                    Interval.DAY,
                    Interval.DAY,
                    0,
                    0));
    others =
        plan.stream()
            .filter(
                other ->
                    !other.trips().isEmpty()
                        && Math.abs(other.date().toEpochDay() - date.toEpochDay()) <= 3)
            .toList();
    double rest = rules.limitsOf(driver).rest();
    double free =
        Math.max(
            window.opens(), handover.freeAt(draft.vehicle(), draft.crew().driver(), date, rest));
    for (Shift other : others) {
      boolean own = Handovers.worked(other).isBy(draft.crew().driver(), draft.vehicle());
      double start = since(other) + other.start().minutes();
      if (!own && !other.vehicle().equals(draft.vehicle())) {
        continue;
      }
      if (start < Math.min(was, Math.min(window.closes(), Interval.DAY))) {
        free = Math.max(free, since(other) + other.end().minutes() + (own ? rest : 0));
      } else {
        latestEnd = Math.min(latestEnd, start - (own ? rest : 0));
      }
    }
    earliest = free;
  }

  /** Whether the truck and the driver are then ready for their next shifts. */
  boolean endsInTime(Shift timed) {
    return Faults.inOrder(timed.end().minutes(), latestEnd);
  }

  /**
   * The first moment from this time at which the halt can start; this time itself if its hours are
   * over.
   */
  double of(Halt halt, double time) {
    Stop stop = halt.stop();
    if (stop != null) {
      // A stop does not move to an earlier day, since its litres are those of its own.
      int day =
          Math.max(
              (int) (time / Interval.DAY),
              stop.start().equals(ShiftTimer.UNTIMED) ? 0 : stop.start().day());
      LocalDate then = date.plusDays(day);
      List<Interval> open = region.rota().open(region.customer(stop.customer()), then);
      double from =
          Math.max(
              time - day * Interval.DAY,
              region.order(stop.order()).map(order -> order.hoursOn(then).from()).orElse(0.0));
      return day * Interval.DAY + orElse(Interval.firstFit(open, from, 0), from);
    }
    if (!halt.loads() || !region.hasDepot(halt.depot())) {
      return time;
    }
    Depot depot = region.depot(halt.depot());
    List<Interval> today =
        region.rota().open(depot, date).stream()
            .filter(open -> open.from() < time + Interval.DAY / 2.0)
            .toList();
    double start = orElse(Interval.firstFit(today, time, halt.minutes()), time);
    return depot.gates() == Depot.ANY_GATES
        ? start
        : gates.computeIfAbsent(depot.id(), id -> booked(depot)).firstFree(start);
  }

  private Gates booked(Depot depot) {
    // The times of other shifts are rounded to the second.
    Gates booked = new Gates(rules.loadMinutesAt(depot), 0.02);
    booked.reset(depot.gates());
    for (Shift other : others.stream().filter(each -> region.hasVehicle(each.vehicle())).toList()) {
      other.trips().stream()
          .filter(trip -> trip.loads() && other.sourceOf(trip).equals(depot.id()))
          .forEach(trip -> booked.book(since(other) + trip.loadStart().minutes()));
      Reload reload = other.reload();
      if (reload != null && reload.depot().equals(depot.id())) {
        booked.book(since(other) + reload.start().minutes());
      }
    }
    return booked;
  }

  private double since(Shift other) {
    return Interval.DAY * (double) ChronoUnit.DAYS.between(date, other.date());
  }

  private static double orElse(double time, double ifNone) {
    return Double.isFinite(time) ? time : ifNone;
  }
}
