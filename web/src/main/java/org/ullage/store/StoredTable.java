package org.ullage.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Region;
import org.ullage.region.schema.Schema;
import org.ullage.region.schema.Table;

/**
 * One of a region's tables in the database. The tables themselves are made in {@code sql/}.
 *
 * <p>A plan depends on the order of most rows, so they have an {@code ordinal}. History has none,
 * so that one new row is one insert however long the history. Where it may have several rows with
 * one key, {@code nth} tells them apart.
 */
final class StoredTable<R> {
  private static final int BATCH = 2000;

  final RowMapping<R> mapping;
  private final Schema<R> schema;
  private final String name;
  private final boolean ordered;
  private final boolean repeats;

  /** {@code place} is its ordinal, or else its number among the rows with its key. */
  private record Placed<R>(int place, R row) {}

  StoredTable(Schema<R> schema) {
    this.schema = schema;
    mapping = new RowMapping<>(schema);
    name = nameOf(schema.table());
    ordered = !schema.table().isHistory();
    repeats = schema.table() == Table.READINGS;
  }

  static String nameOf(Table table) {
    return switch (table) {
      case CUSTOMERS -> "customer";
      case DEPOTS -> "depot";
      case VEHICLES -> "vehicle";
      case DRIVERS -> "driver";
      case OPENING_HOURS -> "opening_hours";
      case STATED_USAGE -> "stated_usage";
      case PROFILES -> "usage_profile";
      case ORDERS -> "customer_order";
      case CLOSURES -> "closure";
      case DELIVERIES -> "delivery";
      case READINGS -> "reading";
      case WEATHER -> "weather";
      case DISTANCES -> "distance";
      case ROAD_RULES -> "road_rule";
    };
  }

  List<R> load(Handle handle, long region) {
    return placed(handle, region).stream().map(Placed::row).toList();
  }

  Region.Builder loadInto(Region.Builder builder, Handle handle, long region) {
    return schema.putRows().apply(builder, load(handle, region));
  }

  /** Makes the stored rows equal to the region's, and writes only those that differ. */
  Changes.TableChanges update(Handle handle, long id, Region region) {
    Map<List<Object>, Placed<R>> gone = new LinkedHashMap<>();
    placed(handle, id).forEach(stored -> gone.put(key(stored), stored));
    List<Placed<R>> added = new ArrayList<>();
    List<Placed<R>> changed = new ArrayList<>();
    List<Placed<R>> moved = new ArrayList<>();
    for (Placed<R> now : placed(schema.rowsOf(region))) {
      Placed<R> before = gone.remove(key(now));
      if (before == null) {
        added.add(now);
      } else if (!before.equals(now)) {
        (before.row.equals(now.row) ? moved : changed).add(now);
      }
    }
    delete(handle, id, gone.values());
    run(
        handle,
        "UPDATE " + name + " SET ordinal = ?" + where(id),
        moved,
        each -> concat(List.of(each.place), keyValues(each)));
    String set = assignments(written());
    run(
        handle,
        "UPDATE " + name + " SET " + set + where(id),
        changed,
        each -> concat(values(each), keyValues(each)));
    insert(handle, id, added);
    return new Changes.TableChanges(
        schema.table().toString(), ids(added), ids(changed), ids(gone.values()));
  }

  /** Writes a few rows without reading any. A row keeps its place, and a new one goes last. */
  void write(Handle handle, long id, List<RowChange<R>> changes) {
    List<Placed<R>> gone = new ArrayList<>();
    List<Placed<R>> changed = new ArrayList<>();
    List<Placed<R>> added = new ArrayList<>();
    int next =
        ordered
            ? handle
                .select(
                    "SELECT COALESCE(max(ordinal) + 1, 0) FROM " + name + " WHERE region_id = ?",
                    id)
                .mapTo(Integer.class)
                .one()
            : 0;
    for (RowChange<R> change : changes) {
      R before = change.before();
      R after = change.after();
      if (ordered && before != null && after != null) {
        changed.add(new Placed<>(0, after));
        continue;
      }
      if (before != null) {
        gone.add(new Placed<>(0, before));
      }
      if (after != null) {
        added.add(new Placed<>(ordered ? next++ : 0, after));
      }
    }
    String ofKey = where(id, mapping.keyNames());
    run(handle, "DELETE FROM " + name + ofKey, gone, each -> mapping.keyValues(each.row));
    run(
        handle,
        "UPDATE " + name + " SET " + assignments(mapping.names()) + ofKey,
        changed,
        each -> concat(mapping.values(each.row), mapping.keyValues(each.row)));
    insert(handle, id, added);
  }

