package org.ullage.routing.search;

import org.ullage.routing.Result;

/** A way to serve a client: its choice, and the position and litres of each visit of it. */
final class Placement {
  final int[] trucks;
  final int[] positions;
  final boolean[] newTrips;
  final double[] litres;

  /** {@link Result#LEFT_OUT} until a way is found. */
  int choice;

  /** What it costs, and so what another way has to beat. */
  double cost;

  Placement(int mostVisits) {
    trucks = new int[mostVisits];
    positions = new int[mostVisits];
    newTrips = new boolean[mostVisits];
    litres = new double[mostVisits];
  }

  void set(int n, int truck, int position, boolean newTrip, double amount) {
    trucks[n] = truck;
    positions[n] = position;
    newTrips[n] = newTrip;
    litres[n] = amount;
  }
}
