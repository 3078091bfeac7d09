package org.ullage.region.schema;

import java.util.List;

/**
 * Columns of other programs' exports that tell how to read a row. Only files have them, and no
 * record keeps them.
 */
final class ExportColumns {
  private static final Column<?, ?> TANK_NO =
      text("tank_no")
          .alsoCalled(
              "tank id, tank no, tank code, tank seq, tank serial, tank serial no, tank name, tank")
          .help("Which of an account's tanks is meant.");
  private static final Column<?, ?> UNIT =
      text("unit")
          .alsoCalled("uom, u m, unit of measure, units")
          .help("The unit of the row's amount, such as `gal` or `kg`.");

  private static final List<Column<?, ?>> CUSTOMERS =
      List.of(
          TANK_NO,
          text("house_no")
              .alsoCalled("house, street no, hausnummer, hausnr, huisnummer, addr housenumber")
              .help(
                  "The house number, where the address is [in several columns](addresses.md#in-the-files)."),
          text("street")
              .alsoCalled(
                  "street name, street 1, service street, delivery street, strasse, straße, straat, addr street")
              .help("The street, likewise."),
          text("line_two")
              .alsoCalled("address 2, address line 2, addr 2, street 2, service address 2")
              .help("The second line of the address."),
          text("town")
              .alsoCalled(
                  "city, service city, delivery city, post town, town city, city town, village, ort, plaats, addr city")
              .help("The town or village."),
          text("state")
              .alsoCalled("service state, delivery state, province, county")
              .help("The state or county. It counts only beside a town."),
          text("postcode")
              .alsoCalled(
                  "zip, zip code, service zip, delivery zip, postal code, plz, addr postcode")
              .help("The postcode or ZIP code."),
          number("limit_l", ColumnType.LEVEL)
              .withUnitCalled("fill limit, max fill")
              .help("The fill limit as a volume, in place of `fill_pct`."),
          number("safety_l", ColumnType.LEVEL)
              .withUnitCalled(
                  "safety stock, safety, reserve, reserve level, min level, reorder level, reorder point")
              .help("The safety stock as a volume, in place of `safety_pct`."));

  private static final List<Column<?, ?>> DELIVERIES =
      List.of(
          TANK_NO,
          UNIT,
          text("product")
              .alsoCalled(
                  "item, product service, product name, item name, product description, item description, fuel, fuel type, product type, product code, item code, prod, article")
              .perhapsCalled("description, memo description")
              .help(
                  "What was sold. Rows for [fees and other fuels](billing.md#products-and-fees) are left out."),
          text("kind")
              .alsoCalled(
                  "transaction type, trans type, txn type, document type, doc type, type, delivery type")
              .help("The kind of transaction, such as `Invoice` or `Credit Memo`."),
          text("status")
              .alsoCalled("ticket status, delivery status, invoice status")
              .help("A row that is `void`, `cancelled` or `scheduled` is left out."),
          text("void")
              .alsoCalled("voided, is void, cancelled, canceled")
              .help("`yes` for a row that is left out."),
          text("partial")
              .alsoCalled("part fill, partial fill, is partial, short fill, not full")
              .help("`yes` for a part fill, in place of `filled`."),
          number("after_pct", ColumnType.PERCENT)
              .withUnitCalled(
                  "after, end, ending, final, level after, gauge after, end level, ending level, end gauge, full after, after fill, full, fill")
              .help("The gauge after the delivery, in place of `filled`."));

  private static final List<Column<?, ?>> WEATHER =
      List.of(
          number("min_c", ColumnType.DEGREES)
              .alsoCalled(
                  "min temp, temp min, min air temp, tmin, tn, tnk, temperature 2m min, t2m min, daily minimum dry bulb temperature, low temp, min, low")
              .help("The day's lowest temperature."),
          number("max_c", ColumnType.DEGREES)
              .alsoCalled(
                  "max temp, temp max, max air temp, tmax, tx, txk, temperature 2m max, t2m max, daily maximum dry bulb temperature, high temp, max, high")
              .help("The day's highest temperature."),
          number("temp_c", ColumnType.DEGREES)
              .alsoCalled(
                  "temp, air temp, temperature 2m, t2m, hourly dry bulb temperature, dry bulb temp, outside temp, outdoor temp, tmp")
              .perhapsCalled("t, value, data value, cet")
              .help("The temperature at the row's time. A day's rows are averaged."),
          number("hdd", ColumnType.NUMBER).help("The day's heating degree days."),
          number("base_c", ColumnType.DEGREES)
              .alsoCalled("base temp, base")
              .help("Their base temperature, if their heading does not give it."),
          text("unit")
              .alsoCalled("units")
              .help("The temperatures' unit: `c`, `f`, or `tenths` of °C."),
          text("time")
              .alsoCalled("hour, hh, hr")
              .help("The time of day, where a day has several rows."),
          text("year")
              .alsoCalled("yyyy")
              .help("The year, where `date` has only the day of the month."),
          text("month").alsoCalled("mo, mm").help("The number of the month, likewise."),
          text("element")
              .alsoCalled("datatype")
              .help("`TAVG`, `TMIN` or `TMAX`, where each has a row of its own."),
          text("station")
              .alsoCalled("station id, stn, # stn, climate id, location id, station name")
              .help("The weather station, where there are several."));

  private ExportColumns() {}

  static List<Column<?, ?>> of(Table table) {
    return switch (table) {
      case CUSTOMERS -> CUSTOMERS;
      case ORDERS, READINGS -> List.of(TANK_NO, UNIT);
      case DELIVERIES -> DELIVERIES;
      case WEATHER -> WEATHER;
      default -> List.of();
    };
  }

  private static Column<Object, String> text(String name) {
    return Column.text(name, row -> null).is(Column.Trait.INPUT_ONLY, Column.Trait.TOLERANT);
  }

  private static Column<Object, Double> number(String name, ColumnType type) {
    return Column.number(name, type, row -> null)
        .is(Column.Trait.INPUT_ONLY, Column.Trait.TOLERANT);
  }
}
