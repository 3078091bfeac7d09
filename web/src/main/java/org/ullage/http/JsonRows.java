package org.ullage.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ullage.files.sheet.Cell;
import org.ullage.files.table.CleanTables;
import org.ullage.region.BadInputException;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.Schema;

/** A table's rows, and the values in requests, as JSON. */
public final class JsonRows {
  private JsonRows() {}

  /** A number is a number, a blank is null, and anything else is text as in a clean CSV file. */
  public static <R> ObjectNode typed(Schema<R> schema, R row) {
    ObjectNode json = Reply.JSON.createObjectNode();
    for (Column<R, ?> column : schema.kept()) {
      String text = CleanTables.text(column, column.of(row));
      if (text.isEmpty()) {
        json.putNull(column.name());
      } else if (column.type().isNumeric && !text.equals(column.otherWord())) {
        json.put(column.name(), new BigDecimal(text));
      } else {
        json.put(column.name(), text);
      }
    }
    return json;
  }

  /**
   * A JSON object's values as cells: null is blank, a boolean is yes or no, and an array is a list.
   * Anything but an object has none.
   */
  public static Map<String, String> cells(JsonNode object) {
    Map<String, String> cells = new LinkedHashMap<>();
    object.properties().forEach(each -> cells.put(each.getKey(), cell(each.getValue())));
    return cells;
  }

  public static List<Map<String, String>> rows(JsonNode array) {
    return array.valueStream().map(JsonRows::cells).toList();
  }

  /** Null for no text. */
  public static @Nullable LocalDate optionalDate(String name, @Nullable String text) {
    return text == null || text.isEmpty() ? null : date(name, text);
  }

  public static LocalDate date(String name, String text) {
    String fix = name + " must be a date such as 2027-10-04.";
    if (text.length() != 10) {
      throw new BadInputException(fix);
    }
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw new BadInputException(fix, e);
    }
  }

  /** From a word such as {@code lock-day}. */
  public static <E extends Enum<E>> E constant(String name, Class<E> type, String text) {
    List<E> all = List.of(type.getEnumConstants());
    return all.stream()
        .filter(each -> word(each).equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    name
                        + " must be one of "
                        + all.stream().map(JsonRows::word).collect(Collectors.joining(", "))
                        + "."));
  }

  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Null for no text. */
  public static @Nullable Double optionalNumber(
      String name, @Nullable String text, double least, double most) {
    return text == null || text.isEmpty() ? null : number(name, text, least, most);
  }

  public static double number(String name, String text, double least, double most) {
    double number =
        text.matches("-?\\d{1,15}(\\.\\d{0,20})?") ? Double.parseDouble(text) : Double.NaN;
    if (!(number >= least && number <= most)) {
      throw new BadInputException(
          String.format(
              Locale.ROOT, "%s must be a number from %,.0f to %,.0f.", name, least, most));
    }
    return number;
  }

  private static String cell(JsonNode value) {
    if (value.isNumber()) {
      return value.isIntegralNumber() || !Double.isFinite(value.asDouble())
          ? value.asText()
          : Cell.of(value.asDouble()).text();
    } else if (value.isBoolean()) {
      return value.asBoolean() ? "yes" : "no";
    } else if (value.isArray()) {
      return value.valueStream().map(JsonRows::cell).collect(Collectors.joining(";"));
    }
    return value.isObject() ? value.toString() : value.asText("");
  }
}
