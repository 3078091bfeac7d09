package org.ullage.http.ogc;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.ullage.http.Reply;
import org.ullage.http.execution.Executions;
import org.ullage.process.Description;
import org.ullage.process.Input;

/** Writes the OpenAPI 3.0 document, from the operations and the processes' descriptions. */
final class OpenApi {
  static final String MEDIA_TYPE = "application/vnd.oai.openapi+json;version=3.0";

  private static final Pattern PART = Pattern.compile("\\{(\\w+)}");

  private OpenApi() {}

  static ObjectNode of(List<Operation> operations, String address) throws IOException {
    ObjectNode document = read("openapi.json");
    document.putArray("servers").addObject().put("url", address);
    ObjectNode paths = document.putObject("paths");
    for (Operation operation : operations) {
      if (!operation.path().equals(ProcessRoutes.EXECUTION)) {
        add(paths, operation.path().isEmpty() ? "/" : operation.path(), operation);
        continue;
      }
      // A path for each process, so that the page can show its own inputs.
      for (Description process : Executions.processes()) {
        execution(
            add(paths, operation.path().replace("{processID}", process.id()), operation), process);
      }
    }
    return document;
  }

  static ObjectNode read(String resource) throws IOException {
    try (InputStream text = OpenApi.class.getResourceAsStream("/org/ullage/ogc/" + resource)) {
      return (ObjectNode) Reply.JSON.readTree(text);
    }
  }

  /** Gives an operation its id, its tag, and the parameters in its path. */
  static void name(ObjectNode operation, String method, String path, String tag) {
    operation
        .put(
            "operationId",
            method + (path.matches("/collections/[^{].*") ? path : path.replaceAll("\\W+", "_")))
        .putArray("tags")
        .add(tag);
    ArrayNode parameters = operation.withArrayProperty("parameters");
    PART.matcher(path)
        .results()
        .forEach(
            part ->
                parameters
                    .addObject()
                    .put("name", part.group(1))
                    .put("in", "path")
                    .put("required", true)
                    .putObject("schema")
                    .put("type", "string"));
  }

  private static ObjectNode add(ObjectNode paths, String path, Operation operation)
      throws IOException {
    String method = operation.method().toLowerCase(Locale.ROOT);
    ObjectNode json =
        paths.withObjectProperty(path).putObject(method).put("summary", operation.summary());
    name(
        json,
        method,
        path,
        path.matches("/(collections|processes|jobs).*") ? path.split("/", -1)[1] : "service");
    for (Parameter parameter : operation.parameters()) {
      json.withArrayProperty("parameters")
          .addObject()
          .put("name", parameter.name())
          .put("in", "query")
          .put("description", parameter.meaning())
          .put("style", "form")
          .put("explode", false)
          .set("schema", Reply.JSON.readTree(parameter.schema()));
    }
    ObjectNode responses = json.putObject("responses");
    boolean ofFeatures = path.startsWith(FeatureEdits.ITEMS);
    if (ofFeatures && List.of("post", "put", "patch").contains(method)) {
      json.putObject("requestBody")
          .put("required", true)
          .putObject("content")
          .putObject(method.equals("patch") ? FeatureEdits.MERGE_PATCH : Links.GEOJSON)
          .putObject("schema")
          .put("type", "object");
    }
    responses
        .putObject(
            ofFeatures && method.equals("post")
                ? "201"
                : ofFeatures && method.equals("delete") ? "204" : "200")
        .put("description", "Done.")
        .putObject("content")
        .putObject(operation.mediaType());
    responses.putObject("default").put("$ref", "#/components/responses/refusal");
    return json;
  }

  private static void execution(ObjectNode json, Description process) {
    json.put("summary", process.title()).put("description", process.summary());
    json.withArrayProperty("parameters").addObject().put("$ref", "#/components/parameters/prefer");
    json.withObjectProperty("responses")
        .putObject("201")
        .put("$ref", "#/components/responses/accepted");
    json.withObjectProperty("responses")
        .putObject("204")
        .put("$ref", "#/components/responses/references");
    ObjectNode body =
        json.putObject("requestBody")
            .put("required", true)
            .putObject("content")
            .putObject(Links.JSON);
    ObjectNode members = body.putObject("schema").put("type", "object").putObject("properties");
    ObjectNode inputs = members.putObject("inputs").put("type", "object").putObject("properties");
    for (Input input : process.inputs()) {
      if (input.type() == Input.Type.TABLE) {
        inputs.putObject(input.id()).put("$ref", "#/components/schemas/table");
      } else if (input.most() > 1) {
        inputs
            .putObject(input.id())
            .put("description", input.title())
            .put("type", "array")
            .set("items", Schemas.of(input));
      } else {
        inputs.set(input.id(), Schemas.of(input).put("description", input.title()));
      }
    }
    ObjectNode outputs = members.putObject("outputs").put("type", "object").putObject("properties");
    process
        .outputs()
        .forEach(
            output -> outputs.putObject(output.id()).put("$ref", "#/components/schemas/output"));
    members
        .putObject("response")
        .put("type", "string")
        .put("default", "raw")
        .putArray("enum")
        .add("raw")
        .add("document");
    body.putObject("example").put("response", "document").putObject("inputs").put("region", "demo");
  }
}