  private static String assignments(List<String> columns) {
    return columns.stream()
        .map(column -> column + " = " + SqlValues.parameter(column))
        .collect(Collectors.joining(", "));
  }

  private void delete(Handle handle, long region, Collection<Placed<R>> rows) {
    run(handle, "DELETE FROM " + name + where(region), rows, this::keyValues);
  }

  private void insert(Handle handle, long region, Collection<Placed<R>> rows) {
    run(
        handle,
        "INSERT INTO %s (region_id, %s) VALUES (%d, %s)"
            .formatted(
                name,
                String.join(", ", written()),
                region,
                written().stream().map(SqlValues::parameter).collect(Collectors.joining(", "))),
        rows,
        this::values);
  }

  private List<Placed<R>> placed(Handle handle, long region) {
    String order =
        ordered
            ? "ordinal"
            : (schema.table() == Table.DELIVERIES ? "customer, on_date, " : "")
                + String.join(", ", keyNames());
    return handle
        .select(
            "SELECT %s FROM %s WHERE region_id = ? ORDER BY %s"
                .formatted(
                    written().stream().map(SqlValues::selected).collect(Collectors.joining(", ")),
                    name,
                    order),
            region)
        .setFetchSize(BATCH)
        .map(
            (row, context) ->
                new Placed<>(ordered || repeats ? row.getInt(1) : 0, mapping.read(row)))
        .list();
  }

  /** Of rows with one key the last counts, unless the table may repeat a key. */
  private Collection<Placed<R>> placed(List<R> rows) {
    Map<List<String>, Integer> counts = new HashMap<>();
    Map<List<Object>, Placed<R>> placed = new LinkedHashMap<>();
    for (R row : rows) {
      int place =
          repeats
              ? counts.merge(schema.keyOf(row), 1, Integer::sum) - 1
              : ordered ? placed.size() : 0;
      Placed<R> now = new Placed<>(place, row);
      placed.merge(key(now), now, (first, last) -> new Placed<>(first.place, last.row));
    }
    return placed.values();
  }

  private List<String> written() {
    return Stream.concat(
            ordered ? Stream.of("ordinal") : repeats ? Stream.of("nth") : Stream.empty(),
            mapping.names().stream())
        .toList();
  }

  private List<@Nullable Object> values(Placed<R> each) {
    return concat(ordered || repeats ? List.of(each.place) : List.of(), mapping.values(each.row));
  }

  private List<String> keyNames() {
    return Stream.concat(mapping.keyNames().stream(), repeats ? Stream.of("nth") : Stream.empty())
        .toList();
  }

  private List<@Nullable Object> keyValues(Placed<R> each) {
    return concat(mapping.keyValues(each.row), repeats ? List.of(each.place) : List.of());
  }

  private List<Object> key(Placed<R> each) {
    return List.of(schema.keyOf(each.row), repeats ? each.place : 0);
  }

  private String where(long region) {
    return where(region, keyNames());
  }

  private static String where(long region, List<String> columns) {
    return " WHERE region_id = "
        + region
        + columns.stream().map(column -> " AND " + column + " = ?").collect(Collectors.joining());
  }

  private void run(
      Handle handle,
      String sql,
      Collection<Placed<R>> rows,
      Function<Placed<R>, List<@Nullable Object>> parameters) {
    try (PreparedBatch batch = handle.prepareBatch(sql)) {
      for (Placed<R> row : rows) {
        SqlValues.add(batch, parameters.apply(row));
        if (batch.size() == BATCH) {
          batch.execute();
        }
      }
      if (batch.size() > 0) {
        batch.execute();
      }
    }
  }

  private List<String> ids(Collection<Placed<R>> rows) {
    return rows.stream().map(each -> schema.label(each.row)).toList();
  }

  private static List<@Nullable Object> concat(
      List<? extends @Nullable Object> first, List<? extends @Nullable Object> second) {
    List<@Nullable Object> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
