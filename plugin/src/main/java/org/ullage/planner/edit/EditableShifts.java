package org.ullage.planner.edit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.Interval;
import org.ullage.plan.Crew;
import org.ullage.plan.Drive;
import org.ullage.plan.Fault;
import org.ullage.plan.Lock;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Rule;
import org.ullage.plan.Rules;
import org.ullage.plan.Shift;
import org.ullage.plan.ShiftTimer;
import org.ullage.plan.Stop;
import org.ullage.plan.Trip;
import org.ullage.planner.method.PlanContext;
import org.ullage.region.Depot;
import org.ullage.region.Driver;
import org.ullage.region.Position;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;
import org.ullage.schedule.Rerouting;

/** A plan's shifts while stops are taken out and put in by hand. Nothing else in them moves. */
final class EditableShifts {
  private static final Set<Rule> OF_TIMING =
      Set.of(Rule.DRIVE_TIME, Rule.NO_BREAK, Rule.BREAK_HOUR, Rule.BREAK_OVERLAP, Rule.BREAK_LIMIT);

  final List<Shift> shifts;
  final Region region;
  final Rules rules;
  final List<Lock> locks;
  final Rerouting rerouting;
  final Happened happened;
  private final LocalDate start;

  /** No stop is put before the time that has gone by. */
  EditableShifts(
      PlanContext context,
      List<Shift> shifts,
      List<Lock> locks,
      Rerouting rerouting,
      Happened happened) {
    region = context.region();
    rules = context.settings().rules();
    start = context.horizon().start();
    this.shifts = new ArrayList<>(shifts);
    this.locks = locks;
    this.rerouting = rerouting;
    this.happened = happened;
  }

  /** Whether the truck is at the stop, past it, or on its way there. */
  boolean isCommitted(Shift shift, Stop stop) {
    return shift.trips().stream()
        .filter(trip -> trip.stops().contains(stop))
        .anyMatch(
            trip -> leaves(shift, trip, trip.stops().indexOf(stop)) < happened.minutesFixed(shift));
  }

  boolean isSettled(Shift shift, Stop stop) {
    return happened.hasOutcome(shift, stop);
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
    swap(shift, shift.withTrips(trips));
  }

  /**
   * Measures and times a draft, and puts it in a shift's place. Returns nothing if it has no stops.
   */
  Optional<Shift> swap(Shift shift, Shift draft) {
    Optional<Shift> changed = timed(shift, draft);
    shifts.remove(shift);
    changed.ifPresent(this::add);
    return changed;
  }

  /** The same, with nothing put anywhere. */
  Optional<Shift> timed(Shift shift, Shift draft) {
    return rerouting.with(
        draft,
        draft.trips(),
        shifts.stream().filter(other -> !other.equals(shift)).toList(),
        happened.minutesFixed(draft));
  }

  /** The one that has taken this shift's place; nothing if that has lost all its stops. */
  Optional<Shift> latest(Shift shift) {
    return shifts.stream()
        .filter(shift::isLike)
        .min(
            Comparator.comparingDouble(
                other ->
                    shift.trips().isEmpty()
                        ? 0
                        : Math.abs(other.start().minutes() - shift.start().minutes())));
  }

  /** A shift that counted on gas which is no longer on board loads first, unless it has begun. */
  void reloadWhereShort(String vehicle) {
    Vehicle truck = region.vehicle(vehicle);
    double litres = region.handover().onBoardL(truck, start);
    for (Shift shift : shifts.stream().filter(each -> each.vehicle().equals(vehicle)).toList()) {
      Trip first = shift.trips().get(0);
      List<Trip> trips = shift.trips();
      if (!first.loads()
          && first.drawnL() > litres + 0.5
          && shift.start().minutes() >= happened.minutesGone(shift.date())) {
        trips =
            nearestSource(truck, first.stops().get(0))
                .map(depot -> shift.tripsWith(0, first.loadedAt(depot)))
                .orElse(trips);
        replace(shift, trips);
      }
      litres = shift.withTrips(trips).leftL(litres, truck.capacityL());
    }
  }

