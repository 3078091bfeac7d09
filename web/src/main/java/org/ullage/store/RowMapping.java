package org.ullage.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ullage.region.Place;
import org.ullage.region.schema.Cells;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.ColumnType;
import org.ullage.region.schema.ProfileColumns;
import org.ullage.region.schema.RoadRuleColumns;
import org.ullage.region.schema.Schema;

/**
 * How a table's records lie in SQL columns. That follows from their {@link Schema}: a column has
 * its own name unless SQL has a use for that word, and a position or shape is the geometry {@code
 * geom}.
 */
final class RowMapping<R> {
  private static final String GEOMETRY = "geom";
  private static final Map<String, String> RENAMED =
      Map.of(
          "date",
          "on_date",
          "time",
          "at_time",
          "from",
          "from_id",
          "to",
          "to_id",
          "start",
          "opens",
          "end",
          "closes",
          "truck_type",
          "truck_types",
          "order",
          "order_id",
          "lon",
          GEOMETRY,
          "lat",
          GEOMETRY);

  // A key cannot have a null.
  private static final int NO_TIME = -1;
  private static final LocalDate NO_DATE = LocalDate.of(1900, 1, 1);

  private final Schema<R> schema;
  private final List<Column<R, ?>> columns;

  RowMapping(Schema<R> schema) {
    this.schema = schema;
    columns = schema.kept().stream().filter(column -> !column.name().equals("lat")).toList();
  }

  List<String> names() {
    return columns.stream().map(this::name).toList();
  }

  List<String> keyNames() {
    return schema.key().stream().map(this::name).toList();
  }

  /** One for each of {@link #names}. */
  List<@Nullable Object> values(R row) {
    return values(columns, row);
  }

  List<@Nullable Object> keyValues(R row) {
    return values(schema.key(), row);
  }

  R read(ResultSet row) throws SQLException {
    Map<Column<R, ?>, @Nullable Object> values = new HashMap<>();
    for (Column<R, ?> column : columns) {
      if (column.type() == ColumnType.COORDINATE) {
        Coordinate at =
            row.getBytes(GEOMETRY) == null ? null : SqlValues.geometry(row).getCoordinate();
        if (at != null) {
          values.put(column, at.x);
          values.put(schema.column("lat").orElseThrow(), at.y);
        }
      } else if (!isTimeInKey(column) || row.getInt(name(column)) != NO_TIME) {
        Object value = SqlValues.read(column, row, name(column));
        values.put(column, isOptionalKey(column) && NO_DATE.equals(value) ? null : value);
      }
    }
    return schema
        .make()
        .apply(
            new Cells<>() {
              @Override
              public <V> @Nullable V find(Column<R, V> column) {
                return column.cast(values.get(column));
              }
            });
  }

  private List<@Nullable Object> values(List<Column<R, ?>> some, R row) {
    List<@Nullable Object> values = new ArrayList<>();
    for (Column<R, ?> column : some) {
      Object value = column.of(row);
      if (value == null
          && isOptionalKey(column)
          && (isTimeInKey(column) || column.type() == ColumnType.DATE)) {
        values.add(isTimeInKey(column) ? NO_TIME : NO_DATE);
        continue;
      }
      values.add(
          column.type() == ColumnType.COORDINATE && value != null
              ? SqlValues.point(((Place) row).position())
              : SqlValues.written(column, value == null ? column.blankValue() : value));
    }
    return values;
  }

  private boolean isOptionalKey(Column<R, ?> column) {
    return !column.isRequired() && schema.key().contains(column);
  }

  private boolean isTimeInKey(Column<R, ?> column) {
    return column.type() == ColumnType.TIME && schema.key().contains(column);
  }

  private String name(Column<R, ?> column) {
    if (column.type() == ColumnType.SHAPE) {
      return GEOMETRY;
    }
    if (column == RoadRuleColumns.FROM || column == RoadRuleColumns.UNTIL) {
      return column.name() + "_date";
    }
    return column == ProfileColumns.PROFILE
        ? "id"
        : RENAMED.getOrDefault(column.name(), column.name());
  }
}
