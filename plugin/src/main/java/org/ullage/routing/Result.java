package org.ullage.routing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best plan that a search found.
 *
 * @param choices for each client the index of its choice, or {@link #LEFT_OUT}
 * @param shifts those of the trucks that go out, in the problem's order
 * @param cost everything that the search minimised
 * @param penalty the part of the cost that is due to the bands and to {@link
 *     ShiftRules#shiftMinutes}
 * @param bandPenalties the part of that penalty that is due to each band
 */
public record Result(
    List<Integer> choices,
    List<TimedShift> shifts,
    double cost,
    double penalty,
    List<Double> bandPenalties) {
  public static final int LEFT_OUT = -1;

  /** The day of one truck, which is given by its index in the problem. */
  public record TimedShift(
      int truck, @Nullable Double breakStart, double end, List<TimedTrip> trips) {}

  /** One load. */
  public record TimedTrip(double loadStart, List<TimedStop> stops) {}

  /**
   * The visit that the client's choice has on this truck's day, with the litres that it really
   * gets.
   */
  public record TimedStop(int client, double start, double litres) {}
}
