package org.ullage.dispatch;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ullage.forecast.ServedOrders;
import org.ullage.plan.Rules;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.region.Delivery;
import org.ullage.region.Order;
import org.ullage.region.OrderStatus;
import org.ullage.region.Region;

/**
 * How each of a stored region's orders stands. That follows from the tickets, so correcting one
 * reopens its order.
 */
public final class OrderBook {
  private final RegionState state;
  private final Map<String, Delivery> served;

  /** Where an order is, for a planner. */
  public enum Standing {
    /** Its last day has passed. */
    OVERDUE,
    /** No stop that is still to come has it. */
    UNPLANNED,
    PLANNED,
    DONE,
    CANCELLED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One order.
   *
   * @param order with its status as it stands
   * @param date that of its ticket, or of the stop that is to bring it; null for neither
   * @param vehicle likewise, but empty
   */
  public record OrderLine(
      Order order, Standing standing, @Nullable LocalDate date, String vehicle) {}

  OrderBook(RegionState state) {
    this.state = state;
    served =
        ServedOrders.tickets(
            state.stored().customers(),
            keptOpen(state.stored().orders(), state.today(), state.today()),
            state.stored().deliveries(),
            state.today());
  }

  /**
   * In a file an order with no status is over once its last day has passed. A stored one stays
   * open, so here it is given that status when a plan from {@code start} would otherwise pass it
   * over.
   */
  static List<Order> keptOpen(List<Order> orders, LocalDate today, LocalDate start) {
    LocalDate first = start.isAfter(today) ? start : today;
    return orders.stream()
        .map(
            order ->
                order.status() == null
                        && order.latest().isBefore(first)
                        && !order.placed().isAfter(today)
                    ? order.withStatus(OrderStatus.OPEN)
                    : order)
        .toList();
  }

  public OrderStatus status(Order order) {
    OrderStatus stated = order.status();
    return stated != null && stated != OrderStatus.OPEN
        ? stated
        : served.containsKey(order.id()) ? OrderStatus.DONE : OrderStatus.OPEN;
  }

  /**
   * A corrected order as it is to be stored. A status that only repeats how the order stands
   * changes nothing, so that an order which its ticket has closed keeps that ticket. One that is
   * marked as done while overdue keeps its claim to a ticket that is yet to be entered.
   */
  Order corrected(Order stored, Order given) {
    Order order =
        given.status() == status(stored) && stored.isKnownOn(state.today())
            ? given.withStatus(stored.status())
            : given;
    if (order.status() != OrderStatus.DONE) {
      return order.withDoneOn(null);
    }
    boolean overdue = status(stored) == OrderStatus.OPEN && order.latest().isBefore(state.today());
    return order.doneOn() != null
        ? order
        : order.withDoneOn(overdue ? state.today() : stored.doneOn());
  }

  /** All the stored orders, each with its status as it stands. */
  public List<Order> withStatus() {
    return state.stored().orders().stream().map(order -> order.withStatus(status(order))).toList();
  }

  /** Those that have been placed by today, the most pressing first. */
  public List<OrderLine> lines() {
    // Only an order to fill a tank needs the forecast, for its litres.
    Region known =
        state.stored().orders().stream().anyMatch(Order::isFill)
            ? state.forecast().region()
            : state.stored();
    Map<String, Order> byId =
        known.orders().stream().collect(Collectors.toMap(Order::id, order -> order));
    Map<String, List<Order>> byCustomer =
        known.orders().stream().collect(Collectors.groupingBy(Order::customer));
    Map<String, Shift> planned = new HashMap<>();
    for (PlanInForce.Day day : state.inForce().ahead()) {
      for (Shift shift : state.stopsToCome(day).shifts) {
        for (Stop stop : shift.stops()) {
          Stop left =
              stillServes(shift, stop, byId, known, day.plan().rules())
                  ? stop
                  : stop.withoutOrder();
          byCustomer.getOrDefault(stop.customer(), List.of()).stream()
              .filter(order -> left != null && left.meets(order, day.date()))
              .forEach(order -> planned.putIfAbsent(order.id(), shift));
        }
      }
    }
    return withStatus().stream()
        .filter(order -> !order.placed().isAfter(state.today()))
        .map(order -> line(order, planned.get(order.id())))
        .sorted(
            Comparator.comparing(OrderLine::standing).thenComparing(line -> line.order.latest()))
        .toList();
  }

  /**
   * A stop for an order is of no use once that has grown or has been put off, or is not among
   * these.
   */
  static boolean stillServes(
      Shift shift, Stop stop, Map<String, Order> orders, Region region, Rules rules) {
    Order order = orders.get(stop.order());
    return stop.order() == null
        || (order != null
            && order.customer().equals(stop.customer())
            && stop.covers(order, region.customer(stop.customer()), rules)
            && !shift.dateOf(stop).isBefore(order.firstDate()));
  }

  /**
   * Names in a new ticket the order that it serves, where that was placed on the ticket's own day.
   * Only now is it known that the order came first.
   */
  Delivery linked(Delivery ticket, List<Order> customersOrders) {
    return customersOrders.stream()
        .filter(
            order ->
                ticket.order().isEmpty()
                    && ticket.litres() > 0
                    && status(order) == OrderStatus.OPEN
                    && !order.withStatus(OrderStatus.OPEN).firstDate().isAfter(ticket.date()))
        .min(Comparator.comparing(Order::latest))
        .filter(order -> order.placed().equals(ticket.date()))
        .map(order -> ticket.toBuilder().order(order.id()).build())
        .orElse(ticket);
  }

  private OrderLine line(Order order, @Nullable Shift shift) {
    if (order.status() != OrderStatus.OPEN) {
      Delivery ticket = served.get(order.id());
      return new OrderLine(
          order,
          order.status() == OrderStatus.DONE ? Standing.DONE : Standing.CANCELLED,
          ticket == null ? null : ticket.date(),
          ticket == null ? "" : ticket.vehicle());
    }
    Standing standing =
        order.latest().isBefore(state.today())
            ? Standing.OVERDUE
            : shift == null ? Standing.UNPLANNED : Standing.PLANNED;
    return new OrderLine(
        order, standing, shift == null ? null : shift.date(), shift == null ? "" : shift.vehicle());
  }
}
