package org.ullage.files.table;

import java.util.List;
import org.ullage.region.Depot;
import org.ullage.region.Position;

/** Gives each row of a table its position in WGS 84, and checks that it makes sense. */
final class Positions {
  /** Farther than a tanker goes and comes back in a shift. */
  private static final double FAR_KM = 400;

  private final List<Depot> depots;

  /** Positions that should lie near these depots, if there are any. */
  Positions(OpenTable table, List<Depot> depots) {
    this.depots = depots;
  }

  Position of(Row row) {
    row.require("lon", "Give its position.");
    row.require("lat", "Give its position.");
    Position position = new Position(row.number("lon", Double.NaN), row.number("lat", Double.NaN));
    if (Math.abs(position.lon()) > 180 || Math.abs(position.lat()) > 90) {
      row.reject(
          "lon %s, lat %s is not on the earth. Are the two swapped?"
              .formatted(position.lon(), position.lat()));
    } else if (!depots.isEmpty()
        && depots.stream().allMatch(d -> d.position().straightKmTo(position) > FAR_KM)) {
      row.warn("customers far from every depot", "it is far from every depot. Check its position.");
    }
    return position;
  }
}
