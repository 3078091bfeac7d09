package org.ullage.dispatch;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ullage.plan.Cause;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.planner.edit.Happened;
import org.ullage.planner.edit.ShiftProgress;
import org.ullage.region.Delivery;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;
import org.ullage.store.Versions;

/**
 * One approved shift as it stands now, for the desk and for its driver.
 *
 * @param shift as it was planned
 * @param progress null where its truck, or one of its depots, is no longer in the region
 * @param stops in the order in which they were made, and are to be
 * @param mark changes with the stops and their order, and not with their times or outcomes
 */
public record RouteState(
    Shift shift,
    Versions.Version version,
    int tripsBefore,
    @Nullable ShiftProgress progress,
    List<StopState> stops,
    String mark) {

  /**
   * One stop.
   *
   * @param trip its number in the shift, from 0
   * @param expected when it is likely to start; null once it has tickets
   * @param doubt why it cannot be counted on, if it cannot
   */
  public record StopState(
      Stop stop,
      LocalDate date,
      int trip,
      @Nullable TimeOfDay expected,
      List<Delivery> tickets,
      @Nullable Cause doubt) {}

  /** Those that have a stop on an approved day. */
  static List<RouteState> of(RegionState state, PlanInForce.Day day, Predicate<Shift> which) {
    List<Shift> shifts =
        day.isApproved() ? day.shifts().stream().filter(which).toList() : List.of();
    Map<String, Cause> lost =
        state.stopsToCome(
                new PlanInForce.Day(day.date(), day.version(), day.plan(), shifts, day.outcomes()))
            .lost;
    return shifts.stream().flatMap(shift -> of(state, day, shift, lost).stream()).toList();
  }

  static String mark(Shift shift) {
    return Marks.of(
        shift.trips().stream()
            .map(
                trip ->
                    List.of(
                        shift.sourceOf(trip),
                        trip.stops().stream()
                            .map(stop -> List.of(stop.customer(), stop.isRunOut()))
                            .toList()))
            .toList());
  }

  /** The same for every version of one shift. */
  public List<Object> key() {
    return key(shift);
  }

  static List<Object> key(Shift shift) {
    return List.of(shift.date(), shift.vehicle(), shift.crew().driver());
  }

  private static Optional<RouteState> of(
      RegionState state, PlanInForce.Day day, Shift planned, Map<String, Cause> lost) {
    Region region = state.stored();
    Shift known = StopsToCome.ofKnownCustomers(region, planned);
    if (known.stops().isEmpty()) {
      return Optional.empty();
    }
    Happened happened = day.happened(state.now());
    ShiftProgress progress =
        region.hasVehicle(known.vehicle()) && known.depots().allMatch(region::hasDepot)
            ? ShiftProgress.of(region, day.plan(), happened, known)
            : null;
    Shift going = progress == null ? known : progress.expected();
    Map<Stop, TimeOfDay> times = progress == null ? Map.of() : progress.times();
    List<StopState> stops = new ArrayList<>();
    for (int trip = 0; trip < going.trips().size(); trip++) {
      for (Stop stop : going.trips().get(trip).stops()) {
        // However late the truck is, a stop belongs to the day that was planned.
        Stop asPlanned =
            known.stops().stream()
                .filter(
                    each ->
                        each.customer().equals(stop.customer())
                            && Objects.equals(each.order(), stop.order()))
                .findFirst()
                .orElseThrow();
        LocalDate date = known.dateOf(asPlanned);
        List<Delivery> tickets = happened.tickets().apply(date, stop.customer());
        stops.add(
            new StopState(
                asPlanned,
                date,
                trip,
                tickets.isEmpty() ? times.getOrDefault(stop, stop.start()) : null,
                tickets,
                lost.get(stop.customer())));
      }
    }
    return Optional.of(
        new RouteState(
            planned,
            day.version(),
            day.plan().tripsBefore(planned),
            progress,
            stops,
            mark(planned)));
  }
}
