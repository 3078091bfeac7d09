package org.ullage.files.output.gis;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.ullage.files.output.json.Json;
import org.ullage.plan.Cluster;
import org.ullage.plan.Drive;
import org.ullage.plan.Plan;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.plan.Trip;
import org.ullage.region.Customer;
import org.ullage.region.Place;
import org.ullage.region.Position;
import org.ullage.region.Region;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.CustomerColumns;
import org.ullage.roads.FleetRoads;
import org.ullage.roads.Roads;

/**
 * A plan as three layers that stand by themselves, whatever later becomes of the region.
 *
 * @param routes a line along the roads for each trip
 * @param clusters an outline around each cluster's customers
 */
public record PlanLayers(Layer stops, Layer routes, Layer clusters) {
  private static final GeometryFactory WGS84 = new GeometryFactory(new PrecisionModel(), 4326);
  private static final List<Column<Customer, ?>> FOR_DRIVER =
      CustomerColumns.SCHEMA.with(Column.Trait.FOR_DRIVER);
  private static final List<Layer.Attribute> STOPS =
      Stream.concat(
              Layer.attributes(
                  "date:date depot vehicle trip:whole stop:whole start customer name litres:decimal level_l:decimal partial reason order_id cluster seed lon:decimal lat:decimal")
                  .stream(),
              Stream.concat(
                  FOR_DRIVER.stream().map(PlaceLayers::attribute),
                  Layer.attributes("fill_order driver stop_date:date").stream()))
          .toList();
  private static final List<Layer.Attribute> ROUTES =
      Layer.attributes(
          "date:date depot vehicle trip:whole load_start stops:whole litres:decimal capacity_l:decimal km:decimal driver load_at");
  private static final List<Layer.Attribute> CLUSTERS =
      Layer.attributes("id date:date depot seed stops:whole litres:decimal");

  // In degrees of latitude: about 2 m, and 400 m.
  private static final double ROUTE_TOLERANCE = 0.00002;
  private static final double OUTLINE_MARGIN = 0.0036;

  public static PlanLayers of(Plan plan, Region region, Roads roads) {
    Map<List<Object>, Cluster> clusterOf = new HashMap<>();
    plan.clusters()
        .forEach(
            cluster ->
                cluster
                    .customers()
                    .forEach(id -> clusterOf.putIfAbsent(List.of(cluster.date(), id), cluster)));
    Map<String, List<Stop>> stopsIn = new HashMap<>();
    Set<String> fillOrders = region.fillOrders();
    List<Layer.Feature> stops = new ArrayList<>();
    for (Shift shift : plan.shifts()) {
      int before = plan.tripsBefore(shift);
      for (int trip = 0; trip < shift.trips().size(); trip++) {
        int number = 0;
        for (Stop stop : shift.trips().get(trip).stops()) {
          Customer customer = region.customer(stop.customer());
          Cluster cluster = requireNonNull(clusterOf.get(List.of(shift.date(), customer.id())));
          stopsIn.computeIfAbsent(cluster.id(), id -> new ArrayList<>()).add(stop);
          Coordinate at = coordinate(customer.position());
          List<@Nullable Object> values =
              new ArrayList<>(
                  Arrays.asList(
                      shift.date(),
                      shift.depot(),
                      shift.vehicle(),
                      before + trip + 1,
                      ++number,
                      stop.start().clock().toString(),
                      customer.id(),
                      customer.name(),
                      stop.litres(),
                      stop.levelL(),
                      yesOrNo(stop.partial()),
                      Json.word(stop.reason()),
                      stop.order(),
                      cluster.id(),
                      yesOrNo(cluster.seed().equals(customer.id())),
                      at.x,
                      at.y));
          FOR_DRIVER.forEach(column -> values.add(PlaceLayers.value(column, customer)));
          values.add(yesOrNo(stop.order() != null && fillOrders.contains(stop.order())));
          values.add(shift.crew().driver());
          values.add(shift.dateOf(stop));
          stops.add(new Layer.Feature(WGS84.createPoint(at), values));
        }
      }
    }
    FleetRoads fleet = new FleetRoads(region, roads);
    List<Layer.Feature> routes =
        plan.shifts().parallelStream()
            .flatMap(
                shift ->
                    IntStream.range(0, shift.trips().size())
                        .mapToObj(
                            trip ->
                                route(
                                    region, fleet.of(shift), shift, trip, plan.tripsBefore(shift))))
            .toList();
    List<Layer.Feature> clusters =
        plan.clusters().stream()
            .map(cluster -> outline(region, cluster, stopsIn.getOrDefault(cluster.id(), List.of())))
            .toList();
    return of(stops, routes, clusters);
  }

