package org.ullage.files.output.gis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.ullage.files.table.CleanTables;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Place;
import org.ullage.region.RoadRule;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.ColumnType;
import org.ullage.region.schema.CustomerColumns;
import org.ullage.region.schema.DepotColumns;
import org.ullage.region.schema.RoadRuleColumns;
import org.ullage.region.schema.Schema;

/**
 * Customers, depots and road rules as layers, with the columns of their tables, so that they read
 * back.
 */
public final class PlaceLayers {

  private PlaceLayers() {}

  public static Layer customers(List<Customer> customers) {
    return of(CustomerColumns.SCHEMA, customers);
  }

  public static Layer depots(List<Depot> depots) {
    return of(DepotColumns.SCHEMA, depots);
  }

  /**
   * The road rules whose shapes have one dimension, since a GIS layer has one kind of geometry.
   * Each is multi-part. A rule with only a way counts as a line, and has no shape.
   */
  public static Layer roadRules(List<RoadRule> rules, int dimension) {
    List<Column<RoadRule, ?>> columns =
        RoadRuleColumns.SCHEMA.kept().stream()
            .filter(column -> column.type() != ColumnType.SHAPE)
            .toList();
    List<Layer.Feature> features = new ArrayList<>();
    for (RoadRule rule : rules) {
      Geometry shape = rule.geometry();
      if (dimension == (shape.isEmpty() ? 1 : shape.getDimension())) {
        features.add(feature(columns, rule, multiPart(shape, dimension)));
      }
    }
    return new Layer(
        "road_rules",
        List.of("MULTIPOINT", "MULTILINESTRING", "MULTIPOLYGON").get(dimension),
        columns.stream().map(PlaceLayers::attribute).toList(),
        features);
  }

  private static Geometry multiPart(Geometry shape, int dimension) {
    GeometryFactory shapes = shape.getFactory();
    return switch (dimension) {
      case 0 -> shapes.createMultiPointFromCoords(shape.getCoordinates());
      case 1 ->
          shapes.createMultiLineString(
              GeometryFactory.toLineStringArray(LineStringExtracter.getLines(shape)));
      default ->
          shapes.createMultiPolygon(
              GeometryFactory.toPolygonArray(PolygonExtracter.getPolygons(shape)));
    };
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
        places.stream()
            .map(place -> feature(columns, place, Layer.point(place.position())))
            .toList());
  }

  private static <R> Layer.Feature feature(List<Column<R, ?>> columns, R row, Geometry shape) {
    List<@Nullable Object> values = new ArrayList<>();
    columns.forEach(column -> values.add(value(column, row)));
    return new Layer.Feature(shape, values);
  }

  private static Layer.Type type(Column<?, ?> column) {
    return switch (column.type()) {
      case DATE -> Layer.Type.DATE;
      case COUNT, DAY_COUNT -> Layer.Type.WHOLE;
      default -> column.type().isNumeric ? Layer.Type.DECIMAL : Layer.Type.TEXT;
    };
  }
}