  void put(Placing placing) {
    shifts.remove(placing.old());
    add(placing.shift());
    reloadWhereShort(placing.shift().vehicle());
  }

  private void add(Shift shift) {
    shifts.add(shift);
    shifts.sort(Shift.inOrderOf(region));
  }

  /** The rules that a shift, in place of another, breaks in what is still to come. */
  List<Fault> openFaults(Shift shift, Shift old) {
    return faults(related(old), shift).stream()
        .filter(fault -> !isPast(fault, shift, happened))
        .toList();
  }

  /**
   * The timing of a shift that is under way is no longer the plan's to answer for, nor is any of
   * one that has no stop left to make.
   */
  static boolean isPast(Fault fault, Shift shift, Happened happened) {
    if (!shift.date().equals(fault.where().date())
        || !shift.vehicle().equals(fault.where().vehicle())) {
      return false;
    }
    String customer = fault.where().customer();
    double gone = happened.minutesGone(shift.date());
    return customer != null
        ? shift.stops().stream()
            .anyMatch(stop -> stop.customer().equals(customer) && happened.hasOutcome(shift, stop))
        : (OF_TIMING.contains(fault.rule()) && happened.hasBegun(shift))
            || shift.stops().stream()
                .allMatch(
                    stop -> happened.hasOutcome(shift, stop) || stop.start().minutes() < gone);
  }

  List<Shift> related(Shift shift) {
    return shifts.stream().filter(other -> !other.equals(shift) && bearsOn(other, shift)).toList();
  }

  /**
   * The truck's shifts of the date, and an empty one for each driver who could take it out besides.
   */
  List<Shift> shiftsOf(Vehicle truck, LocalDate date) {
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

  static List<Shift> with(List<Shift> others, Shift shift) {
    return shift.trips().isEmpty()
        ? others
        : Stream.concat(others.stream(), Stream.of(shift)).toList();
  }

  List<Fault> faults(List<Shift> related, Shift shift) {
    List<Fault> faults =
        new ArrayList<>(
            shift.trips().isEmpty() ? List.of() : PlanCheck.broken(region, rules, shift));
    if (!rules.isPlain(region)) {
      faults.addAll(
          PlanCheck.between(region, rules, region.handover(), start, with(related, shift)));
    }
    return faults;
  }

  /** A trip for these stops that loads where the truck has least far to go. */
  Trip newTrip(Vehicle truck, List<Stop> stops) {
    Trip trip = new Trip(ShiftTimer.UNTIMED, stops, new Drive(0, 0));
    return nearestSource(truck, stops.get(0)).map(trip::loadedAt).orElse(trip);
  }

  private Optional<String> nearestSource(Vehicle truck, Stop first) {
    Position at = region.stopAt(first.customer()).position();
    Position home = region.depot(truck.depot()).position();
    return sources(truck).stream()
        .min(
            Comparator.comparingDouble(
                depot -> depot.position().straightKmTo(at) + depot.position().straightKmTo(home)))
        .map(depot -> sourceId(truck, depot));
  }

  List<Depot> sources(Vehicle truck) {
    return region.depots().stream()
        .filter(depot -> depot.loads(truck, rules.loadsAnywhere()))
        .toList();
  }

  static String sourceId(Vehicle truck, Depot depot) {
    return depot.id().equals(truck.depot()) ? "" : depot.id();
  }

  /** When the truck sets off for the stop at this place in the trip, or for home after the last. */
  double leaves(Shift shift, Trip trip, int place) {
    Stop before = place == 0 ? null : trip.stops().get(place - 1);
    double free =
        before == null
            ? trip.loadStart().minutes()
                + (trip.loads() ? rules.loadMinutesAt(region.depot(shift.sourceOf(trip))) : 0)
            : before.start().minutes()
                + trip.minutesAt(place - 1, region, rules, region.vehicle(shift.vehicle()));
    // A truck that is held up has not set off yet, unless it has reached the stop since.
    Interval delay = shift.crew().delay();
    boolean reached =
        delay != null
            && place < trip.stops().size()
            && trip.stops().get(place).start().minutes() < delay.until();
    return delay == null || reached ? free : Math.max(free, delay.until());
  }
}
