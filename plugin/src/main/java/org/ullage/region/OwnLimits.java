package org.ullage.region;

import org.jspecify.annotations.Nullable;
import org.ullage.duty.DutyLimits;

/**
 * The limits that a driver's row states, in hours but for the break. Each is null where it is
 * blank.
 */
public record OwnLimits(
    @Nullable Double drivingH,
    @Nullable Double dutyH,
    @Nullable Double restH,
    @Nullable Double weekDrivingH,
    @Nullable Double weekDutyH,
    @Nullable Double drivingToBreakH,
    @Nullable Double workToBreakH,
    @Nullable Double breakMinutes) {
  public static final OwnLimits NONE =
      new OwnLimits(null, null, null, null, null, null, null, null);

  /** For a break that is asked for with no length. */
  private static final double USUAL_BREAK_MINUTES = 30;

  /** These where they are stated, and otherwise those of a law. */
  public DutyLimits over(DutyLimits law) {
    return new DutyLimits(
        minutes(drivingH, law.driving()),
        minutes(dutyH, law.duty()),
        minutes(restH, law.rest()),
        minutes(weekDrivingH, law.weekDriving()),
        minutes(weekDutyH, law.weekDuty()),
        minutes(drivingToBreakH, law.drivingToBreak()),
        minutes(workToBreakH, law.workToBreak()),
        breakMinutes != null
            ? breakMinutes
            : law.setBreaks() ? law.breakMinutes() : USUAL_BREAK_MINUTES);
  }

  /** To the second. */
  static double minutes(@Nullable Double hours, double ifBlank) {
    return hours == null ? ifBlank : Math.rint(3600 * hours) / 60;
  }
}
