package org.ullage.clusters;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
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
    List<Vehicle> working =
        period.region.vehicles().stream()
            .filter(
                truck ->
                    period.horizon.dates().stream()
                        .anyMatch(date -> period.region.works(truck, date)))
            .toList();
    List<Territory> all =
        depots.stream().map(depot -> new Territory(depot, new ArrayList<>())).toList();
    DistanceMatrix outward = roads.matrix(depots, customers);
    IntStream.range(0, customers.size())
        .forEach(
            customer ->
                period.reach.vehicles(customers.get(customer)).stream()
                    .filter(working::contains)
                    .map(truck -> depots.indexOf(period.region.depot(truck.depot())))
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
