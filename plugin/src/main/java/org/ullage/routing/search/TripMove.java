package org.ullage.routing.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ullage.routing.Visit;
import org.ullage.routing.model.ChoiceData;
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

  /** A stop that is being moved, and whether it was the first of its trip. */
  private record Lifted(VisitData visit, boolean ledTrip) {}

  TripMove(Solution solution, SplitMix64 random, Insertion insertion) {
    this.solution = solution;
    this.random = random;
    this.insertion = insertion;
    data = solution.data;
  }

  /**
   * Moves the trip of a visit, and pools the stops that cannot follow. Returns false, with nothing
   * changed, where there is no visit or the truck drawn is just like its own.
   */
  boolean from(Subproblem part, @Nullable VisitData visit, SparseSet pool) {
    if (visit == null) {
      return false;
    }
    Route source = solution.routeOf(visit);
    int[] trucks =
        random.chance(SAME_DAY)
            ? part.trucksOn[visit.day]
            : data.anyChances ? part.trucksOn[insertion.scope.anyDay()] : part.trucks;
    if (trucks.length == 0) {
      return false;
    }
    Route target = anyRoute(trucks, source.depot);
    if (data.twinOf[target.index] == data.twinOf[source.index]) {
      return false;
    }
    List<Lifted> outbound = new ArrayList<>();
    List<Lifted> inbound = new ArrayList<>();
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
    boolean listed = client.chances == null;
    if (listed && (client.sensibleChoices == 0 || solution.choices[client.index] != null)) {
      return;
    }
    ChoiceData choice = listed ? client.choices[random.below(client.sensibleChoices)] : null;
    int day =
        choice == null
            ? insertion.scope.anyDay()
            : choice.visits[random.below(choice.visits.length)].day;
    int[] trucks = part.trucksOn[day];
    if (trucks.length > 0) {
      Route route = anyRoute(trucks, depot);
      int position = route.tripStart[random.below(route.trips + 1)];
      insertion.scope.want(day, new Scope.Gap(route.index, position, true));
      if (choice == null) {
        insertion.serveOn(client, day, Visit.NONE);
      } else {
        insertion.serveBy(client, choice, true);
      }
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

  private void lift(
      Subproblem part, Route route, int fromTrip, int untilTrip, List<Lifted> lifted) {
    for (VisitData visit : StringRemoval.stopsOf(route, fromTrip, untilTrip, part, data)) {
      lifted.add(new Lifted(visit, route.visit[route.positionOf(visit) - 1] == Route.DEPOT));
    }
    for (int n = lifted.size() - 1; n >= 0; n--) {
      solution.takeOut(lifted.get(n).visit);
    }
  }

  private void drop(List<Lifted> lifted, Route from, Route route, SparseSet pool) {
    int trip = random.below(route.trips + 1);
    boolean begun = false;
    for (Lifted stop : lifted) {
      ClientData client = data.clients[stop.visit.client];
      if (begun && stop.ledTrip) {
        trip++;
        begun = false;
      }
      int trips = route.trips;
      int position = begun ? route.tripStart[trip + 1] - 1 : route.tripStart[trip];
      int day = Math.min(route.lastDay, route.day + stop.visit.day - from.day);
      insertion.scope.want(day, new Scope.Gap(route.index, position, !begun));
      ChoiceData former = solution.formerChoice(client);
      if (client.chances == null && former != null && former.hasDay(day)) {
        insertion.serveBy(client, former, false);
      } else {
        insertion.serveOn(client, day, stop.visit.day);
      }
      begun |= route.trips > trips;
      trip = Math.min(trip, begun ? route.trips - 1 : route.trips);
      if (client.chances != null || solution.choices[client.index] == null) {
        pool.add(client.index);
      }
    }
  }
}
