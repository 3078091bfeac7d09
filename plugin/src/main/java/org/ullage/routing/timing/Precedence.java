package org.ullage.routing.timing;

import java.util.Arrays;
import org.ullage.duty.DutyLimits;
import org.ullage.duty.Interval;
import org.ullage.routing.model.DutyRoute;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;

/**
 * What the other shifts of its vehicle and its driver leave to each route: when it can start, when
 * it must end, and the hours of the week. The others may move as far as their own clocks allow.
 */
final class Precedence {
  /** A driver who has limits on a shift and no stated rest still gets this between two shifts. */
  private static final double LEAST_REST = 8 * 60;

  /** By truck, those of the same driver that start less than a week from it, in order. */
  final int[][] sameWeek;

  private final ProblemData data;
  private final DutyRoute[] routes;
  private final DutyClock[] clocks;
  private final long[] versions;
  private final long[] weekVersions;
  private final double[] rests;
  private final double[] earliest;
  private final double[] latest;
  private final double[] weekDriving;
  private final double[] weekDuty;
  private final double[] ofVehicle;
  private final double[] ofDriver;

  /** The clocks may be filled in later. */
  Precedence(ProblemData data, DutyRoute[] routes, DutyClock[] clocks) {
    this.data = data;
    this.routes = routes;
    this.clocks = clocks;
    versions = new long[data.yards.length];
    weekVersions = new long[routes.length];
    Arrays.fill(versions, -1);
    Arrays.fill(weekVersions, -1);
    rests = Arrays.stream(routes).mapToDouble(route -> rest(route.duty.limits())).toArray();
    earliest = new double[routes.length];
    latest = new double[routes.length];
    weekDriving = new double[routes.length];
    weekDuty = new double[routes.length];
    ofVehicle =
        new double
            [1 + Arrays.stream(routes).mapToInt(route -> route.duty.vehicle()).max().orElse(0)];
    ofDriver =
        new double
            [1 + Arrays.stream(routes).mapToInt(route -> route.duty.driver()).max().orElse(0)];
    sameWeek = new int[routes.length][];
    for (int[] yard : data.yards) {
      long[] version = new long[1];
      for (int truck : yard) {
        DutyRoute route = routes[truck];
        route.yardVersion = version;
        sameWeek[truck] =
            !route.duty.limits().limitWeeks()
                ? new int[0]
                : Arrays.stream(yard)
                    .filter(
                        other ->
                            routes[other].duty.driver() == route.duty.driver()
                                && Math.abs(routes[other].day - route.day) < DutyLimits.WEEK)
                    .toArray();
      }
    }
  }

  /** The time off that must follow the route. */
  double restAfter(Route route) {
    return rests[route.index];
  }

  /** On the route's own clock, as {@link #latestEnd} is. */
  double earliestStart(Route route) {
    refresh(route);
    return earliest[route.index];
  }

  double latestEnd(Route route) {
    refresh(route);
    return latest[route.index];
  }

  double weekDriving(DutyRoute route) {
    refreshWeek(route);
    return weekDriving[route.index];
  }

  double weekDuty(DutyRoute route) {
    refreshWeek(route);
    return weekDuty[route.index];
  }

  private static double rest(DutyLimits limits) {
    return limits.rest() == 0 && Double.isFinite(Math.min(limits.driving(), limits.duty()))
        ? LEAST_REST
        : limits.rest();
  }

  private void refresh(Route asking) {
    int yard = data.yardOf[asking.index];
    if (versions[yard] == asking.yardVersion[0]) {
      return;
    }
    versions[yard] = asking.yardVersion[0];
    int[] order = data.yards[yard];
    Arrays.fill(ofVehicle, Double.NEGATIVE_INFINITY);
    Arrays.fill(ofDriver, Double.NEGATIVE_INFINITY);
    for (int truck : order) {
      DutyRoute route = routes[truck];
      double midnight = route.day * Interval.DAY;
      earliest[truck] =
          Math.max(ofVehicle[route.duty.vehicle()], ofDriver[route.duty.driver()]) - midnight;
      if (route.trips > 0) {
        clocks[truck].sum();
        double end =
            midnight
                + clocks[truck].shape.earliestEnd(Math.max(clocks[truck].opens, earliest[truck]));
        ofVehicle[route.duty.vehicle()] = end;
        ofDriver[route.duty.driver()] = end + rests[truck];
      }
    }
    Arrays.fill(ofVehicle, Double.POSITIVE_INFINITY);
    Arrays.fill(ofDriver, Double.POSITIVE_INFINITY);
    for (int n = order.length - 1; n >= 0; n--) {
      int truck = order[n];
      DutyRoute route = routes[truck];
      double midnight = route.day * Interval.DAY;
      latest[truck] =
          Math.min(ofVehicle[route.duty.vehicle()], ofDriver[route.duty.driver()] - rests[truck])
              - midnight;
      if (route.trips > 0) {
        DutyClock.Shape shape = clocks[truck].shape;
        double backBy =
            Math.min(
                latest[truck],
                shape.night ? route.duty.window().closesAfterNight() : clocks[truck].closes);
        double start = midnight + Math.min(shape.latest, backBy - shape.length);
        ofVehicle[route.duty.vehicle()] = start;
        ofDriver[route.duty.driver()] = start;
      }
    }
  }

  /** The tightest of the weeks that have the route's day in them. */
  private void refreshWeek(DutyRoute route) {
    if (weekVersions[route.index] == route.yardVersion[0]) {
      return;
    }
    weekVersions[route.index] = route.yardVersion[0];
    double driving = Double.POSITIVE_INFINITY;
    double duty = Double.POSITIVE_INFINITY;
    int[] others = sameWeek[route.index];
    double driven = 0;
    double worked = 0;
    int first = 0;
    for (int last : others) {
      driven += minutes(last, route, true);
      worked += minutes(last, route, false);
      for (; routes[others[first]].day <= routes[last].day - DutyLimits.WEEK; first++) {
        driven -= minutes(others[first], route, true);
        worked -= minutes(others[first], route, false);
      }
      if (routes[last].day >= route.day && (routes[last].trips > 0 || last == route.index)) {
        driving = Math.min(driving, routes[last].duty.weekDriving() - driven);
        duty = Math.min(duty, routes[last].duty.weekDuty() - worked);
      }
    }
    weekDriving[route.index] = driving;
    weekDuty[route.index] = duty;
  }

  private double minutes(int truck, Route except, boolean atTheWheel) {
    if (routes[truck].trips == 0 || truck == except.index) {
      return 0;
    }
    clocks[truck].sum();
    return atTheWheel ? clocks[truck].shape.driving : clocks[truck].shape.paid;
  }
}
