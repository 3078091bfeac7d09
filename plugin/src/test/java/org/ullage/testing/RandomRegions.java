package org.ullage.testing;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ullage.region.Access;
import org.ullage.region.Closure;
import org.ullage.region.Customer;
import org.ullage.region.DeliveryHold;
import org.ullage.region.Depot;
import org.ullage.region.FillCalendar;
import org.ullage.region.Hours;
import org.ullage.region.Level;
import org.ullage.region.Monitor;
import org.ullage.region.Order;
import org.ullage.region.Position;
import org.ullage.region.Profile;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.region.Service;
import org.ullage.region.Tank;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Usage;
import org.ullage.region.Vehicle;

/** Small regions with every kind of restriction, awkward ones and hopeless ones among them. */
public final class RandomRegions {
  private static final int SPARED = 24;

  private final Random random;

  private RandomRegions(long seed) {
    // Neighbouring seeds would otherwise begin with nearly the same numbers.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** For {@link CrowRoads}, with levels of {@link Scenario#MONDAY}. */
  public static Region of(long seed, int customers) {
    return new RandomRegions(seed).region(customers);
  }

  private Region region(int count) {
    List<Depot> depots =
        IntStream.range(0, 1 + random.nextInt(3))
            .mapToObj(
                n ->
                    Depot.builder("D" + n, position())
                        .hours(sometimes(4) ? Scenario.hours(7, 17) : Hours.ALL_DAY)
                        .gates(random.nextInt(3))
                        .build())
            .toList();
    List<Vehicle> vehicles =
        IntStream.range(0, 1 + random.nextInt(5) + count / 100)
            .mapToObj(n -> vehicle("T" + n, any(depots)))
            .toList();
    List<Customer> customers =
        IntStream.range(0, count).mapToObj(n -> unplacedAtTimes(n, customer("C" + n))).toList();
    List<Order> orders =
        IntStream.range(0, count / 4).mapToObj(n -> order("O" + n, any(customers))).toList();
    List<Closure> closures =
        IntStream.range(0, random.nextInt(4))
            .mapToObj(
                n ->
                    new Closure(
                        Scenario.WEEK.date(random.nextInt(10)),
                        n == 0 ? any(vehicles).id() : null,
                        n == 1 ? any(depots).id() : null))
            .toList();
    Profile heating =
        new Profile(
            "heating", List.of(14.0, 12.0, 11.0, 8.0, 5.0, 4.0, 0.0, 3.0, 5.0, 8.0, 12.0, 14.0));
    // Drawn last, so that the rest is the same with and without them.
    List<Reading> readings = new ArrayList<>();
    return Region.builder()
        .depots(depots)
        .vehicles(vehicles)
        .customers(
            withTerms(customers.stream().map(each -> perhapsMonitored(each, readings)).toList()))
        .readings(readings)
        .orders(orders)
        .closures(closures)
        .profiles(List.of(heating))
        .build();
  }

  /**
   * Gives some holds, sites, calendars, stop times and least drops, but none to the first, which
   * the stored formats' fixtures have.
   */
  private List<Customer> withTerms(List<Customer> plain) {
    List<Customer> all = new ArrayList<>(plain);
    for (int n = SPARED; n < all.size(); n++) {
      Customer.Builder customer = all.get(n).toBuilder();
      Customer before = all.get(n - 1);
      if (n > SPARED && sometimes(5) && before.isPlaced() && all.get(n).isPlaced()) {
        String site = before.site().isEmpty() ? "S" + n : before.site();
        all.set(n - 1, before.toBuilder().site(site).build());
        customer.site(site).position(Scenario.east(before.position(), sometimes(8) ? 2 : 0.02));
      }
      if (sometimes(15)) {
        customer.hold(
            DeliveryHold.of(
                sometimes(2) ? "yes" : Scenario.WEEK.date(random.nextInt(12)).toString(),
                "credit"));
      }
      if (all.get(n).isManaged() && sometimes(8)) {
        int every = any(List.of(2, 7, 10, 28));
        customer.calendar(
            new FillCalendar(
                every,
                random.nextInt(3),
                sometimes(4) ? null : Scenario.MONDAY.minusDays(1 + random.nextInt(every + 2))));
      }
      customer.stopMinutes(sometimes(8) ? any(List.of(0.0, 12.0, 40.0)) : null);
      customer.minDropL(sometimes(8) ? any(List.of(0.0, 300.0, 1500.0)) : null);
      all.set(n, customer.build());
    }
    return all;
  }

  /** Its monitor has sent the level that is stated, or has never been heard. */
  private Customer perhapsMonitored(Customer customer, List<Reading> readings) {
    if (!sometimes(6)) {
      return customer;
    }
    Monitor monitor = new Monitor("M" + customer.id(), null);
    Level level = customer.level();
    if (level != null && !sometimes(3)) {
      readings.add(
          new Reading(customer.id(), level.date(), level.litres(), false, null, monitor.serial()));
    }
    return customer.toBuilder().monitor(monitor).build();
  }

  private Vehicle vehicle(String id, Depot depot) {
    Hours hours =
        any(
            List.of(
                Scenario.hours(6, 18),
                Scenario.hours(6, 18),
                Scenario.hours(8, 14),
                Scenario.hours(12, 22),
                Scenario.hours(5, 13),
                Hours.ALL_DAY));
    return Vehicle.builder(id, depot.id(), any(List.of(2500, 6000, 12_000)))
        .type(any(List.of("narrow", "standard")))
        .equipment(sometimes(2) ? Set.of("hose") : Set.of())
        .days(sometimes(3) ? days() : Scenario.MON_SAT)
        .hours(hours)
        .breakMinutes(any(List.of(0, 30, 45, 90)))
        .build();
  }

  private Customer customer(String id) {
    Tank tank = new Tank(any(List.of(500, 1200, 2000, 4000, 9000)), 85, any(List.of(0, 20, 30)));
    int opens = 300 + 10 * random.nextInt(60);
    Hours hours =
        new Hours(
            TimeOfDay.ofMinutes(opens), TimeOfDay.ofMinutes(opens + any(List.of(20, 120, 300))));
    Access access =
        new Access(
            sometimes(5) ? days() : Access.ANY.days(),
            sometimes(4) ? hours : Hours.ALL_DAY,
            sometimes(10) ? Set.of("narrow") : Set.of(),
            sometimes(10) ? Set.of("hose") : Set.of());
    Position position = sometimes(50) ? Scenario.at(-5, 0) : position();
    if (sometimes(4)) {
      return Customer.builder(id, position, tank).service(Service.WILL_CALL).access(access).build();
    }
    Level level =
        new Level(
            tank.sizeL() * (0.15 + 0.75 * random.nextDouble()),
            Scenario.MONDAY.minusDays(random.nextInt(2)));
    double turns =
        sometimes(12)
            ? 30 + 150 * random.nextDouble()
            : sometimes(30) ? 0 : 12 * random.nextDouble();
    // A temperate year has about 5,600 degree days (°F), and a gallon is 3.8 l.
    Usage usage =
        turns > 0 && Math.round(level.litres()) % 6 == 0
            ? Usage.stated(null, "", Math.min(98, 21_000 / (turns * tank.sizeL())))
            : new Usage(turns * tank.sizeL(), sometimes(3) ? "" : "heating");
    return Customer.builder(id, position, tank).level(level).usage(usage).access(access).build();
  }

  /**
   * It draws no number, and spares the first customers, which the stored formats' fixtures have.
   */
  private static Customer unplacedAtTimes(int number, Customer customer) {
    return number % 29 == 27
        ? customer.toBuilder().position(Position.UNKNOWN).address(number + " Mill Lane").build()
        : customer;
  }

  private Order order(String id, Customer customer) {
    LocalDate placed = Scenario.WEEK.date(random.nextInt(12) - 8);
    LocalDate earliest = placed.plusDays(1 + random.nextInt(3));
    Order order =
        new Order(
            id,
            customer.id(),
            placed,
            earliest,
            earliest.plusDays(random.nextInt(10)),
            Math.round(customer.tank().sizeL() * (0.1 + 0.5 * random.nextDouble())));
    return order.litres() % 3 == 0 ? order.toFill(0) : order;
  }

  private Position position() {
    return Scenario.at(70 * random.nextDouble(), 50 * random.nextDouble());
  }

  private Set<DayOfWeek> days() {
    return Stream.generate(() -> any(List.of(DayOfWeek.values())))
        .limit(4)
        .collect(Collectors.toSet());
  }

  private boolean sometimes(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
