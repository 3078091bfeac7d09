package org.ullage.planner.setting;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a setting's value may be. */
public sealed interface ValueKind {
  /** Completes "it must be ...". */
  String description();

  /** The value in its one spelling, or nothing where it is not allowed. */
  Optional<String> tidy(String text);

  /** Empty unless it is one of a few words. */
  default List<String> words() {
    return List.of();
  }

  /** A number, with the least and the most that it may be. */
  record Range(BigDecimal least, BigDecimal most, boolean whole) implements ValueKind {
    private static final Pattern NUMBER =
        Pattern.compile("-?(\\d{1,19}(\\.\\d{0,18})?|\\.\\d{1,18})");

    static Range number(double least, double most) {
      return new Range(plain(BigDecimal.valueOf(least)), plain(BigDecimal.valueOf(most)), false);
    }

    static Range whole(long least, long most) {
      return new Range(BigDecimal.valueOf(least), BigDecimal.valueOf(most), true);
    }

    @Override
    public String description() {
      return (whole ? "a whole number from " : "a number from ") + least + " to " + most;
    }

    @Override
    public Optional<String> tidy(String text) {
      return Optional.of(text)
          .filter(NUMBER.asMatchPredicate())
          .map(digits -> plain(new BigDecimal(digits)))
          .filter(
              value ->
                  (!whole || value.scale() == 0)
                      && value.compareTo(least) >= 0
                      && value.compareTo(most) <= 0)
          .map(BigDecimal::toPlainString);
    }

    private static BigDecimal plain(BigDecimal number) {
      return new BigDecimal(number.stripTrailingZeros().toPlainString());
    }
  }

  /** One of a few words. */
  record OneOf(List<String> words) implements ValueKind {
    static OneOf oneOf(String... words) {
      return new OneOf(List.of(words));
    }

    @Override
    public String description() {
      return "one of " + String.join(", ", words);
    }

    @Override
    public Optional<String> tidy(String text) {
      return words.stream().filter(text::equalsIgnoreCase).findFirst();
    }
  }

  /** A time of day. */
  record Time() implements ValueKind {
    private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3]):[0-5]\\d");

    @Override
    public String description() {
      return "a time such as 12:30";
    }

    @Override
    public Optional<String> tidy(String text) {
      return Optional.of(text)
          .filter(TIME.asMatchPredicate())
          .map(time -> time.length() == 4 ? "0" + time : time);
    }
  }

  /** A time zone by its IANA name, or {@link #LOCAL} for the server's own. */
  record Zone() implements ValueKind {
    static final String LOCAL = "local";

    @Override
    public String description() {
      return LOCAL + ", or a time zone such as America/New_York";
    }

    @Override
    public Optional<String> tidy(String text) {
      return Stream.concat(Stream.of(LOCAL), ZoneId.getAvailableZoneIds().stream())
          .filter(text::equalsIgnoreCase)
          .findFirst();
    }
  }

  /** A currency by its ISO 4217 code, or {@link #BY_UNITS}. */
  record Money() implements ValueKind {
    static final String BY_UNITS = "auto";

    @Override
    public String description() {
      return BY_UNITS + ", or a code such as USD, EUR or GBP";
    }

    @Override
    public Optional<String> tidy(String text) {
      return Stream.concat(
              Stream.of(BY_UNITS),
              Currency.getAvailableCurrencies().stream().map(Currency::getCurrencyCode))
          .filter(text::equalsIgnoreCase)
          .findFirst();
    }
  }

  /** A share for each weekday, or {@link #BY_CAPACITY}. */
  record WeekdayShares() implements ValueKind {
    static final String BY_CAPACITY = "capacity";

    @Override
    public String description() {
      return BY_CAPACITY
          + ", or a share for each day from Monday to Sunday, such as 20;20;20;20;15;5;0";
    }

    @Override
    public Optional<String> tidy(String text) {
      if (text.equalsIgnoreCase(BY_CAPACITY)) {
        return Optional.of(BY_CAPACITY);
      }
      List<String> words = List.of(text.split(";", -1));
      List<String> shares =
          words.stream().flatMap(word -> Range.number(0, 1e9).tidy(word.strip()).stream()).toList();
      return words.size() == 7 && shares.size() == 7 && !shares.stream().allMatch("0"::equals)
          ? Optional.of(String.join(";", shares))
          : Optional.empty();
    }
  }
}
