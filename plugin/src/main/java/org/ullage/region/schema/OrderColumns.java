package org.ullage.region.schema;

import java.time.LocalDate;
import java.util.List;
import org.ullage.region.Order;
import org.ullage.region.OrderStatus;
import org.ullage.region.OrderTerms;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;
import org.ullage.region.schema.Column.Trait;

/** The table {@code orders}. */
public final class OrderColumns {
  public static final Column<Order, String> ID =
      Column.id("id", Order::id)
          .required()
          .alsoCalled("order id, order no, order")
          .label("Order number")
          .help("Any text.");
  public static final Column<Order, String> CUSTOMER =
      Column.id("customer", Order::customer)
          .required()
          .refersTo(Table.CUSTOMERS)
          .alsoCalled(SharedColumns.ACCOUNT_HEADINGS + ", tank id")
          .perhapsCalled(SharedColumns.NAME_HEADINGS)
          .help("The customer's `id`.");
  public static final Column<Order, LocalDate> PLACED =
      Column.date("placed", Order::placed)
          .required()
          .alsoCalled("date placed, placed on, order date, ordered")
          .help("The day on which it was taken.");
  public static final Column<Order, LocalDate> EARLIEST =
      Column.date("earliest", Order::earliest)
          .alsoCalled("earliest date")
          .label("From")
          .help("The first day on which it may be delivered.");
  public static final Column<Order, LocalDate> LATEST =
      Column.date("latest", Order::latest)
          .required()
          .alsoCalled("latest date, due date, due, deadline")
          .label("By")
          .help("The last day on which it is in time.");
  public static final Column<Order, Double> LITRES =
      Column.<Order>number("litres", ColumnType.BULK, each -> each.isFill() ? null : each.litres())
          .orWord("fill")
          .required()
          .is(Trait.POSITIVE)
          .alsoCalled(
              "quantity, qty, volume, quantity ordered, qty ordered, order quantity, order qty")
          .withUnitCalled("ordered, requested, weight, ")
          .label("Amount")
          .help(
              "What was ordered, or `fill` for [a full tank](forecast.md#orders-to-fill-a-tank).");
  public static final Column<Order, Boolean> FILL =
      Column.<Order>yesOrNo("fill", each -> null)
          .is(Trait.INPUT_ONLY, Trait.TOLERANT)
          .alsoCalled("fill tank, fill up, fill it, fill order")
          .help("`yes` is another way to ask for a full tank, whatever `litres` says.");

  public static final Column<Order, OrderStatus> STATUS =
      Column.choice(
              "status",
              Order::status,
              List.of(
                  Term.of(
                      OrderStatus.OPEN,
                      "open",
                      "Open",
                      "new",
                      "pending",
                      "scheduled",
                      "planned",
                      "dispatched"),
                  Term.of(
                      OrderStatus.DONE,
                      "done",
                      "Done",
                      "delivered",
                      "complete",
                      "completed",
                      "closed",
                      "invoiced"),
                  Term.of(
                      OrderStatus.CANCELLED,
                      "cancelled",
                      "Cancelled",
                      "canceled",
                      "void",
                      "voided")))
          .is(Trait.TOLERANT)
          .alsoCalled("order status")
          .help(
              "`open`, `done` or `cancelled`. An open order may be served on the day that it is placed, and stays open past `latest`.");

  public static final Column<Order, LocalDate> DONE_ON =
      Column.date("done_on", Order::doneOn)
          .is(Trait.NOT_IN_FORM)
          .label("Marked as done")
          .help(
              "The day on which an overdue order was marked as done. A ticket up to that day can be its own.");

  public static final Column<Order, Double> MIN_PCT =
      Column.<Order>number(
              "min_pct",
              ColumnType.PERCENT,
              each -> each.terms().leastPct() == 100 ? null : each.terms().leastPct())
          .ifBlank(100.0)
          .label("Least share")
          .help("The share of `litres` that is enough, if not all of it.");
  public static final Column<Order, TimeOfDay> FROM_TIME =
      Column.<Order>time("from_time", each -> each.terms().from())
          .alsoCalled("earliest time")
          .is(Trait.TOLERANT)
          .example("08:00")
          .label("Not before")
          .help("The earliest start of its stop on `earliest`.");
  public static final Column<Order, TimeOfDay> UNTIL_TIME =
      Column.<Order>time("until_time", each -> each.terms().until())
          .alsoCalled("latest time")
          .is(Trait.TOLERANT)
          .example("12:00")
          .label("Not after")
          .help("The latest start of its stop on `latest`.");

  public static final Schema<Order> SCHEMA =
      new Schema<>(
          Table.ORDERS,
          List.of(
              ID,
              CUSTOMER,
              PLACED,
              EARLIEST,
              LATEST,
              LITRES,
              FILL,
              STATUS,
              DONE_ON,
              MIN_PCT,
              FROM_TIME,
              UNTIL_TIME),
          List.of(ID),
          OrderColumns::order,
          Region::orders,
          Region.Builder::orders);

  private OrderColumns() {}

  private static Order order(Cells<Order> cells) {
    Double litres = cells.find(LITRES);
    return new Order(
        cells.get(ID),
        cells.get(CUSTOMER),
        cells.get(PLACED),
        cells.find(EARLIEST),
        cells.get(LATEST),
        litres == null ? 0 : litres,
        cells.find(STATUS),
        litres == null,
        cells.find(DONE_ON),
        new OrderTerms(cells.get(MIN_PCT), cells.find(FROM_TIME), cells.find(UNTIL_TIME)));
  }
}
