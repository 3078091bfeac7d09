package org.ullage.dispatch;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ullage.files.table.CleanTables;
import org.ullage.files.table.TypedRows;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Level;
import org.ullage.region.Order;
import org.ullage.region.Reading;
import org.ullage.region.Tank;
import org.ullage.region.TimeOfDay;
import org.ullage.region.schema.Schema;
import org.ullage.region.schema.Table;
import org.ullage.store.RowChange;

/** Turns the rows of one request into changes to a table. It stores nothing. */
final class RowBatch<R> {
  /** Clocks differ by this much, so a time that is no further ahead is not from the future. */
  private static final Duration CLOCK_SLACK = Duration.ofMinutes(15);

  final List<Recording.Remark> refused = new ArrayList<>();
  final List<Recording.Remark> warnings = new ArrayList<>();
  final List<Recording.Remark> questions = new ArrayList<>();

  private final RegionState state;
  private final Schema<R> schema;
  private final Map<List<String>, RowChange<R>> changes = new LinkedHashMap<>();
  private @Nullable OrderBook orderBook;
  private @Nullable Set<String> deliveredToday;

  /** What to do about a ticket that is hard to believe. */
  enum Doubts {
    ASK,
    CONFIRMED,
    /** A program cannot be asked. */
    PLAY_SAFE
  }

  /** The rows of the request that have one key, with their cells laid over each other. */
  private static final class Given {
    final List<String> key;
    final List<Integer> places = new ArrayList<>();
    Map<String, String> cells = Map.of();

    Given(List<String> key) {
      this.key = key;
    }

    void say(List<Recording.Remark> list, String text) {
      String monitor = key.get(0).isEmpty() ? cells.getOrDefault("monitor", "") : "";
      String label = (monitor + String.join(" ", key)).strip();
      places.forEach(place -> list.add(new Recording.Remark(place, label, text)));
    }
  }

  RowBatch(RegionState state, Schema<R> schema, List<Map<String, String>> rows, Doubts doubts) {
    this.state = state;
    this.schema = schema;
    List<Given> given = folded(rows);
    List<R> stored = schema.rowsOf(state.stored());
    Map<List<String>, R> old =
        RowIndex.find(schema, stored, given.stream().map(each -> each.key).toList());
    List<TypedRows.Checked<R>> read =
        TypedRows.read(
            schema,
            state.stored(),
            given.stream().map(each -> whole(old.get(each.key), each.cells)).toList());
    // A key that was spelt in another way finds its row only now.
    Map<List<String>, R> before =
        RowIndex.find(
            schema,
            stored,
            read.stream()
                .map(TypedRows.Checked::row)
                .filter(Objects::nonNull)
                .map(schema::keyOf)
                .toList());
    NewTickets tickets = schema.table() == Table.DELIVERIES ? new NewTickets(state, doubts) : null;
    for (int n = 0; n < given.size(); n++) {
      Given each = given.get(n);
      R row = read.get(n).row();
      if (row == null) {
        each.say(refused, String.join(" ", read.get(n).remarks()));
        continue;
      }
      try {
        take(each, before.get(schema.keyOf(row)), row, tickets);
        read.get(n).remarks().forEach(remark -> each.say(warnings, remark));
      } catch (BadInputException bad) {
        each.say(refused, String.join(" ", bad.problems()));
      }
    }
    refused.sort(Comparator.comparingInt(Recording.Remark::row));
  }

  List<RowChange<R>> changes() {
    return List.copyOf(changes.values());
  }

  private List<Given> folded(List<Map<String, String>> rows) {
    Map<Object, Given> byKey = new LinkedHashMap<>();
    for (int place = 0; place < rows.size(); place++) {
      try {
        Map<String, String> cells = GivenCells.tidied(schema, rows.get(place), state.facts.zone);
        List<String> key =
            schema.key().stream().map(column -> cells.getOrDefault(column.name(), "")).toList();
        Given given =
            byKey.computeIfAbsent(key.get(0).isEmpty() ? place : key, each -> new Given(key));
        given.places.add(place);
        given.cells = GivenCells.over(given.cells, cells);
      } catch (BadInputException bad) {
        refused.add(
            new Recording.Remark(
                place,
                rows.get(place).getOrDefault(schema.key().get(0).name(), ""),
                String.join(" ", bad.problems())));
      }
    }
    return List.copyOf(byKey.values());
  }

