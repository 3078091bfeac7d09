package org.ullage.generator;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.ullage.region.Access;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Horizon;
import org.ullage.region.Hours;
import org.ullage.region.Level;
import org.ullage.region.Order;
import org.ullage.region.Position;
import org.ullage.region.Profile;
import org.ullage.region.Region;
import org.ullage.region.Service;
import org.ullage.region.Tank;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Usage;
import org.ullage.region.Vehicle;

/**
 * Invents the tanks, trucks and orders of a region, in the proportions of the one that Hulshof
 * (2008) studied: 60% of the tanks are managed and take 94% of the litres, and there are ten trucks
 * to 3,100 customers.
 */
final class Business {
  private static final int CUSTOMERS_PER_TRUCK = 310;
  private static final int ORDER_DAYS = 450;

  static final Profile HEATING =
      profile("heating", 14, 12.5, 11, 8, 5.5, 3.5, 3.5, 3.5, 5, 8, 11.5, 14);
  private static final Profile COMMERCIAL =
      profile("commercial", 11, 10, 10, 8, 7, 6, 6, 6, 7, 8, 10, 11);
  private static final Profile HOLIDAY_PARK =
      profile("holiday-park", 3, 3, 6, 10, 11, 12, 15, 15, 10, 8, 4, 3);

  private static final List<String> NAMES =
      List.of(
          "Ash", "Beech", "Bridge", "Church", "Field", "Heron", "Holly", "Lark", "Meadow",
          "Orchard", "Quarry", "Spring", "Valley", "Weir");
  private static final List<String> BUILDINGS =
      List.of("Farm", "House", "Cottage", "Barn", "Inn", "Mill", "Dairy", "Lodge");

  private final Random random;
  private final LocalDate levelDate;

  Business(Random random, LocalDate levelDate) {
    this.random = random;
    this.levelDate = levelDate;
  }

  Region at(Locations sites) {
    List<Customer> customers =
        IntStream.range(0, sites.customers().size())
            .mapToObj(n -> customer(n + 1, sites.customers().get(n)))
            .toList();
    List<Depot> depots =
        IntStream.range(0, sites.depots().size())
            .mapToObj(
                n ->
                    Depot.builder("D" + (n + 1), sites.depots().get(n))
                        .name("Depot " + (n + 1))
                        .hours(hours(6, 22))
                        .gates(2)
                        .build())
            .toList();
    int trucks =
        Math.max(
            Math.max(2, depots.size()), Math.round((float) customers.size() / CUSTOMERS_PER_TRUCK));
    List<Vehicle> vehicles =
        IntStream.range(0, trucks)
            .mapToObj(n -> vehicle(depots.get(n % depots.size()), n / depots.size()))
            .sorted(Comparator.comparing(Vehicle::depot))
            .toList();
    return Region.builder()
        .customers(customers)
        .depots(depots)
        .vehicles(vehicles)
        .profiles(List.of(HEATING, COMMERCIAL, HOLIDAY_PARK))
        .orders(orders(customers))
        .build();
  }

  /** A depot's first truck can serve anybody on any working day. */
  private Vehicle vehicle(Depot depot, int nth) {
    boolean narrow = nth % 4 == 0;
    Set<DayOfWeek> days =
        EnumSet.range(DayOfWeek.MONDAY, nth % 4 < 2 ? DayOfWeek.SATURDAY : DayOfWeek.FRIDAY);
    return Vehicle.builder(
            depot.id() + "-" + (nth + 1),
            depot.id(),
            narrow ? any(9500, 11_000, 12_000) : any(12_500, 14_000, 16_500, 17_000))
        .type(narrow ? "narrow" : "standard")
        .equipment(nth % 4 < 2 ? Set.of("long-hose") : Set.of())
        .days(days)
        .hours(hours(6, 18))
        .breakMinutes(45)
        .build();
  }

