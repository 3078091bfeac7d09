package org.ullage.address;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ullage.region.Position;

/**
 * Where a town or a postcode is: its centres, and a sample of the points that are said to be in it.
 */
final class Vicinity {
  private static final double KM_PER_DEGREE = 111.2;

  /** One point is kept for each square with this side, which is about 500 m. */
  private static final double CELL_DEGREES = 0.005;

  final String name;
  private final List<Position> centres = new ArrayList<>();
  private final Map<List<Long>, Position> cells = new LinkedHashMap<>();

  Vicinity(String name) {
    this.name = name;
  }

  /** On a plane, which is exact enough among neighbours, and many times quicker. */
  static double km(Position one, Position other) {
    double north = one.lat() - other.lat();
    double east = (one.lon() - other.lon()) * Math.cos(Math.toRadians(one.lat()));
    return KM_PER_DEGREE * Math.sqrt(north * north + east * east);
  }

  void add(Position at, boolean isCentre) {
    if (isCentre) {
      centres.add(at);
    }
    cells.putIfAbsent(
        List.of(Math.round(at.lon() / CELL_DEGREES), Math.round(at.lat() / CELL_DEGREES)), at);
  }

  double kmTo(Position at) {
    return cells.values().stream().mapToDouble(each -> km(at, each)).min().orElseThrow();
  }

  /** Large where two places share the name. */
  double farthestKmFrom(Position at) {
    return cells.values().stream().mapToDouble(each -> km(at, each)).max().orElseThrow();
  }

  /** Infinite where the map marks no centre. */
  double kmFromCentre(Position at) {
    return centres.stream()
        .mapToDouble(each -> km(at, each))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Its centre, or else the point nearest to the mean of its points. */
  Position middle() {
    if (!centres.isEmpty()) {
      return centres.get(0);
    }
    Position mean =
        new Position(
            cells.values().stream().mapToDouble(Position::lon).average().orElseThrow(),
            cells.values().stream().mapToDouble(Position::lat).average().orElseThrow());
    return Collections.min(cells.values(), Comparator.comparingDouble(each -> km(mean, each)));
  }
}
