package org.ullage.region;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.Pay;

/** What a driver's row states of their cost. Each part is null where it is blank. */
public record Wages(
    @Nullable Double perMinute,
    @Nullable Double overtimeAfterH,
    @Nullable Double perOvertimeMinute,
    @Nullable Double perNight) {
  public static final Wages NONE = new Wages(null, null, null, null);

  private static final double TIME_AND_A_HALF = 1.5;

  public Pay pay(double usualPerMinute) {
    double wage = Objects.requireNonNullElse(perMinute, usualPerMinute);
    return new Pay(
        wage,
        OwnLimits.minutes(overtimeAfterH, Double.POSITIVE_INFINITY),
        overtimeAfterH == null
            ? wage
            : Math.max(wage, Objects.requireNonNullElse(perOvertimeMinute, TIME_AND_A_HALF * wage)),
        Objects.requireNonNullElse(perNight, 0.0));
  }
}
