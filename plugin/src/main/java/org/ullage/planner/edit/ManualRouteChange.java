package org.ullage.planner.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ullage.plan.Lock;
import org.ullage.plan.Rules;
import org.ullage.plan.Shift;
import org.ullage.plan.ShiftTimer;
import org.ullage.plan.Stop;
import org.ullage.plan.Trip;
import org.ullage.planner.method.PlanContext;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;

/** Carries out one {@link RouteChange} on a plan's shifts and locks, whatever rules it breaks. */
final class ManualRouteChange {
  private final Region region;
  private final EditableShifts editable;
  private final List<Lock> locks;
  private final RouteChange change;
  private final Shift shift;
  private final List<Stop> toCome;

  private ManualRouteChange(Region region, EditableShifts editable, RouteChange change) {
    this.region = region;
    this.editable = editable;
    locks = editable.locks;
    this.change = change;
    shift =
        editable.shifts.stream()
            .filter(
                each ->
                    each.date().equals(change.date())
                        && each.vehicle().equals(change.vehicle())
                        && each.crew().driver().equals(change.driver()))
            .filter(each -> !each.stops().stream().allMatch(stop -> editable.isSettled(each, stop)))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "Truck %s has no stops to come on %s."
                            .formatted(change.vehicle(), change.date())));
    toCome = shift.stops().stream().filter(stop -> !editable.isSettled(shift, stop)).toList();
  }

  static void apply(PlanContext context, EditableShifts editable, RouteChange change) {
    ManualRouteChange own = new ManualRouteChange(context.region(), editable, change);
    switch (change.action()) {
      case GIVE -> own.give();
      case LOCK -> own.lock();
      case UNLOCK -> own.locks.removeIf(own::isOwn);
      case TIDY -> own.tidy(context.settings().rules());
    }
  }

  private boolean isOwn(Lock lock) {
    return toCome.stream()
        .anyMatch(
            stop ->
                stop.customer().equals(lock.customer()) && shift.dateOf(stop).equals(lock.date()));
  }

  private void lock() {
    locks.removeIf(this::isOwn);
    for (Trip trip : shift.trips()) {
      String name = shift.vehicle() + " " + shift.date() + " " + trip.loadStart();
      trip.stops().stream()
          .filter(toCome::contains)
          .map(stop -> new Lock(shift.dateOf(stop), stop.customer(), shift.vehicle(), name))
          .distinct()
          .forEach(locks::add);
    }
  }

  private void tidy(Rules rules) {
    if (shift.trips().stream().allMatch(trip -> Lock.holdsTrip(locks, shift, trip))) {
      throw new BadInputException(
          "The route of %s is locked. Unlock it first.".formatted(shift.vehicle()));
    }
    Shift tidied = shift;
    for (int number = 0; number < shift.trips().size(); number++) {
      tidied =
          Lock.holdsTrip(locks, shift, shift.trips().get(number))
              ? tidied
              : new TripOrder(region, rules, editable, tidied, number).improved();
    }
    if (tidied.equals(shift)) {
      throw new BadInputException(
          "No cheaper order was found for the route of %s, so nothing has changed."
              .formatted(shift.vehicle()));
    }
  }

  private void give() {
    Vehicle truck =
        region.vehicle(change.toVehicle().isEmpty() ? shift.vehicle() : change.toVehicle());
    List<Trip> moved = new ArrayList<>();
    for (Trip trip : shift.trips()) {
      moved.addAll(loads(trip.stops().stream().filter(toCome::contains).toList(), truck));
    }
    Shift chosen = target(truck);
    locks.replaceAll(
        lock ->
            isOwn(lock) && lock.vehicle() != null
                ? new Lock(lock.date(), lock.customer(), truck.id(), lock.trip())
                : lock);
    editable.change(shift, stop -> toCome.contains(stop) ? null : stop);
    editable.swap(
        chosen, chosen.withTrips(Stream.concat(chosen.trips().stream(), moved.stream()).toList()));
    editable.reloadWhereShort(truck.id());
  }

  private Shift target(Vehicle truck) {
    String wanted = change.toDriver();
    Set<String> busy =
        editable.shifts.stream()
            .filter(
                other ->
                    other.date().equals(shift.date())
                        && !other.equals(shift)
                        && !other.vehicle().equals(truck.id()))
            .map(other -> other.crew().driver())
            .collect(Collectors.toSet());
    return editable.shiftsOf(truck, shift.date()).stream()
        .filter(
            other ->
                !other.isLike(shift) && (wanted.isEmpty() || other.crew().driver().equals(wanted)))
        .min(
            Comparator.comparing((Shift other) -> other.trips().isEmpty())
                .thenComparing(other -> !other.crew().driver().equals(shift.crew().driver()))
                .thenComparing(other -> busy.contains(other.crew().driver())))
        .orElseThrow(
            () ->
                new BadInputException(
                    truck.id().equals(shift.vehicle())
                            && (wanted.isEmpty() || wanted.equals(shift.crew().driver()))
                        ? "The route is theirs already. Choose another truck or driver."
                        : "%s may take truck %s and works on %s. Choose another."
                            .formatted(
                                wanted.isEmpty()
                                    ? "No driver"
                                    : "Driver " + wanted + " is not one who",
                                truck.id(),
                                shift.date())));
  }

  /** In their order, in as many trips as the truck needs for them. */
  private List<Trip> loads(List<Stop> stops, Vehicle truck) {
    List<Trip> trips = new ArrayList<>();
    List<Stop> load = new ArrayList<>();
    for (List<Stop> visit : TripOrder.visits(region, stops)) {
      if (!load.isEmpty()
          && Stream.concat(load.stream(), visit.stream()).mapToDouble(Stop::litres).sum()
              > truck.capacityL()) {
        trips.add(editable.newTrip(truck, load));
        load.clear();
      }
      visit.forEach(stop -> load.add(stop.at(ShiftTimer.UNTIMED, stop.drive())));
    }
    if (!load.isEmpty()) {
      trips.add(editable.newTrip(truck, load));
    }
    return trips;
  }
}
