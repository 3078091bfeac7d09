package org.ullage.files.table;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.ullage.files.sheet.Cell;
import org.ullage.files.sheet.Line;
import org.ullage.files.spelling.Amount;
import org.ullage.files.spelling.DateOrder;
import org.ullage.files.spelling.DecimalMark;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.Table;

/**
 * One row, read by column name. A bad cell is reported and reads as blank, so that a parser runs
 * straight through and finds the row's other faults too; what it makes of a bad row is thrown away.
 */
final class Row {
  private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  private static final Pattern BETWEEN_ITEMS = Pattern.compile("[;,|]");

  private final OpenTable table;
  private final Line line;
  private final Set<String> rejected = new HashSet<>();

  Row(OpenTable table, Line line) {
    this.table = table;
    this.line = line;
  }

  Line line() {
    return line;
  }

  boolean isGood() {
    return rejected.isEmpty();
  }

  /** Whether the cell has a value, good or bad. */
  boolean has(String column) {
    return !cell(column).isBlank();
  }

  boolean hasColumn(String column) {
    return table.header.field(column).isPresent();
  }

  /** Empty where the cell is blank. */
  String text(String column) {
    return cell(column).text();
  }

  /** Reports the cell if it is blank, or the column, once, if the table lacks it. */
  void require(String column, String fix) {
    if (table.header.field(column).isEmpty()) {
      rejectTable(column, table.header.missing(column));
    } else if (!has(column)) {
      int index = table.header.field(column).orElseThrow().index();
      String word = index == Field.ABSENT ? "" : line.cell(index).text();
      report(
          column,
          (word.isEmpty() ? " is blank. " : ": " + InputProblems.quote(word) + " is no value. ")
              + fix);
    }
  }

  /** The number in metric units; NaN, which passes no comparison, if blank or bad. */
  double number(String column) {
    Cell cell = cell(column);
    if (cell.isBlank()) {
      return Double.NaN;
    }
    Amount amount = Amount.of(cell.text());
    double value = digits(column, amount, cell.isNumber());
    Optional<WrittenUnit> unit = unit(column);
    if (unit.isEmpty() && !Double.isNaN(value)) {
      rejectValue(
          column,
          amount.unit().isEmpty()
              ? "is in "
                  + InputProblems.quote(text("unit"))
                  + ", which cannot be converted. Correct the unit, or remove the row."
              : "has a unit that does not belong here. Write the number alone.");
    }
    return table.units.isInFractions(column)
        ? Math.rint(value * 1e10) / 1e8
        : unit.map(each -> each.convert(value, table.kgPerLitre)).orElse(Double.NaN);
  }

  /** The number as it is written, in whatever unit; NaN if it is none. Nothing is reported. */
  double written(String column) {
    Cell cell = cell(column);
    return Amount.of(cell.text())
        .read(
            cell.isNumber()
                ? DecimalMark.POINT
                : table.conventions.markOf(column).orElse(DecimalMark.POINT))
        .orElse(Double.NaN);
  }

  /**
   * The unit of the cell, or else of the row, or else of the heading; none if it does not belong.
   */
  Optional<WrittenUnit> unit(String column) {
    return table.units.of(field(column), Amount.of(text(column)).unit(), text("unit"));
  }

  boolean isInPercent(String column) {
    return has(column) && unit(column).equals(Optional.of(WrittenUnit.PERCENT));
  }

  /** A number that must not be negative. */
  double quantity(String column) {
    double value = number(column);
    if (value < 0) {
      rejectValue(column, "is negative. Write zero or more.");
      return Double.NaN;
    }
    return value;
  }

  /** In the region's time zone, where it is a timestamp with a zone of its own. */
  Optional<LocalDate> date(String column) {
    return moment(column).map(Timestamps.Moment::date);
  }

  Optional<Timestamps.Moment> moment(String column) {
    return table.times.of(this, column);
  }

  /** A date in the order of this column's. */
  Optional<LocalDate> dateIn(String column, String text) {
    return Optional.ofNullable(
        table
            .datesOf(column)
            .computeIfAbsent(
                text,
                key -> date(column, text).filter(date -> isRecent(column, date)).orElse(null)));
  }

  /** Programs write a date such as 1899-12-30 where they have none. */
  private boolean isRecent(String column, LocalDate date) {
    boolean recent = date.getYear() >= 1900 || table.table == Table.WEATHER;
    if (!recent) {
      rejectValue(column, "is too long ago to be meant. Write it as 2027-10-04.");
    }
    return recent;
  }

  private Optional<LocalDate> date(String column, String text) {
    // One typed date has no column of others to show its order.
    if (table.typed != null) {
      return parsed(
          column,
          each -> ISO_DATE.matcher(each).matches() ? DateOrder.YMD.read(each) : Optional.empty(),
          "is not a date. Write it as 2027-10-04.");
    }
    Optional<LocalDate> date =
        table
            .conventions
            .orderOf(column)
            .map(o -> o.read(text))
            .orElseGet(() -> unordered(column, text));
    if (date.isEmpty() && !rejected.contains(column)) {
      rejectValue(
          column, "is not a date, or not in the order of the others. Write it as 2027-10-04.");
    }
    return date;
  }

