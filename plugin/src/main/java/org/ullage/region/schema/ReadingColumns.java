package org.ullage.region.schema;

import java.time.LocalDate;
import java.util.List;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;

/** The table {@code readings}. */
public final class ReadingColumns {
  public static final Column<Reading, String> CUSTOMER =
      SharedColumns.historyCustomer(Reading::customer)
          .help("The customer's `id`. A row needs this or `monitor`.");
  public static final Column<Reading, LocalDate> DATE =
      Column.date("date", Reading::date)
          .required()
          .bestCalled("reading date, reading date time, reading timestamp")
          .alsoCalled(
              "gauge date, level date, timestamp, date time, read date, date read, read at, measured at, recorded at, reported at, last reading date, last reading time, last report, epoch, unix time, ts, day")
          .perhapsCalled("reading time, time, last update, last updated, created at")
          .help("The day of the reading.");
  public static final Column<Reading, Double> LEVEL_L =
      Column.<Reading>number(
              "level_l", ColumnType.LEVEL, each -> each.inPercent() ? null : each.level())
          .alsoCalled("level, tank level, reading, current level")
          .withUnitCalled("volume, current volume, inventory, remaining, contents, ")
          .label("Level")
          .help("What the tank held. A row needs this or `level_pct`.");
  public static final Column<Reading, Double> LEVEL_PCT =
      Column.<Reading>number(
              "level_pct", ColumnType.PERCENT, each -> each.inPercent() ? each.level() : null)
          .alsoCalled("level, tank level, reading, gauge, current level, gauge reading")
          .withUnitCalled(
              "full, fill, fill level, tank, tank full, last reading, volume, remaining, value, ")
          .label("Gauge")
          .help("The same as a percentage of `tank_l`.");

  public static final Column<Reading, TimeOfDay> TIME =
      SharedColumns.historyTime(Reading::time)
          .alsoCalled("reading time, time read, timestamp")
          .help("The time of the reading. With none it is the morning's, before any delivery.");

  public static final Column<Reading, String> MONITOR =
      Column.text("monitor", Reading::monitor)
          .is(Column.Trait.TOLERANT, Column.Trait.NOT_IN_FORM)
          .alsoCalled(
              SharedColumns.MONITOR_HEADINGS
                  + ", serial no, serial, sn, unit serial, imei, device, sensor, transmitter, rtu")
          .help("The serial number of the [monitor](monitors.md) that sent it.");

  public static final Schema<Reading> SCHEMA =
      new Schema<>(
          Table.READINGS,
          List.of(CUSTOMER, DATE, LEVEL_L, LEVEL_PCT, TIME, MONITOR),
          List.of(CUSTOMER, DATE, TIME),
          ReadingColumns::reading,
          Region::readings,
          Region.Builder::readings);

  private ReadingColumns() {}

  private static Reading reading(Cells<Reading> cells) {
    Double litres = cells.find(LEVEL_L);
    return new Reading(
        cells.get(CUSTOMER),
        cells.get(DATE),
        litres == null ? cells.get(LEVEL_PCT) : litres,
        litres == null,
        cells.find(TIME),
        cells.get(MONITOR));
  }
}
