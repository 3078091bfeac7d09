package org.ullage.routing.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ullage.routing.model.ChoiceData;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;

/** The decisions of a {@link Solution}, without the working state. */
final class Snapshot {
  final Route[] routes;

  /** For each client; null where it is left out. */
  final @Nullable ChoiceData[] choices;

  double cost = Double.POSITIVE_INFINITY;

  /** Every truck idle and every client left out. */
  Snapshot(ProblemData data) {
    routes = new Route[data.trucks.length];
    Arrays.setAll(routes, truck -> Route.of(data, truck));
    choices = new ChoiceData[data.clients.length];
  }

  void copyFrom(Snapshot other) {
    for (int truck = 0; truck < routes.length; truck++) {
      routes[truck].copyFrom(other.routes[truck]);
    }
    System.arraycopy(other.choices, 0, choices, 0, choices.length);
    cost = other.cost;
  }

  /** Copies the part's trucks and clients, and leaves the rest and the cost as they are. */
  void copyFrom(Snapshot other, Subproblem part) {
    for (int truck : part.trucks) {
      routes[truck].copyFrom(other.routes[truck]);
    }
    for (int client : part.clients) {
      choices[client] = other.choices[client];
    }
  }

  int stops() {
    return Arrays.stream(routes).mapToInt(route -> route.size - route.trips - 1).sum();
  }

  double stopsATrip() {
    int trips = Arrays.stream(routes).mapToInt(route -> route.trips).sum();
    return trips == 0 ? 1 : (double) stops() / trips;
  }
}
