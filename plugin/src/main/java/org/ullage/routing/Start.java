package org.ullage.routing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan for a search to start from. Whatever of it does not fit the problem is put in afresh.
 *
 * @param choices for each client the index of its choice, or {@link Result#LEFT_OUT}
 * @param heat the share of the cooling that is still to run: 1 is as hot as a search from nothing
 * @param result the same plan with its litres and loadings, where it came from a search
 */
public record Start(
    List<Integer> choices, List<TruckDay> shifts, double heat, @Nullable Result result) {
  public Start(List<Integer> choices, List<TruckDay> shifts, double heat) {
    this(choices, shifts, heat, null);
  }

  public Start {
    choices = List.copyOf(choices);
    shifts = List.copyOf(shifts);
    if (!(heat >= 0 && heat <= 1)) {
      throw new IllegalArgumentException("the heat must be from 0 to 1, not " + heat);
    }
  }

  /** From the result of a problem with the same clients, choices and trucks. */
  public static Start of(Result result, double heat) {
    return new Start(
        result.choices(), result.shifts().stream().map(Start::shift).toList(), heat, result);
  }

  private static TruckDay shift(Result.TimedShift timed) {
    return new TruckDay(
        timed.truck(),
        timed.trips().stream()
            .map(trip -> trip.stops().stream().map(Result.TimedStop::client).toList())
            .toList());
  }

  /** The clients of each of a truck's trips, all by their indexes in the problem. */
  public record TruckDay(int truck, List<List<Integer>> trips) {}
}
