package org.ullage.region.schema;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Hours;
import org.ullage.region.Place;
import org.ullage.region.TimeOfDay;

/** Columns that several tables have. */
final class SharedColumns {
  static final String ACCOUNT_HEADINGS =
      "customer id, cust id, customer no, cust no, customer code, account no, account id, acct no, account, acct, acct id, account code, cust code, customer account, customer ref, account ref, client id, client no";
  static final String NAME_HEADINGS =
      "customer name, cust name, account name, client name, customer full name, client, name, ship to";

  static final String MONITOR_HEADINGS =
      "monitor serial, monitor serial no, monitor sn, monitor id, monitor no, tank monitor, device serial, device serial no, device sn, device id, device no, telemetry id, telemetry serial, transmitter id, transmitter serial, sensor id, sensor serial, rtu id, rtu serial";

  private SharedColumns() {}

  static <R extends Place> Column<R, Double> lon() {
    return Column.<R>number(
            "lon", ColumnType.COORDINATE, place -> place.isPlaced() ? place.position().lon() : null)
        .alsoCalled("longitude, lng, long, x, point x, x coord, x coordinate, easting, eastings")
        .label("Longitude")
        .help("The longitude, or the easting. A GIS layer's shapes replace `lon` and `lat`.");
  }

  static <R extends Place> Column<R, Double> lat() {
    return Column.<R>number(
            "lat", ColumnType.COORDINATE, place -> place.isPlaced() ? place.position().lat() : null)
        .alsoCalled("latitude, y, point y, y coord, y coordinate, northing, northings")
        .label("Latitude")
        .help("The latitude, or the northing.");
  }

  static <R> Column<R, String> wkt() {
    return Column.<R>id("wkt", place -> null)
        .is(Column.Trait.INPUT_ONLY)
        .alsoCalled("geometry, geom, the geom")
        .help("The position as well-known text, in place of `lon` and `lat`.");
  }

  /** Blank for a whole day, as {@link #until} is. */
  static <R> Column<R, TimeOfDay> from(String name, Function<R, Hours> hours) {
    return Column.<R>time(name, row -> isAllDay(hours.apply(row)) ? null : hours.apply(row).opens())
        .ifBlank(TimeOfDay.START_OF_DAY)
        .example("08:00");
  }

  static <R> Column<R, TimeOfDay> until(String name, Function<R, Hours> hours) {
    return Column.<R>time(
            name, row -> isAllDay(hours.apply(row)) ? null : hours.apply(row).closes())
        .ifBlank(TimeOfDay.END_OF_DAY)
        .example("17:00");
  }

  static <R> Column<R, TimeOfDay> opens(Function<R, Hours> hours) {
    return from("opens", hours).alsoCalled("open, opening time, open from");
  }

  static <R> Column<R, TimeOfDay> closes(Function<R, Hours> hours) {
    return until("closes", hours).alsoCalled("close, closing time, open until");
  }

  /** Whose ticket or reading it is. History outlives its customer, so this refers to nothing. */
  static <R> Column<R, String> historyCustomer(Function<R, @Nullable String> getter) {
    return Column.id("customer", getter)
        .alsoCalled(ACCOUNT_HEADINGS + ", tank id")
        .perhapsCalled("id, " + NAME_HEADINGS + ", tank no, tank name, tank")
        .help("The customer's `id`.");
  }

  static <R> Column<R, TimeOfDay> historyTime(Function<R, @Nullable TimeOfDay> getter) {
    return Column.time("time", getter).is(Column.Trait.TOLERANT).example("14:30");
  }

  private static boolean isAllDay(Hours hours) {
    return hours.equals(Hours.ALL_DAY);
  }
}
