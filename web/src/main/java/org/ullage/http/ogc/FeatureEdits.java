package org.ullage.http.ogc;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.ullage.dispatch.Dispatch;
import org.ullage.dispatch.Recording;
import org.ullage.files.output.gis.LayerJson;
import org.ullage.files.sheet.Cell;
import org.ullage.http.Exchange;
import org.ullage.http.JsonRows;
import org.ullage.http.Refusal;
import org.ullage.http.Reply;
import org.ullage.region.BadInputException;
import org.ullage.region.RoadRule;
import org.ullage.region.schema.Schema;
import org.ullage.region.schema.Table;
import org.ullage.store.Author;
import org.ullage.store.Features;
import org.ullage.store.Role;

/**
 * OGC API - Features part 4: creates, changes and deletes customers, depots and road rules, by the
 * use case behind the desk's forms.
 */
record FeatureEdits(Dispatch dispatch) {
  static final String ITEMS = "/collections/{collectionId}/items";
  static final String ITEM = ITEMS + "/{featureId}";
  static final String MERGE_PATCH = "application/merge-patch+json";

  private static final String READING = "GET, HEAD, OPTIONS";
  private static final List<String> SHAPES = List.of("one point", "a line", "a polygon");

  /** An edit of a layer that can be edited. */
  private interface LayerEdit {
    Reply apply(Exchange call, RegionLayer layer, Schema<?> table) throws IOException;
  }

  List<Operation> operations() {
    return List.of(
        Operation.write(
            "OPTIONS",
            ITEMS,
            "Tells whether the caller may add features",
            (call, query) -> options(call, ", POST")),
        Operation.write(
            "OPTIONS",
            ITEM,
            "Tells whether the caller may change features",
            (call, query) -> options(call, ", PUT, PATCH, DELETE")),
        edit("POST", ITEMS, "Adds a customer, depot or road rule", this::create),
        edit("PUT", ITEM, "Replaces one", (call, layer, table) -> change(call, layer, table, true)),
        edit(
            "PATCH",
            ITEM,
            "Changes the properties that are sent, or the geometry",
            (call, layer, table) -> change(call, layer, table, false)),
        edit("DELETE", ITEM, "Deletes one", this::delete));
  }

  private Operation edit(String method, String path, String summary, LayerEdit edit) {
    return Operation.write(
        method,
        path,
        summary,
        (call, query) -> {
          RegionLayer layer = RegionLayer.named(dispatch, call);
          Table table = layer.kind().table;
          return table != null
              ? edit.apply(call, layer, table.schema())
              : OgcApi.problem(
                      new Refusal(
                          405,
                          "This layer can only be read. Edit the customers, depots or road rules."))
                  .with("Allow", READING);
        });
  }

  /** QGIS asks about a feature that does not exist when a layer is empty, so none is looked for. */
  private Reply options(Exchange call, String writing) {
    boolean mayEdit =
        RegionLayer.named(dispatch, call).kind().table != null
            && call.user().role().includes(Role.PLANNER);
    Reply reply =
        new Reply(200, "text/plain", new byte[0]).with("Allow", READING + (mayEdit ? writing : ""));
    return mayEdit && writing.contains("PATCH") ? reply.with("Accept-Patch", MERGE_PATCH) : reply;
  }

  private Reply create(Exchange call, RegionLayer layer, Schema<?> table) throws IOException {
    Map<String, String> cells = cells(call, layer, true);
    cells.values().removeIf(String::isEmpty);
    Features features = dispatch.store().features();
    if (table.table() == Table.ROAD_RULES) {
      Set<String> taken = features.numbers(layer.region(), Table.ROAD_RULES).keySet();
      cells.putIfAbsent(
          "id",
          Stream.iterate(1, n -> n + 1)
              .map(n -> "R" + n)
              .filter(id -> !taken.contains(id))
              .findFirst()
              .orElseThrow());
    }
    List<String> warnings =
        enter(
            call,
            layer,
            table,
            new Recording.Entry(List.of(cells), List.of(), List.of(), true, true));
    Long number =
        features
            .numbers(layer.region(), table.table())
            .get(Cell.of(cells.getOrDefault("id", "")).text());
    return Reply.json(201, Map.of("warnings", warnings))
        .with("Location", call.link("ogc" + layer.path() + "/items/" + number));
  }

