package org.ullage.planner.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ullage.region.Customer;
import org.ullage.region.Vehicle;
import org.ullage.roads.DriveTable;

/** The customers between whom a truck may have to drive, though they are not neighbours. */
final class FarDrives {
  /** Where no more trucks than this can come, they cannot count on other stops along the way. */
  private static final int FEW_TRUCKS = 10;

  private static final int NEAREST = 10;

  private FarDrives() {}

  /** Groups for {@link DriveTable#joining}. */
  static List<List<Customer>> of(PlanContext context, DriveTable driveTable, List<Offer> offers) {
    return Stream.concat(lockedTogether(context), sharingFewTrucks(context, driveTable, offers))
        .toList();
  }

  private static Stream<List<Customer>> lockedTogether(PlanContext context) {
    return context.locks().all().stream()
        .filter(lock -> lock.vehicle() != null)
        .collect(
            Collectors.groupingBy(
                lock -> lock.date() + " " + lock.vehicle(),
                Collectors.mapping(
                    lock -> context.region().stopAt(lock.customer()), Collectors.toList())))
        .values()
        .stream();
  }

  /** Each must-go customer of a few trucks, paired with the nearest others of the same trucks. */
  private static Stream<List<Customer>> sharingFewTrucks(
      PlanContext context, DriveTable driveTable, List<Offer> offers) {
    IdentityHashMap<List<Vehicle>, List<Customer>> byTrucks = new IdentityHashMap<>();
    for (Offer offer : offers) {
      List<Vehicle> trucks = context.reach().vehicles(offer.candidate().customer());
      if (offer.candidate().mustGo()
          && trucks.size() <= FEW_TRUCKS
          && trucks.size() < context.region().vehicles().size()) {
        byTrucks
            .computeIfAbsent(trucks, key -> new ArrayList<>())
            .add(offer.candidate().customer());
      }
    }
    return byTrucks.values().stream()
        .flatMap(group -> group.stream().flatMap(one -> pairs(driveTable, one, group)));
  }

  private static Stream<List<Customer>> pairs(
      DriveTable driveTable, Customer one, List<Customer> group) {
    int at = driveTable.index(one);
    if (driveTable.near(at).length == driveTable.size()) {
      return Stream.empty();
    }
    return group.stream()
        .sorted(
            Comparator.comparingDouble(other -> driveTable.straightKm(at, driveTable.index(other))))
        .limit(1 + NEAREST)
        .map(other -> List.of(one, other));
  }
}
