package org.ullage.planner.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.ullage.plan.Departure;
import org.ullage.plan.Drive;
import org.ullage.plan.Reason;
import org.ullage.plan.Reload;
import org.ullage.plan.Rules;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.plan.Trip;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Order;
import org.ullage.region.Place;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Vehicle;
import org.ullage.roads.DriveTable;
import org.ullage.routing.Duty;
import org.ullage.routing.Result;
import org.ullage.schedule.Candidate;
import org.ullage.schedule.PartFillRange;
import org.ullage.schedule.Schedule;
import org.ullage.schedule.TankChances;
import org.ullage.schedule.TankDrop;

/** Turns the search's result back into shifts. */
final class RoutedShifts {
  private final PlanContext context;
  private final RoutingProblem problem;
  private final FleetDrives drives;

  /** By client, with the litres that the search gave it. */
  private final Map<Integer, Schedule> schedules = new HashMap<>();

  private RoutedShifts(
      PlanContext context, RoutingProblem problem, FleetDrives drives, Result result) {
    this.context = context;
    this.problem = problem;
    this.drives = drives;
    Map<Integer, SortedMap<Integer, TankChances.Poured>> poured = new HashMap<>();
    result.shifts().stream()
        .flatMap(shift -> shift.trips().stream())
        .flatMap(trip -> trip.stops().stream())
        .forEach(
            stop ->
                poured
                    .computeIfAbsent(stop.client(), key -> new TreeMap<>())
                    .put(
                        stop.day(),
                        new TankChances.Poured(
                            TimeOfDay.ofMinutes(stop.start()).clock().minutes(), stop.litres())));
    poured.forEach(
        (client, stops) ->
            schedules.put(client, schedule(client, result.choices().get(client), stops)));
  }

  private Schedule schedule(int client, int choice, SortedMap<Integer, TankChances.Poured> stops) {
    TankChances chances = problem.candidate(client).chances();
    if (chances != null) {
      return chances.schedule(stops);
    }
    Schedule whole = problem.schedule(client, choice);
    PartFillRange partFills = problem.candidate(client).partFills();
    IntToDoubleFunction loadL = day -> Objects.requireNonNull(stops.get(day)).litres();
    boolean isCut =
        whole.drops().stream()
            .anyMatch(drop -> loadL.applyAsDouble(drop.day()) < drop.loadL() - 1e-4);
    return isCut && partFills != null ? partFills.cut(whole, loadL) : whole;
  }

  static List<Shift> of(
      PlanContext context, RoutingProblem problem, FleetDrives drives, Result result) {
    return result.shifts().stream()
        .map(new RoutedShifts(context, problem, drives, result)::shift)
        .sorted(Shift.inOrderOf(context.region()))
        .toList();
  }

  private Shift shift(Result.TimedShift timed) {
    Vehicle vehicle = problem.fleet.vehicle(timed.truck());
    int day = problem.fleet.trucks.get(timed.truck()).day();
    Depot depot = context.region().depot(vehicle.depot());
    DriveTable own = drives.of(vehicle, context.horizon().date(day));
    List<Depot> sources = problem.fleet.sources(vehicle);
    Function<Result.TimedTrip, Depot> source =
        trip -> trip.loadingPoint() == Duty.NO_LOADING ? depot : sources.get(trip.loadingPoint());
    Result.TimedTrip reload = timed.reload();
    Depot last = reload == null ? depot : source.apply(reload);
    List<Trip> trips = new ArrayList<>();
    for (Result.TimedTrip trip : timed.trips()) {
      List<Stop> stops = new ArrayList<>();
      Place here = source.apply(trip);
      for (Result.TimedStop stop : trip.stops()) {
        Customer next = problem.candidate(stop.client()).customer();
        stops.addAll(lines(stop, vehicle, drive(own, here, next)));
        here = next;
      }
      Depot next =
          trips.size() + 1 < timed.trips().size()
              ? source.apply(timed.trips().get(trips.size() + 1))
              : last;
      trips.add(
          new Trip(
              TimeOfDay.ofMinutes(trip.loadStart()),
              stops,
              drive(own, here, next),
              false,
              source.apply(trip).equals(depot) ? "" : source.apply(trip).id(),
              trip.loadingPoint() != Duty.NO_LOADING));
    }
    Double pause = timed.breakStart();
    Depot first = source.apply(timed.trips().get(0));
    return new Shift(
        context.horizon().date(day),
        vehicle.id(),
        depot.id(),
        pause == null ? null : TimeOfDay.ofMinutes(pause),
        TimeOfDay.ofMinutes(timed.end()),
        trips,
        problem.fleet.crew(timed.truck()).resting(timed.rests()),
        first.equals(depot)
            ? null
            : new Departure(TimeOfDay.ofMinutes(timed.start()), drive(own, depot, first)),
        reload == null
            ? null
            : new Reload(
                last.id(), TimeOfDay.ofMinutes(reload.loadStart()), drive(own, last, depot)));
  }

  private List<Stop> lines(Result.TimedStop stop, Vehicle truck, Drive there) {
    Candidate candidate = problem.candidate(stop.client());
    Rules rules = context.settings().rules();
    List<TankDrop> drops =
        Objects.requireNonNull(schedules.get(stop.client()))
            .dropOn(stop.day())
            .orElseThrow()
            .lines();
    List<Stop> lines = new ArrayList<>();
    double start = stop.start();
    for (TankDrop line : drops) {
      Order order = line.order();
      boolean pressed =
          line.reason().canWait()
              && candidate.harmOfWaiting() == WeeksAhead.HARM
              && drops.size() == 1;
      lines.add(
          new Stop(
              line.customer().id(),
              order == null ? null : order.id(),
              TimeOfDay.ofMinutes(start),
              line.litres(),
              line.partial(),
              line.levelL(),
              pressed ? Reason.MUST_GO : line.reason(),
              lines.isEmpty() ? there : new Drive(0, 0)));
      start +=
          lines.size() == 1
              ? rules.minutesToUnload(candidate.customer(), line.litres(), truck)
              : line.litres() / rules.pumpOf(truck);
    }
    return lines;
  }

  private static Drive drive(DriveTable table, Place from, Place to) {
    return Drive.rounded(table.km(from, to), table.minutes(from, to));
  }
}
