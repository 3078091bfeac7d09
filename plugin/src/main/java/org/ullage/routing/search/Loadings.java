package org.ullage.routing.search;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ullage.routing.Visit;
import org.ullage.routing.model.Cargo;
import org.ullage.routing.model.DutyRoute;
import org.ullage.routing.model.Load;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;

/** Adds, removes and moves the loadings of trucks that have a choice of where and when to load. */
final class Loadings {
  /**
   * A loading's cost is seen with up to this share more, so that the cheapest is not always taken.
   */
  private static final double NOISE = 1;

  private static final double REMOVE = 0.65;

  /** The chance that a load which is too large is split by a loading, and not squeezed. */
  private static final double SPLIT = 0.6;

  private final Solution solution;
  private final ProblemData data;
  private final SplitMix64 random;
  private final Insertion insertion;
  private final Load load = new Load();
  private @Nullable DutyRoute bestRoute;
  private int bestPosition;
  private int bestPoint;
  private double bestCost;

  Loadings(Solution solution, SplitMix64 random, Insertion insertion) {
    this.solution = solution;
    this.random = random;
    this.insertion = insertion;
    data = solution.data;
  }

  /** Takes away a loading of the visit's shift, or adds one among the stops of its load. */
  void shake(VisitData visit) {
    DutyRoute route = (DutyRoute) solution.routeOf(visit);
    int trip = route.tripOf(visit);
    int loading = trip + random.below(2);
    if (!random.chance(REMOVE) || !route.loads(loading) || isPinned(route)) {
      add(route, trip, false);
    } else if (loading > 0 || route.cargo != null) {
      solution.reloading(route).removeLoading(loading);
    } else {
      solution.reloading(route).addLoading(1, random.below(route.pointCount()));
    }
  }

  /**
   * Lets the last shift before this truck's load for it, so that it can drive straight to a far
   * stop.
   */
  void loadBefore(Route route) {
    Cargo cargo = route.cargo;
    if (cargo != null
        && cargo.next(route, -1) instanceof DutyRoute earlier
        && earlier.pointCount() > 0
        && !earlier.loads(earlier.trips)) {
      solution.reloading(earlier).addLoading(earlier.size - 1, random.below(earlier.pointCount()));
    }
  }

  /**
   * Makes every load fit its truck again, after loadings have gone. Stops that must give way join
   * the pool.
   */
  void fix(SparseSet pool) {
    SparseSet touched = solution.touched();
    for (int n = 0; n < touched.size(); n++) {
      Route route = solution.routes[touched.get(n)];
      for (int trip = 0; trip < route.trips; trip++) {
        if (route.room(trip) < -ProblemData.TINY && relieve(route, trip, pool)) {
          trip = -1;
        }
      }
      Route lacking = route.cargo == null ? null : route.cargo.firstShort();
      while (lacking != null && relieve(lacking, 0, pool)) {
        lacking = Objects.requireNonNull(route.cargo).firstShort();
      }
    }
  }

  /** Takes away the loadings that this step has made needless. */
  void tidy() {
    SparseSet touched = solution.touched();
    for (int n = 0; n < touched.size(); n++) {
      tidy((DutyRoute) solution.routes[touched.get(n)]);
    }
  }

  void tidy(DutyRoute route) {
    for (int trip = route.trips; trip >= 0 && route.trips > 0; trip--) {
      if (route.loads(trip)
          && route.roomWithout(trip) >= -ProblemData.TINY
          && !isPinned(route)
          && savesDriving(route, trip)) {
        solution.reloading(route).removeLoading(trip);
      }
    }
  }

  /** A large network may have no drive between the stops on either side. */
  private static boolean savesDriving(DutyRoute route, int trip) {
    int position = route.tripStart[trip];
    return trip == 0
        || trip == route.trips
        || route.network.cost(route.place[position - 1], route.place[position + 1])
            <= route.leg[position - 1] + route.leg[position] + ProblemData.TINY;
  }

  /** Returns whether it could change anything. */
  private boolean relieve(Route route, int trip, SparseSet pool) {
    Subproblem part = insertion.scope.roster.part();
    if (((insertion.scope.careful || random.chance(SPLIT)) && add(route, trip, true))
        || (data.flexible && insertion.squeezes.relieve(part, route, trip))) {
      return true;
    }
    load.of(route, trip);
    VisitData visit = data.visits[load.visits[random.below(load.size)]];
    if (!part.owns(visit.client)) {
      return add(route, trip, true);
    }
    solution.takeOut(visit);
    pool.add(visit.client);
    return true;
  }

  /**
   * Adds the cheapest loading to a trip's load. To relieve it, one must leave no more than a
   * truckload before it.
   */
  private boolean add(Route route, int trip, boolean toRelieve) {
    load.of(route, trip);
    double total = 0;
    for (int n = 0; n < load.size; n++) {
      total += solution.litresOf[load.visits[n]];
    }
    double before = route.capacity - route.room(trip) - total;
    bestRoute = null;
    bestCost = Double.POSITIVE_INFINITY;
    for (int n = 0;
        n < load.size && (!toRelieve || before <= route.capacity + ProblemData.TINY);
        n++) {
      VisitData visit = data.visits[load.visits[n]];
      DutyRoute own = (DutyRoute) solution.routeOf(visit);
      int position = own.positionOf(visit);
      // Each litre that is still too many will cost a stop its gas.
      double excess =
          toRelieve && total > route.capacity + ProblemData.TINY
              ? data.clients[visit.client].roundTrip
              : 0;
      if (own.visit[position - 1] != Route.DEPOT || (position == 1 && !own.loads(0))) {
        weigh(own, position, excess);
      }
      before += solution.litresOf[visit.id];
      total -= solution.litresOf[visit.id];
      if (position == own.size - 2
          && own.cargo != null
          && !own.loads(own.trips)
          && (!toRelieve || (total > 0 && before <= route.capacity + ProblemData.TINY))) {
        weigh(own, position + 1, total > route.capacity + ProblemData.TINY ? excess : 0);
      }
    }
    if (bestRoute != null) {
      solution.reloading(bestRoute).addLoading(bestPosition, bestPoint);
    }
    return bestRoute != null;
  }

  private void weigh(DutyRoute route, int position, double extra) {
    int from = route.place[position - 1];
    int to = route.place[position];
    for (int point = 0; point < route.pointCount() && !isPinned(route); point++) {
      int place = route.placeOf(point);
      double driving =
          route.network.minutes(from, place)
              + route.network.minutes(place, to)
              - route.legMinutes[position - 1];
      double cost =
          route.network.cost(from, place)
              + route.network.cost(place, to)
              - route.leg[position - 1]
              + data.rules.costPerMinute() * route.minutesOf(point)
              + extra;
      cost *= 1 + (insertion.scope.careful ? 0 : NOISE * random.fraction());
      if (cost < bestCost && route.hasTimeFor(driving, route.minutesOf(point))) {
        bestCost = cost;
        bestRoute = route;
        bestPosition = position;
        bestPoint = point;
      }
    }
  }

  /** A trip that a planner has fixed is neither split nor joined. */
  private boolean isPinned(Route route) {
    for (int trip = 0; data.pinned && trip < route.trips; trip++) {
      if (data.visits[route.visit[route.tripStart[trip] + 1]].pinnedTrip != Visit.NONE) {
        return true;
      }
    }
    return false;
  }
}
