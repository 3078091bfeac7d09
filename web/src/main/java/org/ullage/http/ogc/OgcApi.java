package org.ullage.http.ogc;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpStatus;
import org.ullage.dispatch.Dispatch;
import org.ullage.http.Endpoint;
import org.ullage.http.Exchange;
import org.ullage.http.Front;
import org.ullage.http.Refusal;
import org.ullage.http.Reply;
import org.ullage.http.StaticFiles;
import org.ullage.http.execution.Executions;

/** The front for OGC API: its landing page, what it conforms to, and its description. */
public final class OgcApi {
  private static final String OWN_FILES = "/org/ullage/ogc/";
  private static final String SWAGGER = "/META-INF/resources/webjars/swagger-ui/5.35.1/";
  private static final List<String> CONFORMANCE =
      Stream.of(
              classes("processes-1", "core ogc-process-description json oas30 job-list dismiss"),
              classes("features-1", "core geojson oas30"),
              classes("features-3", "queryables queryables-query-parameters"),
              classes("features-4", "create-replace-delete update features"),
              classes(
                  "features-5",
                  "schemas core-roles-features returnables-and-receivables queryables"))
          .flatMap(Function.identity())
          .toList();

  private OgcApi() {}

  private static Stream<String> classes(String standard, String names) {
    return Stream.of(names.split(" ", -1))
        .map(name -> "http://www.opengis.net/spec/ogcapi-" + standard + "/1.0/conf/" + name);
  }

  /** Its OpenAPI document describes the routes under {@code /v1} as well. */
  public static Front front(Dispatch dispatch, Executions executions, List<Endpoint> v1) {
    CollectionRoutes collections = new CollectionRoutes(dispatch);
    List<Operation> operations = new ArrayList<>();
    operations.add(
        Operation.get("", "The landing page", Links.JSON, (call, query) -> landing(call)));
    operations.add(
        Operation.get(
            "/conformance",
            "Lists the parts of the standards that are met",
            Links.JSON,
            (call, query) -> Reply.json(200, Map.of("conformsTo", CONFORMANCE))));
    operations.add(
        Operation.get(
            "/api",
            "This document",
            OpenApi.MEDIA_TYPE,
            (call, query) -> {
              ObjectNode document =
                  OpenApi.of(
                      Stream.concat(operations.stream(), collections.ofEachLayer(call).stream())
                          .toList(),
                      call.link("ogc"));
              V1Description.addTo(document, v1, call.link("").replaceFirst("/$", ""));
              return Reply.json(200, document).with("Content-Type", OpenApi.MEDIA_TYPE);
            }));
    operations.addAll(new ProcessRoutes(executions).operations());
    operations.addAll(new JobRoutes(executions).operations());
    operations.addAll(collections.operations());
    operations.addAll(new FeatureEdits(dispatch).operations());
    List<Endpoint> routes = new ArrayList<>(operations.stream().map(Operation::route).toList());
    routes.add(Endpoint.get("/ogc/api.html", call -> StaticFiles.file(OWN_FILES, "api.html")));
    routes.add(Endpoint.get("/ogc/page/{file}", OgcApi::pageFile));
    return new Front("/ogc", routes, Front.BASIC, OgcApi::problem);
  }

  private static Reply landing(Exchange call) {
    ObjectNode json =
        Reply.JSON
            .createObjectNode()
            .put("title", "Ullage")
            .put("description", "Plans bulk gas deliveries.");
    new Links(call, json)
        .add("self", "", Links.JSON)
        .add("service-desc", "/api", OpenApi.MEDIA_TYPE)
        .add("service-doc", "/api.html", "text/html")
        // Features names this relation in short, and Processes in full.
        .add("conformance", "/conformance", Links.JSON)
        .add(Links.OGC + "conformance", "/conformance", Links.JSON)
        .add(Links.OGC + "processes", "/processes", Links.JSON)
        .add(Links.OGC + "job-list", "/jobs", Links.JSON)
        .add("data", "/collections", Links.JSON);
    return Reply.json(200, json);
  }

  private static Reply pageFile(Exchange call) throws IOException {
    String name = call.part("file");
    return StaticFiles.file(name.startsWith("swagger-ui") ? SWAGGER : OWN_FILES, name);
  }

  /** As RFC 7807 has it, with the two members that Features asks for too. */
  static Reply problem(Refusal refusal) {
    String detail = String.join("\n", refusal.problems);
    String title = HttpStatus.getMessage(refusal.status);
    return Reply.json(
        refusal.status,
        Reply.JSON
            .createObjectNode()
            .put(
                "type",
                refusal.code == null
                    ? "about:blank"
                    : refusal.code.contains("-")
                        ? "http://www.opengis.net/def/exceptions/ogcapi-processes-1/1.0/"
                            + refusal.code
                        : refusal.code)
            .put("title", title)
            .put("status", refusal.status)
            .put("detail", detail)
            .put("code", refusal.code == null ? title : refusal.code)
            .put("description", detail));
  }
}
