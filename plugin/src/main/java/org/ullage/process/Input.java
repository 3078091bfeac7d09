package org.ullage.process;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ullage.region.BadInputException;

/**
 * One input of a process. None is required by itself: a region may be named, or sent as tables.
 *
 * @param most how many values it may have
 * @param standard its default, if it has one
 * @param range the least and the most of a number; or empty
 * @param choices the words that it may be; empty for any
 */
public record Input(
    String id,
    String title,
    Type type,
    int most,
    @Nullable String standard,
    List<BigDecimal> range,
    List<String> choices) {

  /** The formats that a table may be sent in. Some clients offer only the first. */
  public static final List<String> TABLE_FORMATS =
      List.of(
          "application/json",
          "application/geo+json",
          "application/gml+xml",
          "text/xml",
          "text/csv",
          "application/zip");

  /** What its values are. */
  public enum Type {
    TEXT,
    WHOLE,
    DECIMAL,
    DATE,
    /** The name of a stored region. */
    REGION,
    TABLE
  }

  static Input of(String id, Type type, String title) {
    return new Input(id, title, type, 1, null, List.of(), List.of());
  }

  static Input whole(String id, int standard, int least, int most, String title) {
    return new Input(
        id,
        title,
        Type.WHOLE,
        1,
        String.valueOf(standard),
        List.of(BigDecimal.valueOf(least), BigDecimal.valueOf(most)),
        List.of());
  }

  static Input decimal(String id, double least, double most, String title) {
    return new Input(
        id,
        title,
        Type.DECIMAL,
        1,
        null,
        List.of(BigDecimal.valueOf(least), BigDecimal.valueOf(most)),
        List.of());
  }

  static Input choice(String id, String standard, List<String> choices, String title) {
    return new Input(id, title, Type.TEXT, 1, standard, List.of(), choices);
  }

  Input upTo(int values) {
    return new Input(id, title, type, values, standard, range, choices);
  }

  Input withoutDefault() {
    return new Input(id, title, type, most, null, range, choices);
  }

  /** What was given for it, or else its default. */
  String in(Arguments arguments) {
    return arguments
        .find(id)
        .or(() -> Optional.ofNullable(standard))
        .orElseGet(() -> arguments.get(id));
  }

  int wholeIn(Arguments arguments) {
    return Integer.parseInt(in(arguments));
  }

  /**
   * A value in its one spelling.
   *
   * @throws BadInputException where it is not allowed
   */
  String tidy(String text) {
    return switch (type) {
      case WHOLE, DECIMAL -> number(text);
      case DATE -> date(text);
      default ->
          choices.isEmpty()
              ? text
              : choices.stream()
                  .filter(text::equalsIgnoreCase)
                  .findFirst()
                  .orElseThrow(() -> mustBe(text, "one of " + String.join(", ", choices)));
    };
  }

  private String number(String text) {
    if (text.matches("[-+]?(\\d{1,20}(\\.\\d{0,18})?|\\.\\d{1,18})([eE][-+]?\\d{1,2})?")) {
      BigDecimal number = new BigDecimal(text).stripTrailingZeros();
      if ((type == Type.DECIMAL || number.scale() <= 0)
          && number.compareTo(range.get(0)) >= 0
          && number.compareTo(range.get(1)) <= 0) {
        return number.toPlainString();
      }
    }
    throw mustBe(
        text,
        "a %snumber from %s to %s"
            .formatted(
                type == Type.WHOLE ? "whole " : "",
                range.get(0).toPlainString(),
                range.get(1).toPlainString()));
  }

  /** A client whose only date picker has a clock sends a time too. */
  private String date(String text) {
    try {
      return LocalDate.parse(
              text.matches("\\d{4}-\\d\\d-\\d\\d([T ].*)?") ? text.substring(0, 10) : "")
          .toString();
    } catch (DateTimeParseException e) {
      throw mustBe(text, "a date such as 2027-10-04");
    }
  }

  private BadInputException mustBe(String text, String what) {
    return new BadInputException(
        "The input %s is \"%.60s\". It must be %s.".formatted(id, text, what));
  }
}
