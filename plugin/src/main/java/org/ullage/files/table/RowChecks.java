package org.ullage.files.table;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ullage.region.Depot;
import org.ullage.region.DepotKind;
import org.ullage.region.Position;
import org.ullage.region.Profile;
import org.ullage.region.StatedDistance;
import org.ullage.region.Vehicle;
import org.ullage.region.schema.DepotColumns;
import org.ullage.region.schema.DistanceColumns;
import org.ullage.region.schema.VehicleColumns;

/** Reads a row of each table that needs no more than its cells checked against each other. */
final class RowChecks {
  private RowChecks() {}

  static Depot depot(RowCells<Depot> cells, Positions positions) {
    Position position = positions.of(cells.row);
    cells.checkHours(DepotColumns.OPENS, DepotColumns.CLOSES);
    return cells.set(DepotColumns.LON, position.lon()).set(DepotColumns.LAT, position.lat()).make();
  }

  static Profile profile(RowCells<Profile> cells) {
    Profile profile = cells.make();
    if (profile.weights().stream().allMatch(weight -> weight == 0)) {
      cells.row.reject("every month is zero. Give at least one a share of the year.");
    }
    return profile;
  }

  static Vehicle vehicle(RowCells<Vehicle> cells, List<Depot> depots) {
    String home = cells.check(VehicleColumns.DEPOT).get(VehicleColumns.DEPOT);
    if (depots.stream()
        .anyMatch(depot -> depot.id().equals(home) && depot.kind() == DepotKind.TERMINAL)) {
      cells.row.rejectValue(
          "depot",
          "is a terminal, where no truck is kept. Give another depot, or make its kind both.");
    }
    cells.checkHours(VehicleColumns.START, VehicleColumns.END);
    Vehicle truck = cells.make();
    if (Objects.requireNonNullElse(truck.loadL(), 0.0) > truck.capacityL() + 1) {
      cells.row.rejectValue("load_l", "is more than the truck holds. Correct it, or capacity_l.");
    }
    return truck;
  }

  /** The pairs are those of the rows before it. */
  static StatedDistance distance(
      RowCells<StatedDistance> cells, Set<List<String>> pairs, List<Ids> places) {
    Row row = cells.row;
    String from = place(row, "from", places);
    String to = place(row, "to", places);
    if (row.isGood() && !pairs.add(List.of(from, to))) {
      row.reject(
          "the drive from %s to %s is given twice. Remove one."
              .formatted(InputProblems.quote(from), InputProblems.quote(to)));
    }
    return cells.set(DistanceColumns.FROM, from).set(DistanceColumns.TO, to).make();
  }

  private static String place(Row row, String column, List<Ids> places) {
    String text = row.text(column);
    List<String> meant = places.stream().flatMap(ids -> ids.find(text).stream()).toList();
    if (meant.isEmpty()) {
      row.rejectValue(column, "is neither a customer nor a depot. Correct it, or remove the row.");
    }
    return meant.isEmpty() || meant.contains(text) ? text : meant.get(0);
  }
}
