package org.ullage.store;

import static org.ullage.store.Columns.date;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.ullage.region.Delivery;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.region.Weather;

/**
 * A region's tickets, readings and weather in the database. Their order means nothing and is not
 * kept, so one new ticket is one new row however long the history.
 */
final class HistorySchema {
  private static final StoredTable<Nth<Delivery>> DELIVERIES =
      new StoredTable<>(
          "delivery",
          "deliveries",
          3,
          List.of("customer", "on_date", "nth", "litres", "filled"),
          each ->
              List.of(
                  each.row.customer(),
                  each.row.date(),
                  each.nth,
                  each.row.litres(),
                  each.row.filled()),
          row ->
              new Nth<>(
                  row.getInt("nth"),
                  new Delivery(
                      row.getString("customer"),
                      date(row, "on_date"),
                      row.getDouble("litres"),
                      row.getBoolean("filled"))),
          false);

  private static final StoredTable<Nth<Reading>> READINGS =
      new StoredTable<>(
          "reading",
          "readings",
          3,
          List.of("customer", "on_date", "nth", "level", "in_percent"),
          each ->
              List.of(
                  each.row.customer(),
                  each.row.date(),
                  each.nth,
                  each.row.level(),
                  each.row.inPercent()),
          row ->
              new Nth<>(
                  row.getInt("nth"),
                  new Reading(
                      row.getString("customer"),
                      date(row, "on_date"),
                      row.getDouble("level"),
                      row.getBoolean("in_percent"))),
          false);

  static final StoredTable<Weather> WEATHER =
      new StoredTable<>(
          "weather",
          "weather",
          1,
          List.of("on_date", "mean_c"),
          day -> List.of(day.date(), day.meanC()),
          row -> new Weather(date(row, "on_date"), row.getDouble("mean_c")),
          false);

  /** A row with its number among the customer's rows of that day. */
  private record Nth<T>(int nth, T row) {}

  private HistorySchema() {}

  static Region.Builder load(Handle handle, long id) {
    return Region.builder()
        .deliveries(DELIVERIES.load(handle, id).stream().map(Nth::row).toList())
        .readings(READINGS.load(handle, id).stream().map(Nth::row).toList())
        .weather(WEATHER.load(handle, id));
  }

  static Changes.Table updateDeliveries(Handle handle, long id, List<Delivery> rows) {
    return DELIVERIES.update(
        handle, id, numbered(rows, row -> List.of(row.customer(), row.date())));
  }

  static Changes.Table updateReadings(Handle handle, long id, List<Reading> rows) {
    return READINGS.update(handle, id, numbered(rows, row -> List.of(row.customer(), row.date())));
  }

  private static <T> List<Nth<T>> numbered(List<T> rows, Function<T, List<Object>> day) {
    Map<List<Object>, Integer> counts = new HashMap<>();
    List<Nth<T>> numbered = new ArrayList<>();
    rows.forEach(
        row -> numbered.add(new Nth<>(counts.merge(day.apply(row), 1, Integer::sum) - 1, row)));
    return numbered;
  }
}
