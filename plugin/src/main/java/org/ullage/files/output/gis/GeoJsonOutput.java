package org.ullage.files.output.gis;

import com.bedatadriven.jackson.datatype.jts.JtsModule;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.ullage.files.output.json.Json;

/** Writes a layer as a GeoJSON feature collection (RFC 7946). */
public final class GeoJsonOutput {
  static final ObjectMapper SHAPES =
      new ObjectMapper()
          .registerModule(new JtsModule())
          .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE);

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
    json.writeFieldName("geometry");
    SHAPES.writeValue(json, geometry.isEmpty() ? null : geometry);
  }
}
