package org.ullage.files.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ullage.region.Delivery;
import org.ullage.region.Tank;
import org.ullage.region.schema.DeliveryColumns;

/** Reads tickets, and takes back those that a later credit reverses. */
final class TicketRows {
  /** Two amounts that were converted from the same figure differ by less. */
  private static final double SAME_LITRES = 0.02;

  private final TankKeys keys;
  private final TicketLines lines;
  private final FillMarks marks;
  private final List<Map.Entry<Row, Delivery>> credits = new ArrayList<>();
  private final boolean isTyped;

  TicketRows(OpenTable table, TankIndex tanks) {
    isTyped = table.typed != null;
    lines = new TicketLines(table);
    lines.leaveOutAllButGas();
    marks = new FillMarks(table);
    keys = new TankKeys(table, tanks);
  }

  /**
   * Nothing for a credit, or for a customer who has left, since billing systems keep their tickets.
   */
  Optional<Delivery> read(RowCells<Delivery> cells) {
    Row row = cells.row;
    double litres =
        lines.isCredit(row) ? -Math.abs(row.number("litres")) + 0.0 : row.number("litres");
    Optional<String> id = keys.tankOf(row, "tickets");
    Optional<Tank> tank = id.flatMap(keys::tank);
    boolean filled = marks.isFilled(row, tank.map(Tank::fillPct).orElse(Tank.DEFAULT_FILL_PCT));
    // A ticket for nothing is a visit that failed, more often than a tank that was full.
    cells.set(DeliveryColumns.FILLED, filled && litres > 0).set(DeliveryColumns.LITRES, litres);
    cells.setMoment(DeliveryColumns.DATE, DeliveryColumns.TIME);
    if (tank.isPresent() && litres > tank.get().sizeL()) {
      row.warn(
          "tickets larger than their tanks",
          "the ticket is more than the tank of customer "
              + InputProblems.quote(id.orElseThrow())
              + " holds. Check its tank_l, and the units.");
    }
    Optional<Delivery> ticket = id.map(each -> cells.set(DeliveryColumns.CUSTOMER, each).make());
    if (litres < 0 && isTyped) {
      warnOfUnmatched(row);
    } else if (litres < 0 && row.isGood()) {
      ticket.ifPresent(credit -> credits.add(Map.entry(row, credit)));
    }
    return litres < 0 ? Optional.empty() : ticket;
  }

  /** The tickets, less what the credits among the rows take back. */
  List<Delivery> net(List<Delivery> tickets) {
    if (credits.isEmpty()) {
      return tickets;
    }
    Delivery[] net = tickets.toArray(Delivery[]::new);
    BitSet reversed = new BitSet();
    Map<String, List<Integer>> byCustomer =
        IntStream.range(0, net.length)
            .boxed()
            .collect(Collectors.groupingBy(at -> net[at].customer()));
    for (Map.Entry<Row, Delivery> entry : credits) {
      Delivery credit = entry.getValue();
      Optional<Integer> fixed =
          byCustomer.getOrDefault(credit.customer(), List.of()).stream()
              .filter(at -> !reversed.get(at) && fixes(credit, net[at]))
              .max(
                  Comparator.comparing((Integer at) -> cancels(credit, net[at]))
                      .thenComparing(at -> hasNumberOf(credit, net[at]))
                      .thenComparing(at -> net[at].date()));
      if (fixed.isEmpty()) {
        warnOfUnmatched(entry.getKey());
        continue;
      }
      int at = fixed.get();
      boolean whole = cancels(credit, net[at]);
      reversed.set(at, whole);
      net[at] =
          net[at].toBuilder()
              .litres(Math.rint(100 * (net[at].litres() + credit.litres())) / 100)
              .build();
      entry
          .getKey()
          .warn(
              "credits that correct a ticket",
              "this credit %s the ticket of customer %s on %s."
                  .formatted(
                      whole ? "cancels" : "was taken off",
                      InputProblems.quote(credit.customer()),
                      net[at].date()));
    }
    return IntStream.range(0, net.length)
        .filter(at -> !reversed.get(at))
        .mapToObj(at -> net[at])
        .toList();
  }

  private static boolean fixes(Delivery credit, Delivery ticket) {
    return !ticket.date().isAfter(credit.date())
        && (cancels(credit, ticket)
            || (ticket.litres() + credit.litres() > 0
                && (hasNumberOf(credit, ticket) || ticket.date().equals(credit.date()))));
  }

  private static boolean cancels(Delivery credit, Delivery ticket) {
    return Math.abs(ticket.litres() + credit.litres()) < SAME_LITRES;
  }

  private static boolean hasNumberOf(Delivery credit, Delivery ticket) {
    return !credit.ticket().isEmpty() && credit.ticket().equals(ticket.ticket());
  }

  private static void warnOfUnmatched(Row row) {
    row.warn(
        "tickets with negative litres",
        "a ticket with negative litres is a credit or a pump-out, and is not used. Correct the ticket that it fixes.");
  }
}
