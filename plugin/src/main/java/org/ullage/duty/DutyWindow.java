package org.ullage.duty;

/**
 * When one driver can make a shift with one truck, in minutes after the midnight that begins its
 * date.
 *
 * @param closes when it must be back, or its night away begin
 * @param resumes the earliest end of a night away
 * @param closesAfterNight when it must be back after one; zero where there can be none
 */
public record DutyWindow(
    double opens, double latestStart, double closes, double resumes, double closesAfterNight) {
  public boolean allowsNight() {
    return closesAfterNight > 0;
  }

  public DutyWindow withoutNight() {
    return new DutyWindow(opens, latestStart, closes, 0, 0);
  }

  /** For a truck or a driver that is not free before this time. */
  public DutyWindow from(double time) {
    return new DutyWindow(Math.max(opens, time), latestStart, closes, resumes, closesAfterNight);
  }

  public double lastEnd() {
    return Math.max(closes, closesAfterNight);
  }
}
