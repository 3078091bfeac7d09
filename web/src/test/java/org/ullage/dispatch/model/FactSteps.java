package org.ullage.dispatch.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ullage.dispatch.model.PlainTable.CLOSURES;
import static org.ullage.dispatch.model.PlainTable.CUSTOMERS;
import static org.ullage.dispatch.model.PlainTable.DELIVERIES;
import static org.ullage.dispatch.model.PlainTable.ORDERS;
import static org.ullage.dispatch.model.PlainTable.READINGS;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ullage.dispatch.Recording;
import org.ullage.plan.Shift;

/** The steps of a sequence that type, send or remove a row. */
final class FactSteps {
  private final Stage stage;
  private final Draws draws;
  private final TestedDesk desk;
  private final PlainBook book;
  private final PlainPlans plans;

  FactSteps(Stage stage) {
    this.stage = stage;
    draws = stage.draws;
    desk = stage.desk;
    book = stage.book;
    plans = stage.plans;
  }

  /** Most tickets are for planned stops. */
  PlainRow stopOfToday(PlainRow otherwise) {
    return draws
        .any(
            plans.inForce(stage.today()).stream()
                .flatMap(made -> made.plan().shifts().stream())
                .filter(shift -> shift.date().equals(stage.today()))
                .flatMap(shift -> shift.stops().stream())
                .map(stop -> book.of(CUSTOMERS).get(stop.customer()))
                .filter(Objects::nonNull)
                .toList())
        .orElse(otherwise);
  }

  void editCustomer(PlainRow customer) {
    PlainRow edit =
        switch (draws.between(0, 3)) {
          case 0 -> PlainRow.of(draws.either("name", "phone"), draws.id("Typed"));
          case 1 -> PlainRow.of("usage_l_yr", 365 * draws.between(8, 90));
          case 2 -> PlainRow.of("service", draws.either("vmi", "will-call"));
          default -> level(stage.likelyL(customer));
        };
    enter("edit of a customer", CUSTOMERS, edit.with("id", customer.text("id")));
  }

  /** Puts a customer on hold, or lifts the hold that they have. */
  void hold(PlainRow customer) {
    boolean lifts = customer.has("hold") && draws.oneIn(2);
    Map<String, String> cells =
        Map.of("id", customer.text("id"), "hold", lifts ? "" : draws.hold(stage.today()));
    stage.note(lifts ? "hold lifted" : "hold", cells);
    assertThat(desk.sendCells("customers", List.of(cells)).refused()).isEmpty();
    book.put(CUSTOMERS, customer.with("hold", cells.get("hold")));
  }

  void ticket(PlainRow customer) {
    LocalDate date = draws.oneIn(4) ? stage.today().minusDays(draws.between(1, 2)) : stage.today();
    boolean numbered = draws.oneIn(2) || !book.tickets(customer.text("id"), date).isEmpty();
    enter(
        "ticket",
        DELIVERIES,
        draws
            .amount(stage.likelyL(customer))
            .with(
                "customer",
                customer.text("id"),
                "date",
                date,
                "ticket",
                numbered ? draws.id("N") : ""));
    if (draws.oneIn(3)) {
      stage.now = stage.now.plusMinutes(1);
      reading(customer);
    }
  }

  /** Most often that of a truck with stops to make. */
  void dayOff() {
    List<Shift> shifts = plans.current().map(made -> made.plan().shifts()).orElse(List.of());
    PlainRow off =
        draws
            .any(shifts.stream().filter(shift -> !shift.date().isBefore(stage.today())).toList())
            .filter(shift -> !draws.oneIn(3))
            .map(shift -> PlainRow.of("date", shift.date(), "vehicle", shift.vehicle()))
            .orElse(draws.dayOff(stage.today()));
    enter("day off", CLOSURES, off);
  }

  void correctTicket() {
    draws
        .any(book.rows(DELIVERIES))
        .filter(ticket -> book.of(CUSTOMERS).containsKey(ticket.text("customer")))
        .ifPresent(
            ticket ->
                enter(
                    "correction",
                    DELIVERIES,
                    draws.amount(400).with("ticket", ticket.text("ticket"))));
  }

