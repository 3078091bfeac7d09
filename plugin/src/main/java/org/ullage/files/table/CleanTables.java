package org.ullage.files.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.ullage.files.sheet.Cell;
import org.ullage.files.spelling.Times;
import org.ullage.files.spelling.Weekdays;
import org.ullage.region.Access;
import org.ullage.region.Closure;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Depot;
import org.ullage.region.Hours;
import org.ullage.region.Level;
import org.ullage.region.Order;
import org.ullage.region.Profile;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.region.StatedDistance;
import org.ullage.region.Usage;
import org.ullage.region.Vehicle;
import org.ullage.region.Weather;

/** Writes a region's tables in their plainest form, which reads back to the same values. */
public final class CleanTables {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private static final Map<Table, List<String>> HEADINGS = new ConcurrentHashMap<>();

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
    csv.printRecord(headings(table));
    for (Record row : rows(table, region)) {
      csv.printRecord(row(table, row));
    }
    csv.flush();
  }

  /** One of the table's rows, by column. */
  public static Map<String, String> named(Table table, Record row) {
    Map<String, String> named = new LinkedHashMap<>();
    Iterator<String> cells = row(table, row).iterator();
    headings(table).forEach(name -> named.put(name, cells.next()));
    return named;
  }

  private static List<String> headings(Table table) {
    return HEADINGS.computeIfAbsent(
        table,
        each ->
            each.columns().stream()
                .map(Column::name)
                .filter(
                    name ->
                        table == Table.READINGS
                            || !Set.of("level_pct", "mean_f", "wkt").contains(name))
                .toList());
  }

  private static List<String> row(Table table, Record row) {
    if (row instanceof Profile p) {
      return cells(Stream.concat(Stream.of(p.name()), p.weights().stream()).toArray());
    } else if (row instanceof Order o) {
      return cells(o.id(), o.customer(), o.placed(), o.earliest(), o.latest(), o.litres());
    } else if (row instanceof Closure c) {
      return cells(c.date(), c.vehicle(), c.depot());
    } else if (row instanceof Delivery d) {
      return cells(d.customer(), d.date(), d.litres(), d.filled() ? "yes" : "no");
    } else if (row instanceof Reading r) {
      return cells(
          r.customer(),
          r.date(),
          r.inPercent() ? null : r.level(),
          r.inPercent() ? r.level() : null);
    } else if (row instanceof Weather w) {
      return cells(w.date(), w.meanC());
    } else if (row instanceof StatedDistance d) {
      return cells(d.from(), d.to(), d.km(), d.minutes());
    }
    return table == Table.CUSTOMERS
        ? customer((Customer) row)
        : table == Table.DEPOTS ? depot((Depot) row) : vehicle((Vehicle) row);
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
        Usage.litresOf(usage),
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
