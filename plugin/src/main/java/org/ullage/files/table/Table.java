package org.ullage.files.table;

import static org.ullage.files.table.Column.Kind.BULK;
import static org.ullage.files.table.Column.Kind.COORDINATE;
import static org.ullage.files.table.Column.Kind.DATE;
import static org.ullage.files.table.Column.Kind.DEGREES;
import static org.ullage.files.table.Column.Kind.KM;
import static org.ullage.files.table.Column.Kind.LEVEL;
import static org.ullage.files.table.Column.Kind.MINUTES;
import static org.ullage.files.table.Column.Kind.NUMBER;
import static org.ullage.files.table.Column.Kind.PERCENT;
import static org.ullage.files.table.Column.Kind.TEXT;
import static org.ullage.files.table.Column.optional;
import static org.ullage.files.table.Column.required;

import java.time.Month;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ullage.files.sheet.ReadOptions;
import org.ullage.region.BadInputException;

/** A region's tables, each after those that it refers to. */
public enum Table {
  DEPOTS,
  PROFILES,
  VEHICLES,
  CUSTOMERS,
  ORDERS,
  CLOSURES,
  DELIVERIES,
  READINGS,
  WEATHER,
  DISTANCES;

  private static final Column LON =
      required(
          "lon",
          COORDINATE,
          "longitude, lng, long, x, point x, x coord, x coordinate, easting, eastings");
  private static final Column LAT =
      required(
          "lat", COORDINATE, "latitude, y, point y, y coord, y coordinate, northing, northings");
  private static final Column WKT = optional("wkt", TEXT, "geometry, geom, the geom");
  private static final Column OPENS = optional("opens", TEXT, "open, opening time, open from");
  private static final Column CLOSES = optional("closes", TEXT, "close, closing time, open until");

  public static Table named(String name) {
    for (Table table : values()) {
      if (table.toString().equalsIgnoreCase(name)) {
        return table;
      }
    }
    String all =
        Arrays.stream(values()).map(Table::toString).sorted().collect(Collectors.joining(", "));
    throw new BadInputException("There is no table \"" + name + "\". Choose from " + all + ".");
  }

  /** Whether every region has it. */
  public boolean isRequired() {
    return this == CUSTOMERS || this == DEPOTS || this == VEHICLES;
  }

  /** Tells whether a text is a heading of one of its columns. */
  public Predicate<String> headingTest(ReadOptions options) {
    Set<String> keys = new HashSet<>();
    columns().forEach(column -> keys.addAll(column.headings().keySet()));
    options.mapped().values().forEach(heading -> keys.add(Headings.key(heading)));
    return text -> keys.contains(Headings.key(text));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<Column> columns() {
    return switch (this) {
      case CUSTOMERS -> customers();
      case DEPOTS ->
          List.of(
              required("id", TEXT, "depot id, depot no, depot code, code, depot, feature id"),
              optional("name", TEXT, "depot name"),
              LON,
              LAT,
              WKT,
              OPENS,
              CLOSES,
              optional("gates", NUMBER, "loading gates, bays, loading bays"));
      case VEHICLES ->
          List.of(
              required("id", TEXT, "vehicle id, truck id, vehicle no, truck no, vehicle, truck"),
              required("depot", TEXT, "depot id, home depot"),
              required("capacity_l", BULK, "capacity, payload"),
              optional("type", TEXT, "truck type, vehicle type"),
              optional("equipment", TEXT, ""),
              optional("days", TEXT, "working days, work days"),
              optional("start", TEXT, "start time, shift start"),
              optional("end", TEXT, "end time, shift end"),
              optional("break_min", MINUTES, "break"));
      case PROFILES ->
          Stream.concat(
                  Stream.of(required("profile", TEXT, "profile name, name, id")),
                  Arrays.stream(Month.values()).map(m -> required(nameOf(m), NUMBER, m.name())))
              .toList();
      case ORDERS ->
          List.of(
              required("id", TEXT, "order id, order no, order"),
              required("customer", TEXT, "customer id, customer no, account no, account"),
              required("placed", DATE, "date placed, placed on, order date, ordered"),
              optional("earliest", DATE, "earliest date"),
              required("latest", DATE, "latest date, due date, due, deadline"),
              required("litres", BULK, "quantity, qty, volume"));
      case CLOSURES ->
          List.of(
              required("date", DATE, "day"),
              optional("vehicle", TEXT, "vehicle id, truck id, truck"),
              optional("depot", TEXT, "depot id"));
      case DELIVERIES, READINGS, WEATHER -> history();
      case DISTANCES ->
          List.of(
              required("from", TEXT, "from id, origin"),
              required("to", TEXT, "to id, destination"),
              required("km", KM, "distance"),
              required("minutes", MINUTES, "time, duration, drive time"));
    };
  }

  static String nameOf(Month month) {
    return month.name().substring(0, 3).toLowerCase(Locale.ROOT);
  }

  private List<Column> history() {
    Column customer =
        required(
            "customer",
            TEXT,
            "customer id, customer no, cust id, cust no, account no, account id, acct no, account, tank id, id");
    return switch (this) {
      case DELIVERIES ->
          List.of(
              customer,
              required("date", DATE, "delivery date, ticket date, date delivered, day"),
              required("litres", BULK, "quantity, qty, volume, delivered"),
              optional("filled", TEXT, "full, fill, full fill"));
      case READINGS ->
          List.of(
              customer,
              required("date", DATE, "reading date, gauge date, level date, timestamp, day"),
              optional("level_l", LEVEL, "level, tank level, reading"),
              optional("level_pct", PERCENT, "level, tank level, reading, gauge"));
      default ->
          List.of(
              required("date", DATE, "day"),
              optional(
                  "mean_c",
                  DEGREES,
                  "mean temp c, mean temperature c, temp c, temperature c, tavg c, tmean c"),
              optional(
                  "mean_f",
                  DEGREES,
                  "mean temp f, mean temperature f, temp f, temperature f, tavg f, tmean f"));
    };
  }

  private static List<Column> customers() {
    return List.of(
        required(
            "id",
            TEXT,
            "tank id, customer id, cust id, customer no, cust no, customer code, account no,"
                + " account id, acct no, account, feature id"),
        optional("name", TEXT, "customer name, cust name, account name, customer"),
        LON,
        LAT,
        WKT,
        required("tank_l", BULK, "tank size, tank capacity, tank volume, tank, capacity"),
        optional("fill_pct", PERCENT, "fill limit, max fill"),
        optional("safety_pct", PERCENT, "safety stock, safety, reserve"),
        optional("level_l", LEVEL, "level, tank level, current level"),
        optional("level_pct", PERCENT, "level, tank level, current level, gauge"),
        optional("level_date", DATE, "date of level, reading date, gauge date"),
        optional(
            "usage_l_yr", BULK, "annual usage, yearly usage, usage yr, annual consumption, usage"),
        optional("profile", TEXT, "usage profile"),
        optional("service", TEXT, "service type, delivery type"),
        optional("days", TEXT, "delivery days"),
        OPENS,
        CLOSES,
        optional("truck_type", TEXT, "truck types, vehicle type"),
        optional("equipment", TEXT, ""));
  }
}
