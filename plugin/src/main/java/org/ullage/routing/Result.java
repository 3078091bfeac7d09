package org.ullage.routing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.Rest;

/**
 * The best plan that a search found.
 *
 * @param choices for each client the index of its choice, or {@link #LEFT_OUT}; zero for one that
 *     is served by its {@link Chances}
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

  /**
   * The shift of one truck, which is given by its index in the problem. Times count from the
   * midnight that begins the truck's day.
   *
   * @param reload a last loading, with no stops
   */
  public record TimedShift(
      int truck,
      double start,
      @Nullable Double breakStart,
      double end,
      List<TimedTrip> trips,
      @Nullable TimedTrip reload,
      List<Rest> rests) {}

  /**
   * One load. {@code loadingPoint} is an index among those of the truck's {@link Duty}, or zero
   * with none.
   */
  public record TimedTrip(double loadStart, List<TimedStop> stops, int loadingPoint) {}

  /**
   * The visit that the client has on a day, with the litres that it really gets.
   *
   * @param chance its index among the client's {@link Chances}, or {@link Visit#NONE}
   */
  public record TimedStop(int client, double start, double litres, int day, int chance) {}
}
