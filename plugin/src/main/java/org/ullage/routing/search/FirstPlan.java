package org.ullage.routing.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ullage.routing.Start;
import org.ullage.routing.Visit;
import org.ullage.routing.model.ClientData;
import org.ullage.routing.model.DutyRoute;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;

/**
 * Builds the plan that a search starts from. It is careful, since there is no earlier plan to fall
 * back on.
 */
final class FirstPlan {
  private final Solution solution;
  private final ProblemData data;
  private final Insertion insertion;

  /** For each client of the start, where it has its stops. */
  private final Map<Integer, List<FormerPlace>> seats = new LinkedHashMap<>();

  /** One client's stop in a shift of the start. */
  private record FormerPlace(Start.TruckDay shift, int trip, int rank) {}

  private FirstPlan(Solution solution) {
    this.solution = solution;
    data = solution.data;
    insertion = Insertion.careful(solution);
  }

  /**
   * Fills an empty solution with as much of the start as fits, and then greedily: the clients that
   * are dearest to leave out go first.
   */
  static void build(Solution solution, @Nullable Start start) {
    FirstPlan plan = new FirstPlan(solution);
    if (start != null && !Restart.restores(solution, start.result())) {
      plan.follow(start);
    }
    plan.complete();
    // The prices of leaving everything out were large, and have left their rounding in the totals.
    solution.load(solution.plan);
  }

  private void follow(Start start) {
    if (start.choices().size() != data.clients.length) {
      throw new IllegalArgumentException("a start needs one choice for each client");
    }
    for (Start.TruckDay shift : start.shifts()) {
      for (int trip = 0; trip < shift.trips().size(); trip++) {
        List<Integer> clients = shift.trips().get(trip);
        for (int rank = 0; rank < clients.size(); rank++) {
          seats
              .computeIfAbsent(clients.get(rank), client -> new ArrayList<>())
              .add(new FormerPlace(shift, trip, rank));
        }
      }
    }
    // A stop may fit only once its neighbours are there, where some drives cannot be made.
    boolean progress = true;
    while (progress) {
      progress = false;
      for (int client : seats.keySet()) {
        progress |=
            solution.choices[client] == null
                && seat(data.clients[client], start.choices().get(client));
      }
    }
    if (data.roaming) {
      Loadings loadings = new Loadings(solution, new SplitMix64(0), insertion);
      for (Route route : solution.routes) {
        loadings.tidy((DutyRoute) route);
        solution.keepIfBelow(solution.cost());
      }
    }
  }

  private boolean seat(ClientData client, int givenChoice) {
    int choice = 0;
    while (choice < client.choices.length && client.choices[choice].givenIndex != givenChoice) {
      choice++;
    }
    if (choice == client.choices.length) {
      return false;
    }
    for (FormerPlace seat : seats.getOrDefault(client.index, List.of())) {
      Route route = solution.routes[seat.shift().truck()];
      insertion.scope.want(
          client.choices[choice].hasDay(route.day) ? route.day : route.lastDay,
          position(route, seat));
    }
    insertion.serveBy(client, client.choices[choice], true);
    return solution.keepIfBelow(
        solution.choices[client.index] == null
            ? Double.NEGATIVE_INFINITY
            : Double.POSITIVE_INFINITY);
  }

  /** The position that keeps the start's order among the stops that the route has so far. */
  private Scope.Gap position(Route route, FormerPlace seat) {
    List<Integer> own = seat.shift().trips().get(seat.trip());
    Set<Integer> earlier = new HashSet<>();
    seat.shift().trips().subList(0, seat.trip()).forEach(earlier::addAll);
    int inOwnTrip = Visit.NONE;
    int tripsBefore = 0;
    for (int at = 1; at < route.size; at++) {
      int client =
          route.visit[at] == Route.DEPOT ? Visit.NONE : data.visits[route.visit[at]].client;
      int rank = own.indexOf(client);
      if (rank >= 0 && (rank < seat.rank() || inOwnTrip == Visit.NONE)) {
        inOwnTrip = rank < seat.rank() ? at : at - 1;
      } else if (earlier.contains(client)) {
        tripsBefore = route.tripAt(at) + 1;
      }
    }
    return inOwnTrip == Visit.NONE
        ? new Scope.Gap(route.index, route.tripStart[tripsBefore], true)
        : new Scope.Gap(route.index, inOwnTrip, false);
  }

  private void complete() {
    List<ClientData> clients =
        Arrays.stream(data.clients)
            .filter(client -> solution.choices[client.index] == null)
            .sorted(
                Comparator.comparing((ClientData client) -> !client.required)
                    .thenComparingDouble(client -> client.leastCost - client.leaveOutPrice)
                    .thenComparingDouble(client -> -client.litres))
            .toList();
    for (ClientData client : clients) {
      insertion.serveIfWorthIt(client);
      solution.keepIfBelow(solution.cost());
    }
  }
}
