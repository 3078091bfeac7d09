package org.ullage.http.desk;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.ullage.dispatch.RegionState;
import org.ullage.files.table.CleanTables;
import org.ullage.http.Endpoint;
import org.ullage.http.Reply;
import org.ullage.plan.Cause;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Position;
import org.ullage.region.Region;
import org.ullage.region.RoadRule;
import org.ullage.region.Vehicle;
import org.ullage.region.schema.RoadRuleColumns;
import org.ullage.roads.Approach;
import org.ullage.roads.FleetRoads;
import org.ullage.roads.OsmRoads;

/** A region's road rules with the roads that they touch, and the approach to one tank. */
record RoadRoutes(Desk desk) {
  /** An area can hold thousands of roads, and its outline shows them well enough. */
  private static final int MOST_LINES = 300;

  private static final double APPROACH_KM = 1.5;

  List<Endpoint> routes() {
    return List.of(
        Endpoint.get("/api/regions/{region}/road-rules", call -> rules(desk.state(call))),
        Endpoint.get(
            "/api/regions/{region}/approach",
            call -> approach(desk.state(call), call.parameter("id"))));
  }

  private static Reply rules(RegionState state) {
    ArrayNode json = Reply.JSON.createArrayNode();
    for (RoadRule rule : state.stored().roadRules()) {
      Geometry shape = rule.geometry();
      json.addObject()
          .putPOJO("row", CleanTables.named(RoadRuleColumns.SCHEMA, rule))
          .putPOJO("outline", shape.getDimension() == 2 ? rings(shape.getBoundary()) : List.of())
          .putPOJO(
              "roads",
              state.extract().stream()
                  .flatMap(roads -> roads.roadsOf(rule))
                  .limit(MOST_LINES)
                  .map(RoadRoutes::latLons)
                  .toList());
    }
    return Reply.json(200, json);
  }

  /** One for each class of truck; none where the region is not planned on roads. */
  private static Reply approach(RegionState state, String id) {
    Region region = state.stored();
    ArrayNode json = Reply.JSON.createArrayNode();
    OsmRoads roads = state.extract().orElse(null);
    if (roads == null || !region.hasCustomer(id) || !region.customer(id).isPlaced()) {
      return Reply.json(200, json);
    }
    Customer customer = region.customer(id);
    for (Approach approach : Approach.of(region, roads, state.today(), List.of(customer))) {
      Depot depot = approach.depot();
      List<Position> line =
          depot == null
              ? List.of()
              : new FleetRoads(region, roads)
                  .of(approach.trucks().get(0), state.today())
                  .shape(depot, customer);
      // The line ends with the road's last point, the entry point if there is one, and the tank.
      int roadEnd = line.size() - (customer.entrance().equals(customer.position()) ? 2 : 3);
      ObjectNode entry =
          json.addObject()
              .put("depot", depot == null ? null : depot.id())
              .put(
                  "offRoadM",
                  roadEnd < 0
                      ? 0
                      : Math.round(1000 * line.get(roadEnd).straightKmTo(customer.position())))
              .putPOJO("trucks", approach.trucks().stream().map(Vehicle::id).toList())
              .putPOJO("road", latLons(last(line.subList(0, Math.max(0, roadEnd + 1)))))
              .putPOJO("offRoad", latLons(line.subList(Math.max(0, roadEnd), line.size())));
      ArrayNode causes = entry.putArray("causes");
      for (Cause cause : approach.causes()) {
        causes
            .addObject()
            .put("text", approach.text(cause, state.units()))
            .putPOJO(
                "spot",
                cause instanceof Cause.RoadLimit limit ? List.of(limit.lat(), limit.lon()) : null);
      }
    }
    return Reply.json(200, json);
  }

  private static List<Position> last(List<Position> line) {
    int first = Math.max(0, line.size() - 1);
    for (double km = 0; first > 0 && km < APPROACH_KM; first--) {
      km += line.get(first).straightKmTo(line.get(first - 1));
    }
    return line.subList(first, line.size());
  }

  private static List<List<List<Double>>> rings(Geometry lines) {
    return IntStream.range(0, lines.getNumGeometries())
        .mapToObj(
            n ->
                Arrays.stream(lines.getGeometryN(n).getCoordinates())
                    .map(at -> List.of(at.y, at.x))
                    .toList())
        .toList();
  }

  static List<List<Double>> latLons(List<Position> line) {
    return line.stream().map(at -> List.of(at.lat(), at.lon())).toList();
  }
}
