package org.ullage.files.table;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.files.spelling.Times;
import org.ullage.files.spelling.Weekdays;
import org.ullage.region.TimeOfDay;
import org.ullage.region.schema.Cells;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.ColumnType;
import org.ullage.region.schema.Schema;
import org.ullage.region.schema.Table;
import org.ullage.region.schema.Term;
import org.ullage.roads.tags.Measures;

/**
 * Reads a row's cells as its columns declare them. A table's own reader sets those that take more
 * than that, and checks the cells against each other.
 */
final class RowCells<R> implements Cells<R> {

  // Larger numbers are in some other unit.
  private static final double MOST_TONNES = 200;
  static final double MOST_METRES = 7.5;
  private static final double MOST_LONG_M = 40;

  final Row row;
  private final Schema<R> schema;
  private final Function<Table, Ids> ids;
  private final Fleet fleet;
  private final Map<Column<R, ?>, Optional<Object>> values = new HashMap<>(4);

  RowCells(Row row, Schema<R> schema, Function<Table, Ids> ids, Fleet fleet) {
    this.row = row;
    this.schema = schema;
    this.ids = ids;
    this.fleet = fleet;
  }

  /** The record, which is of no use unless the row {@linkplain Row#isGood is good}. */
  R make() {
    return schema.make().apply(this);
  }

  /** Reads a cell now, so that a row's faults are reported from left to right. */
  <V> RowCells<R> check(Column<R, V> column) {
    return set(column, find(column));
  }

  <V> RowCells<R> set(Column<R, V> column, @Nullable V value) {
    values.put(column, Optional.ofNullable(value));
    return this;
  }

  @Override
  public <V> @Nullable V find(Column<R, V> column) {
    Optional<Object> given = values.get(column);
    return column.cast(
        given != null ? given.orElse(null) : row.has(column.name()) ? read(column) : null);
  }

  /** A required cell that is blank or bad has been reported, and gets a stand-in. */
  @Override
  public <V> V get(Column<R, V> column) {
    V value = find(column);
    if (value == null) {
      value = column.blankValue();
    }
    return value != null
        ? value
        : requireNonNull(
            column.cast(column.type() == ColumnType.DATE ? LocalDate.MIN : Double.NaN));
  }

  /** Reads a date and its time together, since one cell may hold both, and a zone may move both. */
  void setMoment(Column<R, LocalDate> date, Column<R, TimeOfDay> time) {
    Optional<Timestamps.Moment> moment = row.moment(date.name());
    set(date, moment.map(Timestamps.Moment::date).orElse(null));
    set(time, moment.map(Timestamps.Moment::time).orElse(null));
  }

  /** Checks a pair of columns for opening or working hours. An end at 00:00 is the day's end. */
  void checkHours(Column<R, TimeOfDay> from, Column<R, TimeOfDay> until) {
    if (get(until).seconds() == 0) {
      set(until, TimeOfDay.END_OF_DAY);
    }
    if (get(until).compareTo(get(from)) < 0) {
      row.rejectValue(
          until.name(),
          "is before %s (%s). Use the 24-hour clock; hours cannot run past midnight."
              .formatted(from, Times.write(get(from))));
    }
  }

  /** Also for a column of litres whose cell says "%". */
  double percentage(String column) {
    double value = row.quantity(column);
    if (value > 100) {
      row.rejectValue(column, "is more than 100%. Write a percentage of the tank, not litres.");
      return Double.NaN;
    }
    return value;
  }

  private @Nullable Object read(Column<R, ?> column) {
    String name = column.name();
    Optional<Table> target = column.target();
    if (target.isPresent()) {
      return ids.apply(target.get()).referredToBy(row, name);
    }
    return switch (column.type()) {
      case ID, SHAPE -> row.text(name);
      case NAME, TEXT -> FormulaGuard.removed(row.text(name));
      case WORD -> fleet.spelling(row.text(name));
      case WORDS -> fleet.spellings(row.list(name));
      case CHOICE -> choice(column);
      case YES_NO -> row.parsed(name, FillMarks::yesOrNo, FillMarks.NEITHER).orElse(null);
      case DAYS ->
          row.parsed(name, Weekdays::read, "is not a list of days. Write Mon-Fri or Tue;Thu.")
              .orElse(null);
      case TIME ->
          row.parsed(name, Times::read, "is not a time of day. Write it as 06:30.").orElse(null);
      case DATE -> row.date(name).orElse(null);
      case HOLD -> HoldMarks.read(row, name);
      case COUNT -> count(name);
      case DAY_COUNT -> row.parsed(name, DayCounts::read, DayCounts.NOT_ONE).orElse(null);
      case PERCENT -> percentage(name);
      case COORDINATE, LON_LAT, DEGREES -> row.number(name);
      case TONNES, METRES -> size(column);
      case NUMBER, BULK, LEVEL, KM, MINUTES ->
          column.has(Column.Trait.POSITIVE) ? positive(name) : row.quantity(name);
    };
  }

  private <V> @Nullable V choice(Column<R, V> column) {
    for (Term<V> term : column.terms()) {
      if (term.word().equals(row.text(column.name()))) {
        return term.value();
      }
    }
    List<String> all = column.terms().stream().map(Term::word).toList();
    String words =
        String.join(", ", all.subList(0, all.size() - 1)) + " or " + all.get(all.size() - 1);
    return row.parsed(
            column.name(),
            text ->
                column.terms().stream()
                    .filter(term -> means(term, text))
                    .findFirst()
                    .map(Term::value),
            "is not a %s. Write %s.".formatted(column, words))
        .orElse(null);
  }

  static boolean means(Term<?> term, String text) {
    return Stream.concat(Stream.of(term.word()), term.otherWords().stream())
        .map(Headings::key)
        .anyMatch(Headings.key(text)::equals);
  }

  /** A cell with a unit of its own is read as a road sign is, so that 11'6" and 26,000 lbs pass. */
  private double size(Column<R, ?> column) {
    String name = column.name();
    boolean weight = column.type() == ColumnType.TONNES;
    double value =
        row.text(name).matches("[-\\d., ]+")
            ? positive(name)
            : (weight ? Measures.tonnes(row.text(name)) : Measures.metres(row.text(name)))
                .orElse(0);
    if (value == 0
        || value > (weight ? MOST_TONNES : name.startsWith("length") ? MOST_LONG_M : MOST_METRES)) {
      row.rejectValue(
          name,
          weight
              ? "is not a weight in tonnes. Write it as 7.5, or with its unit as 26000 lb."
              : "is not a size in metres. Write it as 3.5, or with its unit as 11 ft 6 in.");
    }
    return value;
  }

  private int count(String column) {
    double count = row.number(column);
    if (count < 1 || count > Math.floor(count)) {
      row.rejectValue(
          column,
          "is not a count of %s. Write 1 or more, or leave it blank for no limit."
              .formatted(column));
    }
    return (int) count;
  }

  private double positive(String column) {
    double value = row.number(column);
    if (value <= 0) {
      row.rejectValue(column, "must be more than zero.");
      return Double.NaN;
    }
    return value;
  }
}
