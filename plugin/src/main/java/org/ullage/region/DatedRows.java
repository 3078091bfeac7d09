package org.ullage.region;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The rows of one customer, depot or driver. On a date, those that name it replace the weekly ones.
 */
final class DatedRows<R> {
  private final Function<R, Dates> dates;
  private final List<R> weekly = new ArrayList<>();
  private final List<R> ranges = new ArrayList<>();
  private final Map<LocalDate, List<R>> single = new HashMap<>();

  DatedRows(List<R> rows, Function<R, Dates> dates) {
    this.dates = dates;
    for (R row : rows) {
      LocalDate date = dates.apply(row).date();
      (date == null
              ? weekly
              : dates.apply(row).until() != null
                  ? ranges
                  : single.computeIfAbsent(date, key -> new ArrayList<>()))
          .add(row);
    }
  }

  /** By the id of their owner. */
  static <R> Map<String, DatedRows<R>> of(
      List<R> rows, Function<R, String> owner, Function<R, Dates> dates) {
    return rows.stream()
        .filter(row -> !owner.apply(row).isEmpty())
        .collect(
            Collectors.groupingBy(
                owner,
                Collectors.collectingAndThen(
                    Collectors.toList(), own -> new DatedRows<>(own, dates))));
  }

  /** Those for the date alone or, failing any, for a range of dates, or else for its weekday. */
  List<R> on(LocalDate date) {
    for (List<R> rows : List.of(single.getOrDefault(date, List.of()), ranges, weekly)) {
      List<R> found = rows.stream().filter(row -> dates.apply(row).contains(date)).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  boolean anyWeekly() {
    return !weekly.isEmpty();
  }

  boolean anyDated() {
    return !single.isEmpty() || !ranges.isEmpty();
  }
}
