package org.ullage.routing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best plan that a search found.
 *
 * @param choices for each client the index of its choice, or {@link #LEFT_OUT}
 * @param shifts those of the trucks that go out, in the problem's order
 * @param cost everything that the search minimised
 */
public record Result(List<Integer> choices, List<TimedShift> shifts, double cost) {
  public static final int LEFT_OUT = -1;

  /** The day of one truck, which is given by its index in the problem. */
  public record TimedShift(
      int truck, @Nullable Double breakStart, double end, List<TimedTrip> trips) {}

  /** One load. */
  public record TimedTrip(double loadStart, List<TimedStop> stops) {}

  /** The visit that the client's choice has on this truck's day. */
  public record TimedStop(int client, double start) {}
}
