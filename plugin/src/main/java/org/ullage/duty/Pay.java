package org.ullage.duty;

/**
 * What a driver's time costs.
 *
 * @param overtimeAfter the minutes of a working day that are not overtime; infinite for all
 * @param perOvertimeMinute never less than {@code perMinute}
 */
public record Pay(
    double perMinute, double overtimeAfter, double perOvertimeMinute, double perNight) {
  public static Pay flat(double perMinute) {
    return new Pay(perMinute, Double.POSITIVE_INFINITY, perMinute, 0);
  }

  /** For a shift with so many minutes of work. A night away makes two working days of it. */
  public double of(double minutes, int nights) {
    return perMinute * minutes
        + (perOvertimeMinute - perMinute) * Math.max(0, minutes - (1 + nights) * overtimeAfter)
        + perNight * nights;
  }
}
