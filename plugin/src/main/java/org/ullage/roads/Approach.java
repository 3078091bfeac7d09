package org.ullage.roads;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ullage.plan.Cause;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Region;
import org.ullage.region.TruckSize;
import org.ullage.region.Units;
import org.ullage.region.Vehicle;

/**
 * How one class of truck gets to one customer on one day, or why it cannot.
 *
 * @param trucks those of the class
 * @param depot the nearest of theirs that has a route there and back; null if none has
 * @param causes the last resorts on that route, or else the one thing that stops them
 */
public record Approach(
    Customer customer,
    TruckSize size,
    List<Vehicle> trucks,
    @Nullable Depot depot,
    List<Cause> causes) {

  /** By class, and then in the order of the customers. */
  public static List<Approach> of(
      Region region, Roads roads, LocalDate date, List<Customer> customers) {
    FleetRoads fleet = new FleetRoads(region, roads);
    List<Approach> all = new ArrayList<>();
    region.vehicles().stream()
        .collect(Collectors.groupingBy(Vehicle::size, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(
            trucks -> all.addAll(of(region, fleet.of(trucks.get(0), date), trucks, customers)));
    return all;
  }

  private static List<Approach> of(
      Region region, Roads roads, List<Vehicle> trucks, List<Customer> customers) {
    List<Depot> depots = trucks.stream().map(Vehicle::depot).distinct().map(region::depot).toList();
    DistanceMatrix out = roads.matrix(depots, customers);
    DistanceMatrix back = roads.matrix(customers, depots);
    return IntStream.range(0, customers.size())
        .mapToObj(
            at -> {
              Customer customer = customers.get(at);
              Depot home =
                  IntStream.range(0, depots.size())
                      .filter(
                          depot ->
                              customer.isPlaced()
                                  && out.connects(depot, at)
                                  && back.connects(at, depot))
                      .boxed()
                      .min(Comparator.comparingDouble(depot -> out.km(depot, at)))
                      .map(depots::get)
                      .orElse(null);
              List<Cause> causes =
                  home == null
                      ? List.of(barrier(roads, depots, customer))
                      : List.<Cause>copyOf(roads.lastResorts(home, customer));
              return new Approach(customer, trucks.get(0).size(), trucks, home, causes);
            })
        .toList();
  }

  public boolean isPossible() {
    return depot != null;
  }

  /** One of its causes, for people. */
  public String text(Cause cause, Units units) {
    return isPossible() && cause instanceof Cause.RoadLimit limit
        ? "the way to it passes " + limit.what()
        : cause.text(units);
  }

  private static Cause barrier(Roads roads, List<Depot> depots, Customer customer) {
    if (!customer.isPlaced()) {
      return new Cause.NoPosition();
    }
    Depot nearest =
        Collections.min(
            depots,
            Comparator.comparingDouble(
                depot -> depot.position().straightKmTo(customer.position())));
    return roads.barrier(nearest, customer).orElse(new Cause.CutOff());
  }
}
