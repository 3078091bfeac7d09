package org.ullage.dispatch;

import java.time.Duration;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Position;

/**
 * Something that a driver has entered. It may have waited for a signal, and may come more than
 * once.
 *
 * @param id made up by the phone, and the same each time
 * @param version the plan in which the driver saw the shift of this date, truck and driver
 * @param age how long ago it was entered, by the phone's own clock
 */
public record CabEntry(
    String id,
    long version,
    LocalDate date,
    String vehicle,
    String driver,
    Duration age,
    Subject subject) {
  /** What was entered. */
  public sealed interface Subject {}

  /** How a stop went. With no litres, {@code reason} says why. The gauge is read afterwards. */
  public record StopOutcome(
      String customer, double litres, boolean filled, String reason, @Nullable Double gaugePct)
      implements Subject {}

  /** The driver has seen the route with these marks, or with none that it is withdrawn. */
  public record RouteSeen(String marks) implements Subject {}

  /** The driver stands at the tank. */
  public record TankHere(String customer, Position position) implements Subject {}
}
