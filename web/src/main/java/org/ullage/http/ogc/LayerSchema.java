package org.ullage.http.ogc;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.ullage.files.output.gis.Layer;
import org.ullage.http.Exchange;
import org.ullage.http.Reply;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.Table;

/** A layer's columns and geometry as JSON Schema, by OGC API - Features parts 3 and 5. */
final class LayerSchema {
  static final String MEDIA_TYPE = "application/schema+json";

  private LayerSchema() {}

  static Reply whole(Exchange call, RegionLayer layer) {
    Layer empty = layer.kind().empty();
    ObjectNode json = of(call, layer, "/schema", empty.attributes());
    json.withObjectProperty("properties")
        .putObject("geometry")
        .put("x-ogc-role", "primary-geometry")
        .put("format", "geometry-" + empty.shape().toLowerCase(Locale.ROOT));
    return Reply.json(200, json).with("Content-Type", MEDIA_TYPE);
  }

  static Reply queryables(Exchange call, RegionLayer layer) {
    return Reply.json(
            200,
            of(call, layer, "/queryables", ColumnFilter.queryables(layer.kind().empty()))
                .put("additionalProperties", false))
        .with("Content-Type", MEDIA_TYPE);
  }

  static ObjectNode of(Layer.Type type) {
    ObjectNode json = Reply.JSON.createObjectNode();
    return switch (type) {
      case TEXT -> json.put("type", "string");
      case DATE -> json.put("type", "string").put("format", "date");
      case WHOLE -> json.put("type", "integer");
      case DECIMAL -> json.put("type", "number");
    };
  }

  private static ObjectNode of(
      Exchange call, RegionLayer layer, String path, List<Layer.Attribute> columns) {
    ObjectNode json =
        Reply.JSON
            .createObjectNode()
            .put("$schema", "https://json-schema.org/draft/2020-12/schema")
            .put("$id", call.link("ogc" + layer.path() + path))
            .put("type", "object")
            .put("title", layer.id());
    ObjectNode properties = json.putObject("properties");
    Table table = layer.kind().table;
    for (Layer.Attribute column : columns) {
      ObjectNode property = of(column.type()).put("x-ogc-propertySeq", properties.size());
      if (table == null) {
        property.put("readOnly", true);
      } else {
        Column<?, ?> own = table.schema().column(column.name()).orElseThrow();
        property.put("description", own.help());
        own.terms().forEach(term -> property.withArrayProperty("enum").add(term.word()));
      }
      if (column.name().equals(layer.kind().dateColumn())) {
        property.put("x-ogc-role", "primary-instant");
      }
      properties.set(column.name(), property);
    }
    return json;
  }
}
