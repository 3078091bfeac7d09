package org.ullage.http;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.jetty.server.Request;
import org.ullage.jobs.PlanningQueue;
import org.ullage.planner.Method;
import org.ullage.region.BadInputException;
import org.ullage.region.Depot;
import org.ullage.region.Place;
import org.ullage.region.Position;
import org.ullage.store.RegionEntry;
import org.ullage.store.Regions;
import org.ullage.store.Store;

/** What the page asks of regions: which there are, their customers, and a new plan. */
final class RegionRoutes {
  /** More dots than this are a smear; zooming in brings the rest. */
  private static final int MOST_CUSTOMERS = 20_000;

  private final Store store;
  private final PlanningQueue queue;
  private final BaseLayer baseLayer;

  RegionRoutes(Store store, PlanningQueue queue, BaseLayer baseLayer) {
    this.store = store;
    this.queue = queue;
    this.baseLayer = baseLayer;
  }

  List<Route> routes() {
    return List.of(
        Route.get(
            "/api/regions",
            (request, parts) ->
                Reply.json(200, store.regions().list().stream().map(RegionEntry::name).toList())),
        Route.get("/api/regions/([^/]+)", ofRegion((request, region) -> describe(region))),
        Route.get("/api/regions/([^/]+)/customers", ofRegion(this::customers)),
        Route.get(
            "/api/regions/([^/]+)/planning",
            ofRegion((request, region) -> Reply.json(200, queue.status(region.name())))),
        Route.post("/api/regions/([^/]+)/plans", ofRegion(this::plan)));
  }

  private Route.Action ofRegion(BiFunction<Request, RegionEntry, Reply> action) {
    return (request, parts) ->
        store
            .regions()
            .find(parts.get(0))
            .map(region -> action.apply(request, region))
            .orElseGet(Reply::notFound);
  }

  private Reply describe(RegionEntry region) {
    Regions.Overview overview = store.regions().overview(region);
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    LocalDate newest = overview.newestLevel();
    ObjectNode json =
        Reply.JSON
            .createObjectNode()
            .put("name", region.name())
            .put("customers", overview.customers())
            .put("tiles", baseLayer.address(region))
            .put("start", (newest != null && newest.isAfter(today) ? newest : today).toString());
    Arrays.stream(Method.values()).map(Method::toString).forEach(json.putArray("methods")::add);
    ArrayNode extent = json.putArray("extent");
    Stream.concat(overview.corners().stream(), overview.depots().stream().map(Depot::position))
        .forEach(at -> extent.addArray().add(at.lat()).add(at.lon()));
    ArrayNode depots = json.putArray("depots");
    overview.depots().forEach(depot -> place(depots.addObject(), depot, depot.name()));
    json.set(
        "plan",
        Optional.ofNullable(region.currentPlan())
            .flatMap(store.plans()::find)
            .map(
                plan ->
                    Reply.JSON
                        .createObjectNode()
                        .put("id", plan.id())
                        .put("yardstick", plan.yardstick())
                        .put("stale", plan.regionRevision() != region.revision()))
            .orElse(null));
    return Reply.json(200, json);
  }

  private Reply customers(Request request, RegionEntry region) {
    String box = Route.parameter(request, "bbox");
    if (!box.matches("(-?\\d{1,4}(\\.\\d+)?(,|$)){4}") || box.endsWith(",")) {
      throw new BadInputException("bbox must be west,south,east,north in degrees.");
    }
    double[] edges = Arrays.stream(box.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    ArrayNode json = Reply.JSON.createArrayNode();
    store
        .regions()
        .customersIn(
            region,
            new Position(edges[0], edges[1]),
            new Position(edges[2], edges[3]),
            MOST_CUSTOMERS)
        .forEach(customer -> place(json.addObject(), customer, customer.name()));
    return Reply.json(200, json);
  }

  private Reply plan(Request request, RegionEntry region) {
    LocalDate start;
    try {
      start = LocalDate.parse(Route.parameter(request, "start"));
    } catch (DateTimeParseException e) {
      throw new BadInputException("start must be a date such as 2027-10-04.", e);
    }
    return queue.submit(region.name(), start, Method.named(Route.parameter(request, "method")))
        ? Reply.json(202, queue.status(region.name()))
        : Reply.problem(409, "This region is being planned already.");
  }

  private static void place(ObjectNode json, Place place, String name) {
    json.put("id", place.id())
        .put("name", name)
        .put("lon", place.position().lon())
        .put("lat", place.position().lat());
  }
}
