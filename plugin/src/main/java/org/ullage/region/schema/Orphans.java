package org.ullage.region.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;

/** Rows that name a row which is gone. */
public final class Orphans {
  private Orphans() {}

  /** The ids of a table that others refer to. */
  private static <R> Set<String> ids(Schema<R> schema, Region region) {
    return schema.rowsOf(region).stream()
        .map(row -> schema.keyOf(row).get(0))
        .collect(Collectors.toSet());
  }

  /**
   * Leaves out the orders, days off, hours, usage and distances of what is gone. History stays.
   *
   * @throws BadInputException where a truck's depot or a customer's profile is gone
   */
  public static Region withoutOrphans(Region region) {
    Set<String> profiles = ids(ProfileColumns.SCHEMA, region);
    List<String> problems = new ArrayList<>();
    region.vehicles().stream()
        .filter(truck -> !region.hasDepot(truck.depot()))
        .forEach(
            truck ->
                problems.add(
                    "Truck %s is at depot %s, which would be gone. Keep the depot, or move the truck."
                        .formatted(truck.id(), truck.depot())));
    region.customers().stream()
        .map(CustomerColumns.PROFILE::of)
        .distinct()
        .filter(name -> name != null && !name.isEmpty() && !profiles.contains(name))
        .forEach(
            name ->
                problems.add(
                    "Customers have the profile " + name + ", which would be gone. Keep it."));
    if (!problems.isEmpty()) {
      throw new BadInputException(problems);
    }
    return referringOnlyTo(
            region,
            ids(CustomerColumns.SCHEMA, region),
            ids(DepotColumns.SCHEMA, region),
            ids(VehicleColumns.SCHEMA, region),
            ids(DriverColumns.SCHEMA, region))
        .build();
  }

  /** Keeps those of the same rows that name only these ids. */
  public static Region.Builder referringOnlyTo(
      Region region,
      Set<String> customers,
      Set<String> depots,
      Set<String> trucks,
      Set<String> drivers) {
    return region.toBuilder()
        .orders(
            region.orders().stream().filter(order -> customers.contains(order.customer())).toList())
        .closures(
            region.closures().stream()
                .filter(
                    day ->
                        (day.depot() == null || depots.contains(day.depot()))
                            && (day.vehicle() == null || trucks.contains(day.vehicle()))
                            && (day.driver() == null || drivers.contains(day.driver())))
                .toList())
        .openingHours(
            region.openingHours().stream()
                .filter(
                    row ->
                        customers.contains(row.customer())
                            || depots.contains(row.depot())
                            || drivers.contains(row.driver()))
                .toList())
        .statedUsage(
            region.statedUsage().stream()
                .filter(row -> customers.contains(row.customer()))
                .toList())
        .distances(
            region.distances().stream()
                .filter(
                    drive ->
                        Stream.of(drive.from(), drive.to())
                            .allMatch(id -> customers.contains(id) || depots.contains(id)))
                .toList());
  }
}
