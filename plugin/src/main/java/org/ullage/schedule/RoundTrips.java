package org.ullage.schedule;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ullage.plan.MiddayBreak;
import org.ullage.plan.Rules;
import org.ullage.region.Access;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Hours;
import org.ullage.region.Order;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;
import org.ullage.roads.DistanceMatrix;
import org.ullage.roads.Roads;

/** Tries each truck on a drive to one customer and back, for some of a region's customers. */
final class RoundTrips {
  private final Region region;
  private final Fits everFits;
  private final boolean plain;
  private final Set<String> withTimedOrders;
  private final Rules rules;
  private final List<Customer> customers;
  private final List<DepotTruck> trucks;

  private final Map<Access, List<Hindrance>> byAccess = new HashMap<>();

  interface Fits {
    boolean test(Customer customer, Vehicle truck, SoloDrive drive);
  }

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
   * @param drives by truck's id, for a customer or a fleet whose hours differ from day to day;
   *     otherwise empty
   */
  record Found(
      BitSet trucks,
      double cost,
      NearestDepot nearest,
      Hindrance hindrance,
      Map<String, SoloDrive> drives) {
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
          Collections.max(List.of(hindrance, other.hindrance)),
          drives);
    }
  }

  /**
   * From each depot to each customer, and back. A plain fleet has no use for those between depots.
   */
  private record Drives(
      DistanceMatrix outward, DistanceMatrix homeward, @Nullable DistanceMatrix betweenDepots) {}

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

  /**
   * {@code roads} has those of each truck, in the region's order. Where hours differ from day to
   * day, {@code everFits} tells whether a drive fits those of some day.
   */
  RoundTrips(
      Region region, Rules rules, List<Roads> roads, List<Customer> customers, Fits everFits) {
    this.region = region;
    this.everFits = everFits;
    plain = rules.isPlain(region);
    withTimedOrders =
        region.orders().stream()
            .filter(order -> order.terms().hasHours())
            .map(Order::customer)
            .collect(Collectors.toSet());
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
                        own.matrix(customers, region.depots()),
                        plain ? null : own.matrix(region.depots(), region.depots()))));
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
    boolean byDay = goesByTheDay(customers.get(at));
    Map<String, SoloDrive> solos = byDay ? new HashMap<>() : Map.of();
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
      if (byDay && (hindrance == Hindrance.NONE || hindrance == Hindrance.DAYS)) {
        SoloDrive solo = solo(trucks.get(n), at);
        solos.put(trucks.get(n).vehicle.id(), solo);
        hindrance =
            everFits.test(customers.get(at), trucks.get(n).vehicle, solo)
                ? Hindrance.NONE
                : hindrance == Hindrance.DAYS ? hindrance : Hindrance.HOURS;
      } else if (hindrance == Hindrance.NONE && !hasTime(trucks.get(n), at)) {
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
    return new Found(able, able.isEmpty() ? 0 : cost, nearest, furthest, solos);
  }

  private boolean goesByTheDay(Customer customer) {
    return !plain
        || region.rota().hasRows(customer)
        || region.site(customer).tanks().stream().anyMatch(this::keepsTheHour);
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

  private boolean keepsTheHour(Customer tank) {
    return withTimedOrders.contains(tank.id()) || region.usageSchedules().has(tank);
  }

  /** A truck that keeps its load can have been filled in an earlier shift. */
  private SoloDrive solo(DepotTruck truck, int at) {
    Customer customer = customers.get(at);
    Drives drives = truck.drives;
    double out = Double.POSITIVE_INFINITY;
    double driving = out;
    for (int n = 0; n < region.depots().size(); n++) {
      Depot depot = region.depots().get(n);
      double lead =
          n == truck.depot || drives.betweenDepots == null
              ? 0
              : drives.betweenDepots.minutes(truck.depot, n);
      double via = lead + drives.outward.minutes(n, at);
      if (depot.loads(truck.vehicle, rules.loadsAnywhere())
          && via + rules.loadMinutesAt(depot) < out) {
        out = via + rules.loadMinutesAt(depot);
        driving = via;
      }
    }
    if (region.keepsLoad(truck.vehicle)
        && (Double.isFinite(out) || Objects.requireNonNullElse(truck.vehicle.loadL(), 0.0) > 0)) {
      out = drives.outward.minutes(truck.depot, at);
      driving = out;
    }
    double litres = Math.min(truck.vehicle.capacityL(), customer.tank().fillLimitL());
    // Rounded, so that a pump which takes no time does not cost the last minute of a shift.
    double stop = Math.rint(1000 * rules.minutesToUnload(customer, litres, truck.vehicle)) / 1000;
    return new SoloDrive(out, driving, stop, drives.homeward.minutes(at, truck.depot));
  }

  private boolean hasTime(DepotTruck truck, int at) {
    Customer customer = customers.get(at);
    Hours open = customer.access().hours();
    MiddayBreak pause = MiddayBreak.of(rules, truck.vehicle, null);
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
