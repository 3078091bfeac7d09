package org.ullage.routing.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The routes of one vehicle that keeps its load, in the order in which they go out. Each loading
 * fills it, so the stops from one loading to the next share its capacity, whichever routes they are
 * in.
 */
public final class Cargo {
  private final Route[] routes;
  private final double drawnAtStart;

  /**
   * By a route's place: the litres drawn since the last loading before it, and until the first
   * after it.
   */
  private final double[] before;

  private final double[] after;
  private boolean stale = true;
  private boolean overloaded;

  private Cargo(List<? extends Route> own, double onBoard) {
    routes = own.toArray(Route[]::new);
    drawnAtStart = routes[0].capacity - onBoard;
    before = new double[routes.length];
    after = new double[routes.length];
  }

  /** Gives the routes one between them. */
  public static void share(List<? extends Route> own, double onBoard) {
    Cargo cargo = new Cargo(own, onBoard);
    for (int n = 0; n < own.size(); n++) {
      own.get(n).cargo = cargo;
      own.get(n).placeInCargo = n;
    }
  }

  public double drawnBefore(Route route) {
    refresh();
    return before[route.placeInCargo];
  }

  public double drawnAfter(Route route) {
    refresh();
    return after[route.placeInCargo];
  }

  /** The nearest route that goes out, before this one with a step of -1 and after it with 1. */
  public @Nullable Route next(Route route, int step) {
    for (int n = route.placeInCargo + step; n >= 0 && n < routes.length; n += step) {
      if (routes[n].trips > 0) {
        return routes[n];
      }
    }
    return null;
  }

  /** The first route whose first trip needs more than the truck has, if any does. */
  public @Nullable Route firstShort() {
    refresh();
    for (int n = 0; overloaded && n < routes.length; n++) {
      if (routes[n].trips > 0 && routes[n].room(0) < -ProblemData.TINY) {
        return routes[n];
      }
    }
    return null;
  }

  void changed() {
    stale = true;
  }

  private void refresh() {
    if (!stale) {
      return;
    }
    stale = false;
    overloaded = false;
    double drawn = drawnAtStart;
    for (int n = 0; n < routes.length; n++) {
      Route route = routes[n];
      before[n] = drawn;
      if (route.trips > 0) {
        double first = route.tripLoad[0] + (route.loads(0) ? 0 : drawn);
        overloaded |= first > route.capacity + ProblemData.TINY;
        drawn =
            route.loads(route.trips)
                ? 0
                : route.trips == 1 ? first : route.tripLoad[route.trips - 1];
      }
    }
    drawn = 0;
    for (int n = routes.length - 1; n >= 0; n--) {
      Route route = routes[n];
      after[n] = drawn;
      if (route.trips > 0) {
        drawn =
            route.loads(0)
                ? 0
                : route.tripLoad[0] + (route.trips == 1 && !route.loads(1) ? drawn : 0);
      }
    }
  }
}
