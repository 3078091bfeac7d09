package org.ullage.forecast;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ullage.forecast.FillEstimate.Grounds;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Order;
import org.ullage.region.Region;
import org.ullage.region.Service;
import org.ullage.region.Tank;
import org.ullage.region.Vehicle;

/**
 * A region's orders on one morning. One that has had its ticket is over, and one to fill a tank has
 * its estimated litres.
 */
final class OrderForecast {
  /** So many of a customer's last fills give their usual one. */
  private static final int USUAL_OF = 5;

  /** Nobody orders for a tank with less than this share of its fill limit free. */
  private static final double LEAST_SHARE = 0.1;

  /** With no usage to go by, an older gauge tells only the least that there is room for. */
  private static final int FRESH_DAYS = 14;

  final List<Order> orders;
  private final Region region;
  private final LocalDate date;
  private final Map<String, FillEstimate> estimates = new HashMap<>();

  /** Of the customers who have asked for a fill, and whose tanks are not tracked. */
  private final Map<String, Caller> callers = new HashMap<>();

  private record Caller(History history, TankForecast tank) {}

  /** The region has its tickets and readings, and its managed tanks have been learnt. */
  OrderForecast(Region region, LocalDate date) {
    this.region = region;
    this.date = date;
    Map<String, Delivery> served =
        ServedOrders.tickets(region.customers(), region.orders(), region.deliveries(), date);
    learnCallers(
        region.orders().stream()
            .filter(
                order ->
                    needsEstimate(order) && order.isOpenOn(date) && !served.containsKey(order.id()))
            .map(Order::customer)
            .collect(Collectors.toSet()));
    orders = region.orders().stream().map(order -> settled(order, served.get(order.id()))).toList();
  }

  /** Nothing for an order for an amount. */
  Optional<FillEstimate> of(String order) {
    return Optional.ofNullable(estimates.get(order));
  }

  /** A region may be learnt twice, and by the second time its tickets have been used up. */
  private boolean needsEstimate(Order order) {
    return order.isFill() && (order.litres() == 0 || region.customer(order.customer()).isTracked());
  }

  /** Each is learnt as a managed tank would be, but by itself, so that no other order moves it. */
  private void learnCallers(Set<String> ordering) {
    List<Customer> untracked =
        ordering.stream()
            .sorted()
            .map(region::customer)
            .filter(customer -> !customer.isTracked())
            .map(
                customer ->
                    customer.withoutLevelAfter(date).toBuilder().service(Service.VMI).build())
            .toList();
    if (!untracked.isEmpty()) {
      Learning learning =
          Learning.withoutPeers(region.toBuilder().customers(untracked).build(), date);
      for (History history : learning.records.histories) {
        callers.put(history.customer.id(), new Caller(history, learning.tank(history)));
      }
    }
  }

  private Order settled(Order order, @Nullable Delivery ticket) {
    Order ended = ticket == null ? order : order.endedBefore(date);
    if (!needsEstimate(order)) {
      return ended;
    }
    FillEstimate estimate =
        ticket == null ? estimate(order) : new FillEstimate(ticket.litres(), Grounds.TICKET);
    estimates.put(order.id(), estimate);
    return ended.toFill(estimate.litres());
  }

  private FillEstimate estimate(Order order) {
    Customer customer = region.customer(order.customer());
    FillEstimate room;
    if (!order.isOpenOn(date)) {
      room = bySize(customer.tank());
    } else if (customer.isTracked()) {
      room = new FillEstimate(roomL(customer, order), Grounds.FORECAST);
    } else {
      room = ofCaller(order, requireNonNull(callers.get(customer.id())));
    }
    double truckL =
        region.vehicles().stream()
            .filter(customer.access()::admits)
            .mapToDouble(Vehicle::capacityL)
            .max()
            .orElse(Double.MAX_VALUE);
    double leastL = customer.isTracked() ? 1 : LEAST_SHARE * customer.tank().fillLimitL();
    double mostL = Math.min(truckL, customer.tank().fillLimitL());
    return new FillEstimate(
        Math.floor(Math.min(mostL, Math.max(leastL, room.litres())) + 1e-6), room.source());
  }

  private FillEstimate ofCaller(Order order, Caller caller) {
    Tank tank = caller.history.customer.tank();
    List<KnownLevel> marks = caller.history.marks;
    Optional<FillEstimate> usual = usualFill(caller.history);
    FillEstimate otherwise = usual.orElse(bySize(tank));
    // A simulation has orders of months to come, of which today's level says nothing.
    if (marks.isEmpty() || order.placed().isAfter(date)) {
      return otherwise;
    }
    KnownLevel last = marks.get(marks.size() - 1);
    Grounds source = last.isGauged() ? Grounds.GAUGE : Grounds.HISTORY;
    if (caller.tank.knowsUsage()) {
      double roomL = roomL(caller.tank.tank(), order);
      // People call when the gauge is low, so the call itself speaks for the usual fill.
      return new FillEstimate(
          last.isGauged() || usual.isEmpty() ? roomL : (roomL + usual.get().litres()) / 2, source);
    }
    double roomL = tank.fillLimitL() - last.levelL();
    boolean fresh = date.toEpochDay() - last.day() <= FRESH_DAYS;
    return last.isGauged() && (fresh || roomL > otherwise.litres())
        ? new FillEstimate(roomL - caller.history.deliveredSince(last), source)
        : otherwise;
  }

  /** On the order's first day that is still to come, so that it fits on any of them. */
  private double roomL(Customer tank, Order order) {
    LocalDate first = order.firstDate().isAfter(date) ? order.firstDate() : date;
    return tank.tank().fillLimitL() - Forecast.of(region).levelL(tank, first);
  }

  private static Optional<FillEstimate> usualFill(History history) {
    List<History.Ticket> fills =
        history.tickets.stream().filter(ticket -> ticket.filled() && ticket.litres() > 0).toList();
    double[] litres =
        fills.stream()
            .skip(Math.max(0, fills.size() - USUAL_OF))
            .mapToDouble(History.Ticket::litres)
            .sorted()
            .toArray();
    return litres.length == 0
        ? Optional.empty()
        : Optional.of(
            new FillEstimate(
                (litres[litres.length / 2] + litres[(litres.length - 1) / 2]) / 2,
                Grounds.HISTORY));
  }

  private static FillEstimate bySize(Tank tank) {
    return new FillEstimate(tank.fillLimitL() - tank.safetyStockL(), Grounds.TANK_SIZE);
  }
}
