package org.ullage.files.gis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.ullage.files.output.gis.Layer;

/** Goes between GeoTools' feature collections and Ullage's own tables and layers. */
public final class FeatureCollections {
  private FeatureCollections() {}

  /** The features as GeoJSON, in their own CRS. With none stated, they are in WGS 84. */
  public static byte[] asGeoJson(SimpleFeatureCollection features) {
    GeoJsonTable table = new GeoJsonTable();
    CoordinateReferenceSystem crs = features.getSchema().getCoordinateReferenceSystem();
    if (crs != null) {
      String code = CRS.toSRS(crs);
      table.stateCrs(code != null && code.matches("EPSG:\\d+|CRS:84") ? code : crs.toString());
    }
    boolean swapped = crs != null && CRS.getAxisOrder(crs) == CRS.AxisOrder.NORTH_EAST;
    try (SimpleFeatureIterator each = features.features()) {
      while (each.hasNext()) {
        SimpleFeature feature = each.next();
        ObjectNode properties =
            feature.getDefaultGeometry() instanceof Geometry shape && !shape.isEmpty()
                ? table.add(shape.getDimension(), parts(shape, swapped))
                : table.add(0, List.of());
        for (AttributeDescriptor field : feature.getFeatureType().getAttributeDescriptors()) {
          put(properties, field.getLocalName(), feature.getAttribute(field.getName()));
        }
      }
    }
    return table.bytes();
  }

  /** In WGS 84, longitude first, with dates as the class that GeoTools' stores write as dates. */
  public static SimpleFeatureCollection of(Layer layer) {
    SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
    builder.setName(layer.name());
    builder.add(
        "the_geom",
        switch (layer.shape()) {
          case "POINT" -> Point.class;
          case "LINESTRING" -> LineString.class;
          default -> Polygon.class;
        },
        DefaultGeographicCRS.WGS84);
    for (Layer.Attribute attribute : layer.attributes()) {
      builder.add(
          attribute.name(),
          switch (attribute.type()) {
            case TEXT -> String.class;
            case DATE -> java.sql.Date.class;
            case WHOLE -> Integer.class;
            case DECIMAL -> Double.class;
          });
    }
    SimpleFeatureType type = builder.buildFeatureType();
    ListFeatureCollection features = new ListFeatureCollection(type);
    SimpleFeatureBuilder next = new SimpleFeatureBuilder(type);
    for (Layer.Feature feature : layer.features()) {
      next.add(feature.geometry().isEmpty() ? null : feature.geometry());
      feature
          .values()
          .forEach(
              value ->
                  next.add(value instanceof LocalDate date ? java.sql.Date.valueOf(date) : value));
      features.add(next.buildFeature(layer.name() + "." + (features.size() + 1)));
    }
    return features;
  }

  private static List<List<Coordinate>> parts(Geometry shape, boolean swapped) {
    Geometry outline = shape.getDimension() == 2 ? shape.getBoundary() : shape;
    return IntStream.range(0, outline.getNumGeometries())
        .mapToObj(
            n ->
                Arrays.stream(outline.getGeometryN(n).getCoordinates())
                    .map(at -> swapped ? new Coordinate(at.y, at.x) : at)
                    .toList())
        .toList();
  }

  @SuppressWarnings("JavaUtilDate") // It is what GeoTools' stores give.
  private static void put(ObjectNode properties, String name, @Nullable Object value) {
    if (value instanceof Number) {
      properties.putPOJO(name, value);
    } else if (value instanceof Date date && !(value instanceof java.sql.Time)) {
      properties.put(
          name,
          LocalDate.ofInstant(
                  java.time.Instant.ofEpochMilli(date.getTime()), ZoneId.systemDefault())
              .toString());
    } else if (!(value instanceof Geometry)) {
      properties.put(name, value == null ? null : value.toString());
    }
  }
}
