package org.ullage.files.output.gis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.ullage.region.Position;

/**
 * A table whose rows each have a shape in WGS 84. Every format is written from these.
 *
 * @param shape the kind of geometry, as GeoPackage names it
 */
public record Layer(String name, String shape, List<Attribute> attributes, List<Feature> features) {

  private static final GeometryFactory SHAPES = new GeometryFactory();

  /** How an attribute is typed in a format that has types. */
  public enum Type {
    TEXT,
    DATE,
    WHOLE,
    DECIMAL
  }

  /** The same columns with other rows. */
  public Layer with(List<Feature> others) {
    return new Layer(name, shape, attributes, others);
  }

  /** A column. Its name fits a shapefile's ten characters. */
  public record Attribute(String name, Type type) {}

  /**
   * A row: a String, LocalDate, Integer, Double or null for each attribute. The geometry of a
   * customer with no position is empty.
   */
  public record Feature(Geometry geometry, List<@Nullable Object> values) {}

  /** Empty for a position that is not known. */
  public static Geometry point(Position at) {
    return at.isKnown()
        ? SHAPES.createPoint(new Coordinate(at.lon(), at.lat()))
        : SHAPES.createPoint();
  }

  /** A feature's value of an attribute as text; empty where it has none. */
  public String text(Feature feature, String attribute) {
    return Objects.toString(
        feature.values().get(attributes.stream().map(Attribute::name).toList().indexOf(attribute)),
        "");
  }

  /** From a list such as {@code "id date:date litres:decimal"}, in which text is the default. */
  public static List<Attribute> attributes(String list) {
    return Arrays.stream(list.split(" ", -1))
        .map(each -> (each + ":text").split(":", -1))
        .map(parts -> new Attribute(parts[0], Type.valueOf(parts[1].toUpperCase(Locale.ROOT))))
        .toList();
  }
}
