package org.ullage.region;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The dates for which a row holds: some weekdays of every week, or of the days from one date until
 * another.
 *
 * @param date null for every week
 * @param until null for that date alone
 */
public record Dates(@Nullable LocalDate date, @Nullable LocalDate until, Set<DayOfWeek> days) {
  public Dates {
    days = Sorted.copyOf(days);
  }

  public static Dates of(LocalDate only) {
    return new Dates(only, null, Access.ANY.days());
  }

  public static Dates weekly(Set<DayOfWeek> days) {
    return new Dates(null, null, days);
  }

  public boolean contains(LocalDate day) {
    return days.contains(day.getDayOfWeek())
        && (date == null || (!day.isBefore(date) && !day.isAfter(until == null ? date : until)));
  }
}