  private Reply change(Exchange call, RegionLayer layer, Schema<?> table, boolean whole)
      throws IOException {
    Map<String, String> key = key(call, layer);
    Map<String, String> cells = cells(call, layer, whole);
    String id = cells.getOrDefault("id", "");
    if (!id.isEmpty() && !key.containsValue(id)) {
      throw new BadInputException(
          "The id cannot be changed here, since other rows may refer to it. Put it back to \"%s\"."
              .formatted(key.get("id")));
    }
    cells.putAll(key);
    List<String> warnings =
        enter(
            call,
            layer,
            table,
            new Recording.Entry(
                List.of(cells),
                List.of(),
                List.of(new Recording.Seen(key, List.of(key))),
                false,
                true));
    return Reply.json(200, Map.of("warnings", warnings));
  }

  private Reply delete(Exchange call, RegionLayer layer, Schema<?> table) {
    enter(
        call,
        layer,
        table,
        new Recording.Entry(List.of(), List.of(key(call, layer)), List.of(), false, true));
    return new Reply(204, Links.JSON, new byte[0]);
  }

  private List<String> enter(
      Exchange call, RegionLayer layer, Schema<?> table, Recording.Entry entry) {
    return dispatch
        .recording()
        .enter(layer.region().name(), table, entry, call.author(Author.Channel.API))
        .warnings();
  }

  private static Map<String, String> key(Exchange call, RegionLayer layer) {
    return Map.of(
        "id", RegionLayer.idOf(layer.feature(call.number("featureId")).layer().features().get(0)));
  }

  /** With {@code whole}, what the feature leaves out is blank. */
  private static Map<String, String> cells(Exchange call, RegionLayer layer, boolean whole)
      throws IOException {
    JsonNode feature = call.json();
    if (!call.header("Content-Crs").matches("|.*CRS84h?>?")
        || !feature.path("crs").toString().matches("|null|.*CRS84.*")) {
      throw new BadInputException(
          "The geometry is in another CRS. Send it as longitude and latitude in WGS 84 (CRS84).");
    }
    JsonNode properties = feature.path("properties");
    if (!feature.path("type").asText(whole ? "" : "Feature").equals("Feature")
        || properties.isArray()
        || (properties.isValueNode() && !properties.isNull())
        || (!feature.has("properties") && !feature.has("geometry"))) {
      throw new BadInputException(
          "The request's body must be one GeoJSON Feature, with its columns under properties.");
    }
    Map<String, String> cells = new LinkedHashMap<>();
    if (whole) {
      layer.kind().empty().attributes().forEach(column -> cells.put(column.name(), ""));
    }
    cells.putAll(JsonRows.cells(properties));
    if (whole || feature.has("geometry")) {
      cells.putAll(place(feature.path("geometry"), layer));
    }
    return cells;
  }

  private static Map<String, String> place(JsonNode geometry, RegionLayer layer) {
    boolean isRule = layer.kind().table == Table.ROAD_RULES;
    int dimension = layer.kind().dimension();
    boolean isBlank = geometry.isNull() || geometry.isMissingNode();
    if (isBlank && (!isRule || dimension == 1)) {
      return isRule ? Map.of("shape", "") : Map.of("lon", "", "lat", "");
    }
    Geometry shape = LayerJson.shape(geometry);
    if (shape.getDimension() != dimension || (!isRule && shape.getNumPoints() != 1)) {
      throw new BadInputException(
          "A feature of %s must be %s, and this is a %s."
              .formatted(layer.id(), SHAPES.get(dimension), shape.getGeometryType()));
    }
    return isRule
        ? Map.of("shape", RoadRule.shapeOf(shape))
        : Map.of(
            "lon",
            Cell.of(shape.getCoordinate().x).text(),
            "lat",
            Cell.of(shape.getCoordinate().y).text());
  }
}
