package org.ullage.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/**
 * One of a region's tables in the database.
 *
 * @param label its name for users
 * @param columns those of its key first
 * @param values a row's value for each column
 * @param ordered whether rows keep their places; if not, they come back in the order of their keys
 */
record StoredTable<T>(
    String name,
    String label,
    int keyColumns,
    List<String> columns,
    Function<T, List<? extends @Nullable Object>> values,
    RowReader<T> reader,
    boolean ordered) {
  StoredTable(
      String name,
      String label,
      int keyColumns,
      List<String> columns,
      Function<T, List<? extends @Nullable Object>> values,
      RowReader<T> reader) {
    this(name, label, keyColumns, columns, values, reader, true);
  }

  private static final int BATCH = 2000;

  /** Makes a record of the row that a result set is on. */
  interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private record Placed<T>(int ordinal, T row) {}

  List<T> load(Handle handle, long region) {
    return placed(handle, region).stream().map(Placed::row).toList();
  }

  /** The start of a query whose rows {@link #reader} can read, with the region as its parameter. */
  String select() {
    return "SELECT "
        + (ordered ? "ordinal" : "0 AS ordinal")
        + ", "
        + columns.stream().map(Columns::selected).collect(Collectors.joining(", "))
        + " FROM "
        + name
        + " WHERE region_id = ?";
  }

  /** Makes the stored rows equal to the given ones, and writes only those that differ. */
  Changes.Table update(Handle handle, long region, List<T> rows) {
    Map<List<?>, Placed<T>> gone = new LinkedHashMap<>();
    placed(handle, region).forEach(stored -> gone.put(key(stored.row), stored));
    Map<List<?>, T> wanted = new LinkedHashMap<>();
    rows.forEach(row -> wanted.put(key(row), row));
    List<Placed<T>> added = new ArrayList<>();
    List<Placed<T>> changed = new ArrayList<>();
    List<Placed<T>> moved = new ArrayList<>();
    int ordinal = 0;
    for (Map.Entry<List<?>, T> entry : wanted.entrySet()) {
      Placed<T> now = new Placed<>(ordered ? ordinal++ : 0, entry.getValue());
      Placed<T> before = gone.remove(entry.getKey());
      if (before == null) {
        added.add(now);
      } else if (!before.equals(now)) {
        (before.row.equals(now.row) ? moved : changed).add(now);
      }
    }
    String where =
        " WHERE region_id = "
            + region
            + columns.stream()
                .limit(keyColumns)
                .map(column -> " AND " + column + " = ?")
                .collect(Collectors.joining());
    List<String> written =
        ordered ? Stream.concat(Stream.of("ordinal"), columns.stream()).toList() : columns;
    Function<Placed<T>, List<?>> place = each -> ordered ? List.of(each.ordinal) : List.of();
    String set =
        written.stream()
            .map(column -> column + " = " + Columns.parameter(column))
            .collect(Collectors.joining(", "));
    String insert =
        "INSERT INTO "
            + name
            + " (region_id, "
            + String.join(", ", written)
            + ") VALUES ("
            + region
            + ", "
            + written.stream().map(Columns::parameter).collect(Collectors.joining(", "))
            + ")";
    run(handle, "DELETE FROM " + name + where, gone.values(), each -> List.of(key(each.row)));
    run(
        handle,
        "UPDATE " + name + " SET ordinal = ?" + where,
        moved,
        each -> List.of(place.apply(each), key(each.row)));
    run(
        handle,
        "UPDATE " + name + " SET " + set + where,
        changed,
        each -> List.of(place.apply(each), values.apply(each.row), key(each.row)));
    run(handle, insert, added, each -> List.of(place.apply(each), values.apply(each.row)));
    return new Changes.Table(label, ids(added), ids(changed), ids(gone.values()));
  }

  private List<Placed<T>> placed(Handle handle, long region) {
    return handle
        .select(
            select()
                + " ORDER BY "
                + (ordered ? "ordinal" : String.join(", ", columns.subList(0, keyColumns))),
            region)
        .setFetchSize(BATCH)
        .map((row, context) -> new Placed<>(row.getInt("ordinal"), reader.read(row)))
        .list();
  }

  private void run(
      Handle handle,
      String sql,
      Collection<Placed<T>> rows,
      Function<Placed<T>, List<List<?>>> parameters) {
    try (PreparedBatch batch = handle.prepareBatch(sql)) {
      for (Placed<T> row : rows) {
        Columns.add(batch, parameters.apply(row).stream().flatMap(List::stream).toList());
        if (batch.size() == BATCH) {
          batch.execute();
        }
      }
      if (batch.size() > 0) {
        batch.execute();
      }
    }
  }

  private List<?> key(T row) {
    return List.copyOf(values.apply(row).subList(0, keyColumns));
  }

  private List<String> ids(Collection<Placed<T>> rows) {
    return rows.stream()
        .map(
            each ->
                key(each.row).stream()
                    .map(String::valueOf)
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(" ")))
        .toList();
  }
}
