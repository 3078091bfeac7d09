package org.ullage.forecast;

import java.util.Locale;

/** The litres that an order to fill a tank is thought to take, and what that rests on. */
public record FillEstimate(double litres, Grounds source) {
  /** What an estimate rests on. */
  public enum Grounds {
    /** The level of a managed tank. */
    FORECAST,
    /** A reading or a stated level that is newer than the last fill. */
    GAUGE,
    /** The customer's earlier fills. */
    HISTORY,
    /** The room above the safety stock, for want of anything better. */
    TANK_SIZE,
    /** The order is over, and this is what it took. */
    TICKET;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }
}
