package org.ullage.simulation;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ullage.forecast.Forecast;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.region.Customer;
import org.ullage.region.Level;
import org.ullage.region.Order;
import org.ullage.region.Region;

/** The tanks and the orders of a simulation, on the morning that it has reached. */
final class World {
  private final Region region;
  private final Forecast forecast;
  private final Map<String, Double> levels = new HashMap<>();
  private final List<Order> undelivered = new ArrayList<>();
  private LocalDate today;

  World(Region region, LocalDate start) {
    this.region = region;
    forecast = Forecast.of(region);
    today = start;
    region.customers().stream()
        .filter(Customer::isTracked)
        .forEach(tank -> levels.put(tank.id(), forecast.levelL(tank, start)));
    region.orders().stream()
        .filter(order -> !order.latest().isBefore(start))
        .forEach(undelivered::add);
  }

  /** The region as a planner knows it today: no order that is still to be placed is in it. */
  Region asKnown() {
    List<Customer> customers =
        region.customers().stream()
            .map(
                customer ->
                    customer.isTracked()
                        ? customer.withLevel(new Level(levelL(customer), today))
                        : customer)
            .toList();
    List<Order> orders =
        undelivered.stream().filter(order -> order.isKnownOn(today)).map(this::stillDue).toList();
    return region.toBuilder().customers(customers).orders(orders).build();
  }

  /** Makes the deliveries, and lets the tanks drain until the morning of the date. */
  void advance(List<Shift> driven, LocalDate until) {
    for (; today.isBefore(until); today = today.plusDays(1)) {
      driven.stream()
          .filter(shift -> shift.date().equals(today))
          .flatMap(shift -> shift.stops().stream())
          .forEach(this::deliver);
      for (Customer tank : region.customers()) {
        if (tank.isTracked()) {
          levels.put(tank.id(), Math.max(0, levelL(tank) - forecast.usageL(tank, today)));
        }
      }
    }
  }

  private void deliver(Stop stop) {
    levels.computeIfPresent(stop.customer(), (id, level) -> level + stop.litres());
    undelivered.removeIf(order -> order.id().equals(stop.order()));
  }

  /** A planner takes an order whose day has passed to be delivered, so a late one is due today. */
  private Order stillDue(Order order) {
    return order.latest().isBefore(today)
        ? new Order(
            order.id(), order.customer(), order.placed(), order.earliest(), today, order.litres())
        : order;
  }

  private double levelL(Customer tank) {
    return requireNonNull(levels.get(tank.id()));
  }
}
