package org.ullage.routing.search;

import org.ullage.routing.Duty;
import org.ullage.routing.Visit;
import org.ullage.routing.model.DutyRoute;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;

/** Goes through the positions that a visit could take: in a trip of its day, or as a new trip. */
abstract class PositionScan {
  /** The driving that a stop is taken to add, in guessing what it does for a short shift. */
  private static final double USUAL_DETOUR_MINUTES = 5;

  final Solution solution;
  final ProblemData data;
  final Scope scope;

  /** Positions that cost this much or more are not offered. An offer may lower it. */
  double best;

  private final double loadCost;
  private final boolean shiftsHaveLength;
  private double leastRoom;
  private double leastCapacity;
  private double standing;
  private double litres;
  private int band;
  private double bandCost;

  /** How far the route in hand may come out below the cost of its driving. */
  private double rebate;

  PositionScan(Solution solution, Scope scope) {
    this.solution = solution;
    this.scope = scope;
    data = solution.data;
    loadCost = data.rules.costPerMinute() * data.rules.loadMinutes();
    shiftsHaveLength = data.rules.shiftMinutes() != null;
  }

  /**
   * Takes a position, with {@link Route#JOIN} or the loading point of a new trip. It fits but for
   * the hours, and comes at its cost but for idle time. Returns whether no longer detour in its
   * trip can do better.
   */
  abstract boolean offer(Route route, VisitData visit, int position, int point, double cost);

  /** Whether the route's clock, which has just given this cost, would favour no longer detour. */
  final boolean isDecisive(Route route, double forTime) {
    return forTime <= 0 || !(scope.careful || solution.clocks[route.index].windowsMattered());
  }

  /** Sets the litres that a trip must have room for, and that a truck must be able to carry. */
  final void require(double room, double capacity) {
    leastRoom = room - ProblemData.TINY;
    leastCapacity = capacity - ProblemData.TINY;
  }

  /**
   * Offers the positions that may cost less than {@link #best}.
   *
   * @param anywhere what the visit costs on any truck
   * @param bandLitres the litres whose effect on the truck's band is a part of the cost
   */
  final void scan(VisitData visit, double anywhere, double bandLitres) {
    standing = anywhere;
    litres = bandLitres;
    band = Visit.NONE;
    bandCost = 0;
    Scope.Gap wanted = scope.wanted(visit.day);
    if (wanted != null) {
      scanOnly(wanted, visit);
      return;
    }
    double floor = Double.POSITIVE_INFINITY;
    for (int each : data.bandsOn[visit.day]) {
      double cost = inBand(each);
      floor = cost < floor ? cost : floor;
    }
    if (floor >= best && !shiftsHaveLength) {
      return;
    }
    Route[] routes = scope.roster.on(visit.day);
    int working = scope.roster.working(visit.day);
    for (int n = 0; n < working; n++) {
      if (routes[n].mostRoom >= leastRoom) {
        scanTrips(routes[n], visit);
      }
    }
    // A truck with a duty may load on its way or not at all, and its vehicle's day may be paid for.
    double newTrip =
        data.duties
            ? floor
            : floor + loadCost + data.clients[visit.client].roundTrip * data.leastFactor;
    if (newTrip < best || scope.careful) {
      int listed =
          data.duties || newTrip + data.leastFixedCost < best
              ? scope.roster.listed(visit.day)
              : working;
      for (int n = 0; n < listed; n++) {
        Route route = routes[n];
        if (route.trips < route.maxTrips) {
          scanNewTrips(route, visit, 0, route.trips);
        }
      }
    }
  }

  private void scanOnly(Scope.Gap wanted, VisitData visit) {
    Route route = solution.routes[wanted.truck()];
    int trip = route.tripAt(wanted.index());
    if (visit.pinnedTrip != Visit.NONE && pinnedTrip(route, visit) != Visit.NONE) {
      scanTrips(route, visit);
    } else if (wanted.newTrip()) {
      if (route.trips < route.maxTrips) {
        scanNewTrips(route, visit, trip, trip);
      }
    } else if (admits(route, visit) && mayJoin(route, trip, visit)) {
      scanPositions(route, visit, onRoute(route, visit), wanted.index(), wanted.index() + 1);
    }
  }

  private void scanTrips(Route route, VisitData visit) {
    if (!admits(route, visit)) {
      return;
    }
    double anywhere = onRoute(route, visit);
    for (int trip = 0; trip < route.trips && anywhere - rebate < best; trip++) {
      if (!mayJoin(route, trip, visit)) {
        continue;
      }
      int from = route.tripStart[trip];
      int until = route.tripStart[trip + 1];
      if (visit.pinnedTrip != Visit.NONE) {
        while (from + 1 < until
            && data.visits[route.visit[from + 1]].pinnedRank < visit.pinnedRank) {
          from++;
        }
        until = from + 1;
      }
      double least = route.driveFactor * scope.anchor.leastDetour(route, trip, visit.place);
      if (!(anywhere - rebate + least >= best)) {
        scanPositions(route, visit, anywhere, from, until);
      }
    }
  }

