package org.ullage.files.output.gis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ullage.files.table.CleanTables;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Place;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.ColumnType;
import org.ullage.region.schema.CustomerColumns;
import org.ullage.region.schema.DepotColumns;
import org.ullage.region.schema.Schema;

/** Customers and depots as layers, with the columns of their tables, so that they read back. */
public final class PlaceLayers {

  private PlaceLayers() {}

  public static Layer customers(List<Customer> customers) {
    return of(CustomerColumns.SCHEMA, customers);
  }

  public static Layer depots(List<Depot> depots) {
    return of(DepotColumns.SCHEMA, depots);
  }

  static Layer.Attribute attribute(Column<?, ?> column) {
    return new Layer.Attribute(column.name(), type(column));
  }

  static <R> @Nullable Object value(Column<R, ?> column, R row) {
    Object value = column.of(row);
    return value == null || type(column) != Layer.Type.TEXT
        ? value
        : CleanTables.text(column, value);
  }

  private static <R extends Place> Layer of(Schema<R> schema, List<R> places) {
    List<Column<R, ?>> columns =
        schema.kept().stream().filter(column -> column.type() != ColumnType.COORDINATE).toList();
    return new Layer(
        schema.table().toString(),
        "POINT",
        columns.stream().map(PlaceLayers::attribute).toList(),
        places.stream().map(place -> feature(columns, place)).toList());
  }

  private static <R extends Place> Layer.Feature feature(List<Column<R, ?>> columns, R place) {
    List<@Nullable Object> values = new ArrayList<>();
    columns.forEach(column -> values.add(value(column, place)));
    return new Layer.Feature(Layer.point(place.position()), values);
  }

  private static Layer.Type type(Column<?, ?> column) {
    return switch (column.type()) {
      case DATE -> Layer.Type.DATE;
      case COUNT, DAY_COUNT -> Layer.Type.WHOLE;
      default -> column.type().isNumeric ? Layer.Type.DECIMAL : Layer.Type.TEXT;
    };
  }
}
