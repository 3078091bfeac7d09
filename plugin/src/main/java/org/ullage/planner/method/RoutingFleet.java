package org.ullage.planner.method;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ullage.plan.Lock;
import org.ullage.plan.Shift;
import org.ullage.region.Depot;
import org.ullage.region.Hours;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;
import org.ullage.roads.DriveTable;
import org.ullage.routing.Truck;
import org.ullage.routing.Visit;

/** A region's vehicles as the search's trucks: one for each vehicle and day on which it works. */
final class RoutingFleet {
  final List<Truck> trucks = new ArrayList<>();
  private final List<Vehicle> vehicles = new ArrayList<>();

  private final Map<String, Integer> kindOf = new HashMap<>();

  /** Customers whom the same trucks can serve have the very same list of them. */
  private final IdentityHashMap<List<Vehicle>, IntPredicate> admitted = new IdentityHashMap<>();

  RoutingFleet(PlanContext context, DriveTable driveTable, FleetDrives drives, Targets targets) {
    Region region = context.region();
    Set<String> named =
        Stream.concat(
                context.locks().all().stream().map(Lock::vehicle),
                context.promises().shifts().stream().map(Shift::vehicle))
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    // Vehicles that differ only in their ids are one kind, unless a lock or a promise names them.
    Map<Vehicle, Integer> alike = new HashMap<>();
    for (Vehicle vehicle : region.vehicles()) {
      int kind =
          alike.computeIfAbsent(
              named.contains(vehicle.id()) ? vehicle : vehicle.toBuilder().id("").build(),
              key -> alike.size());
      kindOf.put(vehicle.id(), kind);
    }
    for (int day = 0; day < context.horizon().days(); day++) {
      LocalDate date = context.horizon().date(day);
      for (Vehicle vehicle : region.vehicles()) {
        Depot depot = region.depot(vehicle.depot());
        Hours hours = region.workingHours(vehicle);
        if (hours.opens().compareTo(hours.closes()) < 0 && region.works(vehicle, date)) {
          vehicles.add(vehicle);
          trucks.add(
              new Truck(
                  day,
                  kind(vehicle.id()),
                  driveTable.index(depot),
                  vehicle.capacityL(),
                  context.settings().rules().costPerVehicleDay(),
                  1,
                  Integer.MAX_VALUE,
                  new Truck.WorkingDay(
                      hours.opens().minutes(), hours.closes().minutes(), vehicle.breakMinutes()),
                  targets.bandOf().of(vehicle, day),
                  drives.number(vehicle, date)));
        }
      }
    }
  }

  Vehicle vehicle(int truck) {
    return vehicles.get(truck);
  }

  /** {@link Visit#NONE} for a vehicle that the region does not have. */
  int kind(String vehicle) {
    return kindOf.getOrDefault(vehicle, Visit.NONE);
  }

  OptionalInt truck(String vehicle, int day) {
    return IntStream.range(0, trucks.size())
        .filter(truck -> trucks.get(truck).day() == day && vehicles.get(truck).id().equals(vehicle))
        .findFirst();
  }

  IntPredicate kindsOf(List<Vehicle> able) {
    return admitted.computeIfAbsent(
        able,
        key -> {
          Set<Integer> own =
              able.stream().map(vehicle -> kind(vehicle.id())).collect(Collectors.toSet());
          return own::contains;
        });
  }
}
