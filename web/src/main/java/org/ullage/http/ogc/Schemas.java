package org.ullage.http.ogc;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import org.ullage.http.Reply;
import org.ullage.process.Input;
import org.ullage.process.Output;

/** The JSON schema of one value of an input or an output. */
final class Schemas {
  private Schemas() {}

  static ObjectNode of(Input input) {
    ObjectNode schema = Reply.JSON.createObjectNode();
    switch (input.type()) {
      case TABLE -> {
        ArrayNode formats = schema.putArray("oneOf");
        formats.addObject().put("type", "object").put("format", "geojson-feature-collection");
        for (String mediaType : Input.TABLE_FORMATS) {
          if (!mediaType.endsWith("json")) {
            ObjectNode text =
                formats.addObject().put("type", "string").put("contentMediaType", mediaType);
            if (mediaType.endsWith("/zip")) {
              text.put("contentEncoding", "base64");
            }
          }
        }
      }
      case WHOLE, DECIMAL ->
          schema
              .put("type", input.type() == Input.Type.WHOLE ? "integer" : "number")
              .put("minimum", input.range().get(0))
              .put("maximum", input.range().get(1));
      case DATE -> schema.put("type", "string").put("format", "date");
      case TEXT, REGION -> schema.put("type", "string");
    }
    input.choices().forEach(choice -> schema.withArrayProperty("enum").add(choice));
    String standard = input.standard();
    if (standard == null) {
      return schema;
    }
    return input.range().isEmpty()
        ? schema.put("default", standard)
        : schema.put("default", new BigDecimal(standard));
  }

  static ObjectNode of(Output output) {
    ObjectNode schema =
        Reply.JSON.createObjectNode().put("contentMediaType", output.mediaTypes().get(0));
    return switch (output.form()) {
      case JSON -> schema.put("type", "object");
      case LAYER -> schema.put("type", "object").put("format", "geojson-feature-collection");
      case CSV, HTML, TEXT -> schema.put("type", "string");
    };
  }
}
