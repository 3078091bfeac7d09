package org.ullage.testing;

import java.util.List;
import java.util.Optional;
import org.ullage.plan.Cause;
import org.ullage.region.Place;
import org.ullage.region.Position;
import org.ullage.roads.DistanceMatrix;
import org.ullage.roads.Roads;

/** Roads for tests: straight lines at 60 km/h. Places west of Greenwich are on an island. */
public final class CrowRoads implements Roads {
  @Override
  public Optional<Cause> obstacle(Place place) {
    return Optional.empty();
  }

  @Override
  public DistanceMatrix matrix(List<? extends Place> from, List<? extends Place> to) {
    float[][] km = new float[from.size()][to.size()];
    for (int row = 0; row < from.size(); row++) {
      for (int column = 0; column < to.size(); column++) {
        Position a = from.get(row).position();
        Position b = to.get(column).position();
        km[row][column] =
            a.isKnown() && b.isKnown() && a.lon() < 0 == b.lon() < 0
                ? (float) a.straightKmTo(b)
                : Float.POSITIVE_INFINITY;
      }
    }
    return new DistanceMatrix(km, km);
  }

  @Override
  public List<Position> shape(Place from, Place to) {
    return List.of(from.position(), to.position());
  }

  @Override
  public void close() {}
}