  private Map<String, String> whole(@Nullable R old, Map<String, String> cells) {
    Map<String, String> stored = old == null ? Map.of() : CleanTables.named(schema, old);
    Map<String, String> whole = GivenCells.over(stored, cells);
    if (schema.table() == Table.ORDERS) {
      // An order always has these two, so a blank leaves them as they are.
      Map.of("placed", state.today().toString(), "status", "open")
          .forEach(
              (name, ofNew) -> {
                if (whole.getOrDefault(name, "").isEmpty()) {
                  whole.put(name, stored.getOrDefault(name, ofNew));
                }
              });
    }
    if (old instanceof Delivery ticket && ticket.litres() == 0 && !cells.containsKey("filled")) {
      whole.remove("filled");
    }
    return whole;
  }

  @SuppressWarnings("unchecked") // Each cast follows a test of what R is.
  private void take(Given given, @Nullable R before, R row, @Nullable NewTickets tickets) {
    requireNotFromTheFuture(before, row);
    if (before instanceof Order old && row instanceof Order order) {
      put(new RowChange<>(before, (R) orderBook().corrected(old, order)));
      return;
    }
    if (before instanceof Customer old
        && row instanceof Customer customer
        && StoredPin.isLeftBehind(old, customer)) {
      given.say(
          warnings,
          "Its address has changed, but not its position. If it has moved, give the new position, or make lon and lat blank.");
    }
    if (row instanceof Reading reading && isHiddenByTicket(reading)) {
      given.say(
          warnings,
          "It has no time, so it is taken to be from before today's delivery. If the tank is this low now, give it a time.");
    }
    if (tickets == null) {
      put(new RowChange<>(before, row));
      return;
    }
    tickets
        .changes(
            (Delivery) before,
            (Delivery) row,
            !given.cells.getOrDefault("filled", "").isEmpty(),
            text -> given.say(questions, text),
            text -> given.say(warnings, text))
        .forEach(change -> put((RowChange<R>) change));
  }

  private OrderBook orderBook() {
    if (orderBook == null) {
      orderBook = state.orders();
    }
    return orderBook;
  }

  /** Whether it shows a tank to be low, and would make no difference for want of a time. */
  private boolean isHiddenByTicket(Reading reading) {
    Tank tank = state.stored().customer(reading.customer()).tank();
    return reading.time() == null
        && reading.date().equals(state.today())
        && reading.litres(tank) < tank.safetyStockL()
        && deliveredToday().contains(reading.customer());
  }

  private Set<String> deliveredToday() {
    if (deliveredToday == null) {
      deliveredToday =
          state.stored().deliveries().stream()
              .filter(ticket -> ticket.date().equals(state.today()) && ticket.litres() > 0)
              .map(Delivery::customer)
              .collect(Collectors.toSet());
    }
    return deliveredToday;
  }

  private void put(RowChange<R> change) {
    changes.merge(
        schema.keyOf(change.row()),
        change,
        (first, last) -> new RowChange<>(first.before(), last.after()));
    changes.computeIfPresent(
        schema.keyOf(change.row()),
        (key, net) -> net.before() == null && net.after() == null ? null : net);
  }

  private void requireNotFromTheFuture(@Nullable R before, R row) {
    if (row instanceof Delivery ticket) {
      requirePast("date", ticket.date(), ticket.time());
    } else if (row instanceof Reading reading) {
      requirePast("date", reading.date(), reading.time());
    } else if (row instanceof Order order
        && !(before instanceof Order old && old.placed().equals(order.placed()))) {
      requirePast("placed", order.placed(), null);
    } else if (row instanceof Customer customer) {
      Level level = customer.level();
      if (level != null && !(before instanceof Customer old && level.equals(old.level()))) {
        requirePast("level_date", level.date(), null);
      }
    }
  }

  private void requirePast(String column, LocalDate date, @Nullable TimeOfDay time) {
    if (time != null
        && !date.atStartOfDay()
            .plusSeconds(time.seconds())
            .isAfter(state.now().plus(CLOCK_SLACK))) {
      return;
    }
    if (date.isAfter(state.today())) {
      throw new BadInputException(
          "%s: %s is in the future, since today is %s. Correct it."
              .formatted(column, date, state.today()));
    }
    if (time != null && !state.isAhead()) {
      throw new BadInputException(
          "time: %.5s is in the future, since it is %.5s now. Correct it, or check the setting time-zone."
              .formatted(time, state.now().toLocalTime()));
    }
  }
}
