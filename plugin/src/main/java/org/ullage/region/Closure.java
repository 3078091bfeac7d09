package org.ullage.region;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A day off for a vehicle, a depot or a driver or, where it names none, a holiday for all. */
public record Closure(
    LocalDate date, @Nullable String vehicle, @Nullable String depot, @Nullable String driver) {
  /** An empty id is none. */
  public Closure {
    vehicle = "".equals(vehicle) ? null : vehicle;
    depot = "".equals(depot) ? null : depot;
    driver = "".equals(driver) ? null : driver;
  }

  /** One that names no driver. */
  public Closure(LocalDate date, @Nullable String vehicle, @Nullable String depot) {
    this(date, vehicle, depot, null);
  }

  /** Whether it keeps this vehicle at home on its date. */
  public boolean stops(Vehicle truck) {
    return isForAll() || truck.id().equals(vehicle) || truck.depot().equals(depot);
  }

  boolean shuts(Depot other) {
    return isForAll() || other.id().equals(depot);
  }

  boolean excuses(Driver other) {
    return other.id().equals(driver);
  }

  private boolean isForAll() {
    return vehicle == null && depot == null && driver == null;
  }
}
