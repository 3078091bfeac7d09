package org.ullage.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.ullage.region.FillCalendar;
import org.ullage.region.Horizon;
import org.ullage.region.Order;
import org.ullage.region.Region;
import org.ullage.region.Site;
import org.ullage.region.Vehicle;

/** Finds the promises that a plan breaks, and the true reason for each. */
public final class Risks {
  /** A tank is short once it is this far below its safety stock; less is rounding. */
  private static final double SHORT_L = 0.3;

  private final Region region;
  private final Horizon horizon;
  private final Reach reach;
  private final Forecast forecast;

  /** By customer and date. */
  private final Map<String, Map<LocalDate, List<Stop>>> stops = new HashMap<>();

  public Risks(Region region, Horizon horizon, Reach reach, List<Shift> shifts) {
    this.region = region;
    this.horizon = horizon;
    this.reach = reach;
    forecast = Forecast.of(region);
    for (Shift shift : shifts) {
      for (Stop stop : shift.stops()) {
        stops
            .computeIfAbsent(stop.customer(), id -> new HashMap<>())
            .computeIfAbsent(shift.dateOf(stop), date -> new ArrayList<>())
            .add(stop);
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

  /** Those of one site and its orders, in a plan that knew of them from its start. */
  public List<AtRisk> find(Site site, List<Order> orders) {
    return Stream.concat(
            site.tanks().stream().map(this::ofCustomer),
            orders.stream().map(order -> ofOrder(order, 0)))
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
    double safety = customer.tank().safetyStockL() - SHORT_L;
    double level = forecast.levelL(customer, horizon.start());
    FillCalendar calendar = customer.calendar();
    int lastFill = calendar.isAgreed() ? horizon.day(forecast.lastFill(customer)) : 0;
    Optional<AtRisk> lateFill = Optional.empty();
    for (int day = 0; day < chances.next; day++) {
      LocalDate date = horizon.date(day);
      for (Stop stop : stops(customer, date)) {
        lastFill =
            FillCalendar.isFill(customer.tank(), stop.litres(), !stop.partial()) ? day : lastFill;
      }
      int due = lastFill + calendar.mostDays();
      if (calendar.isAgreed()
          && lateFill.isEmpty()
          && level <= customer.tank().fillLimitL() - 1
          && day >= due) {
        lateFill = Optional.of(lateFill(customer, chances, lastFill, day));
      }
      double morningL = level;
      double beforeStopL = level - usedBeforeStopL(customer, date);
      // An emergency may have found more room than was forecast, but it only fills the tank.
      level =
          Math.min(
                  Math.max(level, customer.tank().fillLimitL() + morningL - beforeStopL),
                  level + litres(customer, date))
              - forecast.usageL(customer, date);
      double lowestL = beforeStopL < morningL ? Math.min(level, beforeStopL) : level;
      if (lowestL < safety) {
        return Optional.of(shortage(customer, chances, day, lowestL));
      }
      level = Math.max(0, level);
    }
    return lateFill;
  }

  private AtRisk shortage(Customer customer, DeliveryDays chances, int day, double lowestL) {
    Shortfall.Kind kind = lowestL < 0 ? Shortfall.Kind.RUN_OUT : Shortfall.Kind.BELOW_SAFETY;
    return new AtRisk(
        customer.id(),
        null,
        new Shortfall(kind, horizon.date(day)),
        whyShort(customer, chances, day));
  }

  private double usedBeforeStopL(Customer customer, LocalDate date) {
    List<Stop> own = forecast.isHourly(customer) ? stops(customer, date) : List.of();
    return own.isEmpty()
        ? 0
        : forecast.usedBeforeL(customer, date, own.get(0).start().clock().minutes());
  }

  private AtRisk lateFill(Customer customer, DeliveryDays chances, int lastFill, int lateDay) {
    int due = lastFill + customer.calendar().mostDays();
    LocalDate date = horizon.date(lateDay);
    Cause cause;
    if (customer.hold().covers(date)) {
      cause = Cause.Hold.of(customer);
    } else if (due < 0 && lateDay == 0 && chances.largestLoadL(0) == 0) {
      cause = new Cause.FillOverdue();
    } else if (IntStream.rangeClosed(
            Math.max(0, Math.min(lateDay, lastFill + customer.calendar().leastDays())), lateDay)
        .allMatch(day -> chances.largestLoadL(day) == 0)) {
      cause = reach.shutOff(customer, date).orElse(new Cause.NoDay(false));
    } else {
      cause =
          stops(customer, date).isEmpty()
              ? new Cause.FleetFull()
              : tooLittle(customer, chances, lateDay);
    }
    return new AtRisk(
        customer.id(), null, new Shortfall(Shortfall.Kind.LATE, horizon.date(due)), cause);
  }

  private Cause tooLittle(Customer customer, DeliveryDays chances, int day) {
    return chances.largestDropL(day) < chances.largestLoadL(day)
        ? new Cause.Ration(reach.rules.mostDropL(customer))
        : new Cause.TruckTooSmall();
  }

  /** Whether a truckload at every chance would still leave one of a site's tanks short. */
  private boolean outgrowsTheTrucks(Site site) {
    SiteDays days =
        new Candidates(region, horizon, reach, new Locks(List.of(), region, horizon), Promises.NONE)
            .days(site, 0);
    SiteDays.Course course = days.start();
    for (int day = 0; day < days.days; day++) {
      course =
          Objects.requireNonNullElse(days.visit(day, course, Double.POSITIVE_INFINITY), course);
      if (!days.hasEnough(day, course)) {
        return true;
      }
      course = days.nextMorning(day, course);
    }
    return false;
  }

  /** Asks whether a fill at every chance would have saved the tank. */
  private Cause whyShort(Customer customer, DeliveryDays chances, int shortDay) {
    TankDays tank = new TankDays(customer, forecast, chances);
    double level = tank.expectedStartL;
    double lastFull = -1;
    int lastChance = 0;
    for (int day = 0; day <= shortDay; day++) {
      if (day == shortDay
          && tank.usedBeforeTruckL(day) > 0
          && level - tank.usedBeforeTruckL(day) < customer.tank().safetyStockL() - SHORT_L) {
        return lastFull < 0
            ? new Cause.NoDay(tank.expectedStartL < customer.tank().safetyStockL())
            : new Cause.TankTooSmall(tank.fillLimitL - customer.tank().safetyStockL());
      }
      level += tank.topUpL(day, level);
      lastFull = chances.largestDropL(day) > 0 ? level : lastFull;
      lastChance = chances.largestDropL(day) > 0 ? day : lastChance;
      level -= forecast.usageL(customer, horizon.date(day));
    }
    if (level >= customer.tank().safetyStockL() - SHORT_L) {
      Site site = region.site(customer);
      return site.isShared() && outgrowsTheTrucks(site)
          ? new Cause.TruckTooSmall()
          : new Cause.FleetFull();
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
        ? tooLittle(customer, chances, lastChance)
        : new Cause.TankTooSmall(tank.fillLimitL - customer.tank().safetyStockL());
  }

  private Optional<AtRisk> ofOrder(Order order, int firstSeen) {
    Customer customer = region.customer(order.customer());
    DeliveryDays chances = new DeliveryDays(customer, horizon, reach, List.of());
    List<Boolean> inTime =
        stops.getOrDefault(customer.id(), Map.of()).entrySet().stream()
            .flatMap(
                day ->
                    day.getValue().stream()
                        .filter(stop -> stop.meets(order, day.getKey()))
                        .map(stop -> !order.isPast(day.getKey(), stop.start().clock())))
            .toList();
    // An order that no truck can ever bring must not wait for its last day to be noticed.
    boolean canWait =
        horizon.day(order.latest()) >= chances.next
            && largestTruckL(customer) >= Math.max(1, leastLoadL(order, customer));
    if (inTime.isEmpty() ? canWait : inTime.contains(true)) {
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
    double largestL = largestTruckL(customer);
    if (largestL < leastLoadL(order, customer)) {
      return new Cause.OrderTooLarge(order.litres(), largestL);
    }
    if (order.latest().isBefore(horizon.start())) {
      return new Cause.Overdue();
    }
    int[] days =
        IntStream.rangeClosed(0, Math.min(horizon.days() - 1, horizon.day(order.latest())))
            .filter(day -> chances.canServe(order, leastLoadL(order, customer), day))
            .toArray();
    if (days.length == 0) {
      return reach.shutOff(customer, order.latest()).orElse(new Cause.NoOrderDay());
    }
    if (days[days.length - 1] < firstSeen) {
      return new Cause.PlacedLate();
    }
    if (customer.isTracked() && Arrays.stream(days).allMatch(day -> roomL(customer, day) < 1)) {
      return new Cause.NoRoom(order.litres());
    }
    boolean tooLarge =
        customer.isTracked()
            && Arrays.stream(days)
                .allMatch(
                    day ->
                        chances.largestLoadL(day)
                            < Math.min(
                                reach.rules.litresFor(order, customer), roomL(customer, day)));
    return tooLarge ? new Cause.OrderTooLarge(order.litres(), largestL) : new Cause.FleetFull();
  }

  /** Any load can meet an order on a managed tank, if it fills the tank. */
  private double leastLoadL(Order order, Customer customer) {
    return customer.isTracked() ? 0 : reach.rules.leastFor(order, customer);
  }

  private double largestTruckL(Customer customer) {
    return reach.vehicles(customer).stream().mapToDouble(Vehicle::capacityL).max().orElse(0);
  }

  private List<Stop> stops(Customer customer, LocalDate date) {
    return stops.getOrDefault(customer.id(), Map.of()).getOrDefault(date, List.of());
  }

  private double litres(Customer customer, LocalDate date) {
    double litres = 0;
    for (Stop stop : stops(customer, date)) {
      litres += stop.litres();
    }
    return litres;
  }

  /** On that morning. */
  private double roomL(Customer customer, int untilDay) {
    double level = forecast.levelL(customer, horizon.start());
    for (int day = 0; day < untilDay; day++) {
      LocalDate date = horizon.date(day);
      level = Math.max(0, level + litres(customer, date) - forecast.usageL(customer, date));
    }
    return customer.tank().fillLimitL() - level;
  }
}
