package org.ullage.dispatch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ullage.region.Delivery;
import org.ullage.region.Region;
import org.ullage.region.schema.CustomerColumns;
import org.ullage.region.schema.DeliveryColumns;
import org.ullage.region.schema.DistanceColumns;
import org.ullage.region.schema.Table;
import org.ullage.store.Author;
import org.ullage.store.ChangeLog;
import org.ullage.store.ImportedTables;
import org.ullage.store.RegionEntry;
import org.ullage.store.RowChange;

/** Takes one customer's details out of a locked region's tables, its imports' base and its log. */
final class RowErasure {
  /** A shorter text would be found by chance in jobs that have nothing to do with the customer. */
  private static final int SHORTEST_DETAIL = 6;

  private static final List<String> IDENTIFYING =
      List.of(
          CustomerColumns.NAME.name(),
          CustomerColumns.ADDRESS.name(),
          CustomerColumns.PHONE.name());

  private final RegionWrite write;
  private final String customer;
  private final Set<String> tickets = new HashSet<>();
  private final Set<String> details = new HashSet<>();
  private boolean found;

  RowErasure(RegionWrite write, String customer) {
    this.write = write;
    this.customer = customer;
  }

  /** Returns whether there was anything of the customer. */
  boolean run(Author author) throws IOException {
    // The tables come first, since changing them writes the old cells to the log.
    eraseFromTables(author);
    for (Table table : Table.values()) {
      eraseFromBase(table);
    }
    eraseFromLog();
    return found;
  }

  /** Every name, address and phone that {@link #run} found the customer to have had. */
  Set<String> details() {
    return details;
  }

  private void eraseFromTables(Author author) {
    Region region = write.state().stored();
    List<Delivery> own =
        region.deliveries().stream().filter(ticket -> ticket.customer().equals(customer)).toList();
    own.forEach(ticket -> tickets.add(ticket.ticket()));
    found |= !own.isEmpty();
    write.rows(
        DeliveryColumns.SCHEMA,
        own.stream()
            .map(ticket -> new RowChange<>(ticket, ticket.toBuilder().reason("").build()))
            .toList(),
        author);
    if (region.hasCustomer(customer)) {
      Recording.remove(
          write,
          CustomerColumns.SCHEMA,
          List.of(Map.of(CustomerColumns.ID.name(), customer)),
          author);
    }
  }

  private void eraseFromBase(Table table) throws IOException {
    RegionEntry region = write.state().entry();
    ImportedTables.Content base = write.store.importedTables().find(region, table.toString());
    int[] naming =
        namingColumns(table.toString()).stream()
            .mapToInt(base.columns()::indexOf)
            .filter(at -> at >= 0)
            .toArray();
    List<List<String>> rows = new ArrayList<>();
    for (List<String> row : base.rows()) {
      if (Arrays.stream(naming).noneMatch(at -> row.get(at).equals(customer))) {
        rows.add(row);
        continue;
      }
      Map<String, String> cells = new LinkedHashMap<>();
      IntStream.range(0, row.size()).forEach(at -> cells.put(base.columns().get(at), row.get(at)));
      note(table.toString(), cells);
      if (table.isHistory()) {
        cells.replace(DeliveryColumns.REASON.name(), "");
        rows.add(List.copyOf(cells.values()));
      }
    }
    if (!rows.equals(base.rows())) {
      write
          .store
          .importedTables()
          .put(
              region,
              table.toString(),
              new ImportedTables.Content(base.columns(), rows, base.unsure()));
    }
  }

  private void eraseFromLog() {
    List<ChangeLog.Logged> candidates =
        write.store.changeLog().mentioning(write.state().entry(), customer);
    List<ChangeLog.Logged> gone = new ArrayList<>();
    for (ChangeLog.Logged logged : candidates) {
      ChangeLog.LogLine line = logged.line();
      List<Map<String, String>> own =
          Stream.of(line.before(), line.after())
              .filter(Objects::nonNull)
              .filter(
                  cells ->
                      namingColumns(line.table()).stream()
                          .map(cells::get)
                          .anyMatch(customer::equals))
              .toList();
      own.forEach(cells -> note(line.table(), cells));
      if (!own.isEmpty() || line.customer().equals(customer)) {
        gone.add(logged);
      }
    }
    // Only now are all the customer's tickets known.
    candidates.stream().filter(logged -> isOwnConflict(logged.line())).forEach(gone::add);
    found |= !gone.isEmpty();
    write.store.changeLog().remove(gone);
  }

  /** A conflict quotes cells, but is filed only under its row's key. */
  private boolean isOwnConflict(ChangeLog.LogLine line) {
    Map<String, String> cells = line.after();
    if (!line.table().equals(ChangeLog.CONFLICTS) || cells == null) {
      return false;
    }
    String table = cells.get("table");
    return Table.DELIVERIES.toString().equals(table)
        ? tickets.contains(line.key())
        : Table.DISTANCES.toString().equals(table)
            && (line.key().startsWith(customer + " ") || line.key().endsWith(" " + customer));
  }

  private void note(String table, Map<String, String> cells) {
    found = true;
    if (table.equals(Table.DELIVERIES.toString())) {
      tickets.add(cells.getOrDefault(DeliveryColumns.TICKET.name(), ""));
    }
    IDENTIFYING.stream()
        .map(column -> cells.getOrDefault(column, ""))
        .filter(text -> text.length() >= SHORTEST_DETAIL)
        .forEach(details::add);
  }

  /** The columns in which a table's rows name a customer. */
  static List<String> namingColumns(String table) {
    if (table.equals(Table.CUSTOMERS.toString())) {
      return List.of(CustomerColumns.ID.name());
    }
    return table.equals(Table.DISTANCES.toString())
        ? List.of(DistanceColumns.FROM.name(), DistanceColumns.TO.name())
        : List.of(DeliveryColumns.CUSTOMER.name());
  }
}
