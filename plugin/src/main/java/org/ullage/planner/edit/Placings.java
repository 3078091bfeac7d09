package org.ullage.planner.edit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ullage.plan.Drive;
import org.ullage.plan.Lock;
import org.ullage.plan.Rules;
import org.ullage.plan.Shift;
import org.ullage.plan.ShiftTimer;
import org.ullage.plan.Stop;
import org.ullage.plan.Totals;
import org.ullage.plan.Trip;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Place;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;

/**
 * The places for one stop on one day: in a trip, as a trip of its own, or on a truck that would
 * stay at home.
 */
final class Placings {
  /** Waits and breaks can make the shortest detour dearer than the next, so a few are compared. */
  private static final int COMPARED = 3;

  private final EditableShifts editable;
  private final Region region;
  private final Rules rules;
  private final Customer customer;
  private final LocalDate date;
  private final List<Way> ways = new ArrayList<>();
  private final IdentityHashMap<Shift, Standing> standings = new IdentityHashMap<>();

  /**
   * A place that has not been timed. {@code detour} is about its cost, and infinite where the load
   * is too much.
   */
  private record Way(Shift shift, List<Trip> trips, Stop first, double detour) {}

  /** A shift without the stop, and the others that bear on it. */
  private record Standing(List<Shift> related, double cost, int faults) {}

  /** {@code stopFor} gives the lines of the stop as each truck would make it. */
  Placings(
      EditableShifts editable,
      Customer tank,
      LocalDate date,
      List<Vehicle> trucks,
      Function<Vehicle, List<Stop>> stopFor) {
    this.editable = editable;
    this.date = date;
    region = editable.region;
    rules = editable.rules;
    customer = region.stopAt(tank.id());
    List<Place> near = new ArrayList<>(region.depots());
    editable.shifts.stream()
        .filter(shift -> shift.date().equals(date))
        .flatMap(shift -> shift.stops().stream())
        .map(stop -> region.stopAt(stop.customer()))
        .forEach(near::add);
    editable.rerouting.measure(trucks, date, near, List.of(customer));
    editable.rerouting.measure(trucks, date, List.of(customer), near);
    for (Vehicle truck : trucks) {
      editable.shiftsOf(truck, date).forEach(shift -> addWays(shift, truck, stopFor.apply(truck)));
    }
  }

  List<Placing> all() {
    return ways.stream().flatMap(way -> timed(way).stream()).toList();
  }

  /** The one that breaks the fewest rules, and then costs least. */
  Optional<Placing> best() {
    return all().stream().min(Placing.BEST);
  }

  /**
   * The cheapest that passes, among the first few by their detours. That is far quicker than timing
   * them all.
   */
  Optional<Placing> likelyBest(Predicate<Placing> passes) {
    List<Placing> found = new ArrayList<>();
    for (Way way : ways.stream().sorted(Comparator.comparingDouble(Way::detour)).toList()) {
      if (found.size() == COMPARED || Double.isInfinite(way.detour)) {
        break;
      }
      timed(way).filter(passes).ifPresent(found::add);
    }
    return found.stream().min(Placing.BEST);
  }

  private Optional<Placing> timed(Way way) {
    Shift shift = way.shift;
    Standing was =
        standings.computeIfAbsent(
            shift,
            key -> {
              List<Shift> related = editable.related(shift);
              return new Standing(
                  related, cost(related, shift), editable.faults(related, shift).size());
            });
    Shift draft = shift.withTrips(way.trips);
    int place = draft.stops().indexOf(way.first);
    return editable
        .timed(shift, draft)
        .filter(longer -> longer.dateOf(longer.stops().get(place)).equals(date))
        .map(
            longer ->
                new Placing(
                    longer,
                    shift,
                    longer.stops().get(place),
                    cost(was.related, longer) - was.cost,
                    Math.max(0, editable.faults(was.related, longer).size() - was.faults)));
  }

  private double cost(List<Shift> related, Shift shift) {
    return Totals.of(EditableShifts.with(related, shift), rules).cost();
  }

  private void addWays(Shift shift, Vehicle truck, List<Stop> lines) {
    double gone = editable.happened.minutesFixed(shift);
    double opening = shift.trips().isEmpty() ? rules.costPerShift() : 0;
    Trip own = new Trip(ShiftTimer.UNTIMED, lines, new Drive(0, 0));
    Stop first = lines.get(0);
    if (shift.trips().isEmpty() && region.keepsLoad(truck)) {
      Depot home = region.depot(truck.depot());
      ways.add(
          new Way(
              shift,
              List.of(new Trip(ShiftTimer.UNTIMED, lines, new Drive(0, 0), false, "", false)),
              first,
              opening + detour(shift, home, home)));
    }
    for (int number = 0; number <= shift.trips().size(); number++) {
      Trip trip = number < shift.trips().size() ? shift.trips().get(number) : null;
      if (trip == null || trip.loadStart().minutes() >= gone) {
        for (Depot depot : editable.sources(truck)) {
          List<Trip> trips = new ArrayList<>(shift.trips());
          trips.add(number, own.loadedAt(EditableShifts.sourceId(truck, depot)));
          ways.add(
              new Way(
                  shift,
                  trips,
                  first,
                  opening
                      + rules.costPerMinute() * rules.loadMinutesAt(depot)
                      + detour(shift, depot, depot)));
        }
      }
      if (trip != null && !Lock.holdsTrip(editable.locks, shift, trip)) {
        List<Place> places = new ArrayList<>(List.of(region.depot(shift.sourceOf(trip))));
        trip.stops().forEach(stop -> places.add(region.stopAt(stop.customer())));
        places.add(region.depot(shift.endOf(number)));
        boolean fits = trip.drawnL() + own.litres() <= truck.capacityL() + 1;
        for (int place = 0; place <= trip.stops().size(); place++) {
          boolean splitsSite = place < trip.stops().size() && trip.staysFor(place, region);
          if (editable.leaves(shift, trip, place) >= gone && !splitsSite) {
            ways.add(
                new Way(
                    shift,
                    shift.tripsWith(number, trip.with(place, lines)),
                    first,
                    fits
                        ? detour(shift, places.get(place), places.get(place + 1))
                        : Double.POSITIVE_INFINITY));
          }
        }
      }
    }
  }

  private double detour(Shift shift, Place from, Place to) {
    return cost(shift, from, customer) + cost(shift, customer, to) - cost(shift, from, to);
  }

  private double cost(Shift shift, Place from, Place to) {
    Drive drive = editable.rerouting.drive(shift, from, to);
    return rules.costPerKm() * drive.km() + rules.costPerMinute() * drive.minutes();
  }
}
