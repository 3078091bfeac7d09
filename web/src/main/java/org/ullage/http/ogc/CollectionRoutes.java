package org.ullage.http.ogc;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.List;
import org.ullage.dispatch.Dispatch;
import org.ullage.files.output.gis.LayerJson;
import org.ullage.http.Exchange;
import org.ullage.http.Refusal;
import org.ullage.http.Reply;
import org.ullage.store.Features;

/** OGC API - Features: the layers of each stored region, for reading. */
record CollectionRoutes(Dispatch dispatch) {
  private static final String CRS84 = "http://www.opengis.net/def/crs/OGC/1.3/CRS84";
  private static final String COLLECTION = "/collections/{collectionId}";
  private static final String XML = "application/xml";

  List<Operation> operations() {
    return List.of(
        Operation.get(
            "/collections",
            "Lists the layers of every region",
            Links.JSON,
            (call, query) -> all(call)),
        Operation.get(
            COLLECTION,
            "Describes a layer",
            Links.JSON,
            (call, query) -> Reply.json(200, describe(call, named(call)))),
        Operation.get(
            COLLECTION + "/schema",
            "Gives a layer's columns and its kind of geometry",
            LayerSchema.MEDIA_TYPE,
            (call, query) -> LayerSchema.whole(call, named(call))),
        Operation.get(
            COLLECTION + "/queryables",
            "Gives the columns that a layer can be filtered by",
            LayerSchema.MEDIA_TYPE,
            (call, query) -> LayerSchema.queryables(call, named(call))),
        Operation.get(
            COLLECTION + "/style.qml",
            "Gives a layer's style for QGIS",
            XML,
            (call, query) -> QgisLayers.style(named(call))),
        Operation.get(
            "/regions/{region}/layers.qlr",
            "Gives a file that opens a region's layers in QGIS, with their styles",
            XML,
            (call, query) -> forQgis(call)),
        items(FeatureEdits.ITEMS, ColumnFilter.COMMON),
        Operation.get(
            FeatureEdits.ITEM, "Gives one feature", Links.GEOJSON, (call, query) -> item(call)));
  }

  /** For the OpenAPI document, from which QGIS learns the columns that the server filters by. */
  List<Operation> ofEachLayer(Exchange call) {
    return RegionLayer.all(dispatch, call).stream()
        .map(
            layer ->
                items(
                    "/collections/" + layer.id() + "/items",
                    ColumnFilter.parameters(layer.kind().empty())))
        .toList();
  }

  private Operation items(String path, List<Parameter> parameters) {
    return new Operation(
        "GET",
        path,
        "Gives a layer's features, a page at a time",
        Links.GEOJSON,
        parameters,
        call -> ColumnFilter.parameters(named(call).kind().empty()),
        this::items);
  }

  private Reply all(Exchange call) {
    ObjectNode json = Reply.JSON.createObjectNode();
    new Links(call, json).add("self", "/collections", Links.JSON);
    json.putArray("collections")
        .addAll(
            RegionLayer.all(dispatch, call).stream().map(layer -> describe(call, layer)).toList());
    return Reply.json(200, json);
  }

  private Reply forQgis(Exchange call) {
    List<RegionLayer> layers =
        RegionLayer.all(dispatch, call).stream()
            .filter(layer -> layer.region().name().equals(call.part("region")))
            .toList();
    if (layers.isEmpty()) {
      throw Refusal.notFound();
    }
    return QgisLayers.of(call, layers);
  }

  private static ObjectNode describe(Exchange call, RegionLayer layer) {
    ObjectNode json =
        Reply.JSON
            .createObjectNode()
            .put("id", layer.id())
            .put("title", layer.id())
            .put("description", layer.kind().meaning + ", in " + layer.region().name())
            .put("itemType", "feature");
    layer.label().ifPresent(label -> label.on(json));
    json.putArray("crs").add(CRS84);
    layer
        .extent()
        .ifPresent(
            box ->
                json.putObject("extent")
                    .putObject("spatial")
                    .put("crs", CRS84)
                    .putArray("bbox")
                    .addArray()
                    .add(box.getMinX())
                    .add(box.getMinY())
                    .add(box.getMaxX())
                    .add(box.getMaxY()));
    new Links(call, json)
        .add("self", layer.path(), Links.JSON)
        .add("items", layer.path() + "/items", Links.GEOJSON)
        .add(Links.OGC + "schema", layer.path() + "/schema", LayerSchema.MEDIA_TYPE)
        .add(Links.OGC + "queryables", layer.path() + "/queryables", LayerSchema.MEDIA_TYPE)
        .add("stylesheet", layer.path() + "/style.qml", XML);
    return json;
  }

  /** A time picks the whole of its day, as written: a plan's dates have no zone. */
  private Reply items(Exchange call, Query query) throws IOException {
    RegionLayer layer = named(call);
    Query.TimeSpan period = query.period();
    Features.FeatureFilter filter =
        new Features.FeatureFilter(
            query.boxes(),
            period.from().map(OffsetDateTime::toLocalDate).orElse(null),
            period.until().map(OffsetDateTime::toLocalDate).orElse(null),
            null);
    Features.Page page =
        layer.page(
            filter, ColumnFilter.of(layer.kind().empty(), query), query.offset(), query.limit());
    ObjectNode json =
        geoJson(page).put("numberMatched", page.matched()).put("numberReturned", page.ids().size());
    new Links(call, json)
        .add("collection", layer.path(), Links.JSON)
        .paged(layer.path() + "/items", Links.GEOJSON, query, page.matched());
    return Reply.json(200, json).with("Content-Type", Links.GEOJSON);
  }

  private Reply item(Exchange call) throws IOException {
    RegionLayer layer = named(call);
    long id = call.number("featureId");
    ObjectNode feature = (ObjectNode) geoJson(layer.feature(id)).path("features").path(0);
    new Links(call, feature)
        .add("self", layer.path() + "/items/" + id, Links.GEOJSON)
        .add("collection", layer.path(), Links.JSON);
    return Reply.json(200, feature).with("Content-Type", Links.GEOJSON);
  }

  private static ObjectNode geoJson(Features.Page page) throws IOException {
    ObjectNode json = (ObjectNode) Reply.JSON.readTree(LayerJson.of(page.layer()));
    for (int n = 0; n < page.ids().size(); n++) {
      ((ObjectNode) json.path("features").path(n)).put("id", page.ids().get(n));
    }
    return json;
  }

  private RegionLayer named(Exchange call) {
    return RegionLayer.named(dispatch, call);
  }
}
