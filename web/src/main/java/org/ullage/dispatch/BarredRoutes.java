package org.ullage.dispatch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ullage.files.output.gis.Layer;
import org.ullage.files.output.gis.PlanLayers;
import org.ullage.plan.Cause;
import org.ullage.plan.Drive;
import org.ullage.plan.Plan;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.region.Place;
import org.ullage.region.Position;
import org.ullage.region.Region;
import org.ullage.roads.DistanceMatrix;
import org.ullage.roads.FleetRoads;
import org.ullage.roads.Roads;

/**
 * The stops of a stored plan whose routes the road rules and the trucks' sizes no longer allow.
 *
 * <p>A drive that measures as it was planned is still the best one that is allowed. Of any other,
 * the line that was stored with the plan tells whether it passes a limit, or is merely no longer
 * the best.
 */
final class BarredRoutes {
  static final BarredRoutes NONE = new BarredRoutes();

  /** Lines are stored to six decimals. */
  private static final double SAME_DEGREES = 1e-6;

  /** By date, vehicle and customer. */
  private final Map<List<Object>, Cause> barred = new HashMap<>();

  private BarredRoutes() {}

  /** {@code routes} gives the plan's stored layer, which is read only if a drive has changed. */
  BarredRoutes(Region region, Roads roads, Plan plan, Supplier<Layer> routes) {
    FleetRoads fleet = new FleetRoads(region, roads);
    Map<List<Object>, List<Position>> lines = new HashMap<>();
    for (Shift shift : plan.shifts()) {
      for (int n = 0;
          n < shift.trips().size()
              && region.hasVehicle(shift.vehicle())
              && shift.depots().allMatch(region::hasDepot);
          n++) {
        List<Object> key = List.of(shift.date(), shift.vehicle(), plan.tripsBefore(shift) + n + 1);
        check(
            region,
            fleet.of(shift),
            shift,
            n,
            () -> {
              if (lines.isEmpty()) {
                lines.putAll(PlanLayers.lines(routes.get()));
              }
              return lines.getOrDefault(key, List.of());
            });
      }
    }
  }

  /** Why the stop cannot be driven to as planned or, if it is its trip's last, driven home from. */
  Optional<Cause> of(Shift shift, Stop stop) {
    return Optional.ofNullable(
        barred.get(List.<Object>of(shift.date(), shift.vehicle(), stop.customer())));
  }

  private void check(
      Region region, Roads roads, Shift whole, int trip, Supplier<List<Position>> line) {
    Shift shift =
        whole.withTrips(whole.tripsWith(stop -> region.hasCustomer(stop.customer()) ? stop : null));
    List<Stop> stops = shift.trips().get(trip).stops();
    List<Place> places = shift.placesOf(trip, region);
    List<Drive> drives = shift.drivesOf(trip);
    int toLoading = trip == 0 && shift.departure() != null ? 1 : 0;
    DistanceMatrix now = roads.matrix(places, places);
    for (int leg = 0; leg < drives.size() && !stops.isEmpty(); leg++) {
      Place from = places.get(leg);
      Place to = places.get(leg + 1);
      Drive planned = drives.get(leg);
      Optional<Cause> cause = Optional.empty();
      if (!now.connects(leg, leg + 1)) {
        cause = Optional.of(roads.barrier(from, to).orElse(new Cause.CutOff()));
      } else if (!planned.equals(Drive.rounded(now.km(leg, leg + 1), now.minutes(leg, leg + 1)))) {
        cause = breach(roads, from, to, between(line.get(), from, to));
      }
      List<Object> key =
          List.of(
              shift.date(),
              shift.vehicle(),
              stops.get(Math.max(0, Math.min(leg - toLoading, stops.size() - 1))).customer());
      cause.ifPresent(
          found ->
              barred.putIfAbsent(
                  key,
                  found instanceof Cause.RoadLimit limit
                      ? new Cause.RouteBarred(shift.date(), shift.vehicle(), limit)
                      : found));
    }
  }

  /** What the old line passes, and the best route of today does not. */
  private static Optional<Cause> breach(Roads roads, Place from, Place to, List<Position> line) {
    if (line.size() < 2) {
      return Optional.empty();
    }
    List<Cause.RoadLimit> unavoidable = roads.breaches(roads.shape(from, to));
    return roads.breaches(line).stream()
        .filter(each -> !unavoidable.contains(each))
        .findFirst()
        .map(each -> each);
  }

  /**
   * A trip's line touches each of its stops. For one that has moved since, the line's end stands
   * in.
   */
  private static List<Position> between(List<Position> line, Place from, Place to) {
    int first =
        IntStream.range(0, line.size())
            .filter(n -> touches(line.get(n), from))
            .findFirst()
            .orElse(0);
    int last =
        IntStream.range(first + 1, line.size())
            .filter(n -> touches(line.get(n), to))
            .findFirst()
            .orElse(line.size() - 1);
    return line.subList(first, last + 1);
  }

  private static boolean touches(Position point, Place place) {
    return Math.abs(point.lon() - place.position().lon()) < SAME_DEGREES
        && Math.abs(point.lat() - place.position().lat()) < SAME_DEGREES;
  }
}
