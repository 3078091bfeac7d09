package org.ullage.dispatch.model;

import static org.ullage.dispatch.model.PlainTable.CLOSURES;
import static org.ullage.dispatch.model.PlainTable.CUSTOMERS;
import static org.ullage.dispatch.model.PlainTable.DELIVERIES;
import static org.ullage.dispatch.model.PlainTable.ORDERS;
import static org.ullage.dispatch.model.PlainTable.READINGS;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A billing system, whose tables change at random between its exports. */
final class Billing {
  static final int TRUCK_L = 5000;

  private final Draws draws;
  private final PlainBook own = new PlainBook();
  private final boolean numbersTickets;
  private final boolean hasStatuses;

  Billing(Draws draws, LocalDate today) {
    this.draws = draws;
    numbersTickets = !draws.oneIn(3);
    hasStatuses = draws.oneIn(2);
    for (int n = draws.between(3, 5); n > 0; n--) {
      addCustomer(today);
    }
    addOrder(draws.any(own.rows(CUSTOMERS)).orElseThrow().text("id"), today);
  }

  List<PlainRow> export(PlainTable table) {
    return own.rows(table).stream()
        .map(row -> table == DELIVERIES && !numbersTickets ? row.with("ticket", "") : row)
        .toList();
  }

  /** The drives between a depot D and these customers, each way the same. */
  static List<PlainRow> drives(List<PlainRow> customers) {
    List<String> places = new ArrayList<>(List.of("D"));
    customers.stream().map(each -> each.text("id")).sorted().forEach(places::add);
    List<PlainRow> drives = new ArrayList<>();
    for (int to = 1; to < places.size(); to++) {
      for (int from = 0; from < to; from++) {
        int km = from == 0 ? 12 : 5;
        drives.add(
            PlainRow.of("from", places.get(from), "to", places.get(to), "km", km, "minutes", km));
      }
    }
    return drives;
  }

  /**
   * Changes, adds or drops a row.
   *
   * @param stored from which it may copy a ticket
   * @param likely a customer's level
   */
  void change(PlainBook stored, LocalDate today, ToDoubleFunction<PlainRow> likely) {
    PlainRow customer = draws.any(own.rows(CUSTOMERS)).orElseThrow();
    String id = customer.text("id");
    LocalDate lately = today.minusDays(draws.between(0, 1));
    switch (draws.between(0, 15)) {
      case 0 -> addCustomer(today);
      case 1 -> dropCustomer(customer);
      case 2 ->
          own.put(CUSTOMERS, customer.with(draws.either("name", "phone"), draws.id("Billed")));
      case 3, 4 ->
          own.put(
              CUSTOMERS,
              customer.with(
                  "level_l", draws.gauge(likely.applyAsDouble(customer)), "level_date", today));
      case 5 -> addOrder(id, today);
      case 6 -> draws.any(own.rows(ORDERS)).ifPresent(order -> changeOrder(order, today));
      case 7 -> own.put(CLOSURES, draws.dayOff(today));
      case 8 ->
          addTicket(
              draws
                  .amount(likely.applyAsDouble(customer))
                  .with("ticket", draws.id("B"), "customer", id, "date", lately));
      case 9, 10 -> draws.any(stored.rows(DELIVERIES)).ifPresent(this::copyTicket);
      case 11 ->
          draws
              .any(own.rows(DELIVERIES))
              .ifPresent(each -> own.put(DELIVERIES, each.under(draws.amount(400))));
      case 12 ->
          own.put(
              READINGS,
              PlainRow.of(
                  "customer",
                  id,
                  "date",
                  lately,
                  "level_l",
                  draws.gauge(likely.applyAsDouble(customer))));
      case 13 ->
          own.put(CUSTOMERS, customer.with("hold", customer.has("hold") ? "" : draws.hold(today)));
      default -> {
        PlainTable table = draws.any(List.of(ORDERS, CLOSURES, DELIVERIES, READINGS)).orElseThrow();
        draws.any(own.rows(table)).ifPresent(row -> own.remove(table, row));
      }
    }
  }

  private void addCustomer(LocalDate today) {
    own.put(
        CUSTOMERS, draws.customer().with("level_l", draws.between(210, 990), "level_date", today));
  }

  private void dropCustomer(PlainRow customer) {
    if (own.rows(CUSTOMERS).size() > 1) {
      own.remove(CUSTOMERS, customer);
      for (PlainTable table : List.of(DELIVERIES, READINGS)) {
        own.rows(table, customer.text("id")).forEach(row -> own.remove(table, row));
      }
    }
  }

  private void addOrder(String customer, LocalDate today) {
    LocalDate placed = today.minusDays(draws.between(0, 3));
    own.put(
        ORDERS,
        PlainRow.of(
            "id",
            draws.id("O"),
            "customer",
            customer,
            "placed",
            placed,
            "latest",
            draws.lastDay(customer, placed),
            "litres",
            draws.between(100, 500),
            "status",
            hasStatuses ? "open" : ""));
  }

  private void changeOrder(PlainRow order, LocalDate today) {
    own.put(
        ORDERS,
        hasStatuses && draws.oneIn(3)
            ? order.with("status", "cancelled")
            : draws.oneIn(2)
                ? order.with("litres", draws.between(100, 500))
                : order.with("latest", draws.lastDay(order.text("customer"), today)));
  }

  /** As when the paper reaches the office. The meter may differ from what was typed. */
  private void copyTicket(PlainRow ticket) {
    if (own.of(CUSTOMERS).containsKey(ticket.text("customer"))) {
      addTicket(
          ticket.with(
              "ticket",
              PlainBook.isMadeUp(ticket) ? draws.id("B") : ticket.text("ticket"),
              "litres",
              (int) ticket.number("litres")
                  - (ticket.number("litres") > 9 ? draws.between(0, 2) : 0),
              "time",
              "",
              "order",
              ""));
    }
  }

  /** It has one a day for a customer. */
  private void addTicket(PlainRow ticket) {
    if (own.tickets(ticket.text("customer"), ticket.date("date")).isEmpty()) {
      own.put(DELIVERIES, ticket);
    }
  }
}
