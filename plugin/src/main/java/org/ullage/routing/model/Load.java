package org.ullage.routing.model;

import java.util.Arrays;

/**
 * The stops that one loading serves: those of a trip, and of any that share its gas across shifts.
 * It is used again and again, to keep the search from allocating.
 */
public final class Load {
  /** In the order in which they are made. */
  public int[] visits = new int[32];

  public int size;

  /** Becomes that of a trip. */
  public Load of(Route route, int trip) {
    size = 0;
    Cargo cargo = route.cargo;
    Route at = route;
    int own = trip;
    while (cargo != null && !at.loads(own)) {
      Route earlier = cargo.next(at, -1);
      if (earlier == null || earlier.loads(earlier.trips)) {
        break;
      }
      at = earlier;
      own = at.trips - 1;
    }
    add(at, own);
    while (cargo != null && own == at.trips - 1 && !at.loads(at.trips)) {
      Route later = cargo.next(at, 1);
      if (later == null || later.loads(0)) {
        break;
      }
      at = later;
      own = 0;
      add(at, own);
    }
    return this;
  }

  private void add(Route route, int trip) {
    int count = route.stopsIn(trip);
    if (size + count > visits.length) {
      visits = Arrays.copyOf(visits, 2 * (size + count));
    }
    System.arraycopy(route.visit, route.tripStart[trip] + 1, visits, size, count);
    size += count;
  }
}
