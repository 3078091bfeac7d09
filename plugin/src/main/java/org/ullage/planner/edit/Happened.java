package org.ullage.planner.edit;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.BiPredicate;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;

/**
 * How far a plan has been carried out. Its days before today and its stops with an outcome are
 * fixed, and what those stops brought is known from their tickets and not from the plan.
 *
 * @param hasOutcome tells, for a date and a customer, whether that stop has one
 */
public record Happened(LocalDateTime now, BiPredicate<LocalDate, String> hasOutcome) {
  /** For a plan that has not begun. */
  public static final Happened NOTHING = new Happened(LocalDateTime.MIN, (date, customer) -> false);

  public boolean isSettled(Shift shift, Stop stop) {
    return shift.dateOf(stop).isBefore(now.toLocalDate())
        || hasOutcome.test(shift.dateOf(stop), stop.customer());
  }

  /**
   * The shifts that are not over before today, without their settled stops. Their times and drives
   * are as before.
   */
  public List<Shift> toCome(List<Shift> shifts) {
    return shifts.stream()
        .filter(shift -> !shift.date().plusDays(shift.end().day()).isBefore(now.toLocalDate()))
        .map(
            shift -> shift.withTrips(shift.tripsWith(stop -> isSettled(shift, stop) ? null : stop)))
        .toList();
  }

  /** How much of the date has gone by. */
  double minutesGone(LocalDate date) {
    return date.isAfter(now.toLocalDate())
        ? 0
        : date.isBefore(now.toLocalDate()) ? 1440 : now.toLocalTime().toSecondOfDay() / 60.0;
  }

  /** Until just after the start of the shift's last settled stop; zero if it has none. */
  double minutesSettled(Shift shift) {
    return shift.stops().stream()
        .filter(stop -> isSettled(shift, stop))
        .mapToDouble(stop -> stop.start().minutes() + 0.01)
        .max()
        .orElse(0);
  }
}
