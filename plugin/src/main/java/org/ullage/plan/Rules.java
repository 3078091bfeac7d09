package org.ullage.plan;

import org.ullage.region.TimeOfDay;

/**
 * The times and prices by which a plan is made and judged.
 *
 * @param breakFrom a shift that starts before this and ends after {@code breakUntil} has a break,
 *     which starts between the two
 */
public record Rules(
    double loadMinutes,
    double stopMinutes,
    double litresPerMinute,
    TimeOfDay breakFrom,
    TimeOfDay breakUntil,
    double costPerKm,
    double costPerMinute,
    double costPerVehicleDay) {
  public static final Rules DEFAULT =
      new Rules(20, 5, 1000, TimeOfDay.of(12, 0), TimeOfDay.of(13, 0), 1, 1, 100);

  /** How long a stop with this drop takes. */
  public double minutesToUnload(double litres) {
    return stopMinutes + litres / litresPerMinute;
  }
}
