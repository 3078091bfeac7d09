package org.ullage.routing.timing;

import java.util.Arrays;
import org.ullage.routing.Band;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;

/**
 * Gives routes their real times, with the break and the gates. It decides whether a route is
 * feasible and what it costs: {@link RouteClock} only guides insertions.
 *
 * <p>Trucks that share gates book them one after another, the one with the least slack first.
 */
public final class Timetable {
  private final ProblemData data;
  private final Route[] routes;
  private final RouteClock[] clocks;
  private final Gates gates;
  private final double breakFrom;
  private final double breakUntil;
  private final int[] gateCounts;
  private final int[] queue;

  /** For each truck, when each position's loading or stop starts. */
  private final double[][] starts;

  private final double[] breakStarts;

  public Timetable(ProblemData data, Route[] routes, RouteClock[] clocks) {
    this.data = data;
    this.routes = routes;
    this.clocks = clocks;
    gates = new Gates(data.rules.loadMinutes());
    breakFrom = data.rules.breakFrom();
    breakUntil = data.rules.breakUntil();
    gateCounts =
        Arrays.stream(data.yards)
            .mapToInt(yard -> data.rules.gates().getOrDefault(routes[yard[0]].depot, 1))
            .toArray();
    queue = new int[routes.length];
    starts = new double[routes.length][16];
    breakStarts = new double[routes.length];
  }

  /** Times the yard's routes and returns their whole cost; infinite if they cannot be timed. */
  public double cost(int yard) {
    int waiting = queueUp(data.yards[yard]);
    gates.reset(gateCounts[yard]);
    double cost = 0;
    for (int turn = 0; turn < waiting; turn++) {
      Route route = routes[queue[turn]];
      if (!time(route)) {
        return Double.POSITIVE_INFINITY;
      }
      double[] times = starts[route.index];
      double notDriving = times[route.size - 1] - times[0];
      for (int position = 0; position < route.size - 1; position++) {
        notDriving -= route.legMinutes[position];
      }
      cost += route.cost() + data.rules.costPerMinute() * notDriving + lengthPenalty(route);
      for (int trip = 0; trip < route.trips && turn < waiting - 1; trip++) {
        gates.book(times[route.tripStart[trip]]);
      }
    }
    return cost;
  }

  /** The penalty on a shift's length, as of the last {@link #cost} of its yard. */
  public double lengthPenalty(Route route) {
    Band wanted = data.rules.shiftMinutes();
    double[] times = starts[route.index];
    return wanted == null || route.trips == 0
        ? 0
        : wanted.penalty(times[route.size - 1] - times[0]);
  }

  /** As of the last {@link #cost} of the truck's yard. */
  public double start(int truck, int position) {
    return starts[truck][position];
  }

  /** As of the last {@link #cost} of the truck's yard; not a number where there is no break. */
  public double breakStart(int truck) {
    return breakStarts[truck];
  }

  private int queueUp(int[] trucks) {
    int waiting = 0;
    for (int truck : trucks) {
      if (routes[truck].trips > 0) {
        int at = waiting++;
        for (; at > 0 && clocks[queue[at - 1]].latestStart() > clocks[truck].latestStart(); at--) {
          queue[at] = queue[at - 1];
        }
        queue[at] = truck;
      }
    }
    return waiting;
  }

  /**
   * Prefers a day that needs no break: one that is over by the break's end, or starts after noon.
   */
  private boolean time(Route route) {
    if (starts[route.index].length < route.size) {
      starts[route.index] = new double[2 * route.size];
    }
    RouteClock clock = clocks[route.index];
    double best = clock.bestStart();
    if (clock.breakMinutes == 0) {
      return drive(route, best, false, clock.closes)
          || (best > clock.opens && drive(route, clock.opens, false, clock.closes));
    }
    if (best + clock.duration() <= breakUntil && drive(route, best, false, breakUntil)) {
      return true;
    }
    if (clock.latestStart() >= breakFrom
        && drive(route, Math.max(best, breakFrom) + clock.breakMinutes, false, clock.closes)) {
      return true;
    }
    return drive(route, best, true, clock.closes)
        || (best > clock.opens && drive(route, clock.opens, true, clock.closes));
  }

  private boolean drive(Route route, double from, boolean withBreak, double backBy) {
    double[] times = starts[route.index];
    times[0] = gates.firstFree(Math.max(from, clocks[route.index].opens));
    boolean breakDue = withBreak && times[0] < breakFrom;
    breakStarts[route.index] = Double.NaN;
    double free = times[0] + data.rules.loadMinutes();
    int last = route.size - 1;
    for (int position = 1; position <= last; position++) {
      double arrival = free + route.legMinutes[position - 1];
      double start = firstStart(route, position, arrival);
      double minutes = route.minutesAt(position);
      double closes =
          route.visit[position] == Route.DEPOT ? backBy : data.visits[route.visit[position]].closes;
      boolean lastChance = start + minutes > breakUntil + ProblemData.TINY;
      if (breakDue && (lastChance || (start > breakFrom + ProblemData.TINY && position < last))) {
        double pause = Math.max(free, breakFrom);
        double rested =
            firstStart(
                route, position, Math.max(arrival, pause) + clocks[route.index].breakMinutes);
        if (pause > breakUntil + ProblemData.TINY) {
          return false;
        }
        if (lastChance || rested <= closes + ProblemData.TINY) {
          breakDue = false;
          breakStarts[route.index] = pause;
          start = rested;
        }
      }
      if (start > closes + ProblemData.TINY) {
        return false;
      }
      times[position] = start;
      free = start + minutes;
    }
    return true;
  }

  private double firstStart(Route route, int position, double arrival) {
    if (route.visit[position] != Route.DEPOT) {
      double opens = data.visits[route.visit[position]].opens;
      return arrival < opens ? opens : arrival;
    }
    return position == route.size - 1 ? arrival : gates.firstFree(arrival);
  }
}
