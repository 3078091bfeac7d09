package org.ullage.planner.edit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ullage.plan.Drive;
import org.ullage.plan.Lock;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Rules;
import org.ullage.plan.Shift;
import org.ullage.plan.ShiftTimer;
import org.ullage.plan.Stop;
import org.ullage.plan.Totals;
import org.ullage.plan.Trip;
import org.ullage.region.Customer;
import org.ullage.region.Place;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;
import org.ullage.schedule.Rerouting;

/** A plan's shifts while stops are taken out and put in by hand. Nothing else in them moves. */
final class EditableShifts {
  final List<Shift> shifts;
  private final Region region;
  private final Rules rules;
  private final List<Lock> locks;
  private final Rerouting rerouting;
  private final Happened happened;
  private final boolean byTheClock;

  /** A shift as it would be with one more stop, and what that adds. */
  record Placing(Shift shift, double cost, int faults) {}

  /**
   * No stop is put before the time that has gone by.
   *
   * @param byTheClock whether all that was to begin by now has begun, with an outcome or not
   */
  EditableShifts(
      Region region,
      Rules rules,
      List<Shift> shifts,
      List<Lock> locks,
      Rerouting rerouting,
      Happened happened,
      boolean byTheClock) {
    this.region = region;
    this.rules = rules;
    this.shifts = new ArrayList<>(shifts);
    this.locks = locks;
    this.rerouting = rerouting;
    this.happened = happened;
    this.byTheClock = byTheClock;
  }

  /** Whether the truck is at the stop, past it, or on its way there. */
  boolean isCommitted(Shift shift, Stop stop) {
    return shift.trips().stream()
        .filter(trip -> trip.stops().contains(stop))
        .anyMatch(
            trip -> leaves(trip, trip.stops().indexOf(stop)) < happened.minutesGone(shift.date()));
  }

  boolean isSettled(Shift shift, Stop stop) {
    return happened.hasOutcome().test(shift.date(), stop.customer());
  }

  boolean isLocked(Shift shift, Stop stop) {
    return locks.stream()
        .anyMatch(
            lock -> lock.date().equals(shift.date()) && lock.customer().equals(stop.customer()));
  }

  /** Changes each of the shift's stops, or with null takes it out. */
  void change(Shift shift, Function<Stop, @Nullable Stop> change) {
    List<Trip> trips = shift.tripsWith(change);
    if (!trips.equals(shift.trips())) {
      Optional<Shift> changed =
          rerouting.with(
              shift,
              trips,
              shifts,
              byTheClock ? happened.minutesGone(shift.date()) : happened.minutesSettled(shift));
      shifts.remove(shift);
      changed.ifPresent(this::put);
    }
  }

  /** Replaces the truck's shift of that day, or adds one. */
  void put(Shift shift) {
    shifts.removeIf(
        old -> old.date().equals(shift.date()) && old.vehicle().equals(shift.vehicle()));
    shifts.add(shift);
    List<String> fleet = region.vehicles().stream().map(Vehicle::id).toList();
    shifts.sort(
        Comparator.comparing(Shift::date).thenComparingInt(each -> fleet.indexOf(each.vehicle())));
  }

  /**
   * The place for a stop that breaks the fewest rules and then costs least: in a trip, as a trip of
   * its own, or on a truck that would stay at home.
   *
   * @param stopFor the lines of the stop as each truck would make it
   */
  Optional<Placing> cheapest(
      Customer tank, LocalDate date, List<Vehicle> trucks, Function<Vehicle, List<Stop>> stopFor) {
    Customer customer = region.stopAt(tank.id());
    List<Place> near = new ArrayList<>(region.depots());
    shifts.stream()
        .filter(shift -> shift.date().equals(date))
        .flatMap(shift -> shift.stops().stream())
        .map(stop -> region.stopAt(stop.customer()))
        .forEach(near::add);
    rerouting.measure(trucks, date, near, List.of(customer));
    rerouting.measure(trucks, date, List.of(customer), near);
    List<Placing> placings = new ArrayList<>();
    for (Vehicle truck : trucks) {
      Optional<Shift> working =
          shifts.stream()
              .filter(shift -> shift.date().equals(date) && shift.vehicle().equals(truck.id()))
              .findFirst();
      Shift shift =
          working.orElse(
              new Shift(date, truck.id(), truck.depot(), null, ShiftTimer.UNTIMED, List.of()));
      double cost = Totals.of(working.stream().toList(), rules).cost();
      int faults = working.map(old -> PlanCheck.broken(region, rules, old).size()).orElse(0);
      for (List<Trip> trips : ways(shift, stopFor.apply(truck))) {
        Shift longer =
            rerouting
                .with(
                    shift,
                    trips,
                    shifts,
                    Math.max(happened.minutesGone(date), happened.minutesSettled(shift)))
                .orElseThrow();
        placings.add(
            new Placing(
                longer,
                Totals.of(List.of(longer), rules).cost() - cost,
                Math.max(0, PlanCheck.broken(region, rules, longer).size() - faults)));
      }
    }
    return placings.stream()
        .min(Comparator.comparingInt(Placing::faults).thenComparingDouble(Placing::cost));
  }

  private List<List<Trip>> ways(Shift shift, List<Stop> lines) {
    double gone = Math.max(happened.minutesGone(shift.date()), happened.minutesSettled(shift));
    List<List<Trip>> ways = new ArrayList<>();
    for (int number = 0; number <= shift.trips().size(); number++) {
      Trip trip = number < shift.trips().size() ? shift.trips().get(number) : null;
      if (trip == null || trip.loadStart().minutes() >= gone) {
        List<Trip> trips = new ArrayList<>(shift.trips());
        trips.add(number, new Trip(ShiftTimer.UNTIMED, lines, new Drive(0, 0)));
        ways.add(trips);
      }
      for (int place = 0; trip != null && place <= trip.stops().size(); place++) {
        boolean splitsSite = place < trip.stops().size() && trip.staysFor(place, region);
        if (leaves(trip, place) >= gone && !splitsSite && !Lock.holdsTrip(locks, shift, trip)) {
          ways.add(shift.tripsWith(number, trip.with(place, lines)));
        }
      }
    }
    return ways;
  }

  /** When the truck sets off for the stop at this place in the trip, or for home after the last. */
  private double leaves(Trip trip, int place) {
    Stop before = place == 0 ? null : trip.stops().get(place - 1);
    return before == null
        ? trip.loadStart().minutes() + rules.loadMinutes()
        : before.start().minutes() + trip.minutesAt(place - 1, region, rules);
  }
}
