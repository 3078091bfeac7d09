package org.ullage.forecast;

import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Reading;
import org.ullage.region.Tank;
import org.ullage.region.TimeOfDay;

/** Tells whether a reading with a time came after its day's tickets, where those have none. */
final class DayOrder {
  /** An earlier reading shows what a tank held before a delivery if it is no older than this. */
  private static final int RECENT_DAYS = 2;

  /** A reading this share of the tank lower than a fill's litres imply cannot be from before it. */
  private static final double FAR_LOWER = 0.2;

  private static final TimeOfDay NOON = TimeOfDay.of(12, 0);

  private DayOrder() {}

  /**
   * Where the levels do not show it, an afternoon's reading is taken to be the later, which gives
   * the lower level of the two.
   *
   * @param previous the tank's reading before this one
   */
  static boolean isAfter(
      Reading reading, History.Ticket tickets, @Nullable Reading previous, Tank tank) {
    TimeOfDay time = reading.time();
    if (time == null) {
      return false;
    }
    double levelL = reading.litres(tank);
    boolean afternoon = time.compareTo(NOON) >= 0;
    if (tickets.filled()) {
      double beforeL = tank.fillLimitL() - tickets.litres();
      if (levelL > beforeL + tickets.litres() / 2) {
        return true;
      }
      if (levelL >= beforeL - FAR_LOWER * tank.sizeL()) {
        return false;
      }
    }
    return (previous != null
            && ChronoUnit.DAYS.between(previous.date(), reading.date()) <= RECENT_DAYS)
        ? levelL > previous.litres(tank) + tickets.litres() / 2
        : afternoon;
  }
}
