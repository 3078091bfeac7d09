package org.ullage.routing.search;

import org.ullage.routing.Visit;
import org.ullage.routing.model.Route;

/**
 * Rules out far trips without a scan. The clients of one step lie around one place, the anchor. By
 * the triangle inequality, a client's detour from a trip is at least the anchor's, less the drive
 * from the anchor to the client and back.
 */
final class Anchor {
  private final Solution solution;
  private final SparseSet measured;

  /** By truck and trip, the anchor's shortest detour. */
  private final float[][] detours;

  private int place = Visit.NONE;

  Anchor(Solution solution) {
    this.solution = solution;
    measured = new SparseSet(solution.routes.length);
    detours = new float[solution.routes.length][2];
  }

  /** It holds for one step. With {@link Visit#NONE} nothing is ruled out. */
  void moveTo(int newPlace) {
    place = newPlace;
    measured.clear();
  }

  /** A detour that a stop at this place cannot beat in the trip; not a number where unknown. */
  float leastDetour(Route route, int trip, int stop) {
    if (place == Visit.NONE || solution.isTouched(route.index)) {
      return Float.NaN;
    }
    if (measured.add(route.index)) {
      measure(route);
    }
    return detours[route.index][trip]
        - route.network.cost(place, stop)
        - route.network.costInto(stop, place);
  }

  private void measure(Route route) {
    if (detours[route.index].length < route.trips) {
      detours[route.index] = new float[2 * route.trips];
    }
    for (int trip = 0; trip < route.trips; trip++) {
      int nearest =
          route.nearest(
              place, route.tripStart[trip], route.tripStart[trip + 1], Float.POSITIVE_INFINITY);
      detours[route.index][trip] = nearest == Visit.NONE ? Float.NaN : route.detour(place, nearest);
    }
  }
}
