package org.ullage.region;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a gauge or a tank monitor showed.
 *
 * @param inPercent whether the level is a percentage of the tank's size, and not litres
 * @param time null for the morning, before any delivery
 * @param monitor the serial of the monitor that sent it; empty where none is named
 */
public record Reading(
    String customer,
    LocalDate date,
    double level,
    boolean inPercent,
    @Nullable TimeOfDay time,
    String monitor) {
  /** One that names no monitor. */
  public Reading(
      String customer, LocalDate date, double level, boolean inPercent, @Nullable TimeOfDay time) {
    this(customer, date, level, inPercent, time, "");
  }

  /** One of the morning. */
  public Reading(String customer, LocalDate date, double level, boolean inPercent) {
    this(customer, date, level, inPercent, null);
  }

  public double litres(Tank tank) {
    return inPercent ? tank.sizeL() * level / 100 : level;
  }
}
