package org.ullage.testing;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.plan.Stop;
import org.ullage.planner.Method;
import org.ullage.planner.Planner;
import org.ullage.planner.Progress;
import org.ullage.planner.Settings;
import org.ullage.region.Access;
import org.ullage.region.Closure;
import org.ullage.region.Customer;
import org.ullage.region.Dates;
import org.ullage.region.DeliveryHold;
import org.ullage.region.Depot;
import org.ullage.region.DepotKind;
import org.ullage.region.Driver;
import org.ullage.region.FillCalendar;
import org.ullage.region.Horizon;
import org.ullage.region.Hours;
import org.ullage.region.Level;
import org.ullage.region.OpenHours;
import org.ullage.region.Order;
import org.ullage.region.OrderTerms;
import org.ullage.region.Position;
import org.ullage.region.Region;
import org.ullage.region.Service;
import org.ullage.region.StatedUsage;
import org.ullage.region.Tank;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Usage;
import org.ullage.region.Vehicle;
import org.ullage.simulation.Simulation;

/**
 * A small region, written so that a test can be worked by hand. The depot D is at km 0 of a road
 * that runs east along the equator, a km takes a minute, and the week starts on a Monday.
 */
public final class Scenario {
  public static final LocalDate MONDAY = LocalDate.of(2027, 10, 4);
  public static final Horizon WEEK = new Horizon(MONDAY, 7);
  public static final Set<DayOfWeek> MON_SAT =
      Set.copyOf(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.SATURDAY));

  private static final double KM_PER_DEGREE = 12_742 * Math.PI / 360;

  private final List<Customer> customers = new ArrayList<>();
  private final List<Vehicle> vehicles = new ArrayList<>();
  private final List<Order> orders = new ArrayList<>();
  private final List<Closure> closures = new ArrayList<>();
  private final Map<String, String> settings = new HashMap<>();
  private final List<Driver> drivers = new ArrayList<>();
  private final List<Depot> otherDepots = new ArrayList<>();
  private final List<OpenHours> openingHours = new ArrayList<>();
  private final List<StatedUsage> statedUsage = new ArrayList<>();
  private DepotKind kind = DepotKind.BOTH;
  private int gates = Depot.ANY_GATES;

  public static Position at(double kmEast, double kmNorth) {
    return new Position(kmEast / KM_PER_DEGREE, kmNorth / KM_PER_DEGREE);
  }

  public static Position east(Position of, double km) {
    return new Position(of.lon() + km / KM_PER_DEGREE, of.lat());
  }

  public static Hours hours(int opens, int closes) {
    return new Hours(TimeOfDay.of(opens, 0), TimeOfDay.of(closes, 0));
  }

  /** A tank that may be filled to 1,000 l and has a safety stock of 200 l. */
  public Scenario tank(String id, double km, double levelL, double perDayL) {
    return tank(id, km, new Tank(1000, 100, 20), levelL, perDayL);
  }

  public Scenario tank(String id, double km, Tank tank, double levelL, double perDayL) {
    customers.add(
        Customer.builder(id, at(km, 0), tank)
            .level(new Level(levelL, MONDAY))
            .usage(new Usage(365 * perDayL, ""))
            .build());
    return this;
  }

  public Scenario willCall(String id, double km) {
    customers.add(
        Customer.builder(id, at(km, 0), new Tank(1000, 100, 20))
            .service(Service.WILL_CALL)
            .build());
    return this;
  }

  /** Restricts the customer that was added last. */
  public Scenario with(Access access) {
    Customer last = customers.remove(customers.size() - 1);
    customers.add(last.toBuilder().access(access).build());
    return this;
  }

  /** Changes the customer that was added last. */
  public Scenario where(UnaryOperator<Customer.Builder> change) {
    customers.add(change.apply(customers.remove(customers.size() - 1).toBuilder()).build());
    return this;
  }

  public Scenario site(String site) {
    return where(customer -> customer.site(site));
  }

  /** The day of the last fill counts from the Monday. */
  public Scenario every(int days, int slack, int lastFill) {
    return where(customer -> customer.calendar(new FillCalendar(days, slack, WEEK.date(lastFill))));
  }

  /** Holds the customer that was added last: "yes", or until a date. */
  public Scenario held(String hold) {
    Customer last = customers.remove(customers.size() - 1);
    customers.add(last.toBuilder().hold(DeliveryHold.of(hold, "")).build());
    return this;
  }

  /** Leaves the customer that was added last with an address, and no position. */
  public Scenario unplaced(String address) {
    Customer last = customers.remove(customers.size() - 1);
    customers.add(last.toBuilder().position(Position.UNKNOWN).address(address).build());
    return this;
  }

  public Scenario open(Hours hours) {
    return with(new Access(Access.ANY.days(), hours, Set.of(), Set.of()));
  }

  public Scenario openOn(DayOfWeek... days) {
    return with(new Access(Set.of(days), Hours.ALL_DAY, Set.of(), Set.of()));
  }

  /** Days count from the Monday. */
  public Scenario order(String id, String customer, int placed, int latest, double litres) {
    orders.add(new Order(id, customer, WEEK.date(placed), null, WEEK.date(latest), litres));
    return this;
  }

  /** An order to fill the tank. */
  public Scenario fill(String id, String customer, int placed, int latest) {
    orders.add(new Order(id, customer, WEEK.date(placed), null, WEEK.date(latest), 0).toFill(0));
    return this;
  }

  /** Works Monday to Saturday from 06:00 to 18:00, with a break of 45 minutes. */
  public Scenario truck(String id, double capacityL) {
    return truck(
        Vehicle.builder(id, "D", capacityL)
            .days(MON_SAT)
            .hours(hours(6, 18))
            .breakMinutes(45)
            .build());
  }

  public Scenario truck(Vehicle vehicle) {
    vehicles.add(vehicle);
    return this;
  }

  /** Changes the truck that was added last. */
  public Scenario whose(UnaryOperator<Vehicle.Builder> change) {
    return truck(change.apply(vehicles.remove(vehicles.size() - 1).toBuilder()).build());
  }

  public Scenario driver(Driver driver) {
    drivers.add(driver);
    return this;
  }

  /** Leaves the depot D with no gas. */
  public Scenario base() {
    kind = DepotKind.BASE;
    return this;
  }

  public Scenario depot(String id, double km, UnaryOperator<Depot.Builder> change) {
    otherDepots.add(change.apply(Depot.builder(id, at(km, 0))).build());
    return this;
  }

  public Scenario hours(OpenHours row) {
    openingHours.add(row);
    return this;
  }

  public Scenario uses(String customer, int day, Hours hours, double litres) {
    statedUsage.add(new StatedUsage(customer, Dates.of(WEEK.date(day)), hours, litres));
    return this;
  }

  public Scenario closure(Closure closure) {
    closures.add(closure);
    return this;
  }

  /** For the order that was added last, which is then for one day only. */
  public Scenario terms(OrderTerms terms) {
    Order last = orders.remove(orders.size() - 1);
    orders.add(
        new Order(
                last.id(),
                last.customer(),
                last.placed(),
                last.latest(),
                last.latest(),
                last.litres())
            .withTerms(terms));
    return this;
  }

  public Scenario holiday(int day) {
    closures.add(new Closure(WEEK.date(day), null, null));
    return this;
  }

  public Scenario gates(int count) {
    gates = count;
    return this;
  }

  public Scenario set(String key, String value) {
    settings.put(key, value);
    return this;
  }

  public Region region() {
    return Region.builder()
        .customers(customers)
        .depots(
            Stream.concat(
                    Stream.of(Depot.builder("D", at(0, 0)).gates(gates).kind(kind).build()),
                    otherDepots.stream())
                .toList())
        .drivers(drivers)
        .openingHours(openingHours)
        .statedUsage(statedUsage)
        .vehicles(vehicles)
        .orders(orders)
        .closures(closures)
        .build();
  }

  public Settings settings() {
    return Settings.defaults().with(settings);
  }

  public Plan plan(Method method, Lock... locks) {
    return new Planner(new CrowRoads(), settings())
        .plan(region(), WEEK, method, List.of(locks), Progress.NONE);
  }

  /** So many days, planned weekly. */
  public Plan simulate(Method method, int days) {
    return new Simulation(new CrowRoads(), settings(), 7)
        .run(region(), new Horizon(MONDAY, days), method, Progress.NONE);
  }

  /** Each stop as "Sat A", by date and then by customer. */
  public static List<String> visits(Plan plan) {
    return plan.horizon().dates().stream()
        .flatMap(
            date ->
                plan.shifts().stream()
                    .flatMap(shift -> shift.stopsOn(date).stream())
                    .map(
                        stop ->
                            date.getDayOfWeek().getDisplayName(TextStyle.SHORT, Locale.ENGLISH)
                                + " "
                                + stop.customer())
                    .sorted())
        .toList();
  }

  public static List<Stop> stops(Plan plan) {
    return plan.shifts().stream().flatMap(shift -> shift.stops().stream()).toList();
  }
}
