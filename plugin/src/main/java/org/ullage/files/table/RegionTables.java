package org.ullage.files.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.files.sheet.Limits;
import org.ullage.files.sheet.ReadOptions;
import org.ullage.files.sheet.Sheet;
import org.ullage.files.spelling.DateOrder;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Depot;
import org.ullage.region.Driver;
import org.ullage.region.Position;
import org.ullage.region.Profile;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;
import org.ullage.region.Weather;
import org.ullage.region.schema.ClosureColumns;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.ColumnType;
import org.ullage.region.schema.CustomerColumns;
import org.ullage.region.schema.DeliveryColumns;
import org.ullage.region.schema.DepotColumns;
import org.ullage.region.schema.DistanceColumns;
import org.ullage.region.schema.DriverColumns;
import org.ullage.region.schema.OpeningHoursColumns;
import org.ullage.region.schema.OrderColumns;
import org.ullage.region.schema.ProfileColumns;
import org.ullage.region.schema.ReadingColumns;
import org.ullage.region.schema.RoadRuleColumns;
import org.ullage.region.schema.Schema;
import org.ullage.region.schema.StatedUsageColumns;
import org.ullage.region.schema.Table;
import org.ullage.region.schema.VehicleColumns;
import org.ullage.region.schema.WeatherColumns;

/**
 * Turns sheets into a region, whatever they were read from. A reference into a table that could not
 * be read, or that is not being read, is not checked.
 */
public final class RegionTables {
  private final InputProblems findings;
  private final Map<Table, OpenTable> tables = new EnumMap<>(Table.class);
  private final List<Layout> layouts = new ArrayList<>();
  private Region.Builder region = Region.builder();
  private final Map<Table, Ids> ids = new EnumMap<>(Table.class);
  private final Fleet fleet = new Fleet();
  private List<Depot> depots = List.of();
  private List<Customer> customers = List.of();
  private @Nullable CustomerKeys customerKeys;
  private List<Reading> storedReadings = List.of();
  private boolean mayNumber;
  private boolean hasHistory;
  private @Nullable RowRemarks typed;

  public RegionTables(InputProblems findings) {
    this.findings = findings;
  }

  /** Gives a table rows that were typed or sent one by one, and are no file. */
  void addTyped(Table table, Sheet sheet, RowRemarks remarks) {
    typed = remarks;
    add(table, sheet, new ReadOptions(table.toString(), Map.of(table + ".decimal", "point")));
  }

  /** Gives a table its sheet. */
  public void add(Table table, Sheet sheet, ReadOptions options) {
    if (sheet.bytes() + tables.values().stream().mapToLong(open -> open.sheet.bytes()).sum()
        > Limits.VALUE_BYTES) {
      throw Limits.passed(
          sheet.source() + ", with the tables before it,",
          Limits.VALUE_BYTES / Limits.MB,
          "MB of values",
          "Leave out the columns that are not used.");
    }
    findings
        .attempt(() -> new OpenTable(table, sheet, options, findings, typed))
        .ifPresent(open -> tables.put(table, open));
    // Where the options are at fault, the user needs to see the headings most.
    OpenTable open = tables.get(table);
    findings
        .attempt(
            () ->
                open != null
                    ? open.header
                    : new Header(table, sheet, new ReadOptions(table.toString(), Map.of())))
        .ifPresent(header -> layouts.add(Layout.of(table, sheet, header)));
  }

  /** Takes the tables that have been given no sheet from a region. */
  public void fillFrom(Region base) {
    region = base.toBuilder();
    depots = base.depots();
    customers = base.customers();
    recall(base.readings());
    hasHistory =
        !base.deliveries().isEmpty() || !base.readings().isEmpty() || !base.statedUsage().isEmpty();
    Map.of(
            Table.DEPOTS,
            depots.stream().map(Depot::id),
            Table.CUSTOMERS,
            customers.stream().map(Customer::id),
            Table.VEHICLES,
            base.vehicles().stream().map(Vehicle::id),
            Table.DRIVERS,
            base.drivers().stream().map(Driver::id),
            Table.PROFILES,
            base.profiles().stream().map(Profile::name))
        .forEach(
            (table, known) -> {
              if (layouts.stream().noneMatch(layout -> layout.table() == table)) {
                ids(table).know(known);
              }
            });
    if (!tables.containsKey(Table.VEHICLES)) {
      base.vehicles()
          .forEach(
              truck -> {
                fleet.spelling(truck.type());
                fleet.spellings(List.copyOf(truck.equipment()));
              });
      fleet.add(base.vehicles());
    }
  }

  /** Tells it the readings that are stored, which stay with their tanks when a monitor is moved. */
  public void recall(List<Reading> stored) {
    storedReadings = stored;
  }

  /** How each sheet was understood. */
  public List<Layout> layouts() {
    return List.copyOf(layouts);
  }

