package org.ullage.routing.search;

import org.jspecify.annotations.Nullable;
import org.ullage.routing.model.ChoiceData;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;

/** What a solution was before some changes: only the routes and choices that they touched. */
final class Journal {
  final SparseSet trucks;
  final SparseSet yards;
  final SparseSet clients;
  final Snapshot before;
  final double[] yardCosts;
  final Workload workload;
  double prices;
  double yardsCost;
  int lastResorts;

  Journal(ProblemData data) {
    trucks = new SparseSet(data.trucks.length);
    yards = new SparseSet(data.yards.length);
    clients = new SparseSet(data.clients.length);
    before = new Snapshot(data);
    yardCosts = new double[data.yards.length];
    workload = new Workload(data);
  }

  void clear() {
    trucks.clear();
    yards.clear();
    clients.clear();
  }

  /** Notes a route that is about to change. Returns whether that is its first change. */
  boolean note(Route route, int yard, double yardCost) {
    if (!trucks.add(route.index)) {
      return false;
    }
    before.routes[route.index].copyFrom(route);
    if (yards.add(yard)) {
      yardCosts[yard] = yardCost;
    }
    return true;
  }

  /** Notes a choice that is about to change. */
  void note(int client, @Nullable ChoiceData choice) {
    if (clients.add(client)) {
      before.choices[client] = choice;
    }
  }
}
