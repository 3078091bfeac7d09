package org.ullage.region.schema;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Region;

/**
 * One table: its columns, what tells its rows apart, and its place in a region.
 *
 * @param columns in the order in which they are written
 * @param key the columns that tell rows apart
 * @param make the record of a row whose cells have been checked
 */
public record Schema<R>(
    Table table,
    List<Column<R, ?>> columns,
    List<Column<R, ?>> key,
    Function<Cells<R>, R> make,
    Function<Region, List<R>> rows,
    BiFunction<Region.Builder, List<R>, Region.Builder> putRows) {

  /** Those that are written and stored. */
  public List<Column<R, ?>> kept() {
    return columns.stream().filter(column -> !column.has(Column.Trait.INPUT_ONLY)).toList();
  }

  public List<Column<R, ?>> with(Column.Trait trait) {
    return columns.stream().filter(column -> column.has(trait)).toList();
  }

  public Optional<Column<R, ?>> column(String name) {
    return columns.stream().filter(column -> column.name().equals(name)).findFirst();
  }

  public List<R> rowsOf(Region region) {
    return rows.apply(region);
  }

  /** The region with these rows in place of its own. */
  public Region replace(Region region, List<R> others) {
    return putRows.apply(region.toBuilder(), others).build();
  }

  /** Its key, for people. */
  public String label(R row) {
    return keyOf(row).stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
  }

  /** The customer that a row is about; empty if none. */
  public String customerOf(R row) {
    return column(table == Table.CUSTOMERS ? "id" : "customer")
        .map(column -> String.valueOf(column.of(row)))
        .orElse("");
  }

  /** The values of its key, as text. */
  public List<String> keyOf(R row) {
    return key.stream().map(column -> keyText(column.of(row))).toList();
  }

  /** Weekdays are the only sets in keys. */
  private static String keyText(@Nullable Object value) {
    if (value instanceof Set<?> days) {
      return days.size() == 7
          ? ""
          : days.stream()
              .map(day -> ((DayOfWeek) day).getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
              .collect(Collectors.joining(";"));
    }
    return Objects.toString(value, "");
  }
}
