package org.ullage.roads;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import java.util.List;
import java.util.Optional;
import org.ullage.plan.Drive;
import org.ullage.region.Position;

/** GraphHopper's own answers, for the matrix's test and its benchmark. */
public final class PointToPoint {
  private PointToPoint() {}

  /** From road to road, without the stretches off it. Nothing where it finds no route. */
  public static Optional<Drive> drive(OsmRoads roads, Position from, Position to) {
    GHRequest request =
        new GHRequest(from.lat(), from.lon(), to.lat(), to.lon())
            .setProfile(Tanker.PROFILE)
            .setSnapPreventions(List.of("motorway", "tunnel"))
            .putHint("instructions", false)
            .putHint("calc_points", false);
    GHResponse response = roads.hopper().route(request);
    return response.hasErrors()
        ? Optional.empty()
        : Optional.of(
            new Drive(
                response.getBest().getDistance() / 1000, response.getBest().getTime() / 60_000.0));
  }
}
