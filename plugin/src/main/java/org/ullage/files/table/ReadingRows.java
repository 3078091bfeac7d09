package org.ullage.files.table;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ullage.region.Reading;
import org.ullage.region.Tank;
import org.ullage.region.schema.ReadingColumns;

/** Reads what gauges and tank monitors showed. */
final class ReadingRows {
  private final TankIndex tanks;
  private final ReadingKeys keys;

  /** The stored readings tell which tank each monitor was on. */
  ReadingRows(OpenTable table, TankIndex tanks, List<Reading> stored) {
    this.tanks = tanks;
    if (table.typed == null && table.header.field("monitor").isPresent()) {
      table.leaveOut(
          table.rows().filter(ReadingRows::isUnheard).map(Row::line).toList(),
          "a monitor that has sent no reading.");
    }
    keys = new ReadingKeys(table, tanks, stored);
  }

  /** A portal lists every monitor, with no level and no date for one that was never heard. */
  private static boolean isUnheard(Row row) {
    return row.hasColumn("date")
        && row.text("date").chars().noneMatch(Character::isDigit)
        && Stream.of("level_l", "level_pct").noneMatch(column -> row.written(column) > 0);
  }

  Optional<Reading> read(RowCells<Reading> cells) {
    Row row = cells.row;
    if (!row.has("monitor")) {
      row.require(
          row.hasColumn("monitor") && !row.hasColumn("customer") ? "monitor" : "customer",
          "Every row needs a customer or a monitor.");
    }
    cells.setMoment(ReadingColumns.DATE, ReadingColumns.TIME);
    String column = row.has("level_l") ? "level_l" : "level_pct";
    if (!row.hasColumn("level_l") && !row.hasColumn("level_pct")) {
      row.require("level_l", "");
    }
    boolean inPercent = column.equals("level_pct") || row.isInPercent(column);
    double level = row.number(column);
    String serial = Serials.read(row);
    LocalDate date = cells.find(ReadingColumns.DATE);
    Optional<String> id =
        date == null || (!row.has("monitor") && !row.has("customer"))
            ? Optional.empty()
            : keys.tankOf(row, serial, date, cells.find(ReadingColumns.TIME));
    double most =
        inPercent ? 100 : id.flatMap(tanks::tank).map(Tank::sizeL).orElse(Double.MAX_VALUE);
    if (row.isGood() && !(level >= 0 && level <= most)) {
      row.warn(
          "readings that are blank or do not fit their tanks",
          "the reading is blank, or not between empty and the tank's size, and is not used.");
      return Optional.empty();
    }
    cells
        .set(ReadingColumns.MONITOR, serial)
        .set(ReadingColumns.LEVEL_L, inPercent ? null : level)
        .set(ReadingColumns.LEVEL_PCT, level);
    return id.map(customer -> cells.set(ReadingColumns.CUSTOMER, customer).make());
  }

  /**
   * Of two readings of one tank, day and time, the later row counts. So where the file has the
   * newest first, only the first of them is kept.
   */
  static List<Reading> withoutSuperseded(List<Reading> readings) {
    Map<String, LocalDate> last = new HashMap<>();
    int[] steps = new int[3];
    for (Reading reading : readings) {
      LocalDate before = last.put(reading.customer() + reading.monitor(), reading.date());
      steps[before == null ? 1 : 1 + Integer.signum(reading.date().compareTo(before))]++;
    }
    if (steps[0] == 0 || steps[2] > 0) {
      return readings;
    }
    Set<List<String>> seen = new HashSet<>();
    return readings.stream()
        .filter(
            reading ->
                reading.customer().isEmpty() || seen.add(ReadingColumns.SCHEMA.keyOf(reading)))
        .toList();
  }
}
