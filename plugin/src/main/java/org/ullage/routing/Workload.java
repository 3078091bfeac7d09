package org.ullage.routing;

import java.util.Arrays;

/**
 * The litres in each band and the stops in each area, and what they cost.
 *
 * <p>When several parts of a plan are searched at once, each would fill the same gap in a band. So
 * a part sees only its own share of the gap, and leaves the rest to the others.
 */
final class Workload {
  private final Model model;
  private final double[] litres;
  private final double[] litresAtSplit;
  private final int[] stops;
  private double othersShare;

  Workload(Model model) {
    this.model = model;
    litres = new double[model.bands.length];
    litresAtSplit = new double[model.bands.length];
    stops = new int[model.areas];
  }

  /** Whether a visit can lower the cost. */
  boolean rewardsVisits() {
    return litres.length > 0 || stops.length > 0;
  }

  void clear() {
    Arrays.fill(litres, 0);
    Arrays.fill(stops, 0);
  }

  void shareAmong(int parts) {
    othersShare = 1 - 1.0 / parts;
    System.arraycopy(litres, 0, litresAtSplit, 0, litres.length);
  }

  /** Counts a call in, with a sign of 1, or out, with -1. */
  void count(Route route, Call call, int sign) {
    if (route.band != Visit.NONE) {
      litres[route.band] += sign * call.litres;
    }
    if (call.area != Visit.NONE) {
      stops[call.area] += sign;
    }
  }

  double addedByLitres(int band, double more) {
    return band == Visit.NONE
        ? 0
        : penalty(band, litres[band] + more) - penalty(band, litres[band]);
  }

  double addedInArea(int area) {
    return area != Visit.NONE && stops[area] == 0 ? -model.emptyAreaPrice : 0;
  }

  double cost() {
    double cost = 0;
    for (int band = 0; band < litres.length; band++) {
      cost += penalty(band, litres[band]);
    }
    for (int count : stops) {
      cost += count == 0 ? model.emptyAreaPrice : 0;
    }
    return cost;
  }

  void copyFrom(Workload other) {
    System.arraycopy(other.litres, 0, litres, 0, litres.length);
    System.arraycopy(other.stops, 0, stops, 0, stops.length);
  }

  private double penalty(int band, double amount) {
    Band limits = model.bands[band];
    double gapAtSplit = litresAtSplit[band] - (limits.low() + limits.high()) / 2;
    return limits.penalty(amount - gapAtSplit * othersShare);
  }
}
