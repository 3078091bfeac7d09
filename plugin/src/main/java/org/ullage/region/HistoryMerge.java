package org.ullage.region;

import java.time.LocalDate;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Adds new history to old. An export seldom has all of it, and tickets may have been typed in
 * since, so nothing is removed but what the new rows plainly replace.
 */
public final class HistoryMerge {
  private HistoryMerge() {}

  /**
   * The new region, with the old one's history too. For each customer that a new table has, it
   * replaces their old rows from its first date to its last; new weather replaces that of its days.
   */
  public static Region of(Region old, Region given) {
    Set<LocalDate> days = given.weather().stream().map(Weather::date).collect(Collectors.toSet());
    return given.toBuilder()
        .deliveries(
            merged(old.deliveries(), given.deliveries(), Delivery::customer, Delivery::date))
        .readings(merged(old.readings(), given.readings(), Reading::customer, Reading::date))
        .weather(
            Stream.concat(
                    old.weather().stream().filter(day -> !days.contains(day.date())),
                    given.weather().stream())
                .toList())
        .build();
  }

  private static <T> List<T> merged(
      List<T> old, List<T> given, Function<T, String> customer, Function<T, LocalDate> date) {
    if (given.isEmpty() || given.equals(old)) {
      return old;
    }
    Set<String> customers = given.stream().map(customer).collect(Collectors.toSet());
    LongSummaryStatistics span =
        given.stream().map(date).mapToLong(LocalDate::toEpochDay).summaryStatistics();
    Predicate<T> replaced =
        row ->
            customers.contains(customer.apply(row))
                && date.apply(row).toEpochDay() >= span.getMin()
                && date.apply(row).toEpochDay() <= span.getMax();
    return Stream.concat(old.stream().filter(replaced.negate()), given.stream()).toList();
  }
}
