package org.ullage.dispatch;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ullage.files.sheet.Cell;
import org.ullage.region.BadInputException;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.Schema;

/**
 * Brings the cells that someone gives for a row into the table's own columns, and lays them over
 * the stored ones.
 */
final class GivenCells {
  /** Columns that give one value in two ways, so that either replaces both. */
  private static final List<Set<String>> EITHER =
      List.of(Set.of("level_l", "level_pct"), Set.of("mean_c", "mean_f"));

  private static final Pattern TIMESTAMP = Pattern.compile("\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:.*");
  private static final Pattern TIME_WITH_OFFSET =
      Pattern.compile("\\d\\d:\\d\\d(:\\d\\d(\\.\\d+)?)?(Z| ?[-+]\\d\\d:?\\d\\d)");

  /** In any of its usual spellings. */
  private static final Pattern OFFSET = Pattern.compile(" ?([-+]\\d\\d):?(\\d\\d)$");

  private GivenCells() {}

  /**
   * Takes US names such as {@code gallons}, and a date or a time with an offset.
   *
   * @throws BadInputException for a column that the table lacks
   */
  static Map<String, String> tidied(Schema<?> schema, Map<String, String> given, ZoneId zone) {
    Map<String, String> cells = new HashMap<>();
    given.forEach(
        (name, value) -> {
          Column<?, ?> column =
              schema.columns().stream()
                  .filter(
                      each ->
                          !each.name().equals("wkt")
                              && (each.name().equals(name) || each.customaryName().equals(name)))
                  .findFirst()
                  .orElseThrow(() -> new BadInputException(noSuchColumn(schema, name)));
          String text = Cell.of(value).text();
          cells.put(
              column.name(),
              name.equals(column.name()) || text.chars().noneMatch(Character::isDigit)
                  ? text
                  : text + " " + column.type().unit.customary().orElseThrow().word());
        });
    if (schema.column("time").isPresent()) {
      splitTimestamp(cells, zone);
    }
    return cells;
  }

  static Map<String, String> over(Map<String, String> stored, Map<String, String> given) {
    Map<String, String> cells = new HashMap<>(stored);
    for (Set<String> columns : EITHER) {
      if (!Collections.disjoint(columns, given.keySet())) {
        cells.keySet().removeAll(columns);
        // A new level is not of the old one's day.
        cells.remove("level_date");
      }
    }
    cells.putAll(given);
    return cells;
  }

  static String noSuchColumn(Schema<?> schema, String name) {
    return "The %s have no column \"%.60s\". Choose from %s."
        .formatted(
            schema.table(),
            name,
            schema.kept().stream().map(Column::name).collect(Collectors.joining(", ")));
  }

  private static void splitTimestamp(Map<String, String> cells, ZoneId zone) {
    String date = cells.getOrDefault("date", "");
    String time = cells.getOrDefault("time", "");
    if (!time.isEmpty() && TIMESTAMP.matcher(date).matches()) {
      // Some programs write every date with a midnight after it.
      date = date.substring(0, 10);
      cells.put("date", date);
    }
    String stamp =
        TIMESTAMP.matcher(time).matches()
            ? time
            : TIMESTAMP.matcher(date).matches()
                ? date
                : TIME_WITH_OFFSET.matcher(time).matches() ? date + "T" + time : "";
    if (stamp.isEmpty()) {
      return;
    }
    try {
      TemporalAccessor read =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              OFFSET.matcher(stamp).replaceFirst("$1:$2").replace(' ', 'T'),
              ZonedDateTime::from,
              LocalDateTime::from);
      LocalDateTime local =
          read instanceof ZonedDateTime zoned
              ? zoned.withZoneSameInstant(zone).toLocalDateTime()
              : (LocalDateTime) read;
      cells.put("date", local.toLocalDate().toString());
      cells.put("time", local.toLocalTime().withNano(0).toString());
    } catch (DateTimeException e) {
      throw new BadInputException(
          "\"%.60s\" is not a date and time. Write it as 2027-10-04T14:30, or with an offset as 2027-10-04T14:30:00-04:00."
              .formatted(stamp),
          e);
    }
  }
}
