package org.ullage.dispatch.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A region's rows by table and key, and the rules of docs/api.md for its orders and tickets. */
final class PlainBook {
  private final Map<PlainTable, Map<String, PlainRow>> tables = new EnumMap<>(PlainTable.class);

  Map<String, PlainRow> of(PlainTable table) {
    return tables.computeIfAbsent(table, each -> new TreeMap<>());
  }

  List<PlainRow> rows(PlainTable table) {
    return List.copyOf(of(table).values());
  }

  List<PlainRow> rows(PlainTable table, String customer) {
    return rows(table).stream().filter(row -> row.is("customer", customer)).toList();
  }

  List<PlainRow> tickets(String customer, LocalDate date) {
    return rows(PlainTable.DELIVERIES, customer).stream()
        .filter(row -> row.is("date", date))
        .toList();
  }

  void put(PlainTable table, PlainRow row) {
    of(table).put(table.keyOf(row), row);
  }

  PlainBook copy() {
    PlainBook copy = new PlainBook();
    tables.forEach((table, rows) -> copy.of(table).putAll(rows));
    return copy;
  }

  /** A row that was typed or sent: only its own cells change. */
  void enter(PlainTable table, PlainRow given, LocalDate today, String time) {
    PlainRow old = of(table).get(table.keyOf(given));
    if (table == PlainTable.DELIVERIES) {
      enterTicket(old, given, today, time);
    } else if (table == PlainTable.ORDERS && old == null) {
      put(table, PlainRow.of("placed", today, "status", "open").under(given));
    } else if (table == PlainTable.ORDERS
        && given.is("status", status(old))
        && isKnown(old, today)) {
      put(table, old.under(given.with("status", "")));
    } else {
      put(table, old == null ? given : old.under(given));
    }
  }

  /** A customer's orders go with them. */
  void remove(PlainTable table, PlainRow row) {
    of(table).remove(table.keyOf(row));
    if (table == PlainTable.CUSTOMERS) {
      of(PlainTable.ORDERS).values().removeIf(order -> order.is("customer", row.text("id")));
    }
  }

  /** How an order stands by these tickets. It need not be one of these orders. */
  String status(PlainRow order) {
    if (order.is("status", "done") || order.is("status", "cancelled")) {
      return order.text("status");
    }
    return served(order.text("customer")).contains(order.text("id")) ? "done" : "open";
  }

  /** One with no status is known from the day after it was placed. */
  static boolean isKnown(PlainRow order, LocalDate date) {
    return order.has("status") || order.date("placed").isBefore(date);
  }

  /** A new ticket names the most pressing open order, if that was taken on the ticket's own day. */
  PlainRow linked(PlainRow ticket) {
    return rows(PlainTable.ORDERS, ticket.text("customer")).stream()
        .filter(
            order ->
                status(order).equals("open") && !order.date("placed").isAfter(ticket.date("date")))
        .min(Comparator.comparing(order -> order.date("latest")))
        .filter(
            order ->
                order.is("placed", ticket.date("date")) && !ticket.has("order") && hasGas(ticket))
        .map(order -> ticket.with("order", order.text("id")))
        .orElse(ticket);
  }

  static boolean hasGas(PlainRow ticket) {
    return ticket.number("litres") > 0;
  }

  static boolean isMadeUp(PlainRow ticket) {
    return ticket.text("ticket").startsWith("~");
  }

  static Optional<PlainRow> nearest(List<PlainRow> tickets, PlainRow to) {
    return tickets.stream()
        .min(
            Comparator.comparingDouble(
                each -> Math.abs(each.number("litres") - to.number("litres"))));
  }

  private void enterTicket(PlainRow stored, PlainRow given, LocalDate today, String time) {
    PlainRow old = stored;
    if (old == null && !isMadeUp(given)) {
      double litres = given.number("litres");
      old =
          nearest(
                  tickets(given.text("customer"), given.date("date")).stream()
                      .filter(
                          each ->
                              isMadeUp(each)
                                  && Math.abs(each.number("litres") - litres)
                                      < Math.max(1, litres / 20))
                      .toList(),
                  given)
              .orElse(null);
    }
    PlainRow ticket =
        old != null
            ? old.under(given)
            : given.is("date", today) ? PlainRow.of("time", time).under(given) : given;
    if (old == null || !hasGas(old)) {
      ticket = linked(ticket);
    }
    if (old != null) {
      remove(PlainTable.DELIVERIES, old);
    }
    put(PlainTable.DELIVERIES, ticket);
  }

  /** Only the fill of a managed tank can serve more than one order. */
  private boolean isUsedUp(PlainRow ticket) {
    PlainRow customer = of(PlainTable.CUSTOMERS).get(ticket.text("customer"));
    return customer == null || customer.is("service", "will-call") || !ticket.is("filled", "yes");
  }

  /** The ids of the customer's orders that have had their gas. */
  private List<String> served(String customer) {
    List<PlainRow> orders = new ArrayList<>(rows(PlainTable.ORDERS, customer));
    orders.removeIf(order -> order.is("status", "cancelled"));
    orders.sort(Comparator.comparing(order -> order.date("latest")));
    List<PlainRow> free = new ArrayList<>(rows(PlainTable.DELIVERIES, customer));
    free.sort(
        Comparator.<PlainRow, LocalDate>comparing(ticket -> ticket.date("date"))
            .thenComparingDouble(ticket -> ticket.number("litres")));
    List<String> served = new ArrayList<>();
    for (PlainRow order : orders) {
      List<PlainRow> named =
          free.stream().filter(each -> each.is("order", order.text("id"))).toList();
      free.removeIf(ticket -> named.contains(ticket) && isUsedUp(ticket));
      if (areEnough(named, order)) {
        served.add(order.text("id"));
      }
    }
    for (PlainRow order : orders) {
      for (PlainRow ticket : List.copyOf(free)) {
        if (!served.contains(order.text("id"))
            && ticket.date("date").isAfter(order.date("placed"))
            && !(order.is("status", "done") && ticket.date("date").isAfter(order.date("latest")))
            && areEnough(List.of(ticket), order)) {
          served.add(order.text("id"));
          free.removeIf(each -> each.equals(ticket) && isUsedUp(each));
        }
      }
    }
    return served;
  }

  private static boolean areEnough(List<PlainRow> tickets, PlainRow order) {
    return tickets.stream().anyMatch(ticket -> ticket.is("filled", "yes"))
        || 2 * tickets.stream().mapToDouble(ticket -> ticket.number("litres")).sum()
            >= order.number("litres");
  }
}
