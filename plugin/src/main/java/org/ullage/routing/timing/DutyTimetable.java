package org.ullage.routing.timing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ullage.duty.Gates;
import org.ullage.duty.Interval;
import org.ullage.routing.model.Cargo;
import org.ullage.routing.model.DutyRoute;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;

/**
 * The timetable of trucks with duties. They go out in a fixed order, each as soon as its vehicle is
 * back and its driver rested. A route is timed again only where it, or what came before it, has
 * changed.
 */
final class DutyTimetable extends Timetable {
  private final DutyRoute[] routes;
  private final DutyClock[] dutyClocks;
  private final Precedence precedence;

  /** For a look at one route, with no gates. */
  private final Walk[] alone;

  /** By truck, the others of its vehicle and day. */
  private final int[][] sameDay;

  private final boolean[] gated;

  // By truck, what its walk was made from and what came of it. An idle one has no version.
  private final long[] versions;
  private final double[] floors;
  private final double[] costs;

  private final double[] vehiclesBack;
  private final double[] driversRested;

  private DutyTimetable(
      ProblemData data, DutyRoute[] routes, DutyClock[] clocks, Precedence precedence) {
    super(data, routes, clocks);
    this.routes = routes;
    this.precedence = precedence;
    dutyClocks = clocks;
    alone =
        Arrays.stream(routes)
            .map(route -> new Walk(data, route, clocks[route.index], new Gates[0]))
            .toArray(Walk[]::new);
    Map<List<Integer>, List<DutyRoute>> byDay =
        Arrays.stream(routes)
            .collect(Collectors.groupingBy(route -> List.of(route.duty.vehicle(), route.day)));
    sameDay =
        Arrays.stream(routes)
            .map(
                route ->
                    byDay.getOrDefault(List.of(route.duty.vehicle(), route.day), List.of()).stream()
                        .mapToInt(other -> other.index)
                        .filter(other -> other != route.index)
                        .toArray())
            .toArray(int[][]::new);
    gated = new boolean[routes.length];
    for (DutyRoute route : routes) {
      gated[route.index] =
          route.duty.loadingPoints().stream()
              .anyMatch(point -> data.rules.gates().containsKey(point.place()));
    }
    versions = new long[routes.length];
    Arrays.fill(versions, -1);
    floors = new double[routes.length];
    costs = new double[routes.length];
    vehiclesBack =
        new double
            [1 + Arrays.stream(routes).mapToInt(route -> route.duty.vehicle()).max().orElse(0)];
    driversRested =
        new double
            [1 + Arrays.stream(routes).mapToInt(route -> route.duty.driver()).max().orElse(0)];
  }

  static DutyTimetable over(ProblemData data, Route[] all) {
    DutyRoute[] routes = Arrays.stream(all).map(DutyRoute.class::cast).toArray(DutyRoute[]::new);
    DutyClock[] clocks = new DutyClock[routes.length];
    Precedence precedence = new Precedence(data, routes, clocks);
    Arrays.setAll(clocks, truck -> new DutyClock(data, routes[truck], precedence));
    for (int[] yard : data.yards) {
      Arrays.stream(yard)
          .mapToObj(truck -> routes[truck])
          .filter(route -> route.duty.keepsLoad())
          .collect(Collectors.groupingBy(route -> route.duty.vehicle()))
          .forEach((vehicle, own) -> Cargo.share(own, own.get(0).duty.onBoard()));
    }
    return new DutyTimetable(data, routes, clocks, precedence);
  }

