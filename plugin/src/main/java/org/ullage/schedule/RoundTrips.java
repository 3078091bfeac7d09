package org.ullage.schedule;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ullage.plan.MiddayBreak;
import org.ullage.plan.Rules;
import org.ullage.region.Access;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Hours;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;
import org.ullage.roads.DistanceMatrix;
import org.ullage.roads.Roads;

/** Tries each truck on a drive to one customer and back, for some of a region's customers. */
final class RoundTrips {
  private final Rules rules;
  private final List<Customer> customers;
  private final List<DepotTruck> trucks;

  private final Map<Access, List<Hindrance>> byAccess = new HashMap<>();

  /** What stops a truck, in the order in which it is asked. */
  enum Hindrance {
    ROADS,
    TYPE,
    DAYS,
    HOURS,
    NONE
  }

  /**
   * The depot with the cheapest drive there and back, by its number, and the minutes of that drive.
   */
  record NearestDepot(int depot, double minutes) {}

  /**
   * What came of trying every truck.
   *
   * @param trucks those that can make the trip, by their numbers in the region
   * @param cost that of the cheapest one's drive; zero if there is none
   * @param hindrance what stopped the truck that got furthest
   */
  record Found(BitSet trucks, double cost, NearestDepot nearest, Hindrance hindrance) {
    /** The better of two days. */
    Found or(Found other) {
      BitSet either = (BitSet) trucks.clone();
      either.or(other.trucks);
      Found cheaper =
          trucks.isEmpty() || (!other.trucks.isEmpty() && other.cost < cost) ? other : this;
      return new Found(
          either,
          cheaper.cost,
          cheaper.nearest,
          Collections.max(List.of(hindrance, other.hindrance)));
    }
  }

  /** From each depot to each customer, and back. */
  private record Drives(DistanceMatrix outward, DistanceMatrix homeward) {}

  /** With its depot's number, and the minutes of the day between which both are open. */
  private record DepotTruck(Vehicle vehicle, Drives drives, int depot, double start, double end) {
    static DepotTruck of(Vehicle vehicle, Drives drives, Region region) {
      Depot depot = region.depot(vehicle.depot());
      return new DepotTruck(
          vehicle,
          drives,
          region.depots().indexOf(depot),
          region.workingHours(vehicle).opens().minutes(),
          region.workingHours(vehicle).closes().minutes());
    }
  }

  /** {@code roads} has those of each truck, in the region's order. */
  RoundTrips(Region region, Rules rules, List<Roads> roads, List<Customer> customers) {
    this.rules = rules;
    this.customers = customers;
    Map<Roads, Drives> drives = new HashMap<>();
    roads.forEach(
        each ->
            drives.computeIfAbsent(
                each,
                own ->
                    new Drives(
                        own.matrix(region.depots(), customers),
                        own.matrix(customers, region.depots()))));
    trucks =
        IntStream.range(0, roads.size())
            .mapToObj(
                n ->
                    DepotTruck.of(
                        region.vehicles().get(n), requireNonNull(drives.get(roads.get(n))), region))
            .toList();
  }

  /** For the customer with this index. */
  Found to(int at) {
    List<Hindrance> refusals = byAccess.computeIfAbsent(customers.get(at).access(), this::refusals);
    BitSet able = new BitSet();
    double cost = Double.POSITIVE_INFINITY;
    NearestDepot nearest = new NearestDepot(0, 0);
    Hindrance furthest = Hindrance.ROADS;
    for (int n = 0; n < trucks.size(); n++) {
      int depot = trucks.get(n).depot;
      Drives drives = trucks.get(n).drives;
      Hindrance hindrance =
          customers.get(at).isPlaced()
                  && drives.outward.connects(depot, at)
                  && drives.homeward.connects(at, depot)
              ? refusals.get(n)
              : Hindrance.ROADS;
      if (hindrance == Hindrance.NONE && !hasTime(trucks.get(n), at)) {
        hindrance = Hindrance.HOURS;
      }
      if (hindrance == Hindrance.NONE) {
        able.set(n);
        if (cost(drives, depot, at) < cost) {
          cost = cost(drives, depot, at);
          nearest =
              new NearestDepot(
                  depot, drives.outward.minutes(depot, at) + drives.homeward.minutes(at, depot));
        }
      }
      furthest = hindrance.compareTo(furthest) > 0 ? hindrance : furthest;
    }
    return new Found(able, able.isEmpty() ? 0 : cost, nearest, furthest);
  }

  private List<Hindrance> refusals(Access access) {
    return trucks.stream().map(truck -> refusal(access, truck.vehicle)).toList();
  }

  private static Hindrance refusal(Access access, Vehicle vehicle) {
    if (!access.admits(vehicle)) {
      return Hindrance.TYPE;
    }
    return Collections.disjoint(vehicle.days(), access.days()) ? Hindrance.DAYS : Hindrance.NONE;
  }

  private double cost(Drives drives, int depot, int at) {
    return rules.costPerKm() * (drives.outward.km(depot, at) + drives.homeward.km(at, depot))
        + rules.costPerMinute()
            * (drives.outward.minutes(depot, at) + drives.homeward.minutes(at, depot));
  }

  private boolean hasTime(DepotTruck truck, int at) {
    Customer customer = customers.get(at);
    Hours open = customer.access().hours();
    MiddayBreak pause = MiddayBreak.of(rules, truck.vehicle);
    double arrival =
        truck.start + rules.loadMinutes() + truck.drives.outward.minutes(truck.depot, at);
    double rest =
        rules.minutesToUnload(
                customer, Math.min(truck.vehicle.capacityL(), customer.tank().fillLimitL()))
            + truck.drives.homeward.minutes(at, truck.depot);
    double unloading = Math.max(arrival, open.opens().minutes());
    double back = unloading + rest;
    if (pause.isDue(truck.start, back)) {
      // The break comes before the stop where that starts after noon, and otherwise after it.
      boolean before =
          unloading > pause.from() && pause.delayed(arrival) <= open.closes().minutes();
      unloading =
          before || arrival > pause.from()
              ? Math.max(unloading, pause.delayed(arrival))
              : unloading;
      back = unloading + rest + (before ? 0 : pause.minutes());
    }
    return unloading <= open.closes().minutes() && back <= truck.end;
  }
}
