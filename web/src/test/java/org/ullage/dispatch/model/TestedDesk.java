package org.ullage.dispatch.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ullage.dispatch.Dispatch;
import org.ullage.dispatch.Importing;
import org.ullage.dispatch.PlanOrder;
import org.ullage.dispatch.Recording;
import org.ullage.dispatch.RegionState;
import org.ullage.dispatch.RoadLibrary;
import org.ullage.files.Upload;
import org.ullage.files.table.CleanTables;
import org.ullage.planner.Method;
import org.ullage.planner.PlanRequest;
import org.ullage.planner.Progress;
import org.ullage.planner.edit.Change;
import org.ullage.region.Region;
import org.ullage.region.schema.Schema;
import org.ullage.region.schema.Table;
import org.ullage.store.Author;
import org.ullage.store.Plans;
import org.ullage.store.Store;
import org.ullage.store.User;

/** The product's side of a sequence: one region, and two servers that share only the store. */
final class TestedDesk {
  private static final Author AUTHOR = new Author("model", Author.Channel.API);

  private final Store store;
  private final String name;
  private final Supplier<Dispatch> starting;
  private Dispatch server;
  private Dispatch other;

  TestedDesk(Store store, RoadLibrary library, String name, Supplier<LocalDateTime> clock) {
    this.store = store;
    this.name = name;
    starting = () -> new Dispatch(store, library, zone -> clock.get());
    server = starting.get();
    other = starting.get();
  }

  void restart() {
    server = starting.get();
  }

  void turnToOther() {
    Dispatch last = server;
    server = other;
    other = last;
  }

  RegionState state() {
    return server.state(name);
  }

  Recording.Receipt send(String table, List<PlainRow> rows) {
    return sendCells(table, cells(rows));
  }

  /** Unlike plain rows, these can blank a cell. */
  Recording.Receipt sendCells(String table, List<Map<String, String>> rows) {
    return server.recording().send(name, Table.named(table).schema(), rows, null, AUTHOR);
  }

  void type(PlainTable table, PlainRow row) {
    Recording.Entry entry =
        new Recording.Entry(cells(List.of(row)), List.of(), List.of(), false, true);
    assertThat(server.recording().enter(name, schema(table), entry, AUTHOR).questions()).isEmpty();
  }

  int remove(PlainTable table, PlainRow row) {
    return server
        .recording()
        .remove(
            name,
            schema(table),
            table.key().stream().collect(Collectors.toMap(key -> key, row::text)),
            AUTHOR);
  }

  /**
   * Writes the export as CSV files and reads them back. All its tables stand for a whole region.
   */
  void upload(Billing billing, Set<PlainTable> tables, boolean dryRun) throws IOException {
    List<Upload.File> files = new ArrayList<>();
    for (PlainTable table : PlainTable.values()) {
      files.add(csv(table.toString(), table.columns(), billing.export(table)));
    }
    files.add(
        csv(
            "depots",
            List.of("id", "lon", "lat"),
            List.of(PlainRow.of("id", "D", "lon", 5, "lat", 52))));
    PlainRow truck =
        PlainRow.of(
            "id",
            "T1",
            "depot",
            "D",
            "capacity_l",
            Billing.TRUCK_L,
            "days",
            "Mon-Sat",
            "start",
            "06:00",
            "end",
            "18:00");
    files.add(
        csv(
            "vehicles",
            List.copyOf(truck.cells().keySet()),
            List.of(truck, truck.with("id", "T2"))));
    files.add(
        csv(
            "distances",
            List.of("from", "to", "km", "minutes"),
            Billing.drives(billing.export(PlainTable.CUSTOMERS))));
    Upload.Contents read = Upload.read(files, Region.builder().build(), Map.of());
    assertThat(read.problems()).isEmpty();
    Importing.ReadFiles given =
        tables.size() == PlainTable.values().length
            ? Importing.ReadFiles.whole(read.region())
            : new Importing.ReadFiles(
                read.region(),
                tables.stream().map(each -> schema(each).table()).collect(Collectors.toSet()),
                false);
    server.importing().run(name, given, Optional.empty(), dryRun, AUTHOR);
  }

  /** Sends those of the drives that it lacks, as whoever adds a customer must. */
  void completeDrives(List<PlainRow> drives) {
    Set<String> known = new HashSet<>();
    state().stored().distances().forEach(drive -> known.add(drive.from() + " " + drive.to()));
    List<PlainRow> missing =
        drives.stream()
            .filter(drive -> !known.contains(drive.text("from") + " " + drive.text("to")))
            .toList();
    if (!missing.isEmpty()) {
      assertThat(send("distances", missing).refused()).isEmpty();
    }
  }

  long plan(LocalDate start, int days, boolean keepApproved) throws IOException {
    PlanRequest request = new PlanRequest(start, days, Method.LATEST, Map.of("effort", "0.01"));
    return server
        .planning()
        .make(new PlanOrder(name, request, keepApproved, ""), Progress.NONE)
        .store();
  }

  long change(long plan, Change change) {
    return server.reviewing().change(stored(plan), List.of(change), User.LOCAL);
  }

  void approve(long plan) {
    server.reviewing().approve(stored(plan), true, User.LOCAL);
  }

  PlainPlans.Made read(long plan, Set<String> knownTickets) {
    return new PlainPlans.Made(plan, store.plans().read(plan).orElseThrow(), knownTickets);
  }

  Set<String> ticketsKnownTo(long plan) {
    return store.plans().find(plan).orElseThrow().knownTickets();
  }

  /** A table's rows, in the columns that the model has. */
  static List<PlainRow> rows(PlainTable table, Region region) {
    return rows(schema(table), region, table.columns());
  }

  private static <R> List<PlainRow> rows(Schema<R> schema, Region region, List<String> columns) {
    List<PlainRow> rows = new ArrayList<>();
    for (R row : schema.rowsOf(region)) {
      Map<String, String> cells = new HashMap<>(CleanTables.named(schema, row));
      cells.keySet().retainAll(columns);
      rows.add(new PlainRow(cells));
    }
    return rows;
  }

  private Plans.Stored stored(long plan) {
    return store.plans().find(plan).orElseThrow();
  }

  private static Schema<?> schema(PlainTable table) {
    return Table.named(table.toString()).schema();
  }

  private static List<Map<String, String>> cells(List<PlainRow> rows) {
    return rows.stream().map(PlainRow::cells).toList();
  }

  private static Upload.File csv(String table, List<String> columns, List<PlainRow> rows) {
    StringBuilder text = new StringBuilder(String.join(",", columns) + "\n");
    rows.forEach(
        row ->
            text.append(
                columns.stream().map(row::text).collect(Collectors.joining(",", "", "\n"))));
    return new Upload.File(table + ".csv", null, text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
