package org.ullage.files.table;

import java.time.LocalDate;
import java.util.Set;
import org.ullage.region.Order;
import org.ullage.region.schema.OrderColumns;

/** Reads an order, which is for an amount or for a full tank. */
final class OrderRows {
  /** The ways in which order books ask for a full tank, as {@link Headings#key} gives them. */
  private static final Set<String> FILL =
      Set.of(
          ("f fill fillit fillup fillitup fillerup filltank fillthetank tofill filltofull full fulltank"
                  + " tankfull topup topitup topoff topitoff refill max")
              .split(" ", -1));

  private static final String LITRES = OrderColumns.LITRES.name();
  private static final String MEND = "Write an amount, or fill for a full tank.";

  private final boolean isTyped;
  private final TankKeys keys;

  OrderRows(OpenTable table, TankIndex tanks) {
    isTyped = table.typed != null;
    keys = new TankKeys(table, tanks);
  }

  Order read(RowCells<Order> cells) {
    keys.setCustomer(cells);
    cells.check(OrderColumns.CUSTOMER);
    checkDays(cells);
    if (isFill(cells)) {
      cells.set(OrderColumns.LITRES, null);
    }
    Order order = cells.make();
    checkTerms(cells.row, order);
    return order;
  }

  private static void checkTerms(Row row, Order order) {
    if (order.terms().leastPct() < 1) {
      row.rejectValue(
          OrderColumns.MIN_PCT.name(), "is less than 1%. Write 80 for four fifths of the order.");
    }
    if (order.hoursOn(order.latest()).minutes() < 0) {
      row.rejectValue(
          OrderColumns.UNTIL_TIME.name(),
          "is before from_time, on the order's only day. Correct one of the two.");
    }
  }

  private static void checkDays(RowCells<Order> cells) {
    LocalDate placed = cells.get(OrderColumns.PLACED);
    LocalDate earliest = cells.find(OrderColumns.EARLIEST);
    LocalDate latest = cells.find(OrderColumns.LATEST);
    LocalDate first = earliest != null && placed.isBefore(earliest) ? earliest : placed;
    if (latest != null && latest.isBefore(first)) {
      cells.row.rejectValue(
          "latest",
          "is before %s (%s). Correct one of the two."
              .formatted(first.equals(placed) ? "placed" : "earliest", first));
    }
  }

  /**
   * Exports often leave the amount of a fill blank. It may also have been lost, so a file gets a
   * warning, and someone who is typing is asked.
   */
  private boolean isFill(RowCells<Order> cells) {
    Row row = cells.row;
    Boolean marked = cells.find(OrderColumns.FILL);
    String amount = row.text(LITRES);
    if (Boolean.TRUE.equals(marked) || FILL.contains(Headings.key(amount))) {
      return true;
    }
    if (amount.isEmpty() && row.hasColumn(LITRES) && marked == null && !isTyped) {
      row.warn(
          "orders with no amount",
          "it has no amount, so it is taken to ask for a full tank. " + MEND);
      return true;
    }
    row.require(LITRES, MEND);
    if (!amount.isEmpty() && amount.chars().noneMatch(Character::isDigit)) {
      row.rejectValue(LITRES, "is not a number. " + MEND);
    } else if (row.written(LITRES) == 0) {
      row.rejectValue(LITRES, "must be more than zero. " + MEND);
    }
    return false;
  }
}
