package org.ullage.files.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ullage.region.Customer;
import org.ullage.region.Monitor;

/** Reads the serial numbers of monitors. */
final class Serials {
  /** Some lists only say whether a tank has a monitor. */
  private static final Set<String> NO = Set.of("n", "no", "false", "0");

  private static final Set<String> YES = Set.of("y", "yes", "true", "x");

  /** By the key of each serial, the tank that has it. */
  private final Map<String, String> tanks = new HashMap<>();

  /** For the rows of customers, beside those that stay as they are. */
  Serials(Stream<Customer> others) {
    others
        .filter(tank -> tank.monitor().exists())
        .forEach(tank -> tanks.put(Monitor.key(tank.monitor().serial()), tank.id()));
  }

  /** A customer's, with a warning if another has it too. */
  String claim(Row row) {
    String serial = read(row);
    String other = serial.isEmpty() ? null : tanks.putIfAbsent(Monitor.key(serial), row.text("id"));
    if (other != null) {
      row.warn(
          "monitors that several tanks name",
          "the monitor %s is also on tank %s, so its readings cannot be placed. Leave it on only one."
              .formatted(InputProblems.quote(serial), other));
    }
    return serial;
  }

  /** Empty where the cell has none. */
  static String written(Row row) {
    String text = FormulaGuard.removed(row.text("monitor"));
    String word = text.toLowerCase(Locale.ROOT);
    return NO.contains(word) || YES.contains(word) || Ids.isRounded(text) ? "" : text;
  }

  /** The same, with a warning where the cell should have had one. */
  static String read(Row row) {
    String text = row.text("monitor");
    if (Ids.isRounded(text)) {
      row.warn(
          "serial numbers that a spreadsheet has rounded",
          "the monitor %s is a long number that a spreadsheet has rounded, and is taken as blank. Export it as text."
              .formatted(InputProblems.quote(text)));
    } else if (YES.contains(text.toLowerCase(Locale.ROOT))) {
      row.warn(
          "monitors with no serial number",
          "the monitor %s is no serial number, and is taken as blank. Give the serial, so that its silence can be noticed."
              .formatted(InputProblems.quote(text)));
    }
    return written(row);
  }
}
