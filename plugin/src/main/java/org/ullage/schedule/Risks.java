package org.ullage.schedule;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ullage.forecast.Forecast;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Cause;
import org.ullage.plan.Shift;
import org.ullage.plan.Shortfall;
import org.ullage.plan.Stop;
import org.ullage.region.Customer;
import org.ullage.region.Horizon;
import org.ullage.region.Order;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;

/** Finds the promises that a plan breaks, and the true reason for each. */
public final class Risks {
  /** A tank is short once it is this far below its safety stock; less is rounding. */
  private static final double SHORT_L = 0.3;

  private final Region region;
  private final Horizon horizon;
  private final Reach reach;
  private final Forecast forecast;
  private final Map<String, Map<LocalDate, Double>> delivered = new HashMap<>();
  private final Map<String, LocalDate> servedOrders = new HashMap<>();

  public Risks(Region region, Horizon horizon, Reach reach, List<Shift> shifts) {
    this.region = region;
    this.horizon = horizon;
    this.reach = reach;
    forecast = Forecast.of(region);
    for (Shift shift : shifts) {
      for (Stop stop : shift.stops()) {
        delivered
            .computeIfAbsent(stop.customer(), id -> new HashMap<>())
            .merge(shift.date(), stop.litres(), Double::sum);
        if (stop.order() != null) {
          servedOrders.put(stop.order(), shift.date());
        }
      }
    }
  }

  /**
   * Those of tanks in the region's order, then those of the given orders.
   *
   * @param firstSeen the day on which a plan could first take an order in
   */
  public List<AtRisk> find(List<Order> orders, ToIntFunction<Order> firstSeen) {
    return Stream.concat(
            region.customers().stream().map(this::ofCustomer),
            orders.stream().map(order -> ofOrder(order, firstSeen.applyAsInt(order))))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Those of one customer and their orders, in a plan that knew of them from its start. */
  public List<AtRisk> find(Customer customer, List<Order> orders) {
    return Stream.concat(
            Stream.of(ofCustomer(customer)), orders.stream().map(order -> ofOrder(order, 0)))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<AtRisk> ofCustomer(Customer customer) {
    if (customer.isPlaced() && customer.isManaged() && !customer.isTracked()) {
      return Optional.of(
          new AtRisk(
              customer.id(),
              null,
              null,
              customer.level() == null ? new Cause.NoLevel() : new Cause.NoUsage()));
    }
    Optional<Cause> never =
        customer.isTracked() ? reach.neverServed(customer) : reach.noRoad(customer);
    if (never.isPresent() || !customer.isTracked()) {
      return never.map(cause -> new AtRisk(customer.id(), null, null, cause));
    }
    DeliveryDays chances = new DeliveryDays(customer, horizon, reach, List.of());
    Map<LocalDate, Double> drops = delivered.getOrDefault(customer.id(), Map.of());
    double safety = customer.tank().safetyStockL() - SHORT_L;
    double level = forecast.levelL(customer, horizon.start());
    for (int day = 0; day < chances.next; day++) {
      LocalDate date = horizon.date(day);
      // An emergency may have found more room than was forecast, but it only fills the tank.
      level =
          Math.min(
                  Math.max(level, customer.tank().fillLimitL()),
                  level + drops.getOrDefault(date, 0.0))
              - forecast.usageL(customer, date);
      if (level < safety) {
        Shortfall shortfall =
            new Shortfall(level < 0 ? Shortfall.Kind.RUN_OUT : Shortfall.Kind.BELOW_SAFETY, date);
        return Optional.of(
            new AtRisk(customer.id(), null, shortfall, whyShort(customer, chances, day)));
      }
      level = Math.max(0, level);
    }
    return Optional.empty();
  }

  /** Asks whether a fill at every chance would have saved the tank. */
  private Cause whyShort(Customer customer, DeliveryDays chances, int shortDay) {
    TankDays tank = new TankDays(customer, forecast, chances);
    double level = tank.expectedStartL;
    double lastFull = -1;
    for (int day = 0; day <= shortDay; day++) {
      level += tank.topUpL(day, level);
      lastFull = chances.largestDropL(day) > 0 ? level : lastFull;
      level -= forecast.usageL(customer, horizon.date(day));
    }
    if (level >= customer.tank().safetyStockL() - SHORT_L) {
      return new Cause.FleetFull();
    }
    if (lastFull < 0 && customer.hold().covers(horizon.start())) {
      return Cause.Hold.of(customer);
    }
    Optional<Cause> shut = reach.shutOff(customer, horizon.date(shortDay));
    if (shut.isPresent()) {
      return shut.get();
    }
    if (lastFull < 0) {
      return new Cause.NoDay(tank.expectedStartL < customer.tank().safetyStockL());
    }
    return lastFull < tank.fillLimitL - 1
        ? new Cause.TruckTooSmall()
        : new Cause.TankTooSmall(tank.fillLimitL - customer.tank().safetyStockL());
  }

  private Optional<AtRisk> ofOrder(Order order, int firstSeen) {
    Customer customer = region.customer(order.customer());
    DeliveryDays chances = new DeliveryDays(customer, horizon, reach, List.of());
    LocalDate served = servedOrders.get(order.id());
    if (served == null
        ? horizon.day(order.latest()) >= chances.next
        : !served.isAfter(order.latest())) {
      return Optional.empty();
    }
    return Optional.of(
        new AtRisk(
            customer.id(),
            order.id(),
            new Shortfall(Shortfall.Kind.LATE, order.latest()),
            whyLate(order, customer, chances, firstSeen)));
  }

  private Cause whyLate(Order order, Customer customer, DeliveryDays chances, int firstSeen) {
    if (customer.hold().covers(horizon.start()) && customer.hold().covers(order.latest())) {
      return Cause.Hold.of(customer);
    }
    Optional<Cause> never = reach.neverServed(customer);
    if (never.isPresent()) {
      return never.get();
    }
    double largestL =
        reach.vehicles(customer).stream().mapToDouble(Vehicle::capacityL).max().orElse(0);
    if (largestL < order.litres()) {
      return new Cause.OrderTooLarge(order.litres(), largestL);
    }
    if (order.latest().isBefore(horizon.start())) {
      return new Cause.Overdue();
    }
    int[] days =
        IntStream.rangeClosed(0, Math.min(horizon.days() - 1, horizon.day(order.latest())))
            .filter(day -> chances.canServe(order, day))
            .toArray();
    if (days.length == 0) {
      return reach.shutOff(customer, order.latest()).orElse(new Cause.NoOrderDay());
    }
    if (days[days.length - 1] < firstSeen) {
      return new Cause.PlacedLate();
    }
    boolean noRoom =
        customer.isTracked()
            && Arrays.stream(days).allMatch(day -> roomL(customer, day) < order.litres());
    return noRoom ? new Cause.NoRoom(order.litres()) : new Cause.FleetFull();
  }

  private double roomL(Customer customer, int untilDay) {
    Map<LocalDate, Double> drops = delivered.getOrDefault(customer.id(), Map.of());
    double level = forecast.levelL(customer, horizon.start());
    for (int day = 0; day < untilDay; day++) {
      LocalDate date = horizon.date(day);
      level = Math.max(0, level + drops.getOrDefault(date, 0.0) - forecast.usageL(customer, date));
    }
    return customer.tank().fillLimitL() - level - drops.getOrDefault(horizon.date(untilDay), 0.0);
  }
}
