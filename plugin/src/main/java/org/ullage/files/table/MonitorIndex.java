package org.ullage.files.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Customer;
import org.ullage.region.Monitor;
import org.ullage.region.Reading;
import org.ullage.region.TimeOfDay;

/** Where one monitor is, and where it has been, for each serial that a table of readings names. */
final class MonitorIndex {
  private static final long DAY = 100_000;

  private final Map<String, Whereabouts> byKey = new HashMap<>();
  private final Map<String, Optional<Whereabouts>> bySpelling = new HashMap<>();

  /** What is known of one monitor. */
  static final class Whereabouts {
    /** The tanks that name it now. More than one is a mistake. */
    final List<Customer> holders = new ArrayList<>();

    /** Its stored readings, by their moments. */
    private final NavigableMap<Long, Reading> heard = new TreeMap<>();

    boolean isKnown() {
      return !holders.isEmpty() || !heard.isEmpty();
    }

    @Nullable Reading atOrBefore(LocalDate date, @Nullable TimeOfDay time) {
      Map.Entry<Long, Reading> found = heard.floorEntry(moment(date, time));
      return found == null ? null : found.getValue();
    }

    @Nullable Reading atOrAfter(LocalDate date, @Nullable TimeOfDay time) {
      Map.Entry<Long, Reading> found = heard.ceilingEntry(moment(date, time));
      return found == null ? null : found.getValue();
    }
  }

  MonitorIndex(Stream<String> serials, List<Customer> customers, List<Reading> stored) {
    serials.distinct().forEach(serial -> byKey.put(Monitor.key(serial), new Whereabouts()));
    byKey.remove("");
    if (byKey.isEmpty()) {
      return;
    }
    customers.forEach(
        tank -> find(tank.monitor().serial()).ifPresent(each -> each.holders.add(tank)));
    for (Reading reading : stored) {
      find(reading.monitor())
          .ifPresent(each -> each.heard.put(moment(reading.date(), reading.time()), reading));
    }
  }

  /** Whether any of the serials is a tank's, or has been. */
  boolean knowsAny() {
    return byKey.values().stream().anyMatch(Whereabouts::isKnown);
  }

  Optional<Whereabouts> find(String serial) {
    return bySpelling.computeIfAbsent(
        serial, text -> Optional.ofNullable(byKey.get(Monitor.key(text))));
  }

  private static long moment(LocalDate date, @Nullable TimeOfDay time) {
    return DAY * date.toEpochDay() + (time == null ? -1 : time.seconds());
  }
}
