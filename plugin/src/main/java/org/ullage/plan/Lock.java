package org.ullage.plan;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ullage.region.BadInputException;

/**
 * A stop that a planner has fixed.
 *
 * @param vehicle the truck that must make it; null for any
 * @param trip a name shared by the stops of one locked trip, which are made in the order given and
 *     with no others between; null for a stop by itself. A locked trip names its vehicle.
 */
public record Lock(
    LocalDate date, String customer, @Nullable String vehicle, @Nullable String trip) {
  public Lock {
    if (trip != null && vehicle == null) {
      throw new BadInputException(
          "The locked trip \"" + trip + "\" on " + date + " names no vehicle. Give one.");
    }
  }

  /** Whether the trip is locked as a whole, so that no stop may join it. */
  public static boolean holdsTrip(List<Lock> locks, Shift shift, Trip trip) {
    return locks.stream()
        .anyMatch(
            lock ->
                lock.trip != null
                    && trip.stops().stream()
                        .anyMatch(
                            stop ->
                                stop.customer().equals(lock.customer)
                                    && lock.date.equals(shift.dateOf(stop))));
  }
}