  void reading(PlainRow customer) {
    PlainRow reading =
        PlainRow.of(
            "customer", customer.text("id"), "level_l", draws.gauge(stage.likelyL(customer)));
    enter(
        "reading",
        READINGS,
        draws.oneIn(3)
            ? reading.with("date", stage.today().minusDays(draws.between(0, 1)))
            : reading.with("date", stage.today(), "time", stage.now.toLocalTime()));
  }

  void editOrder(PlainRow order) {
    PlainRow edit =
        switch (draws.between(0, 3)) {
          case 0 -> PlainRow.of("litres", draws.between(100, 600));
          case 1 -> PlainRow.of("latest", draws.lastDay(order.text("customer"), stage.today()));
          case 2 -> PlainRow.of("status", draws.either("open", "done"));
          default -> PlainRow.of("status", "cancelled");
        };
    enter(
        edit.is("status", "cancelled") ? "cancellation" : "edit of an order",
        ORDERS,
        edit.with("id", order.text("id")));
  }

  /** Types or sends a good row, and sometimes sends it again. */
  void enter(String kind, PlainTable table, PlainRow row) {
    boolean typed = draws.oneIn(3);
    stage.note(kind, (typed ? "typed " : "sent ") + row);
    if (typed) {
      desk.type(table, row);
    } else {
      assertThat(
              desk.send(table.toString(), draws.oneIn(6) ? List.of(row, row) : List.of(row))
                  .refused())
          .isEmpty();
    }
    book.enter(
        table,
        table == DELIVERIES && !row.has("ticket") ? row.with("ticket", newNumber()) : row,
        stage.today(),
        stage.now.toLocalTime().toString());
    if (draws.oneIn(5)) {
      stage.note("row sent again", "");
      int revision = desk.state().entry().revision();
      Recording.Receipt again = desk.send(table.toString(), List.of(row));
      assertThat(List.of(again.stored(), again.revision())).containsExactly(1, revision);
    }
  }

  /** The one that the product has made up. */
  private String newNumber() {
    List<String> numbers =
        TestedDesk.rows(DELIVERIES, desk.state().stored()).stream()
            .map(DELIVERIES::keyOf)
            .filter(number -> !book.of(DELIVERIES).containsKey(number))
            .toList();
    assertThat(numbers).singleElement().asString().startsWith("~");
    return numbers.get(0);
  }

  void doubtfulRow(PlainRow customer) {
    LevelBounds bounds = new LevelBounds(book, customer, stage.today());
    PlainRow about = PlainRow.of("customer", customer.text("id"), "date", stage.today());
    if (customer.is("service", "vmi") && bounds.isKnown() && bounds.mostL < 600) {
      PlainRow small = about.with("ticket", draws.id("N"), "litres", draws.between(20, 150));
      stage.note("ticket far below the room", small);
      assertThat(desk.send("deliveries", List.of(small)).refused()).isEmpty();
      book.enter(
          DELIVERIES,
          small.with("filled", "no"),
          stage.today(),
          stage.now.toLocalTime().toString());
      return;
    }
    LocalDateTime then = stage.now.plusHours(draws.oneIn(2) ? draws.between(1, 30) : 24 * 366);
    PlainRow future = about.with("date", then.toLocalDate(), "time", then.toLocalTime());
    stage.note("row from the future", future);
    Recording.Receipt receipt =
        draws.oneIn(2)
            ? desk.send("readings", List.of(future.with("level_l", 900)))
            : desk.send("deliveries", List.of(future.with("litres", 500)));
    assertThat(receipt.refused()).hasSize(1);
  }

  void remove(PlainTable table) {
    for (PlainRow row : draws.any(book.rows(table)).stream().toList()) {
      stage.note("removal", table + " " + row);
      assertThat(desk.remove(table, row)).isOne();
      book.remove(table, row);
    }
  }

  PlainRow level(double likelyL) {
    return PlainRow.of("level_l", draws.gauge(likelyL), "level_date", stage.today());
  }
}
