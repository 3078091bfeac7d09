package org.ullage.duty;

import static org.ullage.duty.DutyLimits.NO_LIMIT;

/** The ready-made limits. docs/fleet.md says what each leaves out of its law. */
@SuppressWarnings("ImmutableEnumChecker") // The limits are a record of numbers.
public enum HoursLaw {
  OFF(DutyLimits.NONE),

  /** 49 CFR 395.3, for a carrier that does not run every day of the week. */
  US(new DutyLimits(11 * 60, 14 * 60, 10 * 60, NO_LIMIT, 60 * 60, 8 * 60, NO_LIMIT, 30)),

  /**
   * Regulation (EC) 561/2006, articles 6 to 8, and Directive 2002/15/EC, articles 4 and 5. Eleven
   * hours of rest in every 24 leave 13 of duty, and 45 hours of driving a week keep the 90 of a
   * fortnight.
   */
  EU(new DutyLimits(9 * 60, 13 * 60, 11 * 60, 45 * 60, 60 * 60, 270, 6 * 60, 45));

  public final DutyLimits limits;

  HoursLaw(DutyLimits limits) {
    this.limits = limits;
  }
}
