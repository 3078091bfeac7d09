package org.ullage.simulation;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ullage.forecast.Forecast;
import org.ullage.plan.Stop;
import org.ullage.region.Customer;
import org.ullage.region.DeliveryHold;
import org.ullage.region.FillCalendar;
import org.ullage.region.Level;
import org.ullage.region.Order;
import org.ullage.region.Region;

/** The tanks and the orders of a simulation, on the morning that it has reached. */
final class SimulationState {
  private final Region region;
  private final Forecast forecast;
  private final Map<String, Double> levels = new HashMap<>();
  private final Set<String> delivered = new HashSet<>();
  private final Map<String, LocalDate> lastFills = new HashMap<>();
  private final Map<String, List<Order>> orders;

  /**
   * By customer, the stops that yesterday's shifts make today, and those that today's make
   * tomorrow.
   */
  private final Map<String, Stop> lastNight = new HashMap<>();

  private final Map<String, Stop> tonight = new HashMap<>();
  private LocalDate today;

  SimulationState(Region region, LocalDate start) {
    this.region = region;
    forecast = Forecast.of(region);
    today = start;
    orders =
        region.orders().stream()
            .sorted(Comparator.comparing(Order::latest))
            .collect(Collectors.groupingBy(Order::customer));
    region.customers().stream()
        .filter(tank -> tank.isTracked() && tank.calendar().isAgreed())
        .forEach(tank -> lastFills.put(tank.id(), forecast.lastFill(tank)));
    region.customers().stream()
        .filter(Customer::isTracked)
        .forEach(tank -> levels.put(tank.id(), forecast.levelL(tank, start)));
    region.orders().stream()
        .filter(order -> !order.isOpenOn(start))
        .forEach(order -> delivered.add(order.id()));
  }

  LocalDate today() {
    return today;
  }

  /** The region as a planner who could see into every tank would know it today. */
  Region asItIs() {
    List<Customer> customers =
        region.customers().stream()
            .map(
                customer ->
                    customer.isTracked()
                        ? heldIfServed(customer)
                            .withLevel(new Level(levelL(customer), today))
                            .filledOn(lastFills.getOrDefault(customer.id(), today))
                        : customer)
            .toList();
    return region.toBuilder().customers(customers).orders(orders()).build();
  }

  /** Those placed so far. A planner takes one whose day has passed to be delivered. */
  List<Order> orders() {
    return region.orders().stream()
        .filter(order -> order.isKnownOn(today))
        .map(
            order ->
                delivered.contains(order.id()) ? order.endedBefore(today) : order.stillDueOn(today))
        .toList();
  }

  /**
   * Returns the stop as it is recorded: a fill meets an order that came in after it was planned.
   */
  Stop deliver(Stop stop) {
    LocalDate date = today.plusDays(stop.start().day());
    if (date.equals(today)) {
      pour(stop);
    } else {
      tonight.put(stop.customer(), stop);
    }
    if (FillCalendar.isFill(
        region.customer(stop.customer()).tank(), stop.litres(), !stop.partial())) {
      lastFills.replace(stop.customer(), date);
    }
    Stop made = stop;
    for (Order order : orders.getOrDefault(stop.customer(), List.of())) {
      if (order.isKnownOn(today)
          && stop.meets(order, date)
          && stop.start().clock().minutes() >= order.hoursOn(date).from() - 0.05) {
        boolean wasOpen = delivered.add(order.id());
        made =
            wasOpen && made.order() == null
                ? made.forOrder(order.id())
                : !wasOpen && order.id().equals(made.order()) ? made.forOrder(null) : made;
      }
    }
    return made;
  }

  /** Lets the tanks drain until the next morning. */
  void endDay() {
    for (Customer tank : region.customers()) {
      if (tank.isTracked()) {
        levels.put(tank.id(), Math.max(0, levelL(tank) - forecast.usageL(tank, today)));
      }
    }
    today = today.plusDays(1);
    lastNight.clear();
    lastNight.putAll(tonight);
    tonight.clear();
    lastNight.values().forEach(this::pour);
  }

  private void pour(Stop stop) {
    levels.computeIfPresent(stop.customer(), (id, level) -> level + stop.litres());
  }

  /** A tank gets one stop a day, and a shift that is still out has today's. */
  private Customer heldIfServed(Customer tank) {
    return lastNight.isEmpty()
            || tank.hold().covers(today)
            || region.site(tank).tanks().stream()
                .map(Customer::id)
                .noneMatch(lastNight::containsKey)
        ? tank
        : tank.toBuilder().hold(new DeliveryHold(today, "")).build();
  }

  double levelL(Customer tank) {
    return requireNonNull(levels.get(tank.id()));
  }
}
