package org.ullage.routing;

import java.util.Arrays;

/** The decisions of a {@link Solution}, without the working state. */
final class Snapshot {
  final Route[] routes;
  final int[] choices;
  double cost = Double.POSITIVE_INFINITY;

  /** Every truck idle and every site left out. */
  Snapshot(Model model) {
    routes = new Route[model.trucks.length];
    Arrays.setAll(routes, truck -> new Route(model, truck));
    choices = new int[model.sites.length];
    Arrays.fill(choices, Result.LEFT_OUT);
  }

  void copyFrom(Snapshot other) {
    for (int truck = 0; truck < routes.length; truck++) {
      routes[truck].copyFrom(other.routes[truck]);
    }
    System.arraycopy(other.choices, 0, choices, 0, choices.length);
    cost = other.cost;
  }

  /** Copies the part's trucks and sites, and leaves the rest and the cost as they are. */
  void copyFrom(Snapshot other, Part part) {
    for (int truck : part.trucks) {
      routes[truck].copyFrom(other.routes[truck]);
    }
    for (int site : part.sites) {
      choices[site] = other.choices[site];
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