  private Customer customer(int number, Position position) {
    String id = String.format(Locale.ROOT, "%05d", number);
    String name =
        NAMES.get(random.nextInt(NAMES.size()))
            + " "
            + BUILDINGS.get(random.nextInt(BUILDINGS.size()));
    double draw = random.nextDouble();
    double sizeL = draw < 0.5 ? 1200 : draw < 0.78 ? 2000 : draw < 0.97 ? 4000 : 8000;
    if (chance(0.4)) {
      return Customer.builder(
              id, position, new Tank(sizeL, Tank.DEFAULT_FILL_PCT, Tank.DEFAULT_SAFETY_PCT))
          .name(name)
          .service(Service.WILL_CALL)
          .access(access())
          .build();
    }
    if (chance(0.004)) {
      // A factory, which needs two deliveries a week all year.
      Tank tank = new Tank(any(4000, 8000), Tank.DEFAULT_FILL_PCT, Tank.DEFAULT_SAFETY_PCT);
      return managed(
          id,
          name,
          position,
          tank,
          new Usage(tank.sizeL() * (38 + random.nextInt(15)), ""),
          Access.ANY);
    }
    double fillsAYear = Math.min(10, 2.25 * StrictMath.exp(0.5 * random.nextGaussian()));
    String profile =
        chance(0.86)
            ? HEATING.name()
            : chance(0.65) ? COMMERCIAL.name() : chance(0.3) ? HOLIDAY_PARK.name() : "";
    return managed(
        id,
        name,
        position,
        new Tank(sizeL, Tank.DEFAULT_FILL_PCT, any(20, 20, 25, 30)),
        new Usage((double) Math.round(sizeL * fillsAYear), profile),
        access());
  }

  /** The level is anywhere in the tank's cycle, but lasts until a truck can come in any season. */
  private Customer managed(
      String id, String name, Position position, Tank tank, Usage usage, Access access) {
    double busiestDayL = usage.litresPerYear() / (usage.profile().isEmpty() ? 365 : 200);
    double lowest = tank.safetyStockL() + (8 - access.days().size()) * busiestDayL;
    Level level =
        new Level(
            (double) Math.round(lowest + random.nextDouble() * (tank.fillLimitL() - lowest)),
            levelDate);
    return Customer.builder(id, position, tank)
        .name(name)
        .level(level)
        .usage(usage)
        .access(access)
        .build();
  }

  private Access access() {
    Set<DayOfWeek> days =
        chance(0.035)
            ? EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY)
            : chance(0.005) ? Set.of(DayOfWeek.TUESDAY, DayOfWeek.THURSDAY) : Access.ANY.days();
    Hours hours = chance(0.04) ? hours(8, 16) : chance(0.012) ? hours(6, 12) : Hours.ALL_DAY;
    return new Access(
        days,
        hours,
        chance(0.06) ? Set.of("narrow") : Set.of(),
        chance(0.03) ? Set.of("long-hose") : Set.of());
  }

  /** About one a year from each will-call customer, most in winter, with ten days to deliver. */
  private List<Order> orders(List<Customer> customers) {
    List<Order> orders = new ArrayList<>();
    Map<String, LocalDate> lastPlaced = new HashMap<>();
    for (LocalDate placed : new Horizon(levelDate.minusDays(5), ORDER_DAYS).dates()) {
      double daily = HEATING.share(placed.getMonth()) / placed.lengthOfMonth();
      for (Customer customer : customers) {
        if (!customer.isManaged()
            && chance(daily)
            && lastPlaced
                .getOrDefault(customer.id(), LocalDate.EPOCH)
                .plusDays(30)
                .isBefore(placed)) {
          lastPlaced.put(customer.id(), placed);
          double litres =
              10.0 * Math.round(customer.tank().sizeL() * (0.2 + 0.2 * random.nextDouble()) / 10);
          orders.add(
              new Order(
                  String.format(Locale.ROOT, "O%05d", orders.size() + 1),
                  customer.id(),
                  placed,
                  placed.plusDays(1),
                  placed.plusDays(customer.access().days().size() < 5 ? 14 : 10),
                  litres));
        }
      }
    }
    return orders;
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private double any(double... values) {
    return values[random.nextInt(values.length)];
  }

  private static Hours hours(int opens, int closes) {
    return new Hours(TimeOfDay.of(opens, 0), TimeOfDay.of(closes, 0));
  }

  private static Profile profile(String name, double... months) {
    return new Profile(name, Arrays.stream(months).boxed().toList());
  }
}
