package org.ullage.clusters;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;
import org.ullage.schedule.Capacity;

/** Workloads that know which seeds only one type of truck can serve (Hulshof's section 4.3). */
final class TruckTypes {
  private TruckTypes() {}

  /** The seeds that need one type are spread over the days and depots by that type's capacity. */
  static List<Quota> quotas(Period period, List<Selected> seeds) {
    List<Vehicle> fleet = period.region.vehicles();
    List<Quota> quotas = new ArrayList<>();
    for (String type : fleet.stream().map(Vehicle::type).distinct().toList()) {
      Predicate<Vehicle> ofType = truck -> truck.type().equals(type);
      Predicate<Selected> needsIt = seed -> seed.vehicles().stream().allMatch(ofType);
      if (!fleet.stream().allMatch(ofType) && seeds.stream().anyMatch(needsIt)) {
        Region only =
            period.region.toBuilder().vehicles(fleet.stream().filter(ofType).toList()).build();
        quotas.add(
            new Quota(
                needsIt,
                new Workloads(new Capacity(only, period.horizon))
                    .seedDeliveries(seeds.stream().filter(needsIt).toList())));
      }
    }
    return quotas;
  }

  /**
   * Each hub's claim on the litres of its day and depot. A truck's capacity is divided among the
   * hubs that admit its type.
   */
  static double[] claims(Period period, List<Hub> hubs) {
    double[] claims = new double[hubs.size()];
    for (int n = 0; n < claims.length; n++) {
      Hub hub = hubs.get(n);
      for (Vehicle truck : period.region.vehicles()) {
        if (admits(hub, truck) && period.region.works(truck, period.horizon.date(hub.day()))) {
          claims[n] +=
              truck.capacityL()
                  / hubs.stream()
                      .filter(other -> other.day() == hub.day() && admits(other, truck))
                      .count();
        }
      }
    }
    return claims;
  }

  private static boolean admits(Hub hub, Vehicle truck) {
    return truck.depot().equals(hub.depot().id())
        && hub.trucks().stream().anyMatch(own -> own.type().equals(truck.type()));
  }
}
