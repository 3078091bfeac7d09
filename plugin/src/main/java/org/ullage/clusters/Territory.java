package org.ullage.clusters;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Position;
import org.ullage.region.Vehicle;
import org.ullage.roads.DistanceMatrix;
import org.ullage.roads.Roads;

/** A depot, and the customers to whom it is the nearest that has a truck for them in a period. */
record Territory(Depot depot, List<Customer> customers) {

  /** One for each depot of the region, in order. */
  static List<Territory> all(Period period, Roads roads) {
    List<Depot> depots = period.region.depots();
    List<Customer> customers = period.region.customers();
    Set<String> working =
        period.region.vehicles().stream()
            .filter(
                truck ->
                    period.horizon.dates().stream()
                        .anyMatch(date -> period.region.works(truck, date)))
            .map(Vehicle::id)
            .collect(Collectors.toSet());
    List<Territory> all =
        depots.stream().map(depot -> new Territory(depot, new ArrayList<>())).toList();
    DistanceMatrix outward = roads.matrix(depots, customers);
    IdentityHashMap<List<Vehicle>, List<Integer>> depotsOf = new IdentityHashMap<>();
    Function<List<Vehicle>, List<Integer>> withATruck =
        trucks ->
            trucks.stream()
                .filter(truck -> working.contains(truck.id()))
                .map(Vehicle::depot)
                .distinct()
                .map(depot -> depots.indexOf(period.region.depot(depot)))
                .toList();
    IntStream.range(0, customers.size())
        .forEach(
            customer ->
                depotsOf
                    .computeIfAbsent(period.reach.vehicles(customers.get(customer)), withATruck)
                    .stream()
                    .min(Comparator.comparingDouble(depot -> outward.km(depot, customer)))
                    .ifPresent(depot -> all.get(depot).customers.add(customers.get(customer))));
    return all;
  }

  /**
   * A centre of gravity for each share of a year's litres. They go by all the customers, and not by
   * those who are due, so they stay put from week to week.
   */
  List<Position> centres(Period period, double[] shares) {
    if (customers.isEmpty() || shares.length == 0) {
      return Collections.nCopies(shares.length, depot.position());
    }
    List<LocalDate> months =
        IntStream.rangeClosed(1, 12).mapToObj(period.horizon.start()::plusMonths).toList();
    // A will-call customer has no known usage, and counts for next to nothing.
    double[] volumes =
        customers.stream()
            .mapToDouble(customer -> Math.max(1, Math.rint(period.usageL(customer, months))))
            .toArray();
    return new Centres(customers.stream().map(Customer::position).toList(), volumes, shares)
        .positions();
  }
}
