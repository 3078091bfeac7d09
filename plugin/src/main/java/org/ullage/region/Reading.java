package org.ullage.region;

import java.time.LocalDate;

/**
 * What a gauge or a tank monitor showed on a morning, before any delivery.
 *
 * @param inPercent whether the level is a percentage of the tank's size, and not litres
 */
public record Reading(String customer, LocalDate date, double level, boolean inPercent) {
  public double litres(Tank tank) {
    return inPercent ? tank.sizeL() * level / 100 : level;
  }
}
