package org.ullage.planner.edit;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.BiFunction;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.region.Delivery;

/**
 * How far a plan has been carried out. Its days before today and its stops with an outcome are
 * fixed, and what those stops brought is known from their tickets and not from the plan. A stop
 * whose time has come, and which has no ticket yet, keeps that time.
 *
 * @param tickets gives, for a date and a customer, those that tell how that stop went
 */
public record Happened(LocalDateTime now, BiFunction<LocalDate, String, List<Delivery>> tickets) {
  /** For a plan that has not begun. */
  public static final Happened NOTHING =
      new Happened(LocalDateTime.MIN, (date, customer) -> List.of());

  public Happened at(LocalDateTime later) {
    return new Happened(later, tickets);
  }

  public boolean hasOutcome(LocalDate date, String customer) {
    return !tickets.apply(date, customer).isEmpty();
  }

  public boolean hasOutcome(Shift shift, Stop stop) {
    return hasOutcome(shift.dateOf(stop), stop.customer());
  }

  public boolean isSettled(Shift shift, Stop stop) {
    return shift.dateOf(stop).isBefore(now.toLocalDate()) || hasOutcome(shift, stop);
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

  public boolean hasBegun(Shift shift) {
    return shift.start().minutes() < minutesFixed(shift);
  }

  /**
   * As if today's tickets of this customer were older than the plan, so that it can have another
   * stop.
   */
  Happened forgetting(String customer) {
    return new Happened(
        now,
        (date, id) ->
            id.equals(customer) && date.equals(now.toLocalDate())
                ? List.of()
                : tickets.apply(date, id));
  }

  /** Since the midnight that begins the date; zero before that. */
  public double minutesGone(LocalDate date) {
    return date.isAfter(now.toLocalDate())
        ? 0
        : ChronoUnit.SECONDS.between(date.atStartOfDay(), now) / 60.0;
  }

  /**
   * Until when nothing in the shift can change. That is later than now for a truck that is ahead of
   * its plan.
   */
  double minutesFixed(Shift shift) {
    return Math.max(minutesGone(shift.date()), minutesSettled(shift));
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
