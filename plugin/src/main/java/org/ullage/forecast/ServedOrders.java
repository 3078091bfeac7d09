package org.ullage.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ullage.region.Delivery;
import org.ullage.region.Order;
import org.ullage.region.Region;

/** Matches tickets to orders, so that an order which came early is not delivered again. */
public final class ServedOrders {
  /** A ticket for less than this share of an order did not serve it. */
  private static final double ENOUGH = 0.5;

  private ServedOrders() {}

  /**
   * The orders that were sent out and have no ticket, and whose last day is before the date, so
   * that a plan would take them to be delivered. A day with no tickets at all has not been
   * recorded, and tells nothing.
   *
   * @param sentOut for some orders' ids, the day on which a truck was to bring them
   */
  public static List<Order> missed(Region region, Map<String, LocalDate> sentOut, LocalDate date) {
    Set<LocalDate> recorded =
        region.deliveries().stream().map(Delivery::date).collect(Collectors.toSet());
    Set<String> served = served(region, date);
    return region.orders().stream()
        .filter(order -> order.latest().isBefore(date) && !served.contains(order.id()))
        .filter(
            order -> {
              LocalDate day = sentOut.get(order.id());
              return day != null
                  && day.isBefore(date)
                  && recorded.contains(day)
                  && region.deliveries().stream()
                      .noneMatch(
                          ticket ->
                              ticket.customer().equals(order.customer())
                                  && !ticket.date().isBefore(day));
            })
        .toList();
  }

  /** The region's orders. One with a ticket by the date gets a last day before that date. */
  static List<Order> closed(Region region, LocalDate date) {
    Set<String> served = served(region, date);
    return region.orders().stream()
        .map(order -> served.contains(order.id()) ? order.endedBefore(date) : order)
        .toList();
  }

  private static Set<String> served(Region region, LocalDate date) {
    Set<String> ordering =
        region.orders().stream().map(Order::customer).collect(Collectors.toSet());
    Map<String, List<Delivery>> tickets =
        region.deliveries().stream()
            .filter(ticket -> ordering.contains(ticket.customer()) && !ticket.date().isAfter(date))
            .sorted(Comparator.comparing(Delivery::date))
            .collect(
                Collectors.groupingBy(Delivery::customer, Collectors.toCollection(ArrayList::new)));
    Set<String> served = new HashSet<>();
    for (Order order :
        region.orders().stream().sorted(Comparator.comparing(Order::latest)).toList()) {
      List<Delivery> own = tickets.getOrDefault(order.customer(), new ArrayList<>());
      own.stream()
          .filter(ticket -> serves(ticket, order, date))
          .findFirst()
          .ifPresent(
              ticket -> {
                own.remove(ticket);
                served.add(order.id());
              });
    }
    return served;
  }

  /** An old order with no ticket in its own days must not take that of a newer one. */
  private static boolean serves(Delivery ticket, Order order, LocalDate date) {
    boolean inTime = !ticket.date().isAfter(order.latest().isBefore(date) ? order.latest() : date);
    return inTime
        && !ticket.date().isBefore(order.firstDate())
        && (ticket.filled() || ticket.litres() >= ENOUGH * order.litres());
  }
}
