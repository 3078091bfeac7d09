package org.ullage.http;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ullage.jobs.JobQueue;
import org.ullage.jobs.WeekPlanning;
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
  private final JobQueue queue;
  private final BaseLayer baseLayer;

  RegionRoutes(Store store, JobQueue queue, BaseLayer baseLayer) {
    this.store = store;
    this.queue = queue;
    this.baseLayer = baseLayer;
  }

  List<Route> routes() {
    return List.of(
        Route.get(
            "/api/regions",
            call ->
                Reply.json(200, store.regions().list().stream().map(RegionEntry::name).toList())),
        Route.get("/api/regions/{region}", call -> describe(region(call))),
        Route.get("/api/regions/{region}/customers", this::customers),
        Route.get("/api/regions/{region}/planning", this::planning),
        Route.write("POST", "/api/regions/{region}/plans", this::plan));
  }

  private RegionEntry region(Call call) {
    return store.regions().find(call.part("region")).orElseThrow(Refusal::notFound);
  }

  private Reply planning(Call call) {
    return Reply.json(
        200,
        store
            .jobs()
            .latestOn(WeekPlanning.subject(region(call).name()))
            .map(JobRoutes.Status::of)
            .orElse(JobRoutes.Status.NONE));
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

  private Reply customers(Call call) {
    RegionEntry region = region(call);
    String box = call.parameter("bbox");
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

  private Reply plan(Call call) {
    RegionEntry region = region(call);
    LocalDate start;
    try {
      start = LocalDate.parse(call.parameter("start"));
    } catch (DateTimeParseException e) {
      throw new BadInputException("start must be a date such as 2027-10-04.", e);
    }
    Method method = Method.named(call.parameter("method"));
    return queue
        .submit(WeekPlanning.order(region.name(), start, method, call.user()))
        .map(job -> Reply.json(202, JobRoutes.Status.of(job)))
        .orElseThrow(() -> new Refusal(409, "This region is being planned already."));
  }

  private static void place(ObjectNode json, Place place, String name) {
    json.put("id", place.id())
        .put("name", name)
        .put("lon", place.position().lon())
        .put("lat", place.position().lat());
  }
}
