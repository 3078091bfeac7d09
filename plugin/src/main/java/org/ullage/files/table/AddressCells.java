package org.ullage.files.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ullage.region.Customer;
import org.ullage.region.schema.CustomerColumns;

/** Joins the columns in which a billing system keeps the parts of an address. */
final class AddressCells {
  private static final Set<String> OF_STREET = Set.of("house_no", "street");

  private static final Pattern QUANTITY = Pattern.compile("\\d+([,.]\\d{3})?(\\.00?)?");

  private final List<String> street;

  AddressCells(Header header) {
    // The file's own order tells whether the number comes before the street.
    street =
        header.fields().stream()
            .filter(field -> OF_STREET.contains(field.name()))
            .sorted(Comparator.comparingInt(Field::index))
            .map(Field::name)
            .toList();
  }

  static boolean areIn(Header header) {
    return Stream.of("address", "street", "postcode")
        .anyMatch(column -> header.field(column).isPresent());
  }

  /** Empty where the row has no part of one. A part that the column address has is not repeated. */
  String of(RowCells<Customer> cells) {
    Row row = cells.row;
    String whole = cells.get(CustomerColumns.ADDRESS);
    String line =
        String.join(" ", street.stream().map(column -> text(row, column)).toList()).strip();
    boolean numberAlone = !row.has("street") && !line.isEmpty();
    List<String> parts = new ArrayList<>();
    parts.add(numberAlone && !has(whole, line) ? (line + " " + whole).strip() : whole);
    Stream.of(
            numberAlone ? "" : line,
            text(row, "line_two"),
            text(row, "town"),
            row.has("town") ? text(row, "state") : "",
            text(row, "postcode"))
        .filter(part -> !has(whole, part))
        .forEach(parts::add);
    parts.removeIf(String::isEmpty);
    return String.join(", ", parts);
  }

  /** A program may have taken a house number or a postcode for a quantity, as in 9,490 or 12.0. */
  static String text(Row row, String column) {
    String text = row.text(column);
    return QUANTITY.matcher(text).matches()
        ? text.replaceAll("\\.00?$|[,.]", "")
        : FormulaGuard.removed(text);
  }

  /**
   * The first line may name a town, as "Rutland Road" does, so only a part with a number is looked
   * for there.
   */
  private static boolean has(String whole, String part) {
    if (part.isEmpty() || whole.isEmpty()) {
      return false;
    }
    List<String> lines = List.of(whole.toLowerCase(Locale.ROOT).split("[,\\n]", 2));
    String wanted = part.toLowerCase(Locale.ROOT);
    boolean hasNumber = part.chars().anyMatch(Character::isDigit);
    return lines.stream()
        .skip(hasNumber ? 0 : 1)
        .anyMatch(line -> (" " + line.replace(',', ' ') + " ").contains(" " + wanted + " "));
  }
}
