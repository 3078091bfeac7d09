package org.ullage.dispatch;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ullage.files.table.CleanTables;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.ColumnType;
import org.ullage.region.schema.Schema;
import org.ullage.region.schema.Table;

/** Picks a table's rows by their cells, as clean text. */
public final class RowFilter {
  private RowFilter() {}

  /** The rows that have all these cells. An order has its status as it stands. */
  public static <R> List<R> select(RegionState state, Schema<R> schema, Map<String, String> cells) {
    return schema.rowsOf(searched(state, schema.table(), cells.get("id"))).stream()
        .filter(having(schema, cells))
        .toList();
  }

  /**
   * Placing a whole list asks for each customer by its id, and must not read them all each time.
   */
  private static Region searched(RegionState state, Table table, @Nullable String id) {
    Region stored = state.stored();
    if (table == Table.CUSTOMERS && id != null && stored.hasCustomer(id)) {
      return Region.builder().customers(List.of(stored.customer(id))).build();
    }
    return table == Table.ORDERS ? state.published() : stored;
  }

  static <R> Predicate<R> having(Schema<R> schema, Map<String, String> cells) {
    Predicate<R> all = row -> true;
    for (Map.Entry<String, String> cell : cells.entrySet()) {
      Column<R, ?> column =
          schema
              .column(cell.getKey())
              .orElseThrow(
                  () -> new BadInputException(GivenCells.noSuchColumn(schema, cell.getKey())));
      String wanted =
          column.type() == ColumnType.TIME
              ? cell.getValue().replaceFirst("^(\\d\\d:\\d\\d):00$", "$1")
              : cell.getValue();
      all = all.and(row -> CleanTables.text(column, column.of(row)).equals(wanted));
    }
    return all;
  }
}
