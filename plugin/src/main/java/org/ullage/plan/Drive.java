package org.ullage.plan;

/** A drive by road from one place to the next. */
public record Drive(double km, double minutes) {
  /** To a metre and a thousandth of a minute, as plans are written. */
  public static Drive rounded(double km, double minutes) {
    return new Drive(Math.round(1000 * km) / 1000.0, Math.round(1000 * minutes) / 1000.0);
  }
}
