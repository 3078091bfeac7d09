package org.ullage.http.desk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ullage.dispatch.ImportReport;
import org.ullage.dispatch.Importing;
import org.ullage.dispatch.MergeConflict;
import org.ullage.dispatch.RegionState;
import org.ullage.files.Upload;
import org.ullage.files.table.CleanTables;
import org.ullage.files.table.Layout;
import org.ullage.http.Endpoint;
import org.ullage.http.Exchange;
import org.ullage.http.JsonRows;
import org.ullage.http.Reply;
import org.ullage.region.BadInputException;
import org.ullage.region.Place;
import org.ullage.region.Region;
import org.ullage.region.schema.Table;
import org.ullage.store.Author;
import org.ullage.store.Changes;
import org.ullage.store.Regions;

/** Shows what is understood of uploaded files, and stores them once each alarm is confirmed. */
final class ImportRoutes {
  private static final int MOST_LINES = 500;

  private final Desk desk;

  ImportRoutes(Desk desk) {
    this.desk = desk;
  }

  List<Endpoint> routes() {
    return List.of(
        Endpoint.get(
            "/api/imports",
            call ->
                Reply.json(
                    200,
                    Map.of(
                        "roads",
                        desk.dispatch().library().offered(),
                        "tables",
                        Arrays.stream(Table.values()).map(Table::toString).sorted().toList()))),
        Endpoint.write("POST", "/api/imports", this::upload));
  }

  private Reply upload(Exchange call) throws IOException {
    JsonNode body = call.json();
    String name = body.path("region").asText();
    Regions.requireValidName(name);
    String roads = body.path("roads").asText();
    Optional<Path> extract =
        roads.isEmpty() ? Optional.empty() : Optional.of(desk.dispatch().library().offered(roads));
    Region base =
        desk.dispatch().find(name).map(RegionState::stored).orElse(Region.builder().build());
    Upload.Contents read =
        Upload.read(
            body.path("files").valueStream().map(ImportRoutes::file).toList(),
            base,
            JsonRows.cells(body.path("options")));
    List<String> problems = new ArrayList<>(read.problems());
    List<String> warnings = new ArrayList<>(read.warnings());
    boolean empty = read.region().customers().isEmpty() && read.tables().isEmpty();
    boolean store = body.path("store").asBoolean();
    ImportReport report =
        new ImportReport(new Changes(List.of(), false), List.of(), List.of(), List.of(), List.of());
    if (problems.isEmpty() && !empty) {
      Set<Table> given = read.tables().stream().map(Layout::table).collect(Collectors.toSet());
      List<String> confirmed = body.path("confirmed").valueStream().map(JsonNode::asText).toList();
      // The region may have changed since the preview, and the alarms with it.
      Predicate<List<String>> accepts = store ? confirmed::containsAll : alarms -> false;
      try {
        report =
            desk.dispatch()
                .importing()
                .runIfAccepted(
                    name,
                    new Importing.ReadFiles(read.region(), given, false),
                    extract,
                    accepts,
                    call.author(Author.Channel.FILE));
        store = accepts.test(report.alarms());
      } catch (BadInputException bad) {
        problems.addAll(bad.problems());
      }
    }
    warnings.addAll(report.warnings());
    ObjectNode json =
        Reply.JSON
            .createObjectNode()
            .putPOJO("changes", report.changes().lines())
            .putPOJO(
                "conflicts", some(report.conflicts().stream().map(MergeConflict::text).toList()))
            .putPOJO("alarms", report.alarms())
            .putPOJO("effects", report.effects())
            .put("stored", store && problems.isEmpty() && !empty)
            .putPOJO("problems", some(problems))
            .putPOJO("warnings", some(warnings));
    return Reply.json(200, withTables(json, read));
  }

  /** Adds how each table was read, and the points for the map. */
  private static ObjectNode withTables(ObjectNode json, Upload.Contents read) {
    ArrayNode tables = json.putArray("tables");
    ArrayNode points = json.putArray("points");
    for (Layout layout : read.tables()) {
      tables
          .addObject()
          .put("table", layout.table().toString())
          .put("source", layout.source())
          .put("rows", layout.rows())
          .putPOJO("headings", layout.headings())
          .putPOJO("columns", layout.columns())
          .putPOJO("required", layout.required());
      for (Object row : CleanTables.rows(layout.table(), read.region())) {
        if (row instanceof Place place && place.isPlaced()) {
          points.addArray().add((float) place.position().lat()).add((float) place.position().lon());
        }
      }
    }
    return json;
  }

  private static Upload.File file(JsonNode json) {
    String table = json.path("table").asText();
    String name = json.path("name").asText();
    try {
      return new Upload.File(
          name,
          table.isEmpty() ? null : Table.named(table),
          Base64.getDecoder().decode(json.path("data").asText()));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(name + " did not arrive whole. Send it again.", e);
    }
  }

  private static List<String> some(List<String> lines) {
    return lines.size() <= MOST_LINES
        ? lines
        : Stream.concat(
                lines.stream().limit(MOST_LINES),
                Stream.of("There are " + (lines.size() - MOST_LINES) + " more."))
            .toList();
  }
}
