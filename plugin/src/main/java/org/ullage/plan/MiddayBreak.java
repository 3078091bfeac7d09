package org.ullage.plan;

import org.jspecify.annotations.Nullable;
import org.ullage.region.Driver;
import org.ullage.region.Vehicle;

/**
 * When one truck's break falls, in minutes after midnight. The search and the check each work this
 * out for themselves: the first for speed, and the second so that a fault here cannot hide.
 *
 * @param from the break starts between this and {@code until}
 */
public record MiddayBreak(double from, double until, double minutes) {
  public static MiddayBreak of(Rules rules, Vehicle truck, @Nullable Driver driver) {
    return new MiddayBreak(
        rules.breakFrom().minutes(),
        rules.breakUntil().minutes(),
        rules.middayMinutes(truck, driver));
  }

  /** Whether a shift that would have these times without a break needs one. */
  public boolean isDue(double start, double end) {
    return minutes > 0 && start < from && end > until;
  }

  /** When it starts, for a driver who is free of loading and unloading from this time. */
  public double start(double free) {
    return Math.max(free, from);
  }

  /** When a drive that would end at this time ends with the break in it, or after it. */
  public double delayed(double arrival) {
    return start(arrival) + minutes;
  }
}
