package org.ullage.planner.edit;

import java.util.Comparator;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;

/**
 * A shift as it would be with one more stop, and the one that it replaces.
 *
 * @param stop the first line of the new stop, with its time
 * @param faults how many more rules it breaks
 */
record Placing(Shift shift, Shift old, Stop stop, double cost, int faults) {
  static final Comparator<Placing> BEST =
      Comparator.comparingInt(Placing::faults).thenComparingDouble(Placing::cost);
}
