package org.ullage.files.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.ullage.files.sheet.Cell;
import org.ullage.files.spelling.Times;
import org.ullage.files.spelling.Weekdays;
import org.ullage.region.Access;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Hours;
import org.ullage.region.Level;
import org.ullage.region.Region;
import org.ullage.region.Usage;
import org.ullage.region.Vehicle;

/** Writes a region's tables in their plainest form, which reads back to the same values. */
public final class CleanTables {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private CleanTables() {}

  /** The rows of one of a region's tables. */
  public static List<? extends Record> rows(Table table, Region region) {
    return switch (table) {
      case CUSTOMERS -> region.customers();
      case DEPOTS -> region.depots();
      case VEHICLES -> region.vehicles();
      case PROFILES -> region.profiles();
      case ORDERS -> region.orders();
      case CLOSURES -> region.closures();
      case DELIVERIES -> region.deliveries();
      case READINGS -> region.readings();
      case WEATHER -> region.weather();
      case DISTANCES -> region.distances();
    };
  }

  public static void write(Table table, Region region, Appendable out) throws IOException {
    CSVPrinter csv = new CSVPrinter(out, FORMAT);
    csv.printRecord(
        table.columns().stream()
            .map(Column::name)
            .filter(
                name ->
                    table == Table.READINGS
                        || !Set.of("level_pct", "mean_f", "wkt").contains(name)));
    Stream<List<String>> rows =
        switch (table) {
          case CUSTOMERS -> region.customers().stream().map(CleanTables::customer);
          case DEPOTS -> region.depots().stream().map(CleanTables::depot);
          case VEHICLES -> region.vehicles().stream().map(CleanTables::vehicle);
          case PROFILES ->
              region.profiles().stream()
                  .map(
                      p ->
                          cells(
                              Stream.concat(Stream.of(p.name()), p.weights().stream()).toArray()));
          case ORDERS ->
              region.orders().stream()
                  .map(
                      o ->
                          cells(
                              o.id(),
                              o.customer(),
                              o.placed(),
                              o.earliest(),
                              o.latest(),
                              o.litres()));
          case CLOSURES ->
              region.closures().stream().map(c -> cells(c.date(), c.vehicle(), c.depot()));
          case DELIVERIES ->
              region.deliveries().stream()
                  .map(d -> cells(d.customer(), d.date(), d.litres(), d.filled() ? "yes" : "no"));
          case READINGS ->
              region.readings().stream()
                  .map(
                      r ->
                          cells(
                              r.customer(),
                              r.date(),
                              r.inPercent() ? null : r.level(),
                              r.inPercent() ? r.level() : null));
          case WEATHER -> region.weather().stream().map(w -> cells(w.date(), w.meanC()));
          case DISTANCES ->
              region.distances().stream().map(d -> cells(d.from(), d.to(), d.km(), d.minutes()));
        };
    for (Iterator<List<String>> row = rows.iterator(); row.hasNext(); ) {
      csv.printRecord(row.next());
    }
    csv.flush();
  }

  private static List<String> customer(Customer customer) {
    Level level = customer.level();
    Usage usage = customer.usage();
    Access access = customer.access();
    return cells(
        customer.id(),
        guarded(customer.name()),
        customer.position().lon(),
        customer.position().lat(),
        customer.tank().sizeL(),
        customer.tank().fillPct(),
        customer.tank().safetyPct(),
        level == null ? null : level.litres(),
        level == null ? null : level.date(),
        usage == null || !usage.hasLitres() ? null : usage.litresPerYear(),
        usage == null ? null : usage.profile(),
        customer.isManaged() ? "vmi" : "will-call",
        Weekdays.write(access.days()),
        opens(access.hours()),
        closes(access.hours()),
        String.join(";", access.truckTypes()),
        String.join(";", access.equipment()));
  }

  private static List<String> depot(Depot depot) {
    return cells(
        depot.id(),
        guarded(depot.name()),
        depot.position().lon(),
        depot.position().lat(),
        opens(depot.hours()),
        closes(depot.hours()),
        depot.gates() == Depot.ANY_GATES ? null : depot.gates());
  }

  private static List<String> vehicle(Vehicle vehicle) {
    return cells(
        vehicle.id(),
        vehicle.depot(),
        vehicle.capacityL(),
        vehicle.type(),
        String.join(";", vehicle.equipment()),
        Weekdays.write(vehicle.days()),
        opens(vehicle.hours()),
        closes(vehicle.hours()),
        vehicle.breakMinutes());
  }

  private static String opens(Hours hours) {
    return hours.equals(Hours.ALL_DAY) ? "" : Times.write(hours.opens());
  }

  private static String closes(Hours hours) {
    return hours.equals(Hours.ALL_DAY) ? "" : Times.write(hours.closes());
  }

  /**
   * An apostrophe keeps a spreadsheet from running a name as a formula; the reader takes it off.
   */
  private static String guarded(String name) {
    return name.matches("(?s)'*[-=+@].*") ? "'" + name : name;
  }

  private static List<String> cells(@Nullable Object... values) {
    return Arrays.stream(values)
        .map(
            value ->
                value instanceof Double number
                    ? Cell.of(number).text()
                    : Objects.toString(value, ""))
        .toList();
  }
}
