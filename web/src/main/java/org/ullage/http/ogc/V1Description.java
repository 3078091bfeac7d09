package org.ullage.http.ogc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.ullage.http.Endpoint;
import org.ullage.http.Reply;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.ColumnType;
import org.ullage.region.schema.Schema;
import org.ullage.region.schema.Table;

/**
 * Adds the routes under {@code /v1} to the OpenAPI document. {@code openapi-v1.json} has their
 * words, with TABLE for any table, and the rows follow from the tables' columns.
 */
final class V1Description {
  private static final String REGION = "/v1/regions/{region}/";
  private static final String ANY_TABLE = "TABLE";

  private V1Description() {}

  /** The paths have a server of their own, since the document's is that of {@code /ogc}. */
  static void addTo(ObjectNode document, List<Endpoint> routes, String server) throws IOException {
    ObjectNode words = OpenApi.read("openapi-v1.json");
    ObjectNode components = document.withObjectProperty("components");
    words
        .path("components")
        .properties()
        .forEach(
            kind ->
                components.withObjectProperty(kind.getKey()).setAll((ObjectNode) kind.getValue()));
    ObjectNode operations = words.withObjectProperty("operations");
    for (Table table : Table.values()) {
      components.withObjectProperty("schemas").set(table.toString(), row(table.schema()));
      for (String method : List.of("GET", "POST", "DELETE")) {
        String name = method + " " + REGION;
        JsonNode operation =
            Reply.JSON.readTree(
                operations.path(name + ANY_TABLE).toString().replace(ANY_TABLE, table.toString()));
        addColumns(operation.withArrayProperty("parameters"), method, table.schema());
        operations.set(name + table, operation);
      }
    }
    ObjectNode paths = document.withObjectProperty("paths");
    for (Endpoint route : routes) {
      if (operations.get(route.method() + " " + route.path()) instanceof ObjectNode operation) {
        String method = route.method().toLowerCase(Locale.ROOT);
        OpenApi.name(operation, method, route.path(), "v1");
        operation
            .withObjectProperty("responses")
            .putObject("default")
            .put("$ref", "#/components/responses/problems");
        ObjectNode path = paths.withObjectProperty(route.path());
        path.putArray("servers").addObject().put("url", server);
        path.set(method, operation);
      }
    }
  }

  /** No column is required, since a row may change just some of a stored one. */
  private static ObjectNode row(Schema<?> schema) {
    ObjectNode row =
        Reply.JSON
            .createObjectNode()
            .put("type", "object")
            .put(
                "description",
                "The key is "
                    + String.join(", ", schema.key().stream().map(Column::name).toList())
                    + ".");
    ObjectNode properties = row.putObject("properties");
    for (Column<?, ?> column : schema.columns()) {
      boolean kept = !column.has(Column.Trait.INPUT_ONLY);
      if (kept || column.type().isNumeric) {
        ObjectNode cell = value(column).put("description", column.help());
        // OpenAPI 3.0 allows it only beside a type.
        if (cell.has("type")) {
          cell.put("nullable", !column.isRequired());
        }
        properties.set(column.name(), kept ? cell : cell.put("writeOnly", true));
      }
    }
    return row;
  }

  /** Any column picks the rows to list, and the key names the one to remove. */
  private static <R> void addColumns(ArrayNode parameters, String method, Schema<R> schema) {
    List<Column<R, ?>> columns =
        method.equals("GET") ? schema.kept() : method.equals("DELETE") ? schema.key() : List.of();
    for (Column<R, ?> column : columns) {
      parameters
          .addObject()
          .put("name", column.name())
          .put("in", "query")
          .put(
              "required",
              method.equals("DELETE") && (column.isRequired() || column == columns.get(0)))
          .set("schema", value(column));
    }
  }

  private static ObjectNode value(Column<?, ?> column) {
    if (!column.otherWord().isEmpty()) {
      ObjectNode either = Reply.JSON.createObjectNode();
      ArrayNode kinds = either.putArray("oneOf");
      kinds.addObject().put("type", "number");
      kinds.addObject().put("type", "string").putArray("enum").add(column.otherWord());
      return either;
    }
    ObjectNode json =
        Reply.JSON.createObjectNode().put("type", column.type().isNumeric ? "number" : "string");
    if (column.type() == ColumnType.DATE) {
      json.put("format", "date");
    }
    column.terms().forEach(term -> json.withArrayProperty("enum").add(term.word()));
    return json;
  }
}
