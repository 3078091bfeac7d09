package org.ullage.routing.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ullage.routing.Truck;

/** Finds the trucks that are interchangeable, so that the search tries only one that is idle. */
final class Twins {
  private Twins() {}

  /**
   * For each truck, the first that is equal to it. Their kinds may differ, if no client, pin or
   * promise tells them apart.
   */
  static int[] of(Truck[] trucks, Collection<boolean[]> admissions, VisitData[] visits) {
    Set<Integer> named = new HashSet<>();
    for (VisitData visit : visits) {
      named.add(visit.pinnedKind);
      named.add(visit.promisedKind);
    }
    Map<List<Object>, Integer> firsts = new HashMap<>();
    int[] twins = new int[trucks.length];
    for (int index = 0; index < trucks.length; index++) {
      Truck truck = trucks[index];
      List<Object> traits = new ArrayList<>();
      traits.add(withKind(truck, named.contains(truck.kind()) ? truck.kind() : -1));
      admissions.forEach(admits -> traits.add(admits[truck.kind()]));
      firsts.putIfAbsent(traits, index);
      twins[index] = firsts.getOrDefault(traits, index);
    }
    return twins;
  }

  private static Truck withKind(Truck truck, int kind) {
    return new Truck(
        truck.day(),
        kind,
        truck.depot(),
        truck.capacity(),
        truck.fixedCost(),
        truck.driveFactor(),
        truck.maxTrips(),
        truck.hours(),
        truck.band(),
        truck.network(),
        truck.duty());
  }
}
