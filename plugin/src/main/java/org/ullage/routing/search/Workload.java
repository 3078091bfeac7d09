package org.ullage.routing.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ullage.routing.Band;
import org.ullage.routing.Visit;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;

/**
 * The litres in each band and the stops in each area, and what they cost.
 *
 * <p>When several parts of a plan are searched at once, each would fill the same gap in a band. So
 * a part sees the bands as its {@link Sharing} says.
 */
final class Workload {
  private final ProblemData data;
  private final double[] litres;

  private final int[] stops;
  private int emptyAreas;

  /** As this part of the plan sees them. */
  private final Band[] bands;

  /**
   * How one of several parts sees the bands.
   *
   * <p>With few parts, each sees only its own share of a gap, and leaves the rest to the others.
   * With many, that share would lie within the band, and none would close the gap. So then each
   * sees all of it, and expects half of the parts to do as it does. If it expected fewer, together
   * they would overshoot by more than the gap, and the plan would swing from round to round.
   *
   * @param othersShare of each gap
   * @param alike for each band, how many times over the part's own change counts
   */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  record Sharing(double othersShare, double[] alike) {
    static Sharing among(ProblemData data, List<Subproblem> parts) {
      double[] alike = new double[data.bands.length];
      if (parts.size() <= Subproblem.FEW) {
        Arrays.fill(alike, 1);
        return new Sharing(1 - 1.0 / parts.size(), alike);
      }
      for (Subproblem part : parts) {
        Arrays.stream(part.trucks)
            .map(truck -> data.trucks[truck].band())
            .filter(band -> band != Visit.NONE)
            .distinct()
            .forEach(band -> alike[band]++);
      }
      Arrays.setAll(alike, band -> Math.max(1, alike[band] / 2));
      return new Sharing(0, alike);
    }
  }

  Workload(ProblemData data) {
    this.data = data;
    litres = new double[data.bands.length];
    bands = data.bands.clone();
    stops = new int[data.areas];
    emptyAreas = stops.length;
  }

  void clear() {
    Arrays.fill(litres, 0);
    Arrays.fill(stops, 0);
    emptyAreas = stops.length;
  }

  /** Becomes the whole plan's workload, as one of its parts sees it. */
  void takeShare(Workload whole, Sharing sharing) {
    copyFrom(whole);
    for (int band = 0; band < bands.length; band++) {
      Band real = data.bands[band];
      double alike = sharing.alike[band];
      double gap = litres[band] - (real.low() + real.high()) / 2;
      double offset = gap * sharing.othersShare + (alike - 1) * litres[band];
      bands[band] =
          new Band(
              (real.low() + offset) / alike,
              (real.high() + offset) / alike,
              real.pricePerSquare() * alike);
    }
  }

  /** Counts a visit in, with a sign of 1, or out, with -1. */
  void count(Route route, VisitData visit, double amount, int sign) {
    if (route.band != Visit.NONE) {
      litres[route.band] += sign * amount;
    }
    if (visit.area != Visit.NONE) {
      emptyAreas -= stops[visit.area] == 0 ? 1 : 0;
      stops[visit.area] += sign;
      emptyAreas += stops[visit.area] == 0 ? 1 : 0;
    }
  }

  /** The least that a visit can add, on any truck and with any litres up to these. */
  double leastAdded(VisitData visit, double most) {
    double least = 0;
    for (int band : data.bandsOn[visit.day]) {
      if (band != Visit.NONE && litres[band] < bands[band].low()) {
        least =
            Math.min(least, addedByLitres(band, Math.min(most, bands[band].low() - litres[band])));
      }
    }
    return least + addedInArea(visit.area);
  }

  double addedByLitres(int band, double more) {
    return band == Visit.NONE
        ? 0
        : bands[band].penalty(litres[band] + more) - bands[band].penalty(litres[band]);
  }

  /** The most that one more litre gains in any band. */
  double steepestReward() {
    double steepest = 0;
    for (int band = 0; band < litres.length; band++) {
      double slope = 2 * bands[band].pricePerSquare() * (bands[band].low() - litres[band]);
      steepest = slope > steepest ? slope : steepest;
    }
    return steepest;
  }

  /** The most that one more stop gains in any area. */
  double areaReward() {
    return emptyAreas > 0 ? data.emptyAreaPrice : 0;
  }

  double addedInArea(int area) {
    return area != Visit.NONE && stops[area] == 0 ? -data.emptyAreaPrice : 0;
  }

  double cost() {
    double cost = emptyAreas * data.emptyAreaPrice;
    for (int band = 0; band < litres.length; band++) {
      cost += bands[band].penalty(litres[band]);
    }

    return cost;
  }

  List<Double> penalties() {
    return IntStream.range(0, litres.length)
        .mapToObj(band -> bands[band].penalty(litres[band]))
        .toList();
  }

  void copyFrom(Workload other) {
    System.arraycopy(other.litres, 0, litres, 0, litres.length);
    System.arraycopy(other.stops, 0, stops, 0, stops.length);
    emptyAreas = other.emptyAreas;
  }
}
