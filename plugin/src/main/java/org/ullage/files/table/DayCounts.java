package org.ullage.files.table;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which customer lists write a number of days. */
final class DayCounts {
  static final String NOT_ONE = "is not a number of days. Write 14, or 2 weeks.";

  private static final int MOST = 3653;
  private static final Pattern COUNT =
      Pattern.compile(
          "(?:every |\\+/- ?|± ?)?(\\d{1,4})(?:[.,]0{1,2}|\\.0{4,})? ?(?:d|days?|(w|wks?|weeks?))?");
  private static final Map<String, Integer> WORDS =
      Map.of("daily", 1, "weekly", 7, "fortnightly", 14, "biweekly", 14, "monthly", 30);

  private DayCounts() {}

  static Optional<Integer> read(String cell) {
    String text = cell.strip().toLowerCase(Locale.ROOT);
    Matcher count = COUNT.matcher(text);
    return count.matches()
        ? Optional.of(Integer.parseInt(count.group(1)) * (count.group(2) == null ? 1 : 7))
            .filter(days -> days <= MOST)
        : Optional.ofNullable(WORDS.get(text.replace("-", "")));
  }
}
