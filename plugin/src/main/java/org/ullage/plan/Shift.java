package org.ullage.plan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ullage.region.TimeOfDay;

/** One vehicle's day: one or more trips. */
public record Shift(
    LocalDate date,
    String vehicle,
    String depot,
    @Nullable TimeOfDay breakStart,
    TimeOfDay end,
    List<Trip> trips) {
  public Shift {
    trips = List.copyOf(trips);
  }

  public TimeOfDay start() {
    return trips.get(0).loadStart();
  }

  /** From the first loading to the end, break and waiting included. */
  public double workMinutes() {
    return end.minutes() - start().minutes();
  }

  public List<Stop> stops() {
    return trips.stream().flatMap(trip -> trip.stops().stream()).toList();
  }

  /** Its trips, with one of them replaced. */
  public List<Trip> tripsWith(int number, Trip trip) {
    List<Trip> changed = new ArrayList<>(trips);
    changed.set(number, trip);
    return changed;
  }
}
