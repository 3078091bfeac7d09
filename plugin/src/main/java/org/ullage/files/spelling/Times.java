package org.ullage.files.spelling;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ullage.region.TimeOfDay;

/** Times of day: 06:00, 6:00:00, 6.30, 6h30, 0630, 6 pm, or a spreadsheet's fraction of a day. */
public final class Times {
  private static final int DAY_SECONDS = 24 * 3600;
  private static final Pattern FRACTION = Pattern.compile("0[.,](25|5|75|\\d{3,20})");
  private static final Pattern TIME =
      Pattern.compile(
          "(?:(?:1899|19[07]0)[-/]\\d\\d[-/]\\d\\d[t ])?(\\d\\d?)(?:[:.h]?([0-5]\\d)(?::([0-5]\\d)(?:\\.0+)?)?)?"
              + "\\h*(?:([ap])\\.?m\\.?|h|hrs|uhr)?");

  private Times() {}

  public static Optional<TimeOfDay> read(String text) {
    if (FRACTION.matcher(text).matches()) {
      return Optional.of(TimeOfDay.ofMinutes(24 * 60 * Double.parseDouble(text.replace(',', '.'))));
    }
    Matcher time = TIME.matcher(text.toLowerCase(Locale.ROOT));
    if (!time.matches()) {
      return Optional.empty();
    }
    int hour = number(time.group(1));
    if (time.group(4) != null) {
      if (hour > 12) {
        return Optional.empty();
      }
      hour = hour % 12 + (time.group(4).equals("p") ? 12 : 0);
    }
    int seconds = 3600 * hour + 60 * number(time.group(2)) + number(time.group(3));
    return seconds > DAY_SECONDS ? Optional.empty() : Optional.of(new TimeOfDay(seconds));
  }

  /** As 06:00, with seconds only where there are any. */
  public static String write(TimeOfDay time) {
    return time.seconds() % 60 == 0 ? time.toString().substring(0, 5) : time.toString();
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