  List<String> list(String column) {
    return BETWEEN_ITEMS
        .splitAsStream(text(column))
        .map(item -> Cell.of(item).text())
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** What a parser makes of the cell, unless it is blank. */
  <T> Optional<T> parsed(String column, Function<String, Optional<T>> parser, String fault) {
    if (!has(column)) {
      return Optional.empty();
    }
    Optional<T> value = parser.apply(text(column));
    if (value.isEmpty()) {
      if (field(column).column().has(Column.Trait.TOLERANT) && table.typed == null) {
        warn(
            "values of " + column + " that were not understood",
            column
                + " "
                + InputProblems.quote(text(column))
                + " "
                + fault
                + " It is taken as blank.");
      } else {
        rejectValue(column, fault);
      }
    }
    return value;
  }

  /** Reports a cell with a sentence that goes on from its value. */
  void rejectValue(String column, String fault) {
    if (has(column) && isDefault(column)) {
      String given = "The default for " + table.table + "' column " + column;
      rejectTable(column, given + ": " + InputProblems.quote(text(column)) + " " + fault);
    } else {
      reject(column, InputProblems.quote(text(column)) + " " + fault);
    }
  }

  void reject(String column, String fault) {
    report(column, ": " + fault);
  }

  private void report(String column, String afterHeading) {
    if (rejected.add(column)) {
      table.reject(line, heading(column), afterHeading);
    }
  }

  void reject(String fault) {
    discard();
    table.reject(line, "", fault);
  }

  /** Marks the row as bad for a reason that has been reported already. */
  void discard() {
    rejected.add("");
  }

  /** Reports a fault of a whole column, once. */
  void rejectTable(String column, String message) {
    rejected.add(column);
    if (table.isFirst(column)) {
      table.findings.problem(message);
    }
  }

  /** Warns of something that {@code kind}, a plural, counts. */
  void warn(String kind, String doubt) {
    table.warn(line, kind, doubt);
  }

  private String place(String column) {
    return table.sheet.place(line) + ", column " + heading(column);
  }

  private String heading(String column) {
    return table.header.field(column).map(Field::heading).orElse(column);
  }

  private double digits(String column, Amount amount, boolean stored) {
    Optional<DecimalMark> mark =
        stored || amount.isWhole()
            ? Optional.of(DecimalMark.POINT)
            : table.conventions.markOf(column);
    if (isDefault(column)) {
      mark = Optional.of(DecimalMark.POINT);
    }
    OptionalDouble value = amount.read(mark.orElse(DecimalMark.POINT));
    if (value.isPresent() && mark.isPresent()) {
      return value.getAsDouble();
    }
    OptionalDouble other = amount.read(mark.orElse(DecimalMark.POINT).other());
    if (mark.isPresent() && other.isPresent()) {
      rejectValue(column, "has another decimal mark than the rest. Write them all alike.");
    } else if (value.isEmpty() && other.isEmpty()) {
      rejectValue(column, "is not a number. Write one such as 1200 or 52.5.");
    } else if (value.isPresent() && other.isPresent() && !value.equals(other)) {
      rejectTable(
          column,
          "%s: %s could have decimals or thousands. Name the decimal mark, point or comma: %s."
              .formatted(
                  place(column),
                  InputProblems.quote(text(column)),
                  table.options.howToGive("decimal", "comma")));
    } else {
      return value.orElseGet(other::getAsDouble);
    }
    return Double.NaN;
  }

  /** A date in a column that shows no order. */
  private Optional<LocalDate> unordered(String column, String text) {
    Optional<LocalDate> dayFirst = DateOrder.DMY.read(text);
    Optional<LocalDate> monthFirst = DateOrder.MDY.read(text);
    if (dayFirst.equals(monthFirst)) {
      return dayFirst;
    }
    boolean either = dayFirst.isPresent() && monthFirst.isPresent();
    Optional<DateOrder> order = either ? table.orderOf(column, text) : Optional.empty();
    if (order.isEmpty()) {
      String fault =
          either
              ? "could be " + dayFirst.get() + " or " + monthFirst.get()
              : "is one of dates that are written in different orders";
      rejectTable(
          column,
          "%s: %s %s. Name the order, dmy or mdy: %s."
              .formatted(
                  place(column),
                  InputProblems.quote(text),
                  fault,
                  table.options.howToGive("dates", "dmy")));
    }
    return order.flatMap(o -> o.read(text));
  }

  boolean isDefault(String column) {
    return table.header.defaultOf(column).isPresent()
        && table.suppliedTo(line, column) == null
        && table.header.field(column).orElseThrow().in(line).isBlank();
  }

  private Field field(String column) {
    return (isDefault(column) ? table.header.defaultOf(column) : table.header.field(column))
        .orElseThrow();
  }

  private Cell cell(String column) {
    Cell supplied = table.suppliedTo(line, column);
    if (supplied != null) {
      return supplied;
    }
    if (isDefault(column)) {
      return Cell.of(field(column).heading());
    }
    return table.header.field(column).map(field -> field.in(line)).orElse(Cell.BLANK);
  }
}
