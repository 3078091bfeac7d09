package org.ullage.dispatch;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ullage.forecast.ServedOrders;
import org.ullage.region.Delivery;
import org.ullage.region.Order;
import org.ullage.region.OrderStatus;
import org.ullage.region.Region;
import org.ullage.region.schema.OrderColumns;

/** Settles the statuses of a file's orders, and which of them the file's tickets close. */
final class ImportedOrders {
  private static final String OPEN = OrderColumns.STATUS.word(OrderStatus.OPEN);
  private static final String DONE = OrderColumns.STATUS.word(OrderStatus.DONE);

  private final Region stored;
  private final OrderBook orderBook;
  private final LocalDate today;
  private final List<String> warnings;

  /** The ids of the stored orders that the file's own tickets serve. */
  private final Set<String> servedInFile;

  ImportedOrders(RegionState state, Region files, LocalDate today, List<String> warnings) {
    stored = state.stored();
    orderBook = state.orders();
    this.today = today;
    this.warnings = warnings;
    servedInFile =
        ServedOrders.tickets(
                stored.customers(),
                OrderBook.keptOpen(stored.orders(), today, today),
                files.deliveries(),
                today)
            .keySet();
  }

  /** By the stored facts. One that is not stored yet is open unless it says otherwise. */
  boolean isOpen(Order order) {
    return orderBook.status(order) == OrderStatus.OPEN;
  }

  /**
   * The file's orders, to be merged. One with no status that is past its last day when it first
   * arrives is history, and is stored as done. One that arrives in time stays open.
   */
  List<Order> prepared(List<Order> given, TableMerge<Order> merge) {
    Map<String, Order> byId =
        stored.orders().stream().collect(Collectors.toMap(Order::id, order -> order));
    List<Order> orders = new ArrayList<>();
    int history = 0;
    for (Order order : given) {
      Order old = byId.get(order.id());
      Optional<String> before = merge.imported(order.id(), OrderColumns.STATUS);
      if (order.status() == null
          && order.latest().isBefore(today)
          && before.map(DONE::equals).orElse(old == null)) {
        history += old == null ? 1 : 0;
        orders.add(order.withStatus(OrderStatus.DONE));
      } else if (order.status() == OrderStatus.OPEN && before.equals(Optional.of(""))) {
        // A blank and "open" say the same, so going from one to the other undoes no cancellation.
        orders.add(order.withStatus(null));
      } else if (order.status() == null && before.equals(Optional.of(OPEN))) {
        orders.add(order.withStatus(OrderStatus.OPEN));
      } else {
        orders.add(old == null ? order : corrected(old, order, before));
      }
    }
    if (history > 0) {
      warnings.add(
          "New orders with no status whose latest day is before %s are taken to be delivered: %d."
              .formatted(today, history));
    }
    return orders;
  }

  /** A new ticket may serve an order that was taken earlier on the same day. */
  Region linked(Region region) {
    Map<String, List<Order>> orders =
        stored.orders().stream()
            .filter(this::isOpen)
            .collect(Collectors.groupingBy(Order::customer));
    // A delivery that is known already, under whatever number, came before the order.
    Set<List<Object>> known =
        stored.deliveries().stream()
            .filter(ticket -> orders.containsKey(ticket.customer()))
            .map(ImportedTickets::visit)
            .collect(Collectors.toSet());
    List<Delivery> tickets = new ArrayList<>(region.deliveries());
    tickets.replaceAll(
        ticket ->
            !orders.containsKey(ticket.customer()) || known.contains(ImportedTickets.visit(ticket))
                ? ticket
                : orderBook.linked(ticket, orders.getOrDefault(ticket.customer(), List.of())));
    return region.toBuilder().deliveries(tickets).build();
  }

  /** An export that has only the orders to come must not end an overdue one without a word. */
  void warnOfRemoved(Region merged) {
    Set<String> kept = merged.orders().stream().map(Order::id).collect(Collectors.toSet());
    List<Order> gone =
        stored.orders().stream()
            .filter(
                order ->
                    !kept.contains(order.id())
                        && isOpen(order)
                        && !servedInFile.contains(order.id()))
            .toList();
    if (!gone.isEmpty()) {
      warnings.add(
          "Open orders with no ticket that the files no longer have are removed: %d, such as %s of customer %s."
              .formatted(gone.size(), gone.get(0).id(), gone.get(0).customer()));
    }
  }

  /** The file may bring the ticket and the status that follows from it in one go. */
  private Order corrected(Order old, Order given, Optional<String> before) {
    if (given.status() == OrderStatus.OPEN && before.isPresent()) {
      return given;
    }
    return given.status() == OrderStatus.DONE && isOpen(old) && servedInFile.contains(old.id())
        ? given.withStatus(old.status())
        : orderBook.corrected(old, given);
  }
}
