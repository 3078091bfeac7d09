package org.ullage.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ullage.duty.HoursLaw;
import org.ullage.region.Access;
import org.ullage.region.Closure;
import org.ullage.region.Customer;
import org.ullage.region.Dates;
import org.ullage.region.Depot;
import org.ullage.region.DepotKind;
import org.ullage.region.Driver;
import org.ullage.region.Hours;
import org.ullage.region.OpenHours;
import org.ullage.region.Order;
import org.ullage.region.OrderTerms;
import org.ullage.region.OwnLimits;
import org.ullage.region.Region;
import org.ullage.region.StatedUsage;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Vehicle;
import org.ullage.region.Wages;

/**
 * {@link RandomRegions} with drivers, terminals, loads on board, hours by day, stated usage and
 * orders' terms.
 */
public final class RandomFleets {
  private final Random random;
  private final Region plain;

  private RandomFleets(long seed, int customers) {
    random = new Random(new SplittableRandom(~seed).nextLong());
    plain = RandomRegions.of(seed, customers);
  }

  /** Its settings say where trucks may load, and which limits hold. */
  public static Region of(long seed, int customers) {
    return new RandomFleets(seed, customers).region();
  }

  private Region region() {
    List<Depot> depots = new ArrayList<>(plain.depots().stream().map(this::depot).toList());
    depots.add(
        Depot.builder("X", Scenario.at(70 * random.nextDouble(), 50 * random.nextDouble()))
            .kind(DepotKind.TERMINAL)
            .hours(sometimes(2) ? Scenario.hours(5, 15) : Hours.ALL_DAY)
            .gates(random.nextInt(2))
            .loadMinutes(45.0)
            .admits(sometimes(4) ? Set.of("standard", "T0") : Set.of())
            .build());
    List<Driver> drivers =
        sometimes(5)
            ? List.of()
            : IntStream.range(0, 1 + plain.vehicles().size()).mapToObj(this::driver).toList();
    List<Customer> customers = plain.customers().stream().map(this::customer).toList();
    List<OpenHours> hours = new ArrayList<>();
    List<StatedUsage> usage = new ArrayList<>();
    for (Customer customer : customers) {
      if (sometimes(8)) {
        hours.addAll(splitHours(customer.id()));
      }
      if (customer.isManaged() && sometimes(6)) {
        double litres = Math.rint(customer.tank().sizeL() * 0.4 * random.nextDouble());
        usage.add(
            new StatedUsage(
                customer.id(),
                sometimes(2) ? anyDay() : Dates.weekly(Scenario.MON_SAT),
                any(Hours.ALL_DAY, Scenario.hours(4, 9), Scenario.hours(22, 6)),
                litres));
      }
    }
    drivers.stream()
        .filter(driver -> sometimes(4))
        .forEach(
            driver ->
                hours.add(
                    new OpenHours(
                        "", "", driver.id(), anyDay(), Scenario.hours(9, 20), sometimes(2))));
    if (sometimes(3)) {
      hours.add(
          new OpenHours("", any("X", "D0"), "", anyDay(), Scenario.hours(10, 14), sometimes(2)));
    }
    return plain.toBuilder()
        .depots(depots)
        .vehicles(plain.vehicles().stream().map(this::vehicle).toList())
        .drivers(drivers)
        .customers(customers)
        .openingHours(hours)
        .statedUsage(usage)
        .orders(plain.orders().stream().map(this::order).toList())
        .closures(
            Stream.concat(
                    plain.closures().stream(),
                    drivers.stream()
                        .limit(1)
                        .map(driver -> new Closure(Scenario.WEEK.date(2), null, null, driver.id())))
                .toList())
        .settings(Map.of("load-at", any("home", "any"), "driver-limits", any("off", "us", "eu")))
        .build();
  }

  private List<OpenHours> splitHours(String customer) {
    Dates weekly = Dates.weekly(Scenario.MON_SAT);
    return List.of(
        new OpenHours(customer, "", "", weekly, Scenario.hours(7, 11), false),
        new OpenHours(
            customer,
            "",
            "",
            weekly,
            Scenario.hours(sometimes(2) ? 14 : 21, sometimes(2) ? 23 : 3),
            false),
        new OpenHours(customer, "", "", anyDay(), Hours.ALL_DAY, sometimes(2)));
  }

  private Depot depot(Depot depot) {
    return depot.toBuilder()
        .kind(sometimes(3) ? DepotKind.BASE : DepotKind.BOTH)
        .loadMinutes(sometimes(3) ? 10.0 : null)
        .build();
  }

  private Vehicle vehicle(Vehicle truck) {
    return truck.toBuilder()
        .hours(sometimes(3) ? truck.hours() : Hours.ALL_DAY)
        .pumpLMin(sometimes(3) ? any(150.0, 400.0) : null)
        .loadL(sometimes(2) ? Math.rint(truck.capacityL() * random.nextDouble()) : null)
        .build();
  }

  private Driver driver(int number) {
    return new Driver(
        "P" + number,
        "Driver " + number,
        sometimes(4) ? Set.of() : Set.of("T" + number % plain.vehicles().size()),
        sometimes(2) ? Scenario.MON_SAT : Access.ANY.days(),
        any(Scenario.hours(6, 18), Scenario.hours(6, 14), Scenario.hours(17, 4), Hours.ALL_DAY),
        sometimes(3) ? HoursLaw.EU : null,
        any(
            OwnLimits.NONE,
            OwnLimits.NONE,
            new OwnLimits(4.0, 7.0, 9.0, 14.0, 25.0, 2.0, 3.5, 20.0),
            new OwnLimits(5.0, null, 8.0, null, null, null, null, null)),
        any(Wages.NONE, new Wages(0.6, 6.0, null, 80.0), new Wages(1.5, null, null, null)));
  }

  private Customer customer(Customer customer) {
    boolean far = customer.isPlaced() && customer.site().isEmpty() && sometimes(12);
    return far
        ? customer.toBuilder()
            .position(Scenario.east(customer.position(), 120 + 200 * random.nextDouble()))
            .remote(!sometimes(5))
            .build()
        : customer;
  }

  private Order order(Order order) {
    return sometimes(2)
        ? order
        : order.withTerms(
            new OrderTerms(
                any(100.0, 80.0, 50.0),
                sometimes(2) ? TimeOfDay.of(9, 0) : null,
                sometimes(2) ? TimeOfDay.of(11, 30) : null));
  }

  private Dates anyDay() {
    return Dates.of(Scenario.WEEK.date(random.nextInt(9)));
  }

  private boolean sometimes(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  @SafeVarargs
  private <T> T any(T... items) {
    return items[random.nextInt(items.length)];
  }
}
