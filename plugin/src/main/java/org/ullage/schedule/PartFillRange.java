package org.ullage.schedule;

import java.util.function.IntToDoubleFunction;

/** How far a candidate's drops may be cut, with no harm. */
public sealed interface PartFillRange permits TankRange, OrderRange {
  /** By day, the litres that it must have had by then. */
  double[] leastL();

  double leastDropL();

  boolean allows(Schedule schedule);

  /** The schedule with no drop larger than the load that the truck has for it. */
  Schedule cut(Schedule schedule, IntToDoubleFunction loadL);
}
