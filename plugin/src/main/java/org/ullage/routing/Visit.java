package org.ullage.routing;

import org.jspecify.annotations.Nullable;
import org.ullage.duty.Interval;

/**
 * A stop that a {@link Choice} needs.
 *
 * @param minutes how long the stop takes
 * @param area the number of an area in which the search tries to keep at least one stop, or {@link
 *     #NONE}
 * @param pin where a planner has fixed it, if anywhere
 * @param promise the truck that an earlier plan gave it, if any
 * @param hours when on its day it may start; null for its client's hours
 */
public record Visit(
    int day,
    double litres,
    double minutes,
    int area,
    @Nullable Pin pin,
    @Nullable Promise promise,
    @Nullable Interval hours) {
  public static final int NONE = -1;

  public Visit(int day, double litres, double minutes) {
    this(day, litres, minutes, NONE, null);
  }

  public Visit(int day, double litres, double minutes, int area, @Nullable Pin pin) {
    this(day, litres, minutes, area, pin, null);
  }

  public Visit(
      int day,
      double litres,
      double minutes,
      int area,
      @Nullable Pin pin,
      @Nullable Promise promise) {
    this(day, litres, minutes, area, pin, promise, null);
  }

  /**
   * Ties a visit to a truck.
   *
   * @param kind the {@link Truck#kind} that must make it
   * @param trip visits with the same number make one trip, with no others in it; or {@link #NONE}
   * @param rank its position in that trip
   */
  public record Pin(int kind, int trip, int rank) {}

  /** The price is paid if a truck of another {@link Truck#kind} makes the visit. */
  public record Promise(int kind, double price) {}
}
