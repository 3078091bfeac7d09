package org.ullage.http.desk;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.ullage.dispatch.RegionState;
import org.ullage.files.Upload;
import org.ullage.http.BaseLayer;
import org.ullage.http.Endpoint;
import org.ullage.http.Reply;
import org.ullage.planner.Method;
import org.ullage.planner.setting.Setting;
import org.ullage.region.Driver;
import org.ullage.region.Place;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;
import org.ullage.store.RegionEntry;

/** Which regions there are, and what the page must know to open one. */
final class RegionRoutes {
  private final Desk desk;
  private final BaseLayer baseLayer;

  RegionRoutes(Desk desk, BaseLayer baseLayer) {
    this.desk = desk;
    this.baseLayer = baseLayer;
  }

  List<Endpoint> routes() {
    return List.of(
        Endpoint.get(
            "/api/regions",
            call ->
                Reply.json(
                    200, desk.store().regions().list().stream().map(RegionEntry::name).toList())),
        Endpoint.get("/api/regions/{region}", call -> describe(desk.state(call))));
  }

  private Reply describe(RegionState state) {
    RegionEntry entry = state.entry();
    Region region = state.stored();

    ObjectNode json =
        Reply.JSON
            .createObjectNode()
            .put("name", entry.name())
            .put("revision", entry.revision())
            .put("customers", region.customers().size())
            .put("unplaced", region.customers().stream().filter(each -> !each.isPlaced()).count())
            .putPOJO("tiles", baseLayer.of(entry))
            .put("start", state.nextStart().toString())
            .put("hasRoads", entry.roads() != null || !region.distances().isEmpty())
            .<ObjectNode>set("units", Forms.units(state))
            .put("working", entry.workingPlan())
            .put("current", entry.currentPlan());
    Arrays.stream(Method.values()).map(Method::toString).forEach(json.putArray("methods")::add);
    region.vehicles().stream().map(Vehicle::id).forEach(json.putArray("trucks")::add);
    json.set("settings", Forms.settings(Setting.ofPlans(), state.settings()));
    json.set(
        "storeSettings",
        Forms.settings(
            Arrays.stream(Setting.values()).filter(Setting::isOfStore).toList(), state.settings()));
    json.set("columns", Forms.columns());
    region.drivers().stream().map(Driver::id).forEach(json.putArray("drivers")::add);
    ObjectNode options = json.putObject("options");
    region.settings().entrySet().stream()
        .filter(each -> Upload.isOption(each.getKey()))
        .forEach(each -> options.put(each.getKey(), each.getValue()));
    ArrayNode extent = json.putArray("extent");
    Envelope box = new Envelope();
    Stream.concat(region.customers().stream(), region.depots().stream())
        .filter(Place::isPlaced)
        .map(Place::position)
        .forEach(at -> box.expandToInclude(at.lon(), at.lat()));
    if (!box.isNull()) {
      extent.addArray().add(box.getMinY()).add(box.getMinX());
      extent.addArray().add(box.getMaxY()).add(box.getMaxX());
    }
    ArrayNode depots = json.putArray("depots");
    region.depots().forEach(depot -> TankRoutes.place(depots.addObject(), depot, depot.name()));
    json.putArray("versions")
        .addAll(
            desk.store().versions().of(entry).stream()
                .map(each -> VersionRoutes.json(state, each))
                .toList());
    return Reply.json(200, json);
  }
}
