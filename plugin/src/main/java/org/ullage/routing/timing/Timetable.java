package org.ullage.routing.timing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.Gates;
import org.ullage.routing.Band;
import org.ullage.routing.Duty;
import org.ullage.routing.Truck;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;

/**
 * Gives the routes of a yard their real times. It decides whether they are feasible and what they
 * cost: {@link RouteClock} only guides insertions.
 *
 * <p>Trucks that share gates book them one after another, the one with the least slack first.
 */
public sealed class Timetable permits DutyTimetable {
  public final RouteClock[] clocks;
  final ProblemData data;

  /** By place; null where there is no limit. */
  final @Nullable Gates[] gates;

  final Walk[] walks;
  private final Route[] routes;
  private final int[] queue;

  Timetable(ProblemData data, Route[] routes, RouteClock[] clocks) {
    this.data = data;
    this.routes = routes;
    this.clocks = clocks;
    gates =
        new Gates
            [1 + data.rules.gates().keySet().stream().mapToInt(Integer::intValue).max().orElse(-1)];
    for (Truck truck : data.trucks) {
      Duty duty = truck.duty();
      if (duty == null) {
        addGates(truck.depot(), data.rules.loadMinutes());
      } else {
        duty.loadingPoints().forEach(point -> addGates(point.place(), point.minutes()));
      }
    }
    walks =
        Arrays.stream(routes)
            .map(route -> new Walk(data, route, clocks[route.index], gates))
            .toArray(Walk[]::new);
    queue = new int[routes.length];
  }

  public static Timetable of(ProblemData data, Route[] routes) {
    return data.duties
        ? DutyTimetable.over(data, routes)
        : new Timetable(
            data,
            routes,
            Arrays.stream(routes)
                .map(route -> new RouteClock(data, route))
                .toArray(RouteClock[]::new));
  }

  /** Times the yard's routes and returns their whole cost; infinite if they cannot be timed. */
  public double cost(int yard) {
    int waiting = queueUp(data.yards[yard]);
    clearGates(routes[data.yards[yard][0]].depot);
    double cost = 0;
    for (int turn = 0; turn < waiting; turn++) {
      Route route = routes[queue[turn]];
      Walk walk = walks[route.index];
      if (!walk.time(Double.NEGATIVE_INFINITY)) {
        return Double.POSITIVE_INFINITY;
      }
      double notDriving = walk.paidMinutes();
      for (int position = 0; position < route.size - 1; position++) {
        notDriving -= route.legMinutes[position];
      }
      cost += route.cost() + data.rules.costPerMinute() * notDriving + lengthPenalty(route);
      if (turn < waiting - 1) {
        walk.book();
      }
    }
    return cost;
  }

  /** The least that the route can cost: with no waiting, and no penalty on its length. */
  public double leastCost(Route route) {
    return route.cost() + clocks[route.index].leastStandingCost();
  }

  /** What it would cost to send an idle truck out, before any driving. */
  public double fixedCost(Route route) {
    return route.fixedCost;
  }

  /**
   * Whether a route that its clock allows can be timed, as far as that is worth finding out. A day
   * with hours to spare can wait for a gate, and a rare failure only costs the step.
   */
  public boolean looksFeasible(int truck) {
    int yard = data.yardOf[truck];
    boolean inDoubt = data.awkward || (data.yards[yard].length > 1 && clocks[truck].isTight());
    return !inDoubt || Double.isFinite(cost(yard));
  }

  /** The penalty on a shift's length, as of the last {@link #cost} of its yard. */
  public double lengthPenalty(Route route) {
    Band wanted = data.rules.shiftMinutes();
    return wanted == null || route.trips == 0
        ? 0
        : wanted.penalty(walks[route.index].paidMinutes());
  }

  /** As of the last {@link #cost} of the truck's yard. */
  public Walk times(int truck) {
    return walks[truck];
  }

  final void clearGates(int place) {
    Gates at = place < gates.length ? gates[place] : null;
    if (at != null) {
      at.reset(data.rules.gates().getOrDefault(place, 1));
    }
  }

  private void addGates(int place, double minutes) {
    if (data.rules.gates().containsKey(place)) {
      gates[place] = new Gates(minutes, ProblemData.TINY);
    }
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
}
