package org.ullage.planner.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ullage.plan.Drive;
import org.ullage.plan.Reason;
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
import org.ullage.routing.Result;
import org.ullage.schedule.Candidate;
import org.ullage.schedule.PartFillRange;
import org.ullage.schedule.Schedule;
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
    Map<Integer, double[]> loads = new HashMap<>();
    for (Result.TimedShift shift : result.shifts()) {
      int day = problem.fleet.trucks.get(shift.truck()).day();
      shift.trips().stream()
          .flatMap(trip -> trip.stops().stream())
          .forEach(
              stop ->
                  loads
                          .computeIfAbsent(
                              stop.client(), key -> new double[context.horizon().days()])[day] =
                      stop.litres());
    }
    loads.forEach(
        (client, loadL) -> {
          Schedule whole = problem.schedule(client, result.choices().get(client));
          PartFillRange partFills = problem.candidate(client).partFills();
          boolean isCut =
              whole.drops().stream().anyMatch(drop -> loadL[drop.day()] < drop.loadL() - 1e-4);
          schedules.put(
              client, isCut && partFills != null ? partFills.cut(whole, day -> loadL[day]) : whole);
        });
  }

  static List<Shift> of(
      PlanContext context, RoutingProblem problem, FleetDrives drives, Result result) {
    return result.shifts().stream()
        .map(new RoutedShifts(context, problem, drives, result)::shift)
        .toList();
  }

  private Shift shift(Result.TimedShift timed) {
    Vehicle vehicle = problem.fleet.vehicle(timed.truck());
    int day = problem.fleet.trucks.get(timed.truck()).day();
    Depot depot = context.region().depot(vehicle.depot());
    DriveTable own = drives.of(vehicle, context.horizon().date(day));
    List<Trip> trips = new ArrayList<>();
    for (Result.TimedTrip trip : timed.trips()) {
      List<Stop> stops = new ArrayList<>();
      Place here = depot;
      for (Result.TimedStop stop : trip.stops()) {
        Customer next = problem.candidate(stop.client()).customer();
        stops.addAll(lines(stop, day, drive(own, here, next)));
        here = next;
      }
      trips.add(new Trip(TimeOfDay.ofMinutes(trip.loadStart()), stops, drive(own, here, depot)));
    }
    Double pause = timed.breakStart();
    return new Shift(
        context.horizon().date(day),
        vehicle.id(),
        depot.id(),
        pause == null ? null : TimeOfDay.ofMinutes(pause),
        TimeOfDay.ofMinutes(timed.end()),
        trips);
  }

  private List<Stop> lines(Result.TimedStop stop, int day, Drive there) {
    Candidate candidate = problem.candidate(stop.client());
    Rules rules = context.settings().rules();
    List<TankDrop> drops =
        Objects.requireNonNull(schedules.get(stop.client())).dropOn(day).orElseThrow().lines();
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
              ? rules.minutesToUnload(candidate.customer(), line.litres())
              : line.litres() / rules.litresPerMinute();
    }
    return lines;
  }

  private static Drive drive(DriveTable table, Place from, Place to) {
    return Drive.rounded(table.km(from, to), table.minutes(from, to));
  }
}
