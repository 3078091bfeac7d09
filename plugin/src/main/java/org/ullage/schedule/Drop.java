package org.ullage.schedule;

import org.jspecify.annotations.Nullable;
import org.ullage.region.Order;

/**
 * One delivery of a schedule.
 *
 * @param levelL a managed tank's level before it; null for a will-call customer
 * @param partial whether it leaves a managed tank below its fill limit
 * @param reserveL the room to leave on the truck, in case it turns out larger
 */
public record Drop(
    int day,
    double litres,
    @Nullable Double levelL,
    boolean partial,
    @Nullable Order order,
    double reserveL) {
  public Drop(
      int day, double litres, @Nullable Double levelL, boolean partial, @Nullable Order order) {
    this(day, litres, levelL, partial, order, 0);
  }
}
