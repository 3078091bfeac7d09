package org.ullage.region.schema;

import java.time.LocalDate;
import java.util.List;
import org.ullage.region.Delivery;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;

/** The table {@code deliveries}, which holds the tickets. */
public final class DeliveryColumns {
  public static final Column<Delivery, String> CUSTOMER =
      SharedColumns.historyCustomer(Delivery::customer).required();
  public static final Column<Delivery, LocalDate> DATE =
      Column.date("date", Delivery::date)
          .required()
          .bestCalled(
              "delivery date, ticket date, date delivered, date of delivery, delivered on, delivered at, delivered date, deliv date, del date, dlv date, delivery date time, fill date, service date")
          .alsoCalled("date time, timestamp")
          .perhapsCalled(
              "ship date, transaction date, trans date, txn date, invoice date, inv date, posting date, post date")
          .alsoCalled("day")
          .perhapsCalled("delivery time, time")
          .help("The day of the delivery.");
  public static final Column<Delivery, Double> LITRES =
      Column.number("litres", ColumnType.BULK, Delivery::litres)
          .required()
          .withUnitCalled(
              "net delivered, net, net qty, net quantity, net volume, delivered, del, deliv, dlvd, pumped, metered, actual")
          .alsoCalled(
              "quantity delivered, qty delivered, delivered quantity, delivered qty, volume delivered, delivered volume, delivery quantity, delivery qty, net quantity, net qty, net volume, quantity, qty, volume, delivered")
          .withUnitCalled("sold, billed, total, gross, amount, propane, lpg, net weight, weight, ")
          .perhapsCalled("units, units delivered")
          .label("Amount")
          .help("What the meter showed. 0 is a visit that failed.");
  public static final Column<Delivery, Boolean> FILLED =
      Column.yesOrNo("filled", Delivery::filled)
          .ifBlank(true)
          .alsoCalled(
              "full, fill, full fill, fill type, tank full, tank filled, filled up, fill up, full partial, fill partial, full or partial, full part, full y n, fill y n, filled y n, fill flag, full flag, fill status, fill code, is full, topped off")
          .help("`yes` if it filled the tank, and `no` for a part fill.");

  public static final Column<Delivery, String> TICKET =
      Column.id("ticket", Delivery::ticket)
          .is(Column.Trait.TOLERANT)
          .alsoCalled("ticket no, ticket id")
          .label("Ticket number")
          .help(
              "The ticket's number. A stored ticket that has none is given one that begins with `~`.");
  public static final Column<Delivery, TimeOfDay> TIME =
      SharedColumns.historyTime(Delivery::time)
          .alsoCalled("delivery time, ticket time, time delivered, timestamp")
          .help(
              "The time of the delivery, which tells whether a reading of that day came before or after it.");
  public static final Column<Delivery, String> VEHICLE =
      Column.id("vehicle", Delivery::vehicle)
          .is(Column.Trait.TOLERANT)
          .alsoCalled("vehicle id, truck id, truck no, truck")
          .label("Truck")
          .help("The truck that made it.");
  public static final Column<Delivery, String> ORDER =
      Column.id("order", Delivery::order)
          .is(Column.Trait.TOLERANT)
          .alsoCalled("order id, order no")
          .help(
              "The `id` of the order that it served. With none it is matched by customer and date.");
  public static final Column<Delivery, String> REASON =
      Column.text("reason", Delivery::reason)
          .is(Column.Trait.TOLERANT)
          .help("Why nothing was delivered, or only a part.");

  public static final Schema<Delivery> SCHEMA =
      new Schema<>(
          Table.DELIVERIES,
          List.of(CUSTOMER, DATE, LITRES, FILLED, TICKET, TIME, VEHICLE, ORDER, REASON),
          List.of(TICKET),
          DeliveryColumns::delivery,
          Region::deliveries,
          Region.Builder::deliveries);

  private DeliveryColumns() {}

  private static Delivery delivery(Cells<Delivery> cells) {
    return Delivery.builder(cells.get(CUSTOMER), cells.get(DATE), cells.get(LITRES))
        .filled(cells.get(FILLED))
        .ticket(cells.get(TICKET))
        .time(cells.find(TIME))
        .vehicle(cells.get(VEHICLE))
        .order(cells.get(ORDER))
        .reason(cells.get(REASON))
        .build();
  }
}
