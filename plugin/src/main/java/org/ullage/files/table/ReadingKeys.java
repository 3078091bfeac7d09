package org.ullage.files.table;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Customer;
import org.ullage.region.Reading;
import org.ullage.region.TimeOfDay;

/**
 * Finds the tank of each reading, by its monitor's serial or by its customer. A level on the wrong
 * tank can make an empty one look full, so a row that could be either of two is not used.
 */
final class ReadingKeys {
  private final OpenTable table;
  private final TankIndex tanks;
  private final MonitorIndex monitors;

  /** Null where the rows are known by their serials alone. */
  private final @Nullable TankKeys customers;

  /**
   * Whether the customers' column is Ullage's own or the user's choice, and so has the last word.
   */
  private final boolean isStated;

  /** Whether it may as well be a portal's own name or id for the tank. */
  private final boolean isGuessed;

  ReadingKeys(OpenTable table, TankIndex tanks, List<Reading> stored) {
    this.table = table;
    this.tanks = tanks;
    monitors =
        new MonitorIndex(
            table.header.field("monitor").isEmpty()
                ? Stream.empty()
                : table.rows().map(Serials::written),
            tanks.all(),
            stored);
    Field field = table.header.field("customer").orElse(null);
    isStated =
        field != null
            && (field.origin() == Field.Origin.GIVEN || field.heading().equals("customer"));
    isGuessed = field != null && field.origin() == Field.Origin.GUESSED;
    boolean isNeedless =
        isGuessed && monitors.knowsAny() && table.rows().allMatch(row -> row.has("monitor"));
    customers = field == null || isNeedless ? null : new TankKeys(table, tanks);
  }

  /** Nothing, with a warning, unless the row is for one known tank. */
  Optional<String> tankOf(Row row, String serial, LocalDate date, @Nullable TimeOfDay time) {

    MonitorIndex.Whereabouts monitor =
        monitors.find(serial).filter(MonitorIndex.Whereabouts::isKnown).orElse(null);
    if (monitor == null) {
      return customers != null && row.has("customer")
          ? customers.tankOf(row, "readings")
          : unknown(row);
    }
    List<String> named = customers == null || isGuessed ? List.of() : customers.candidates(row);
    if (isStated && named.size() == 1) {
      return Optional.of(named.get(0));
    }
    return byMonitor(row, monitor, named, date, time).filter(id -> isCustomer(row, id));
  }

  private Optional<String> byMonitor(
      Row row,
      MonitorIndex.Whereabouts monitor,
      List<String> named,
      LocalDate date,
      @Nullable TimeOfDay time) {
    List<Customer> fitted =
        monitor.holders.stream().filter(tank -> tank.monitor().isFittedBy(date)).toList();
    // A day of fitting is the user's word on where the monitor was, and overrules what is stored.
    LocalDate since = fitted.size() == 1 ? fitted.get(0).monitor().fitted() : null;
    boolean isSure = since != null && since.isBefore(date);
    Reading before = monitor.atOrBefore(date, time);
    Reading after = monitor.atOrAfter(date, time);
    if (!isSure && after != null) {
      if (before == null
          ? !isBeforeFitting(monitor, after.customer(), date)
          : before.customer().equals(after.customer())) {
        return Optional.of(after.customer());
      } else if (before != null && since == null) {
        return unused(
            row,
            "readings from when a monitor was moved",
            "went from tank %s to tank %s at about this time"
                .formatted(before.customer(), after.customer()),
            "Give the day as monitor_on in the customers.");
      }
    }
    List<String> ids = fitted.stream().map(Customer::id).toList();
    List<String> agreed = ids.stream().filter(id -> named.isEmpty() || named.contains(id)).toList();
    if (agreed.size() == 1) {
      if (since == null && before != null && !before.customer().equals(agreed.get(0))) {
        warnOfMove(row, before, agreed.get(0));
      }
      return Optional.of(agreed.get(0));
    }
    return ids.isEmpty() && named.size() == 1 && !isBeforeFitting(monitor, named.get(0), date)
        ? Optional.of(named.get(0))
        : unplaced(row, monitor, ids, named);
  }

  private Optional<String> unplaced(
      Row row, MonitorIndex.Whereabouts monitor, List<String> ids, List<String> named) {
    if (monitor.holders.isEmpty()) {
      return unknown(row);
    } else if (ids.isEmpty()) {
      Customer tank = monitor.holders.get(0);
      return unused(
          row,
          "readings from before their monitors were fitted",
          "was not fitted to tank %s until %s".formatted(tank.id(), tank.monitor().fitted()),
          "If it was, correct monitor_on in the customers.");
    } else if (ids.size() > 1) {
      return unused(
          row,
          "readings of monitors that several tanks name",
          "is on the tanks " + String.join(", ", ids),
          "Leave it on only one in the customers.");
    }
    return unused(
        row,
        "readings whose monitor and customer disagree",
        "is on tank %s, but the row is for %s".formatted(ids.get(0), named.get(0)),
        "Correct one of the two.");
  }

  private Optional<String> unknown(Row row) {
    if (!tanks.isComplete() && !Serials.written(row).isEmpty()) {
      return Optional.of("");
    }
    row.warn(
        "readings of unknown monitors",
        "no tank has the monitor %s, so the row is not used. Give it as the monitor of its customer."
            .formatted(InputProblems.quote(row.text("monitor"))));
    return Optional.empty();
  }

  private boolean isCustomer(Row row, String id) {
    boolean known = tanks.tank(id).isPresent();
    if (!known) {
      unused(
          row,
          "readings of unknown customers",
          "was on tank " + id + " then, which is no longer a customer",
          "If it was on another, give that its monitor_on.");
    }
    return known;
  }

  private void warnOfMove(Row row, Reading last, String tank) {
    if (table.isFirst("moved " + last.monitor())) {
      row.warn(
          "monitors that have been moved",
          "the monitor %s was on tank %s on %s, and its later readings are taken for tank %s. If it was moved later, give that day as monitor_on."
              .formatted(InputProblems.quote(last.monitor()), last.customer(), last.date(), tank));
    }
  }

  private static boolean isBeforeFitting(
      MonitorIndex.Whereabouts monitor, String id, LocalDate date) {
    return monitor.holders.stream()
        .anyMatch(tank -> tank.id().equals(id) && !tank.monitor().isFittedBy(date));
  }

  private static Optional<String> unused(Row row, String kind, String fact, String advice) {
    row.warn(
        kind,
        "the monitor %s %s, so the row is not used. %s"
            .formatted(InputProblems.quote(Serials.written(row)), fact, advice));
    return Optional.empty();
  }
}
