package org.ullage.files.table;

import java.util.Locale;
import java.util.Set;
import org.ullage.files.sheet.Cell;
import org.ullage.files.sheet.Line;

/**
 * Where a column's values are in a sheet.
 *
 * @param index its place in a line, or {@link #ABSENT} where only a default gives it values
 * @param unit the unit that its heading states, or {@link Unit#NONE}
 */
record Field(Column column, int index, String heading, Unit unit) {
  static final int ABSENT = -1;

  /** What databases and spreadsheets write for "no value". As a name or an id it is only text. */
  private static final Set<String> NOTHING =
      Set.of("null", "<null>", "\\n", "n/a", "#n/a", "na", "nan", "none", "-", "\u2013", "\u2014");

  private static final Set<String> MAY_BE_BLANK_BY_WORD =
      Set.of("days", "opens", "closes", "start", "end", "service", "filled");

  Cell in(Line line) {
    Cell cell = index == ABSENT ? Cell.BLANK : line.cell(index);
    if (cell.text().length() > 6) {
      return cell;
    }
    String word = cell.text().toLowerCase(Locale.ROOT);
    boolean nothing =
        switch (column.name()) {
          case "profile", "truck_type", "type", "equipment" ->
              !column.isRequired() && NOTHING.contains(word);
          case "days" -> NOTHING.contains(word) && !word.equals("none");
          default ->
              (column.kind() != Column.Kind.TEXT || MAY_BE_BLANK_BY_WORD.contains(column.name()))
                  && NOTHING.contains(word);
        };
    return nothing ? Cell.BLANK : cell;
  }
}
