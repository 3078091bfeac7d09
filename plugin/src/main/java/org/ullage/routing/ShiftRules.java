package org.ullage.routing;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What holds for every shift.
 *
 * @param breakFrom a shift that starts before this and ends after {@code breakUntil} has a break,
 *     which starts between the two
 * @param costPerMinute the cost of a minute that is not spent driving
 * @param gates how many trucks can load at once, by depot; a depot that is absent has no limit
 * @param shiftMinutes the length wanted of each shift that goes out, from its first loading to its
 *     end; null for any
 */
public record ShiftRules(
    double loadMinutes,
    double breakFrom,
    double breakUntil,
    double costPerMinute,
    Map<Integer, Integer> gates,
    @Nullable Band shiftMinutes) {
  /** No loading time, no break, and only the driving costs. */
  public static final ShiftRules NONE = new ShiftRules(0, 0, 0, 0, Map.of());

  public ShiftRules {
    gates = Map.copyOf(gates);
  }

  /** With shifts of any length. */
  public ShiftRules(
      double loadMinutes,
      double breakFrom,
      double breakUntil,
      double costPerMinute,
      Map<Integer, Integer> gates) {
    this(loadMinutes, breakFrom, breakUntil, costPerMinute, gates, null);
  }
}
