package org.ullage.schedule;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ullage.plan.Rules;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Hours;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;
import org.ullage.roads.DistanceMatrix;
import org.ullage.roads.Roads;

/** Which trucks could serve a customer, if each had nothing else to do that day. */
public final class Reach {
  private final Region region;
  private final Rules rules;
  private final Roads roads;
  private final Map<String, Integer> customerIndex = new HashMap<>();
  private final Map<String, Integer> depotIndex = new HashMap<>();
  private final Map<String, List<Vehicle>> vehicles = new HashMap<>();
  private final DistanceMatrix outward;
  private final DistanceMatrix homeward;

  public Reach(Region region, Roads roads, Rules rules) {
    List<Customer> customers = region.customers();
    this.region = region;
    this.rules = rules;
    this.roads = roads;
    for (Depot depot : region.depots()) {
      depotIndex.put(depot.id(), depotIndex.size());
      boolean used = region.vehicles().stream().anyMatch(truck -> truck.depot().equals(depot.id()));
      Optional<String> obstacle = used ? roads.obstacle(depot) : Optional.empty();
      if (obstacle.isPresent()) {
        throw new BadInputException(
            "No truck can leave depot "
                + depot.id()
                + ": "
                + obstacle.get()
                + ". Check that its lon and lat are not swapped, and that the roads cover this region.");
      }
    }
    customers.forEach(customer -> customerIndex.put(customer.id(), customerIndex.size()));
    outward = roads.matrix(region.depots(), customers);
    homeward = roads.matrix(customers, region.depots());
    for (Customer customer : customers) {
      vehicles.put(
          customer.id(),
          region.vehicles().stream()
              .filter(truck -> isAllowed(truck, customer) && hasTime(truck, customer))
              .toList());
    }
  }

  /**
   * The trucks that may come, and can be there and back within everyone's hours on some weekday.
   */
  public List<Vehicle> vehicles(Customer customer) {
    return requireNonNull(vehicles.get(customer.id()));
  }

  /** Those of {@link #vehicles} that work on the date, if the customer is open then. */
  public Stream<Vehicle> vehiclesOn(Customer customer, LocalDate date) {
    return customer.access().days().contains(date.getDayOfWeek())
        ? vehicles(customer).stream().filter(truck -> region.works(truck, date))
        : Stream.empty();
  }

  /** The most that one truck can bring on the date; zero where none can come. */
  public double largestDropL(Customer customer, LocalDate date) {
    return vehiclesOn(customer, date).mapToDouble(Vehicle::capacityL).max().orElse(0);
  }

  /** The cost of the cheapest drive from a depot that can serve the customer, and back. */
  public double roundTripCost(Customer customer) {
    int at = index(customer);
    return vehicles(customer).stream()
        .mapToInt(this::index)
        .mapToDouble(
            depot ->
                rules.costPerKm() * (outward.km(depot, at) + homeward.km(at, depot))
                    + rules.costPerMinute()
                        * (outward.minutes(depot, at) + homeward.minutes(at, depot)))
        .min()
        .orElse(0);
  }

  /** Why no road leads to the customer from any truck's depot. */
  public Optional<String> noRoad(Customer customer) {
    if (region.vehicles().isEmpty()
        || region.vehicles().stream().anyMatch(truck -> connects(truck, customer))) {
      return Optional.empty();
    }
    return Optional.of(
        roads
            .obstacle(customer)
            .orElse("no road for a tanker joins it to a depot: it is on an island, or cut off"));
  }

  /** Why no truck can ever serve the customer. */
  public Optional<String> neverServed(Customer customer) {
    if (!vehicles(customer).isEmpty()) {
      return Optional.empty();
    }
    return noRoad(customer).or(() -> Optional.of(whyNoTruck(customer)));
  }

  private String whyNoTruck(Customer customer) {
    List<Vehicle> admitted =
        region.vehicles().stream()
            .filter(truck -> connects(truck, customer) && customer.access().admits(truck))
            .toList();
    if (admitted.isEmpty()) {
      return "no truck that can reach it has the type and equipment that it needs";
    }
    return admitted.stream().anyMatch(truck -> isAllowed(truck, customer))
        ? "no truck that it admits can get there in its opening hours and be back in time"
        : "no truck that it admits works on the days that it is open";
  }

  private boolean isAllowed(Vehicle truck, Customer customer) {
    return customer.access().admits(truck)
        && connects(truck, customer)
        && !Collections.disjoint(truck.days(), customer.access().days());
  }

  private boolean connects(Vehicle truck, Customer customer) {
    return outward.connects(index(truck), index(customer))
        && homeward.connects(index(customer), index(truck));
  }

  private boolean hasTime(Vehicle truck, Customer customer) {
    Hours depot = region.depot(truck.depot()).hours();
    Hours open = customer.access().hours();
    double start = Math.max(truck.hours().opens().minutes(), depot.opens().minutes());
    double end = Math.min(truck.hours().closes().minutes(), depot.closes().minutes());
    double noon = rules.breakFrom().minutes();
    double arrival = start + rules.loadMinutes() + outward.minutes(index(truck), index(customer));
    double rest =
        rules.minutesToUnload(Math.min(truck.capacityL(), customer.tank().fillLimitL()))
            + homeward.minutes(index(customer), index(truck));
    double unloading = Math.max(arrival, open.opens().minutes());
    double back = unloading + rest;
    if (start < noon && back > rules.breakUntil().minutes()) {
      // The break comes before the stop where that starts after noon, and otherwise after it.
      boolean before =
          unloading > noon
              && Math.max(arrival, noon) + truck.breakMinutes() <= open.closes().minutes();
      unloading =
          before || arrival > noon
              ? Math.max(unloading, Math.max(arrival, noon) + truck.breakMinutes())
              : unloading;
      back = unloading + rest + (before ? 0 : truck.breakMinutes());
    }
    return unloading <= open.closes().minutes() && back <= end;
  }

  private int index(Vehicle truck) {
    return requireNonNull(depotIndex.get(truck.depot()));
  }

  private int index(Customer customer) {
    return requireNonNull(customerIndex.get(customer.id()));
  }
}
