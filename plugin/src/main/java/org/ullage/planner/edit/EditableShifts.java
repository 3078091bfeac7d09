package org.ullage.planner.edit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.plan.Crew;
import org.ullage.plan.Drive;
import org.ullage.plan.Lock;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Rules;
import org.ullage.plan.Shift;
import org.ullage.plan.ShiftTimer;
import org.ullage.plan.Stop;
import org.ullage.plan.Totals;
import org.ullage.plan.Trip;
import org.ullage.planner.method.PlanContext;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Driver;
import org.ullage.region.Place;
import org.ullage.region.Position;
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
  private final LocalDate start;

  /** A shift as it would be with one more stop, the one that it replaces, and what that adds. */
  record Placing(Shift shift, Shift old, double cost, int faults) {}

  /**
   * No stop is put before the time that has gone by.
   *
   * @param byTheClock whether all that was to begin by now has begun, with an outcome or not
   */
  EditableShifts(
      PlanContext context,
      List<Shift> shifts,
      List<Lock> locks,
      Rerouting rerouting,
      Happened happened,
      boolean byTheClock) {
    region = context.region();
    rules = context.settings().rules();
    start = context.horizon().start();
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
            trip ->
                leaves(shift, trip, trip.stops().indexOf(stop))
                    < happened.minutesGone(shift.date()));
  }

  boolean isSettled(Shift shift, Stop stop) {
    return happened.hasOutcome().test(shift.dateOf(stop), stop.customer());
  }

  boolean isLocked(Shift shift, Stop stop) {
    return locks.stream()
        .anyMatch(
            lock ->
                lock.date().equals(shift.dateOf(stop)) && lock.customer().equals(stop.customer()));
  }

  /** Changes each of the shift's stops, or with null takes it out. */
  void change(Shift shift, Function<Stop, @Nullable Stop> change) {
    List<Trip> trips = shift.tripsWith(change);
    if (!trips.equals(shift.trips())) {
      replace(shift, trips);
      reloadWhereShort(shift.vehicle());
    }
  }

  private void replace(Shift shift, List<Trip> trips) {
    Optional<Shift> changed =
        rerouting.with(
            shift,
            trips,
            shifts,
            byTheClock ? happened.minutesGone(shift.date()) : happened.minutesSettled(shift));
    shifts.remove(shift);
    changed.ifPresent(this::add);
  }

  /** A shift that counted on gas which is no longer on board loads first, unless it has begun. */
  private void reloadWhereShort(String vehicle) {
    Vehicle truck = region.vehicle(vehicle);
    double litres = region.handover().onBoardL(truck, start);
    for (Shift shift : shifts.stream().filter(each -> each.vehicle().equals(vehicle)).toList()) {
      Trip first = shift.trips().get(0);
      List<Trip> trips = shift.trips();
      if (!first.loads()
          && first.litres() > litres + 0.5
          && shift.start().minutes() >= happened.minutesGone(shift.date())) {
        Position at = region.stopAt(first.stops().get(0).customer()).position();
        trips =
            sources(truck).stream()
                .min(
                    Comparator.comparingDouble(
                        depot ->
                            depot.position().straightKmTo(at)
                                + depot
                                    .position()
                                    .straightKmTo(region.depot(shift.depot()).position())))
                .map(depot -> shift.tripsWith(0, first.loadedAt(sourceId(truck, depot))))
                .orElse(trips);
        replace(shift, trips);
      }
      litres = shift.withTrips(trips).leftL(litres, truck.capacityL());
    }
  }

  void put(Placing placing) {
    shifts.remove(placing.old);
    add(placing.shift);
    reloadWhereShort(placing.shift.vehicle());
  }

  private void add(Shift shift) {
    shifts.add(shift);
    shifts.sort(Shift.inOrderOf(region));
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
      for (Shift shift : shiftsOf(truck, date)) {
        List<Shift> related =
            shifts.stream().filter(other -> !other.equals(shift) && bearsOn(other, shift)).toList();
        double cost = Totals.of(with(related, shift), rules).cost();
        int faults = faults(related, shift);
        for (List<Trip> trips : ways(shift, stopFor.apply(truck))) {
          rerouting
              .with(
                  shift,
                  trips,
                  shifts,
                  Math.max(happened.minutesGone(date), happened.minutesSettled(shift)))
              .filter(
                  longer ->
                      longer.stopsOn(date).stream()
                          .anyMatch(stop -> region.site(tank).has(stop.customer())))
              .ifPresent(
                  longer ->
                      placings.add(
                          new Placing(
                              longer,
                              shift,
                              Totals.of(with(related, longer), rules).cost() - cost,
                              Math.max(0, faults(related, longer) - faults))));
        }
      }
    }
    return placings.stream()
        .min(Comparator.comparingInt(Placing::faults).thenComparingDouble(Placing::cost));
  }

  /**
   * The truck's shifts of the date, and an empty one for each driver who could take it out besides.
   */
  private List<Shift> shiftsOf(Vehicle truck, LocalDate date) {
    List<Shift> own =
        new ArrayList<>(
            shifts.stream()
                .filter(shift -> shift.date().equals(date) && shift.vehicle().equals(truck.id()))
                .toList());
    for (Driver driver : region.rota().drivers(truck)) {
      Shift empty =
          new Shift(
              date,
              truck.id(),
              truck.depot(),
              null,
              ShiftTimer.UNTIMED,
              List.of(),
              Crew.of(driver, rules),
              null,
              null);
      if (own.stream().noneMatch(empty::isLike)
          && (driver == null || !region.rota().windows(truck, driver, date).isEmpty())) {
        own.add(empty);
      }
    }
    return own;
  }

  /** Whether one shift can change what another costs or may do, but for the gates. */
  private boolean bearsOn(Shift other, Shift shift) {
    return !rules.isPlain(region)
        && (other.vehicle().equals(shift.vehicle())
            || (!shift.crew().driver().isEmpty()
                && other.crew().driver().equals(shift.crew().driver())));
  }

  private static List<Shift> with(List<Shift> others, Shift shift) {
    return shift.trips().isEmpty()
        ? others
        : Stream.concat(others.stream(), Stream.of(shift)).toList();
  }

  private int faults(List<Shift> related, Shift shift) {
    return (shift.trips().isEmpty() ? 0 : PlanCheck.broken(region, rules, shift).size())
        + (rules.isPlain(region)
            ? 0
            : PlanCheck.between(region, rules, region.handover(), start, with(related, shift))
                .size());
  }

  private List<Depot> sources(Vehicle truck) {
    return region.depots().stream()
        .filter(depot -> depot.loads(truck, rules.loadsAnywhere()))
        .toList();
  }

  private static String sourceId(Vehicle truck, Depot depot) {
    return depot.id().equals(truck.depot()) ? "" : depot.id();
  }

  private List<List<Trip>> ways(Shift shift, List<Stop> lines) {
    double gone = Math.max(happened.minutesGone(shift.date()), happened.minutesSettled(shift));
    Vehicle truck = region.vehicle(shift.vehicle());
    List<List<Trip>> ways = new ArrayList<>();
    if (shift.trips().isEmpty() && region.keepsLoad(truck)) {
      ways.add(List.of(new Trip(ShiftTimer.UNTIMED, lines, new Drive(0, 0), false, "", false)));
    }
    for (int number = 0; number <= shift.trips().size(); number++) {
      Trip trip = number < shift.trips().size() ? shift.trips().get(number) : null;
      if (trip == null || trip.loadStart().minutes() >= gone) {
        for (Depot depot : sources(truck)) {
          List<Trip> trips = new ArrayList<>(shift.trips());
          trips.add(
              number,
              new Trip(ShiftTimer.UNTIMED, lines, new Drive(0, 0))
                  .loadedAt(sourceId(truck, depot)));
          ways.add(trips);
        }
      }
      for (int place = 0; trip != null && place <= trip.stops().size(); place++) {
        boolean splitsSite = place < trip.stops().size() && trip.staysFor(place, region);
        if (leaves(shift, trip, place) >= gone
            && !splitsSite
            && !Lock.holdsTrip(locks, shift, trip)) {
          ways.add(shift.tripsWith(number, trip.with(place, lines)));
        }
      }
    }
    return ways;
  }

  /** When the truck sets off for the stop at this place in the trip, or for home after the last. */
  private double leaves(Shift shift, Trip trip, int place) {
    Stop before = place == 0 ? null : trip.stops().get(place - 1);
    return before == null
        ? trip.loadStart().minutes()
            + (trip.loads() ? rules.loadMinutesAt(region.depot(shift.sourceOf(trip))) : 0)
        : before.start().minutes()
            + trip.minutesAt(place - 1, region, rules, region.vehicle(shift.vehicle()));
  }
}
