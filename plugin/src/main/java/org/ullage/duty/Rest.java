package org.ullage.duty;

/**
 * A break that a driver's limits ask for, or a night away. A break is paid, and a night is not.
 *
 * @param start in minutes after the midnight that begins its shift's date
 */
public record Rest(double start, double minutes, boolean night) {
  public double end() {
    return start + minutes;
  }
}