  /** Says that the region does not have this table, so that nothing may refer to it. */
  public void omit(Table table) {
    ids(table).complete();
  }

  /** Lets a GIS layer do without ids. Numbers change with each export, so a region may not. */
  public void numberRecordsWithoutIds() {
    mayNumber = true;
  }

  /** Reads the rows, and throws if these or any earlier findings hold a problem. */
  public Region read(Map<String, String> settings) {
    Region read = readGoodRows(settings);
    findings.finish();
    return read;
  }

  /** The same, but leaves the problems in the findings. */
  public Region readGoodRows(Map<String, String> settings) {
    List<DateOrder> shown =
        tables.values().stream().flatMap(table -> table.conventions.shownOrder().stream()).toList();
    WrittenUnit volumes = unitOfVolumes();
    Set<Table> given = Set.copyOf(tables.keySet());
    for (Table table : Table.values()) {
      // Each sheet is let go once it is read, so that its memory serves the next.
      OpenTable open = tables.remove(table);
      if (open != null) {
        open.fallBackOn(Conventions.only(shown));
        findings.attempt(() -> read(open, volumes));
      }
    }
    Region read = region.settings(settings).build();
    if (typed == null && !findings.hasProblems()) {
      RegionDoubts.check(read, given, findings);
    }
    return read;
  }

  /** That of the tanks, or else of the first table that states one. */
  private WrittenUnit unitOfVolumes() {
    Function<Table, Optional<WrittenUnit>> stated =
        table -> Optional.ofNullable(tables.get(table)).flatMap(open -> open.units.stated());
    return stated
        .apply(Table.CUSTOMERS)
        .or(() -> ColumnUnits.shownBy(customers))
        .or(() -> stated.apply(Table.DELIVERIES).filter(unit -> !unit.isWeight()))
        .or(() -> stated.apply(Table.VEHICLES).filter(unit -> !unit.isWeight()))
        .orElse(WrittenUnit.NONE);
  }

  private Region.Builder read(OpenTable open, WrittenUnit volumes) {
    if (open.header.body().isEmpty() && open.table.isRequired()) {
      throw new BadInputException(
          "%s has no rows below its header. Give it at least one.".formatted(open.sheet.source()));
    }
    if (open.header.body().isEmpty() && open.header.fields().isEmpty()) {
      throw new BadInputException(
          "%s has no header that is known. Name its columns in its first row, or remove it."
              .formatted(open.sheet.source()));
    }
    ReportLines.tidy(open);
    open.units.settle(volumes);
    return switch (open.table) {
      case DEPOTS -> {
        Positions positions = new Positions(open);
        depots = rows(open, DepotColumns.SCHEMA, cells -> RowChecks.depot(cells, positions));
        yield region.depots(depots);
      }
      case PROFILES -> region.profiles(rows(open, ProfileColumns.SCHEMA, RowChecks::profile));
      case VEHICLES -> {
        List<Vehicle> vehicles =
            rows(open, VehicleColumns.SCHEMA, cells -> RowChecks.vehicle(cells, depots));
        fleet.add(vehicles.size() == open.header.body().size() ? vehicles : List.of());
        yield region.vehicles(vehicles);
      }
      case DRIVERS ->
          region.drivers(
              rows(
                  open,
                  DriverColumns.SCHEMA,
                  cells -> FleetRows.driver(cells, ids(Table.VEHICLES))));
      case OPENING_HOURS ->
          region.openingHours(
              rows(open, OpeningHoursColumns.SCHEMA, new FleetRows()::openingHours));
      case STATED_USAGE ->
          region.statedUsage(rows(open, StatedUsageColumns.SCHEMA, new FleetRows()::statedUsage));
      case CUSTOMERS -> {
        customers = customers(open);
        yield region.customers(customers);
      }
      case ORDERS ->
          region.orders(rows(open, OrderColumns.SCHEMA, new OrderRows(open, tanks())::read));
      case CLOSURES -> region.closures(rows(open, ClosureColumns.SCHEMA, RowCells::make));
      case DELIVERIES -> region.deliveries(open.orSaySo(tickets(open)));
      case READINGS -> region.readings(open.orSaySo(readings(open)));
      case WEATHER -> region.weather(open.orSaySo(weather(open)));
      case ROAD_RULES ->
          region.roadRules(rows(open, RoadRuleColumns.SCHEMA, new RoadRuleRows(open)::read));
      case DISTANCES -> {
        Set<List<String>> pairs = new HashSet<>();
        List<Ids> places = List.of(ids(Table.DEPOTS), ids(Table.CUSTOMERS));
        yield region.distances(
            rows(open, DistanceColumns.SCHEMA, cells -> RowChecks.distance(cells, pairs, places)));
      }
    };
  }

