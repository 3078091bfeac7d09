package org.ullage.files.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.files.sheet.Line;
import org.ullage.files.spelling.DateOrder;
import org.ullage.region.BadInputException;
import org.ullage.region.schema.Table;

/**
 * Finds the records in a report that was laid out for printing: it leaves out totals and headings,
 * and gives each record the value of the heading above it.
 */
final class ReportLines {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)\\W*((grand|sub|report|customer|account)[ -]?)?(totals?|totaal|summe|sum)\\b.*|.{0,80}\\b(sub)?totals?\\W*");
  private static final Pattern BARE_TOTAL = Pattern.compile("(?i)(grand )?totals?:?");
  private static final Pattern STARTS_AS_DATE = Pattern.compile("\\d{1,4}[-/.]\\d\\d?[-/.]\\d");
  private static final Pattern PAGE_FOOT = Pattern.compile("(?i).*\\b(page \\d+|continued\\b).*");
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)^(customer|account|acct|client|name|product|item)( ?(no|number|id|name|#))?\\.? ?[:#] ?");

  private final OpenTable table;
  private final List<Line> furniture = new ArrayList<>();
  private String group = "";
  private boolean groupIsCustomer;

  private ReportLines(OpenTable table) {
    this.table = table;
  }

  static void tidy(OpenTable table) {
    if (table.typed != null) {
      return;
    }
    ReportLines report = new ReportLines(table);

    if (table.table == Table.WEATHER) {
      report.findWeatherNotes();
    } else if (table.table.isHistory()) {
      report.findGroups();
    } else if (table.table == Table.CUSTOMERS || table.table == Table.ORDERS) {
      report.findTotals();
    }
    table.leaveOut(report.furniture, "a heading, a total or a note.");
    report.keepChosenRows();
  }

  /** The rows that the option {@code only} asks for. */
  private void keepChosenRows() {
    table
        .options
        .only()
        .forEach(
            (name, values) -> {
              String column = table.header.columnNamed(name, "only");
              if (values.isEmpty()) {
                return;
              }
              if (table.header.field(column).isEmpty()) {
                throw new BadInputException(table.header.missing(column));
              }
              Set<String> wanted =
                  Stream.of(values.split(";", -1))
                      .map(value -> Ids.loose(value.strip()))
                      .collect(Collectors.toSet());

              table
                  .rows()
                  .filter(row -> !wanted.contains(Ids.loose(row.text(column))))
                  .map(Row::line)
                  .toList()
                  .forEach(table::leaveOut);
            });
  }

  /** Units below the header, comments, sums, and a second table below the first. */
  private void findWeatherNotes() {
    if (table.header.field("date").isEmpty()) {
      return;
    }
    String heading = table.header.field("date").orElseThrow().heading();
    boolean ended = false;
    for (Row row : table.rows().toList()) {
      String date = row.text("date");
      ended |= date.equals(heading);
      if (ended
          || date.chars().noneMatch(Character::isDigit)
          || (row.line().size() == 1 && date.length() > 30)) {
        furniture.add(row.line());
      }
    }
  }

  /** A total has no other word in its row, whereas a customer called Total Fitness has an id. */
  private void findTotals() {
    String needed = table.table == Table.ORDERS ? "placed" : "lon";
    table
        .rows()
        .filter(
            row ->
                row.line().spot() == null
                    && !row.has("wkt")
                    && (row.text(needed).chars().noneMatch(Character::isDigit)
                        || BARE_TOTAL.matcher(row.text("id")).matches())
                    && isTotal(row)
                    && row.line().texts().stream()
                            .filter(text -> text.codePoints().anyMatch(Character::isLetter))
                            .count()
                        == 1
                    && (!row.has("id") || TOTAL.matcher(row.text("id")).matches()))
        .forEach(row -> furniture.add(row.line()));
  }

  private void findGroups() {
    if (table.header.field("date").isEmpty()
        || table
            .rows()
            .allMatch(row -> isDated(row) && (row.has("customer") || row.has("monitor")))) {
      return;
    }
    boolean named = table.rows().anyMatch(row -> isDated(row) && row.has("customer"));
    boolean namedOnce = named && isNamedOnce();

    Row above = null;
    for (Row row : table.rows().toList()) {
      // "Total Fitness" may be a customer, but a total has a number.
      if (!isDated(row) && ((filled(row).count() > 1 && isTotal(row)) || isBareSum(row))) {
        furniture.add(row.line());
        group = "";
        above = null;
      } else if (isHeading(row)) {
        furniture.add(row.line());
        String text = row.has("customer") ? row.text("customer") : firstText(row);
        if (!PAGE_FOOT.matcher(text).matches() && !table.header.title().contains(text)) {
          group = LABEL.matcher(text).replaceFirst("");
          groupIsCustomer = !named || row.has("customer");
          above = null;
        }
      } else {
        if (!row.has("monitor")) {
          inherit(row, namedOnce, above);
        }
        above = row;
      }
    }
  }

  private void inherit(Row row, boolean namedOnce, @Nullable Row above) {
    boolean goesOn = !row.has("date") && !row.has("customer") && row.has("product");
    if (above != null && goesOn) {
      // A further line of the same invoice.
      give(row, "date", above.text("date"));
      give(row, "customer", above.text("customer"));
    } else if (groupIsCustomer && !group.isEmpty() && !row.has("customer")) {
      give(row, "customer", group);
    } else if (above != null && namedOnce && !row.has("customer")) {
      give(row, "customer", above.text("customer"));
      row.warn("rows with no customer", "it has no customer, so that of the row above was taken.");
    }
    // Where every row names its customer, the groups are of something else.
    if (!groupIsCustomer
        && table.table == Table.DELIVERIES
        && !row.has("product")
        && TicketLines.isProduct(group)) {
      give(row, "product", group);
    }
  }

  /** A pivot table names each customer in the first of its rows only. */
  private boolean isNamedOnce() {
    Set<String> seen = new HashSet<>();
    long blank = table.rows().filter(row -> isDated(row) && !row.has("customer")).count();
    return blank > 1
        && table
            .rows()
            .filter(row -> isDated(row) && row.has("customer"))
            .allMatch(row -> seen.add(row.text("customer")))
        && 2 * blank >= seen.size();
  }

  private void give(Row row, String column, String value) {
    if (!value.isEmpty()) {
      table.header.supply(column, "the group's heading");
      table.supply(row.line(), column, value);
    }
  }

  /** A line with no date and no amount, and little else. */
  private boolean isHeading(Row row) {
    return table.table.isHistory()
        && !isDated(row)
        && Stream.of("litres", "level_l", "level_pct")
            .allMatch(column -> Double.isNaN(row.written(column)))
        && (filled(row).count() == 1 || (filled(row).count() <= 3 && !row.has("product")));
  }

  /** Some reports print a sum under each group with no word beside it. */
  private static boolean isBareSum(Row row) {
    return !row.has("date")
        && !row.has("customer")
        && row.has("litres")
        && filled(row).allMatch(text -> text.codePoints().noneMatch(Character::isLetter));
  }

  /** A heading or a total may stand in the dates' column, but a bad date is still a date. */
  private static boolean isDated(Row row) {
    String text = row.text("date");
    boolean hasDigits = text.chars().anyMatch(Character::isDigit);
    if (!hasDigits || STARTS_AS_DATE.matcher(text).lookingAt()) {
      return hasDigits;
    }
    if (filled(row).count() > 1 && (text.length() <= 10 || !TOTAL.matcher(text).matches())) {
      return true;
    }
    return Arrays.stream(DateOrder.values()).anyMatch(order -> order.read(text).isPresent());
  }

  private static boolean isTotal(Row row) {
    return filled(row).limit(3).anyMatch(text -> TOTAL.matcher(text).matches());
  }

  private static String firstText(Row row) {
    return filled(row).findFirst().orElse("");
  }

  private static Stream<String> filled(Row row) {
    return row.line().texts().stream().filter(text -> !text.isEmpty());
  }
}
