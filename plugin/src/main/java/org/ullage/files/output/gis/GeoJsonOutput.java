package org.ullage.files.output.gis;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ullage.files.output.json.Json;

/** Writes a layer as a GeoJSON feature collection (RFC 7946). */
public final class GeoJsonOutput {
  private GeoJsonOutput() {}

  public static void write(Layer layer, OutputStream out) throws IOException {
    try (JsonGenerator json = Json.MAPPER.createGenerator(out)) {
      json.writeStartObject();
      json.writeStringField("type", "FeatureCollection");
      json.writeStringField("name", layer.name());
      json.writeArrayFieldStart("features");
      for (Layer.Feature feature : layer.features()) {
        Map<String, @Nullable Object> properties = new LinkedHashMap<>();
        for (int n = 0; n < layer.attributes().size(); n++) {
          Object value = feature.values().get(n);
          properties.put(
              layer.attributes().get(n).name(),
              value instanceof LocalDate date ? date.toString() : value);
        }
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectField("properties", properties);
        writeGeometry(feature.geometry(), json);
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
  }

  private static void writeGeometry(Geometry geometry, JsonGenerator json) throws IOException {
    if (geometry.isEmpty()) {
      json.writeNullField("geometry");
      return;
    }
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", geometry.getGeometryType());
    json.writeObjectField("coordinates", coordinates(geometry));
    json.writeEndObject();
  }

  /** Of a point, a line, or a polygon with no holes. */
  private static Object coordinates(Geometry geometry) {
    List<double[]> points =
        Arrays.stream(geometry.getCoordinates())
            .map((Coordinate at) -> new double[] {at.x, at.y})
            .toList();
    return switch (geometry.getDimension()) {
      case 0 -> points.get(0);
      case 1 -> points;
      default -> List.of(points);
    };
  }
}