  @Override
  public double cost(int yard) {
    Arrays.fill(vehiclesBack, Double.NEGATIVE_INFINITY);
    Arrays.fill(driversRested, Double.NEGATIVE_INFINITY);
    for (int place = 0; place < gates.length; place++) {
      clearGates(place);
    }
    // Until this time the gates may be booked otherwise than they were.
    double unsettled = Double.NEGATIVE_INFINITY;
    double cost = 0;
    for (int truck : data.yards[yard]) {
      DutyRoute route = routes[truck];
      if (route.trips == 0 && versions[truck] < 0) {
        continue;
      }
      double midnight = route.day * Interval.DAY;
      double floor =
          Math.max(
              clocks[truck].opens,
              Math.max(vehiclesBack[route.duty.vehicle()], driversRested[route.duty.driver()])
                  - midnight);
      if (versions[truck] != route.timeVersion
          || floors[truck] != floor
          || (gated[truck] && midnight + floor < unsettled)) {
        unsettled = Math.max(unsettled, midnight + route.duty.window().lastEnd());
        versions[truck] = route.trips == 0 ? -1 : route.timeVersion;
        floors[truck] = floor;
        costs[truck] =
            route.trips > 0 && walks[truck].time(floor)
                ? costOfWalk(route)
                : Double.POSITIVE_INFINITY;
      }
      if (route.trips > 0) {
        cost +=
            isLoadedAndInWeek(route)
                ? costs[truck] - sharedFixedCost(route)
                : Double.POSITIVE_INFINITY;
        hand(route, midnight);
      }
    }
    return cost;
  }

  @Override
  public double leastCost(Route route) {
    return route.trips == 0 ? 0 : super.leastCost(route) - sharedFixedCost(route);
  }

  /** A vehicle's day is paid for once. */
  @Override
  public double fixedCost(Route route) {
    for (int other : sameDay[route.index]) {
      if (routes[other].trips > 0) {
        return 0;
      }
    }
    return route.fixedCost;
  }

  /** It looks at this route alone, since another of its yard may be half rebuilt. */
  @Override
  public boolean looksFeasible(int truck) {
    DutyRoute route = routes[truck];
    if (!data.awkward && !dutyClocks[truck].isRough()) {
      DutyClock.Shape shape = dutyClocks[truck].shape;
      double from = Math.max(clocks[truck].opens, precedence.earliestStart(route));
      return from <= shape.latest + ProblemData.TINY
          && shape.earliestEnd(from)
              <= Math.min(clocks[truck].closes, precedence.latestEnd(route)) + ProblemData.TINY
          && shape.paid
              <= Math.min(route.duty.limits().duty(), precedence.weekDuty(route))
                  + ProblemData.TINY;
    }
    return alone[truck].time(precedence.earliestStart(route))
        && alone[truck].end <= precedence.latestEnd(route) + ProblemData.TINY
        && alone[truck].paidMinutes() <= precedence.weekDuty(route) + ProblemData.TINY;
  }

  /** Passes the vehicle, the driver and the gates on to the later routes. */
  private void hand(DutyRoute route, double midnight) {
    if (Double.isFinite(costs[route.index])) {
      Walk walk = walks[route.index];
      vehiclesBack[route.duty.vehicle()] = midnight + walk.end;
      driversRested[route.duty.driver()] = midnight + walk.end + precedence.restAfter(route);
      if (gated[route.index]) {
        walk.book();
      }
    }
  }

  private double costOfWalk(DutyRoute route) {
    Walk walk = walks[route.index];
    return route.cost()
        - data.rules.costPerMinute() * route.driving()
        + route.duty.pay().of(walk.paidMinutes(), walk.night() > 0 ? 1 : 0)
        + lengthPenalty(route);
  }

  /** What a route saves because one with a lower number pays for its vehicle's day. */
  private double sharedFixedCost(Route route) {
    for (int other : sameDay[route.index]) {
      if (other < route.index && routes[other].trips > 0) {
        return route.fixedCost;
      }
    }
    return 0;
  }

  /**
   * Whether each trip has its gas, and the seven days that end with this route are within the
   * limits.
   */
  private boolean isLoadedAndInWeek(DutyRoute route) {
    for (int trip = 0; trip < route.trips; trip++) {
      if (route.room(trip) < -ProblemData.TINY) {
        return false;
      }
    }
    double driving = 0;
    double duty = 0;
    for (int other : precedence.sameWeek[route.index]) {
      if (routes[other].trips > 0) {
        driving += routes[other].driving();
        duty += walks[other].paidMinutes();
      }
      if (other == route.index) {
        break;
      }
    }
    return driving <= route.duty.weekDriving() + ProblemData.TINY
        && duty <= route.duty.weekDuty() + ProblemData.TINY;
  }
}
