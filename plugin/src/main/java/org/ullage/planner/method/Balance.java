package org.ullage.planner.method;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.ullage.routing.Band;
import org.ullage.schedule.Capacity;

/** Which groups of trucks should each deliver their share of the week's litres. */
enum Balance {
  /** None: only the whole week has a target. */
  OFF,
  DAY,
  /** Each depot on each day. */
  DEPOT;

  /** Litres this near a share cost nothing. */
  private static final double TOLERANCE = 0.04;

  // Missing a whole share costs so many times the delivery of it, and so many shifts; missing a
  // tenth costs a hundredth of that. Without the shifts, a day would just be skipped.
  private static final double TIMES_OWN_COST = 2.5;
  private static final double TIMES_A_SHIFT = 5;

  /** The index of the band of a day and depot. */
  int band(Capacity capacity, int day, int depot) {
    return switch (this) {
      case OFF -> 0;
      case DAY -> day;
      case DEPOT -> capacity.cell(day, depot);
    };
  }

  /** Shares the target out by vehicle capacity, among the days that are to be worked. */
  List<Band> bands(
      Capacity capacity,
      IntPredicate worked,
      double targetL,
      double costPerLitre,
      double shiftCost) {
    double[] cells = capacity.byCell();
    Arrays.setAll(cells, cell -> worked.test(capacity.dayOf(cell)) ? cells[cell] : 0);
    double total = Arrays.stream(cells).sum();
    double[] shares =
        new double
            [this == OFF ? 1 : this == DAY ? capacity.dayOf(cells.length - 1) + 1 : cells.length];
    for (int cell = 0; cell < cells.length; cell++) {
      int day = capacity.dayOf(cell);
      shares[band(capacity, day, cell - capacity.cell(day, 0))] +=
          cells[cell] == 0 ? 0 : targetL * cells[cell] / total;
    }
    return Arrays.stream(shares)
        .mapToObj(
            share ->
                new Band(
                    (1 - TOLERANCE) * share,
                    (1 + TOLERANCE) * share,
                    share == 0
                        ? 0
                        : (TIMES_OWN_COST * costPerLitre * share + TIMES_A_SHIFT * shiftCost)
                            / (share * share)))
        .toList();
  }
}
