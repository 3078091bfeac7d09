package org.ullage.files.table;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ullage.duty.DutyLimits;
import org.ullage.region.Driver;
import org.ullage.region.OpenHours;
import org.ullage.region.StatedUsage;
import org.ullage.region.TimeOfDay;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.DatesColumns;
import org.ullage.region.schema.DriverColumns;
import org.ullage.region.schema.OpeningHoursColumns;
import org.ullage.region.schema.Schema;
import org.ullage.region.schema.StatedUsageColumns;

/** Reads the rows of drivers, of opening hours and of stated usage. */
final class FleetRows {
  private static final double HOURS_A_DAY = 24;

  /** Less between two breaks is a slip, such as days for hours. */
  private static final double LEAST_HOURS = 0.5;

  /** A wage above this is one for an hour. */
  private static final double USUAL_MOST_A_MINUTE = 8;

  private final Set<List<String>> keys = new HashSet<>();

  static Driver driver(RowCells<Driver> cells, Ids trucks) {
    Row row = cells.row;
    Set<String> ids = new HashSet<>();
    for (String word : row.list(DriverColumns.VEHICLES.name())) {
      Optional<String> id = trucks.find(word);
      if (id.isEmpty()) {
        row.warn(
            "drivers with an unknown truck",
            "there is no truck %s. Check its id.".formatted(InputProblems.quote(word)));
      }
      ids.add(id.orElse(word));
    }
    cells.set(DriverColumns.VEHICLES, ids);
    checkTimes(cells, DriverColumns.START, DriverColumns.END);
    Stream.of(
            DriverColumns.DRIVE_H,
            DriverColumns.DUTY_H,
            DriverColumns.REST_H,
            DriverColumns.BR_DRIVE_H,
            DriverColumns.BR_WORK_H)
        .forEach(column -> checkHours(cells, column, HOURS_A_DAY));
    Stream.of(DriverColumns.WK_DRIVE_H, DriverColumns.WK_DUTY_H)
        .forEach(column -> checkHours(cells, column, DutyLimits.WEEK * HOURS_A_DAY));
    Double wage = cells.check(DriverColumns.WAGE).find(DriverColumns.WAGE);
    if (wage != null && wage > USUAL_MOST_A_MINUTE) {
      row.warn(
          "drivers with a high wage",
          "its wage is taken to be for one minute. If it is for an hour, divide it by 60.");
    }
    return cells.make();
  }

  OpenHours openingHours(RowCells<OpenHours> cells) {
    long owners =
        Stream.of(
                OpeningHoursColumns.CUSTOMER, OpeningHoursColumns.DEPOT, OpeningHoursColumns.DRIVER)
            .filter(column -> !cells.check(column).get(column).isEmpty())
            .count();
    if (owners != 1) {
      cells.row.reject(
          "it must name one customer, one depot or one driver. Give each its own row.");
    }
    checkDates(cells, OpeningHoursColumns.DATES);
    checkTimes(cells, OpeningHoursColumns.OPENS, OpeningHoursColumns.CLOSES);
    return once(cells, OpeningHoursColumns.SCHEMA);
  }

  StatedUsage statedUsage(RowCells<StatedUsage> cells) {
    cells.check(StatedUsageColumns.CUSTOMER);
    checkDates(cells, StatedUsageColumns.DATES);
    TimeOfDay start = cells.check(StatedUsageColumns.START).find(StatedUsageColumns.START);
    if (start != null && !cells.row.hasColumn(StatedUsageColumns.END.name())) {
      // A table with one time a row is by the hour.
      cells.set(StatedUsageColumns.END, TimeOfDay.ofMinutes(start.minutes() + 60).clock());
    }
    checkTimes(cells, StatedUsageColumns.START, StatedUsageColumns.END);
    if (cells.get(StatedUsageColumns.START).equals(cells.get(StatedUsageColumns.END))) {
      cells.row.rejectValue("end", "is the same as start. Give the usage some time.");
    }
    return once(cells, StatedUsageColumns.SCHEMA);
  }

  private <R> R once(RowCells<R> cells, Schema<R> schema) {
    R made = cells.make();
    if (cells.row.isGood() && !keys.add(schema.keyOf(made))) {
      cells.row.reject(
          "an earlier row is for the same days and begins at the same time. Remove one.");
    }
    return made;
  }

  private static <R> void checkDates(RowCells<R> cells, DatesColumns<R> columns) {
    LocalDate date = cells.check(columns.date).find(columns.date);
    LocalDate until = cells.check(columns.until).find(columns.until);
    if (until != null && (date == null || until.isBefore(date))) {
      cells.row.rejectValue("until", "needs a date on or before it. Give the first day in date.");
    }
    if (date != null
        && until == null
        && !cells.check(columns.days).get(columns.days).contains(date.getDayOfWeek())) {
      cells.row.rejectValue(
          "days",
          "does not have the weekday of %s. Leave it blank, or give the last day in until."
              .formatted(date));
    }
  }

  /** An end at 00:00 is the day's end. */
  private static <R> void checkTimes(
      RowCells<R> cells, Column<R, TimeOfDay> from, Column<R, TimeOfDay> until) {
    if (cells.check(from).check(until).get(until).seconds() == 0) {
      cells.set(until, TimeOfDay.END_OF_DAY);
    }
  }

  private static void checkHours(
      RowCells<Driver> cells, Column<Driver, Double> column, double most) {
    Double hours = cells.check(column).find(column);
    if (hours != null && (hours > most || hours < LEAST_HOURS)) {
      cells.row.rejectValue(
          column.name(),
          "is not from 0.5 to %d hours. Write 9.5 for nine and a half.".formatted((int) most));
    }
  }
}
