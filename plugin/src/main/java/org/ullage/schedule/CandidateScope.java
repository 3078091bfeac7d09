package org.ullage.schedule;

/**
 * Which deliveries a method cares to consider, beyond those that are needed.
 *
 * @param worthwhile the least share of the fill limit that a delivery must be, if it is not needed
 * @param minDropL the least delivery; a smaller one is made only where nothing else keeps the tank
 *     above its safety stock
 * @param extraVisits whether a tank that is visited anyway may be visited more often than it needs
 * @param byChances whether a tank that allows it gets {@link TankChances} in place of a list of
 *     schedules
 */
public record CandidateScope(
    double worthwhile, double minDropL, boolean extraVisits, boolean byChances) {
  public CandidateScope(double worthwhile, double minDropL, boolean extraVisits) {
    this(worthwhile, minDropL, extraVisits, false);
  }

  /** No delivery that can wait. */
  public static CandidateScope onlyWhatIsNeeded(double minDropL) {
    return new CandidateScope(Double.POSITIVE_INFINITY, minDropL, false);
  }
}