  private List<Customer> customers(OpenTable open) {
    CustomerKeys keys = new CustomerKeys(open);
    customerKeys = keys;
    Positions positions = new Positions(open);
    AddressCells addresses = new AddressCells(open.header);
    CustomerRows parser =
        new CustomerRows(
            new KFactorCells(open),
            fleet,
            hasHistory
                || tables.containsKey(Table.DELIVERIES)
                || tables.containsKey(Table.READINGS)
                || tables.containsKey(Table.STATED_USAGE),
            new Serials(staying(open)));
    // With stated distances, positions serve only the map.
    List<Depot> near = tables.containsKey(Table.DISTANCES) ? List.of() : depots;
    List<Customer> read =
        rows(
            open,
            CustomerColumns.SCHEMA,
            cells -> {
              String address = addresses.of(cells);
              Position position =
                  !address.isEmpty() && positions.isBlank(cells.row)
                      ? Position.UNKNOWN
                      : positions.of(cells.row);
              Neighbourhood.checkCustomer(cells.row, position, near);
              return parser.read(
                  cells
                      .set(CustomerColumns.ADDRESS, address)
                      .set(CustomerColumns.LON, position.lon())
                      .set(CustomerColumns.LAT, position.lat()));
            });
    Neighbourhood.checkDepots(near, read.stream().filter(Customer::isPlaced).toList(), findings);
    CustomerRows.warnOfUnplaced(open, read, positions.hasSource());
    return keys.withSites(read);
  }

  /** The stored customers that these rows leave as they are. A file replaces them all. */
  private Stream<Customer> staying(OpenTable open) {
    if (typed == null) {
      return Stream.empty();
    }
    Set<String> given = open.rows().map(row -> row.text("id")).collect(Collectors.toSet());
    return customers.stream().filter(each -> !given.contains(each.id()));
  }

  private TankIndex tanks() {
    return customerKeys == null
        ? new TankIndex(ids(Table.CUSTOMERS), customers, KeyKind.UNSAID, Map.of())
        : new TankIndex(
            ids(Table.CUSTOMERS), customers, customerKeys.keyedBy, customerKeys.numbers);
  }

  private List<Delivery> tickets(OpenTable open) {
    TicketRows tickets = new TicketRows(open, tanks());
    return tickets.net(history(open, DeliveryColumns.SCHEMA, tickets::read));
  }

  private List<Reading> readings(OpenTable open) {
    ReadingRows readings = new ReadingRows(open, tanks(), storedReadings);
    return ReadingRows.withoutSuperseded(history(open, ReadingColumns.SCHEMA, readings::read));
  }

  private List<Weather> weather(OpenTable open) {
    WeatherRows weather = new WeatherRows(open);
    rows(open, WeatherColumns.SCHEMA, weather::add);
    return weather.days();
  }

  private <R> List<R> history(
      OpenTable open, Schema<R> schema, Function<RowCells<R>, Optional<R>> parser) {
    return rows(
            open,
            schema,
            cells -> {
              Optional<R> row = parser.apply(cells);
              if (row.isEmpty()) {
                cells.row.discard();
              }
              return row;
            })
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  /** Checks each row's required cells and its id, if the table has ids, and parses the rest. */
  private <R, T> List<T> rows(OpenTable open, Schema<R> schema, Function<RowCells<R>, T> parser) {
    List<Column<?, ?>> columns = open.table.columns();
    String key = open.table == Table.PROFILES ? "profile" : "id";
    boolean numbered =
        mayNumber
            && schema.key().get(0).isRequired()
            && schema.key().get(0).name().equals(key)
            && open.sheet.hasSpots()
            && open.header.field(key).isEmpty();
    if (numbered) {
      findings.warn(
          "%s has no id column, so its records are shown by number. A region needs ids: name their column with %s."
              .formatted(open.sheet.source(), open.options.howToGive("map", "id=HEADING")));
    }
    List<Column<?, ?>> required =
        columns.stream()
            .filter(c -> c.isRequired() && c.type() != ColumnType.COORDINATE)
            .filter(c -> c.otherWord().isEmpty())
            .filter(c -> !(numbered && c.name().equals(key)))
            .toList();
    Ids own = ids(open.table);
    List<T> values =
        open.read(
            row -> {
              required.forEach(column -> row.require(column.name(), "Every row needs one."));
              RowCells<R> cells = new RowCells<>(row, schema, this::ids, fleet);
              String id =
                  numbered ? String.valueOf(row.line().number()) : own.claim(row, key, open.sheet);
              if (numbered) {
                setId(cells, schema.key().get(0), id);
              }
              return parser.apply(cells);
            });
    if (open.header.field(key).isPresent()) {
      own.complete();
    }
    return values;
  }

  private Ids ids(Table table) {
    return ids.computeIfAbsent(
        table, t -> new Ids(t.toString().replaceFirst("s$", "").replace('_', ' ')));
  }

  private static <R, V> void setId(RowCells<R> cells, Column<R, V> column, String id) {
    cells.set(column, column.cast(id));
  }
}