  /** Hours are checked only where the driving alone would win. */
  private void scanPositions(Route route, VisitData visit, double anywhere, int from, int until) {
    float longest = (float) ((best + rebate - anywhere) / route.driveFactor);
    int nearest = route.nearest(visit.place, from, until, longest);
    if (nearest == Visit.NONE) {
      return;
    }
    double cost = anywhere + route.driveFactor * route.detour(visit.place, nearest);
    if (offer(route, visit, nearest, Route.JOIN, cost) && !(scope.careful && rebate > 0)) {
      return;
    }
    for (int position = from; position < until && cost - rebate < best; position++) {
      double other = anywhere + route.driveFactor * route.detour(visit.place, position);
      if (other - rebate < best && position != nearest) {
        offer(route, visit, position, Route.JOIN, other);
      }
    }
  }

  /** Offers a new trip before each of these trips, where the last may be the day's end. */
  private void scanNewTrips(Route route, VisitData visit, int firstTrip, int lastTrip) {
    if (!admits(route, visit)
        || (visit.pinnedTrip != Visit.NONE && pinnedTrip(route, visit) != Visit.NONE)) {
      return;
    }
    if (route instanceof DutyRoute own) {
      scanLoadings(own, visit, firstTrip, lastTrip);
      return;
    }
    double drive =
        route.network.costInto(route.depot, visit.place)
            + route.network.cost(visit.place, route.depot);
    double cost =
        onRoute(route, visit)
            + route.driveFactor * drive
            + loadCost
            + (route.trips == 0 ? route.fixedCost : 0);
    for (int trip = lastTrip; trip >= firstTrip && cost - rebate < best; trip--) {
      if (offer(route, visit, route.tripStart[trip], 0, cost) && !scope.careful) {
        return;
      }
    }
  }

  /** The same from each loading point and, for the shift's first trip, with what is on board. */
  private void scanLoadings(DutyRoute route, VisitData visit, int firstTrip, int lastTrip) {
    double anywhere =
        onRoute(route, visit) + (route.trips == 0 ? solution.timetable.fixedCost(route) : 0);
    double least =
        route.trips == 0
            ? route.driveFactor
                * (route.network.costInto(route.depot, visit.place)
                    + route.network.cost(visit.place, route.depot))
            : 0;
    boolean mayBeOnBoard = route.cargo != null && (route.trips == 0 || route.loads(0));
    if (anywhere
            + least
            + (mayBeOnBoard ? 0 : data.rules.costPerMinute() * route.quickestLoading)
            - rebate
        >= best) {
      return;
    }
    // A plan that is being rebuilt stop by stop needs its loadings for the stops to come.
    boolean onBoard = mayBeOnBoard && !(scope.careful && scope.wanted(visit.day) != null);
    int first = route.trips > 0 && !route.loads(0) ? Math.max(1, firstTrip) : firstTrip;
    for (int trip = lastTrip; trip >= first && anywhere - rebate < best; trip--) {
      int position = route.tripStart[trip];
      for (int point = trip == 0 && onBoard ? Duty.NO_LOADING : 0;
          point < route.pointCount();
          point++) {
        double cost =
            anywhere
                + route.driveFactor * route.detourOfTrip(position, point, visit.place)
                + data.rules.costPerMinute() * route.minutesOf(point);
        if (cost - rebate < best && route.roomOfNewTrip(trip, point) >= leastCapacity) {
          offer(route, visit, position, point, cost);
        }
      }
    }
  }

  /** What the visit costs on this route before any driving. Sets the {@link #rebate}. */
  private double onRoute(Route route, VisitData visit) {
    if (shiftsHaveLength) {
      rebate =
          solution.clocks[route.index].mostRebate(
              scope.careful ? Double.POSITIVE_INFINITY : visit.minutes + USUAL_DETOUR_MINUTES);
    }
    return inBand(route.band) + visit.priceOn(route.kind);
  }

  private double inBand(int wanted) {
    if (wanted != band) {
      band = wanted;
      bandCost = solution.workload.addedByLitres(band, litres);
    }
    return standing + bandCost;
  }

  private boolean admits(Route route, VisitData visit) {
    return route.capacity >= leastCapacity
        && data.clients[visit.client].admits[route.kind]
        && (visit.pinnedKind == Visit.NONE || visit.pinnedKind == route.kind);
  }

  private boolean mayJoin(Route route, int trip, VisitData visit) {
    return route.room(trip) >= leastRoom
        && (!data.pinned || pinOf(route, trip) == visit.pinnedTrip);
  }

  /** The trip that the visit is pinned to, if it has begun. */
  private int pinnedTrip(Route route, VisitData visit) {
    for (int trip = 0; trip < route.trips; trip++) {
      if (pinOf(route, trip) == visit.pinnedTrip) {
        return trip;
      }
    }
    return Visit.NONE;
  }

  private int pinOf(Route route, int trip) {
    return data.visits[route.visit[route.tripStart[trip] + 1]].pinnedTrip;
  }
}
