package org.ullage.duty;

/**
 * How long a driver may drive and work, in minutes. A limit that does not apply is infinite.
 *
 * @param driving in one shift, or on each side of a night away
 * @param duty the same from its start to its end, with its breaks and waiting
 * @param rest the least time off between two shifts, and the length of a night away; zero for none
 * @param weekDriving in the shifts that start on any seven days running
 * @param drivingToBreak the most driving between two breaks
 * @param workToBreak the most time of any kind between two breaks
 */
public record DutyLimits(
    double driving,
    double duty,
    double rest,
    double weekDriving,
    double weekDuty,
    double drivingToBreak,
    double workToBreak,
    double breakMinutes) {
  public static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  public static final DutyLimits NONE =
      new DutyLimits(NO_LIMIT, NO_LIMIT, 0, NO_LIMIT, NO_LIMIT, NO_LIMIT, NO_LIMIT, 0);

  /** So many days make the week of the weekly limits. */
  public static final int WEEK = 7;

  /** Whether these limits place the breaks, so that the truck's midday break does not apply. */
  public boolean setBreaks() {
    return breakMinutes > 0 && Double.isFinite(Math.min(drivingToBreak, workToBreak));
  }

  public boolean limitWeeks() {
    return Double.isFinite(Math.min(weekDriving, weekDuty));
  }
}
