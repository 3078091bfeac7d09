package org.ullage.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Order;
import org.ullage.region.OrderStatus;

/** Matches tickets to orders, so that an order which has had its gas is not delivered again. */
public final class ServedOrders {
  /** A part fill for less than this share of an order did not serve it. */
  private static final double ENOUGH = 0.5;

  private ServedOrders() {}

  /**
   * For the id of each order that was served by the date, its ticket. A ticket serves one order,
   * but the fill of a managed tank serves all that were open.
   */
  public static Map<String, Delivery> tickets(
      List<Customer> customers, List<Order> orders, List<Delivery> deliveries, LocalDate date) {
    Map<String, List<Order>> byCustomer =
        orders.stream()
            .filter(order -> order.status() != OrderStatus.CANCELLED)
            .sorted(Comparator.comparing(Order::latest))
            .collect(Collectors.groupingBy(Order::customer));
    Set<String> managed =
        customers.stream()
            .filter(each -> each.isManaged() && byCustomer.containsKey(each.id()))
            .map(Customer::id)
            .collect(Collectors.toSet());
    Map<String, Delivery> served = new HashMap<>();
    deliveries.stream()
        .filter(ticket -> byCustomer.containsKey(ticket.customer()) && !ticket.date().isAfter(date))
        // The smallest that is enough is taken, whatever the order of the rows.
        .sorted(Comparator.comparing(Delivery::date).thenComparingDouble(Delivery::litres))
        .collect(Collectors.groupingBy(Delivery::customer))
        .forEach(
            (customer, own) ->
                match(
                    byCustomer.getOrDefault(customer, List.of()),
                    own,
                    managed.contains(customer),
                    served));
    return served;
  }

  /** Whether the ticket brought enough gas to count as the order's. Only a fill does for a fill. */
  public static boolean isEnough(Delivery ticket, Order order) {
    return ticket.litres() > 0 && (ticket.filled() || isEnough(ticket.litres(), order));
  }

  private static boolean isEnough(double litres, Order order) {
    return !order.isFill() && litres >= ENOUGH * order.litres();
  }

  private static void match(
      List<Order> orders, List<Delivery> tickets, boolean managed, Map<String, Delivery> served) {
    List<Delivery> free = new ArrayList<>(tickets);
    for (Order order : orders) {
      List<Delivery> named =
          tickets.stream().filter(ticket -> ticket.order().equals(order.id())).toList();
      double litres = 0;
      for (Delivery ticket : named) {
        litres += ticket.litres();
        if (isEnough(ticket, order) || isEnough(litres, order)) {
          served.putIfAbsent(order.id(), ticket);
        }
      }
      free.removeIf(ticket -> named.contains(ticket) && !(managed && ticket.filled()));
    }
    for (Order order : orders.stream().filter(each -> !served.containsKey(each.id())).toList()) {
      free.stream()
          .filter(ticket -> couldServe(ticket, order))
          .findFirst()
          .ifPresent(
              ticket -> {
                if (!managed || !ticket.filled()) {
                  free.remove(ticket);
                }
                served.put(order.id(), ticket);
              });
    }
  }

  /**
   * A ticket of the day on which the order was placed may have come before it, so it counts only if
   * it names the order. An order can have its ticket late only for as long as it was open, or it
   * would take that of a newer one.
   */
  private static boolean couldServe(Delivery ticket, Order order) {
    LocalDate doneOn = order.doneOn();
    LocalDate last = doneOn != null && doneOn.isAfter(order.latest()) ? doneOn : order.latest();
    return ticket.date().isAfter(order.placed())
        && !ticket.date().isBefore(order.firstDate())
        && (order.status() == OrderStatus.OPEN || !ticket.date().isAfter(last))
        && isEnough(ticket, order);
  }
}
