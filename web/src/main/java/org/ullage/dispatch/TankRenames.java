package org.ullage.dispatch;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Customer;
import org.ullage.region.Region;
import org.ullage.region.TicketNumbers;
import org.ullage.region.schema.Cells;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.DeliveryColumns;
import org.ullage.region.schema.Schema;
import org.ullage.region.schema.Table;
import org.ullage.store.Author;
import org.ullage.store.ImportedTables;
import org.ullage.store.RowChange;

/**
 * Follows a tank whose id an import changes. An account's only tank has the account's number, 7,
 * and becomes 7-1 beside a second one, or the other way round. The stored rows and the imports'
 * base take the new id before the merge, so its history and what was typed stay with it.
 */
final class TankRenames {
  /** A tank that is further from the old one is at other premises. */
  private static final double SAME_PLACE_KM = 0.5;

  private final RegionWrite write;

  /** The new ids, by the old. */
  private final Map<String, String> ids = new LinkedHashMap<>();

  private final List<String> warnings;

  /** It adds to the warnings. */
  TankRenames(RegionWrite write, List<String> warnings) {
    this.write = write;
    this.warnings = warnings;
  }

  /** For a region with the customers of the import. */
  void follow(Region file, Author author) throws IOException {
    Region stored = write.state().stored();
    Map<String, List<Customer>> gone = byAccount(stored, file);
    byAccount(file, stored)
        .forEach((account, added) -> match(account, gone.getOrDefault(account, List.of()), added));
    if (!ids.isEmpty()) {
      for (Table table : Table.values()) {
        rename(table.schema(), author);
      }
    }
  }

  /** The tanks that the other region lacks. */
  private static Map<String, List<Customer>> byAccount(Region region, Region other) {
    return region.customers().stream()
        .filter(tank -> !other.hasCustomer(tank.id()))
        .collect(
            Collectors.groupingBy(
                tank -> tank.account().isEmpty() ? tank.id() : tank.account(),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private void match(String account, List<Customer> gone, List<Customer> added) {
    boolean splits = gone.size() == 1 && gone.get(0).id().equals(account);
    if (!splits && (gone.isEmpty() || added.size() > 1 || !added.get(0).id().equals(account))) {
      return;
    }
    Customer single = splits ? gone.get(0) : added.get(0);
    List<Customer> same = likeliest(single, splits ? added : gone);
    // A new tank is listed after the old one, but either of two may have been taken away.
    if (same.isEmpty() || (!splits && same.size() > 1)) {
      warnings.add(
          "The tanks of account %s have new ids, and their sizes and places do not tell which is which. Their tickets and readings keep the old ids: import them again."
              .formatted(account));
      return;
    }
    String from = splits ? account : same.get(0).id();
    String to = splits ? same.get(0).id() : account;
    ids.put(from, to);
    warnings.add(
        "Tank %s is now %s, and keeps its tickets, readings and orders.%s A plan with a stop at %s must be made again."
            .formatted(
                from,
                to,
                same.size() > 1
                    ? " %s is just like it, so check that this is the older tank."
                        .formatted(same.get(1).id())
                    : "",
                from));
  }

  /** Of those of its size at its premises: the ones with its monitor, or else the nearest. */
  private static List<Customer> likeliest(Customer tank, List<Customer> others) {
    ToDoubleFunction<Customer> km =
        other ->
            other.isPlaced() && tank.isPlaced()
                ? other.position().straightKmTo(tank.position())
                : 0;
    List<Customer> alike =
        others.stream()
            .filter(other -> Math.abs(other.tank().sizeL() - tank.tank().sizeL()) < 1)
            .filter(other -> km.applyAsDouble(other) <= SAME_PLACE_KM)
            .toList();
    List<Customer> monitored =
        alike.stream()
            .filter(
                other ->
                    tank.monitor().exists()
                        && other.monitor().serial().equals(tank.monitor().serial()))
            .toList();
    double nearest = alike.stream().mapToDouble(km).min().orElse(0);
    return monitored.isEmpty()
        ? alike.stream().filter(other -> km.applyAsDouble(other) == nearest).toList()
        : monitored;
  }

  private <R> void rename(Schema<R> schema, Author author) throws IOException {
    List<String> naming = RowErasure.namingColumns(schema.table().toString());
    List<Column<R, ?>> columns =
        naming.stream().flatMap(name -> schema.column(name).stream()).toList();
    if (columns.isEmpty()) {
      return;
    }
    List<R> old =
        schema.rowsOf(write.state().stored()).stream()
            .filter(
                row ->
                    columns.stream()
                        .anyMatch(column -> ids.containsKey(String.valueOf(column.of(row)))))
            .toList();
    Map<List<String>, R> renamed = new LinkedHashMap<>();
    old.stream()
        .map(row -> renamed(schema, row, naming))
        .forEach(row -> renamed.put(schema.keyOf(row), row));
    write.rows(schema, old.stream().map(row -> new RowChange<>(row, null)).toList(), author);
    // History may be left under the new id, from when a tank had it before.
    Map<List<String>, R> left =
        RowIndex.find(schema, schema.rowsOf(write.state().stored()), renamed.keySet());
    write.rows(
        schema,
        renamed.values().stream()
            .map(row -> new RowChange<>(left.get(schema.keyOf(row)), row))
            .toList(),
        author);
    renameInBase(schema.table().toString(), naming);
  }

  private void renameInBase(String name, List<String> naming) throws IOException {

    ImportedTables.Content base = write.store.importedTables().find(write.state().entry(), name);
    List<List<String>> rows =
        base.rows().stream()
            .map(
                cells ->
                    IntStream.range(0, cells.size())
                        .mapToObj(at -> renamed(base.columns().get(at), cells.get(at), naming))
                        .toList())
            .toList();
    write
        .store
        .importedTables()
        .put(
            write.state().entry(),
            name,
            new ImportedTables.Content(base.columns(), rows, base.unsure()));
  }

  private <R> R renamed(Schema<R> schema, R row, List<String> naming) {
    return schema
        .make()
        .apply(
            new Cells<>() {
              @Override
              public <V> @Nullable V find(Column<R, V> column) {
                V value = column.of(row);
                return value instanceof String text
                    ? column.cast(renamed(column.name(), text, naming))
                    : value;
              }
            });
  }

  private String renamed(String column, String cell, List<String> naming) {
    if (column.equals(DeliveryColumns.TICKET.name())) {
      return TicketNumbers.renamed(cell, ids);
    }
    return naming.contains(column) ? ids.getOrDefault(cell, cell) : cell;
  }
}
