package org.ullage.files.table;

import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ullage.files.sheet.ReadOptions;
import org.ullage.files.sheet.Sheet;
import org.ullage.region.schema.Table;

/** Tells a table by its headings, where its file's name does not. */
public final class TableSigns {
  private TableSigns() {}

  /**
   * Whether a sheet has the columns that only the customers, or one kind of history, would have.
   */
  public static boolean areIn(Table table, Sheet sheet) {
    Header header = new Header(table, sheet, new ReadOptions(table.toString(), Map.of()));
    Predicate<String> has = column -> header.field(column).isPresent();
    // A ticket may have "% Full" too, and "Gallons" could be either.
    Predicate<String> names =
        column ->
            header.field(column).filter(field -> field.origin() == Field.Origin.KNOWN).isPresent();
    return switch (table) {
      case CUSTOMERS ->
          has.test("id")
              && has.test("tank_l")
              && (has.test("lon")
                  || has.test("wkt")
                  || (AddressCells.areIn(header) && !areIn(Table.DELIVERIES, sheet)));
      case DELIVERIES -> has.test("date") && has.test("litres") && !areIn(Table.READINGS, sheet);
      case READINGS ->
          (has.test("customer") || has.test("monitor"))
              && has.test("date")
              && (names.test("level_l")
                  || names.test("level_pct")
                  || (has.test("level_pct")
                      && header
                          .field("date")
                          .orElseThrow()
                          .heading()
                          .matches("(?i).*(read|time).*"))
                  || (has.test("level_pct")
                      && header.unused().isEmpty()
                      && header.headings().size() <= 3));
      case WEATHER ->
          has.test("date") && Stream.of("mean_c", "min_c", "temp_c", "hdd").anyMatch(has);
      default -> false;
    };
  }
}
