package org.ullage.routing.search;

import org.ullage.routing.Result;
import org.ullage.routing.Visit;
import org.ullage.routing.model.ClientData;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;

/**
 * Hands a whole trip to another truck, on the same day or another, and may take one of that truck's
 * trips in return. Stop by stop the search would never get there: the first stop to move would pay
 * for a whole new trip.
 */
final class TripMove {
  private static final double SAME_DAY = 0.4;
  private static final double SAME_DEPOT = 0.8;
  private static final double SWAP = 0.6;
  private static final double WHOLE_SHIFT = 0.15;

  private final Solution solution;
  private final ProblemData data;
  private final SplitMix64 random;
  private final Insertion insertion;
  private final SparseSet outbound;
  private final SparseSet inbound;
  private final boolean[] ledTrip;

  TripMove(Solution solution, SplitMix64 random, Insertion insertion) {
    this.solution = solution;
    this.random = random;
    this.insertion = insertion;
    data = solution.data;
    outbound = new SparseSet(data.clients.length);
    inbound = new SparseSet(data.clients.length);
    ledTrip = new boolean[data.clients.length];
  }

  /**
   * Moves a trip that the client is in, and pools the stops that cannot follow. Returns false, with
   * nothing changed, where the client has no trip or the truck drawn is just like its own.
   */
  boolean from(Subproblem part, ClientData client, SparseSet pool) {
    VisitData visit = solution.anyVisit(client.index, random);
    if (visit == null) {
      return false;
    }
    Route source = solution.routeOf(visit);
    Route target =
        anyRoute(random.chance(SAME_DAY) ? part.trucksOn[visit.day] : part.trucks, source.depot);
    if (data.twinOf[target.index] == data.twinOf[source.index]) {
      return false;
    }
    inbound.clear();
    outbound.clear();
    if (source.maxTrips > 1 && random.chance(WHOLE_SHIFT)) {
      lift(part, source, 0, source.trips, outbound);
      lift(part, target, 0, target.trips, inbound);
    } else {
      int trip = source.tripOf(visit);
      lift(part, source, trip, trip + 1, outbound);
      if (target.trips > 0 && (target.trips == target.maxTrips || random.chance(SWAP))) {
        int other = random.below(target.trips);
        lift(part, target, other, other + 1, inbound);
      }
    }
    drop(outbound, source, target, pool);
    drop(inbound, target, source, pool);
    return true;
  }

  /** Sends a truck, drawn at random, on a new trip to a client that is left out. */
  void begin(Subproblem part, ClientData client, int depot) {
    if (client.sensibleChoices == 0 || solution.choices[client.index] != Result.LEFT_OUT) {
      return;
    }
    int choice = random.below(client.sensibleChoices);
    VisitData[] visits = client.choices[choice].visits;
    int[] trucks = part.trucksOn[visits[random.below(visits.length)].day];
    if (trucks.length > 0) {
      Route route = anyRoute(trucks, depot);
      int position = route.tripStart[random.below(route.trips + 1)];
      insertion.scope.want(route.day, new Scope.Gap(route.index, position, true));
      insertion.serveBy(client, choice, true);
    }
  }

  /** Most often one of this depot. */
  private Route anyRoute(int[] trucks, int depot) {
    Route route = solution.routes[trucks[random.below(trucks.length)]];
    for (int draws = random.chance(SAME_DEPOT) ? 8 : 0;
        draws > 0 && route.depot != depot;
        draws--) {
      route = solution.routes[trucks[random.below(trucks.length)]];
    }
    return route;
  }

  private void lift(Subproblem part, Route route, int fromTrip, int untilTrip, SparseSet lifted) {
    for (int at = route.tripStart[fromTrip]; at < route.tripStart[untilTrip]; at++) {
      int client =
          route.visit[at] == Route.DEPOT ? Visit.NONE : data.visits[route.visit[at]].client;
      if (client != Visit.NONE && part.owns(client)) {
        lifted.add(client);
        ledTrip[client] = route.visit[at - 1] == Route.DEPOT;
      }
    }
    for (int n = lifted.size() - 1; n >= 0; n--) {
      solution.leaveOut(data.clients[lifted.get(n)]);
    }
  }

  private void drop(SparseSet lifted, Route from, Route route, SparseSet pool) {
    int trip = random.below(route.trips + 1);
    boolean begun = false;
    for (int n = 0; n < lifted.size(); n++) {
      ClientData client = data.clients[lifted.get(n)];
      if (begun && ledTrip[client.index]) {
        trip++;
        begun = false;
      }
      int trips = route.trips;
      int position = begun ? route.tripStart[trip + 1] - 1 : route.tripStart[trip];
      insertion.scope.want(route.day, new Scope.Gap(route.index, position, !begun));
      int former = solution.formerChoice(client);
      if (client.choices[former].hasDay(route.day)) {
        insertion.serveBy(client, former, false);
      } else {
        insertion.serveOn(client, route.day, from.day);
      }
      begun |= route.trips > trips;
      if (solution.choices[client.index] == Result.LEFT_OUT) {
        pool.add(client.index);
      }
    }
  }
}
