package org.ullage.dispatch;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.ullage.region.Monitor;
import org.ullage.region.Reading;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.Schema;

/**
 * Tells which rows of earlier imports a file stands for, so that one which it lacks has gone. An
 * export seldom has all the history: it stands for its own customers, from its first date to its
 * last. A portal's export may have only each monitor's newest reading, so a monitor's rows stand
 * for that monitor alone, between their own dates.
 */
final class FileCoverage<R> implements Predicate<List<String>> {
  private final boolean isHistory;
  private final int customerAt;
  private final int dateAt;
  private final int monitorAt;
  private final Set<String> customers = new HashSet<>();
  private final NavigableSet<String> dates = new TreeSet<>();
  private final Map<String, NavigableSet<String>> datesByMonitor = new HashMap<>();
  private final Map<String, String> keys = new HashMap<>();

  FileCoverage(Schema<R> schema, List<R> given) {
    isHistory = schema.table().isHistory();
    List<Column<R, ?>> columns = schema.kept();
    List<String> names = columns.stream().map(Column::name).toList();
    customerAt = names.indexOf("customer");
    dateAt = names.indexOf("date");
    monitorAt = names.indexOf("monitor");
    for (R row : isHistory && customerAt >= 0 ? given : List.<R>of()) {
      String date = String.valueOf(columns.get(dateAt).of(row));
      if (row instanceof Reading reading && !reading.monitor().isEmpty()) {
        datesByMonitor.computeIfAbsent(key(reading.monitor()), each -> new TreeSet<>()).add(date);
      } else {
        customers.add(schema.customerOf(row));
        dates.add(date);
      }
    }
  }

  /** For the cells of the table's kept columns. */
  @Override
  public boolean test(List<String> cells) {
    if (!isHistory || customerAt < 0) {
      return !isHistory;
    }
    String serial = monitorAt < 0 ? "" : cells.get(monitorAt);
    NavigableSet<String> covered =
        !serial.isEmpty()
            ? datesByMonitor.get(key(serial))
            : customers.contains(cells.get(customerAt)) ? dates : null;
    String date = cells.get(dateAt);
    return covered != null
        && date.compareTo(covered.first()) >= 0
        && date.compareTo(covered.last()) <= 0;
  }

  private String key(String serial) {
    return keys.computeIfAbsent(serial, Monitor::key);
  }
}
