package org.ullage.http.ogc;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ullage.files.output.gis.Layer;
import org.ullage.http.JsonRows;
import org.ullage.region.BadInputException;

/**
 * The values that a query asks of a layer's columns, by each column's place. An empty one asks for
 * a blank.
 */
record ColumnFilter(Map<Integer, Object> wanted) {
  static final ColumnFilter NONE = new ColumnFilter(Map.of());

  /**
   * The parameters that every layer's items have. A column with one of their names cannot be asked
   * for.
   */
  static final List<Parameter> COMMON =
      List.of(
          Parameter.LIMIT, Parameter.OFFSET, Parameter.BBOX, Parameter.DATETIME, Parameter.FORMAT);

  static List<Layer.Attribute> queryables(Layer layer) {
    return layer.attributes().stream()
        .filter(column -> COMMON.stream().map(Parameter::name).noneMatch(column.name()::equals))
        .toList();
  }

  /** All that the layer's items take. */
  static List<Parameter> parameters(Layer layer) {
    return Stream.concat(
            COMMON.stream(),
            queryables(layer).stream()
                .map(
                    column ->
                        new Parameter(
                            column.name(),
                            "The features with this value.",
                            LayerSchema.of(column.type()).toString())))
        .toList();
  }

  static ColumnFilter of(Layer layer, Query query) {
    Map<Integer, Object> wanted = new HashMap<>();
    for (Layer.Attribute column : queryables(layer)) {
      String text = query.given().get(column.name());
      if (text != null) {
        wanted.put(layer.attributes().indexOf(column), text.isEmpty() ? text : value(column, text));
      }
    }
    return new ColumnFilter(wanted);
  }

  boolean isEmpty() {
    return wanted.isEmpty();
  }

  boolean passes(Layer.Feature feature) {
    return wanted.entrySet().stream()
        .allMatch(
            each -> {
              Object value = Objects.requireNonNullElse(feature.values().get(each.getKey()), "");
              return each.getValue()
                  .equals(value instanceof Number number ? number.doubleValue() : value);
            });
  }

  private static Object value(Layer.Attribute column, String text) {
    return switch (column.type()) {
      case TEXT -> text;
      case DATE -> JsonRows.date(column.name(), text);
      case WHOLE, DECIMAL -> number(column.name(), text);
    };
  }

  private static double number(String name, String text) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      throw new BadInputException(name + " must be a number, such as 1200 or 0.5.", e);
    }
  }
}
