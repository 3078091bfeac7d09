package org.ullage.files.table;

import java.io.IOException;
import java.time.DayOfWeek;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.ullage.files.sheet.Cell;
import org.ullage.files.spelling.Times;
import org.ullage.files.spelling.Weekdays;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.ColumnType;
import org.ullage.region.schema.Schema;
import org.ullage.region.schema.Table;

/** Writes a region's tables in their plainest form, which reads back to the same values. */
public final class CleanTables {
  public static final CSVFormat FORMAT = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private CleanTables() {}

  /** The rows of one of a region's tables. */
  public static List<?> rows(Table table, Region region) {
    return table.schema().rowsOf(region);
  }

  public static void write(Table table, Region region, Appendable out) throws IOException {
    write(table.schema(), region, new CSVPrinter(out, FORMAT));
  }

  /** A record's cells by column, as text that no spreadsheet will see. */
  public static <R> Map<String, String> named(Schema<R> schema, R row) {
    Map<String, String> named = new LinkedHashMap<>();
    schema.kept().forEach(column -> named.put(column.name(), text(column, column.of(row))));
    return named;
  }

  /** A column's value as a cell. */
  public static String text(Column<?, ?> column, @Nullable Object value) {
    if (value == null) {
      return column.otherWord();
    }
    return switch (column.type()) {
      case CHOICE -> column.word(value);
      case YES_NO -> value.equals(true) ? "yes" : "no";
      case TIME -> Times.write((TimeOfDay) value);
      case DAYS ->
          Weekdays.write(
              ((Set<?>) value).stream().map(DayOfWeek.class::cast).collect(Collectors.toSet()));
      case WORDS ->
          ((Set<?>) value).stream().map(Object::toString).collect(Collectors.joining(";"));
      default -> value instanceof Double number ? Cell.of(number).text() : value.toString();
    };
  }

  private static <R> void write(Schema<R> schema, Region region, CSVPrinter csv)
      throws IOException {
    List<Column<R, ?>> columns = schema.kept();
    csv.printRecord(columns);
    for (R row : schema.rowsOf(region)) {
      for (Column<R, ?> column : columns) {
        String text = text(column, column.of(row));
        // A reader takes a volume of 8.638 for thousands, and 8.6380 for what it is.
        boolean likeThousands = column.type() == ColumnType.BULK && text.matches("1?\\d\\.\\d{3}");
        csv.print(
            column.type().isFreeText()
                ? FormulaGuard.added(text)
                : likeThousands ? text + "0" : text);
      }
      csv.println();
    }
    csv.flush();
  }
}
