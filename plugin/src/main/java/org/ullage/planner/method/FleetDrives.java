package org.ullage.planner.method;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ullage.region.Vehicle;
import org.ullage.roads.DriveTable;
import org.ullage.roads.FleetRoads;
import org.ullage.roads.Roads;
import org.ullage.routing.Network;

/**
 * The drives of each truck on each day of a plan. Those whose drives come to the same share a
 * table.
 */
final class FleetDrives {
  final List<Network> networks = new ArrayList<>();

  private final FleetRoads roads;
  private final List<DriveTable> tables = new ArrayList<>();
  private final Map<Roads, Integer> numbers = new HashMap<>();

  /** {@code places} says which drives are needed. */
  FleetDrives(PlanContext context, DriveTable places) {
    roads = context.reach().roads();
    for (LocalDate date : context.horizon().dates()) {
      for (Vehicle truck : context.region().vehicles()) {
        if (context.region().works(truck, date)) {
          numbers.computeIfAbsent(roads.of(truck, date), own -> add(places.on(own)));
        }
      }
    }
    if (tables.isEmpty()) {
      tables.add(places);
    }
    tables.forEach(
        table ->
            networks.add(
                new Network(
                    new PricedDrives(table, context.settings().rules().atBest(context.region())))));
  }

  /** Among the {@link #networks}, for a truck that works that day. */
  int number(Vehicle truck, LocalDate date) {
    return requireNonNull(numbers.get(roads.of(truck, date)));
  }

  DriveTable of(Vehicle truck, LocalDate date) {
    return tables.get(number(truck, date));
  }

  private int add(DriveTable table) {
    for (int number = 0; number < tables.size(); number++) {
      if (tables.get(number).hasDrivesOf(table)) {
        return number;
      }
    }
    tables.add(table);
    return tables.size() - 1;
  }
}
