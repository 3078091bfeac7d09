package org.ullage.files.gis;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Collects features from elsewhere as GeoJSON, so that they are understood as any such file is. */
final class GeoJsonTable {
  private final ObjectNode root =
      new ObjectMapper().createObjectNode().put("type", "FeatureCollection");
  private final ArrayNode features = root.putArray("features");

  /** As a code or as WKT. The points that are added must have their easting first. */
  void stateCrs(String definition) {
    root.putObject("crs").putObject("properties").put("name", definition);
  }

  /**
   * Adds a feature, and returns its properties to be filled in.
   *
   * @param parts its points as one part, its line, or its rings; none where it has no shape
   */
  ObjectNode add(int dimension, List<List<Coordinate>> parts) {
    ObjectNode feature = features.addObject().put("type", "Feature");
    if (!parts.isEmpty()) {
      ArrayNode all =
          feature
              .putObject("geometry")
              .put("type", List.of("MultiPoint", "MultiLineString", "Polygon").get(dimension))
              .putArray("coordinates");
      for (List<Coordinate> part : parts) {
        ArrayNode points = dimension == 0 ? all : all.addArray();
        part.forEach(at -> points.addArray().add(at.x).add(at.y));
      }
    }
    return feature.putObject("properties");
  }

  boolean isEmpty() {
    return features.isEmpty();
  }

  byte[] bytes() {
    return root.toString().getBytes(StandardCharsets.UTF_8);
  }
}