  /** From rows that were kept, such as those of a stored plan. */
  public static PlanLayers of(
      List<Layer.Feature> stops, List<Layer.Feature> routes, List<Layer.Feature> clusters) {
    return new PlanLayers(
        new Layer("stops", "POINT", STOPS, stops),
        new Layer("routes", "LINESTRING", ROUTES, routes),
        new Layer("clusters", "POLYGON", CLUSTERS, clusters));
  }

  /** The lines of a layer of routes, by their date, vehicle and the number of their trip. */
  public static Map<List<Object>, List<Position>> lines(Layer routes) {
    Map<List<Object>, List<Position>> lines = new HashMap<>();
    for (Layer.Feature route : routes.features()) {
      lines.put(
          List.of(
              LocalDate.parse(routes.text(route, "date")),
              routes.text(route, "vehicle"),
              Integer.valueOf(routes.text(route, "trip"))),
          Arrays.stream(route.geometry().getCoordinates())
              .map(at -> new Position(at.x, at.y))
              .toList());
    }
    return lines;
  }

  public List<Layer> all() {
    return List.of(stops, routes, clusters);
  }

  private static Layer.Feature route(
      Region region, Roads roads, Shift shift, int index, int before) {
    Trip trip = shift.trips().get(index);
    List<Place> places = shift.placesOf(index, region);
    List<Coordinate> line = new ArrayList<>(List.of(coordinate(places.get(0).position())));
    for (int leg = 1; leg < places.size(); leg++) {
      // Leg by leg, so that the line still touches every stop.
      Geometry shape =
          WGS84.createLineString(
              roads.shape(places.get(leg - 1), places.get(leg)).stream()
                  .map(PlanLayers::coordinate)
                  .toArray(Coordinate[]::new));
      Arrays.stream(DouglasPeuckerSimplifier.simplify(shape, ROUTE_TOLERANCE).getCoordinates())
          .skip(1)
          .forEach(line::add);
    }
    return feature(
        WGS84.createLineString(line.toArray(Coordinate[]::new)),
        shift.date(),
        shift.depot(),
        shift.vehicle(),
        before + index + 1,
        trip.loadStart().clock().toString(),
        trip.stops().size(),
        Json.rounded(trip.litres(), 1),
        region.vehicle(shift.vehicle()).capacityL(),
        Json.rounded(shift.drivesOf(index).stream().mapToDouble(Drive::km).sum(), 3),
        shift.crew().driver(),
        trip.loads() ? shift.sourceOf(trip) : "");
  }

  private static Layer.Feature outline(Region region, Cluster cluster, List<Stop> stops) {
    Coordinate[] points =
        cluster.customers().stream()
            .map(id -> coordinate(region.customer(id).position()))
            .toArray(Coordinate[]::new);
    return feature(
        outline(points),
        cluster.id(),
        cluster.date(),
        cluster.depot(),
        cluster.seed(),
        stops.size(),
        Json.rounded(stops.stream().mapToDouble(Stop::litres).sum(), 1));
  }

  /** A cluster's shape: the convex hull with a margin, so that even one customer has an area. */
  public static Geometry outline(Coordinate[] points) {
    double narrowing = StrictMath.cos(Math.toRadians(points[0].y));
    Geometry squared =
        AffineTransformation.scaleInstance(narrowing, 1)
            .transform(WGS84.createMultiPointFromCoords(points));
    Geometry outline =
        AffineTransformation.scaleInstance(1 / narrowing, 1)
            .transform(squared.convexHull().buffer(OUTLINE_MARGIN, 4));
    Coordinate[] ring =
        Arrays.stream(outline.getCoordinates())
            .map(corner -> coordinate(new Position(corner.x, corner.y)))
            .toArray(Coordinate[]::new);
    // JTS gives a clockwise ring; GeoJSON wants the other way round.
    return WGS84.createPolygon(ring).reverse();
  }

  private static Layer.Feature feature(Geometry geometry, @Nullable Object... values) {
    return new Layer.Feature(geometry, Arrays.asList(values));
  }

  private static Coordinate coordinate(Position position) {
    return new Coordinate(
        Math.round(1e6 * position.lon()) / 1e6, Math.round(1e6 * position.lat()) / 1e6);
  }

  private static String yesOrNo(boolean yes) {
    return yes ? "yes" : "no";
  }
}
