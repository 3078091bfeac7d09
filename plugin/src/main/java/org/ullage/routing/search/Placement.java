package org.ullage.routing.search;

import org.jspecify.annotations.Nullable;
import org.ullage.routing.model.ChoiceData;
import org.ullage.routing.model.Route;

/** A way to serve a client: its choice, and the position and litres of each visit of it. */
final class Placement {
  /** In place of a position, for a visit that the client has already. */
  static final int KEPT = -1;

  final int[] trucks;
  final int[] positions;

  /** {@link Route#JOIN}, or the loading point of a new trip. */
  final int[] points;

  final double[] litres;

  /** Null until a way is found. */
  @Nullable ChoiceData choice;

  /** What it costs, and so what another way has to beat. */
  double cost;

  Placement(int mostVisits) {
    trucks = new int[mostVisits];
    positions = new int[mostVisits];
    points = new int[mostVisits];
    litres = new double[mostVisits];
  }

  void set(int n, int truck, int position, int point, double amount) {
    trucks[n] = truck;
    positions[n] = position;
    points[n] = point;
    litres[n] = amount;
  }

  Scope.Gap gap(int n) {
    return new Scope.Gap(trucks[n], positions[n], points[n] != Route.JOIN);
  }
}
