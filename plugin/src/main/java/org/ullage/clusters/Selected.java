package org.ullage.clusters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ullage.region.Customer;
import org.ullage.region.Vehicle;
import org.ullage.schedule.Candidate;
import org.ullage.schedule.Reach;
import org.ullage.schedule.Schedule;

/**
 * A candidate as the thesis sees it.
 *
 * @param mustGo whether it cannot be forwarded; every known order counts as must-go
 * @param latestDay the last day on which its first delivery can be
 * @param deliveries how many it needs in this plan
 * @param vehicles the trucks that can serve it
 */
record Selected(
    Candidate candidate, boolean mustGo, int latestDay, int deliveries, Set<Vehicle> vehicles) {

  /** The most urgent first, then those with the most deliveries, then the most restricted. */
  static final Comparator<Selected> SEED_ORDER =
      Comparator.comparingInt(Selected::latestDay)
          .thenComparingInt(selected -> -selected.deliveries())
          .thenComparingLong(Selected::vehicleTypes);

  /** Those whom the same trucks can serve share one set of them. */
  static List<Selected> all(List<Candidate> candidates, Reach reach) {
    IdentityHashMap<List<Vehicle>, Set<Vehicle>> sets = new IdentityHashMap<>();
    List<Selected> all = new ArrayList<>();
    for (Candidate candidate : candidates) {
      Schedule latest = candidate.latest();
      all.add(
          new Selected(
              candidate,
              candidate.mustGo() || candidate.order() != null,
              latest.firstDay(),
              latest.drops().size(),
              sets.computeIfAbsent(
                  reach.vehicles(candidate.customer()), trucks -> new LinkedHashSet<>(trucks))));
    }
    return all;
  }

  Customer customer() {
    return candidate.customer();
  }

  List<Schedule> schedules() {
    return candidate.schedules();
  }

  boolean canGoOn(int day) {
    return schedules().stream().anyMatch(schedule -> schedule.dropOn(day).isPresent());
  }

  boolean canStartOn(int day) {
    return schedules().stream().anyMatch(schedule -> schedule.firstDay() == day);
  }

  long vehicleTypes() {
    return vehicles.stream().map(Vehicle::type).distinct().count();
  }

  /** Its litres, if each of its schedules is as likely as any other. */
  double expectedL() {
    return schedules().stream().mapToDouble(Schedule::litres).average().orElse(0);
  }
}
