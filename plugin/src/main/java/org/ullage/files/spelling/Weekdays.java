package org.ullage.files.spelling;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Days of the week: Mon-Fri, Tue;Thu, "Monday to Friday", Sat-Mon, weekdays. */
public final class Weekdays {
  private static final Pattern DASH =
      Pattern.compile("\\h*[-\u2010-\u2015]\\h*|\\h+(to|through|thru)\\h+");
  private static final Pattern BETWEEN = Pattern.compile("(\\band\\b|[;,/|&+.\\h])+");
  private static final Map<String, String> WORDS =
      Map.of(
          "weekdays", "mon-fri",
          "weekends", "sat-sun",
          "daily", "mon-sun",
          "all", "mon-sun",
          "any", "mon-sun");

  private Weekdays() {}

  public static Optional<Set<DayOfWeek>> read(String text) {
    if (text.length() > 200) {
      return Optional.empty();
    }
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    String dashed = DASH.matcher(text.toLowerCase(Locale.ROOT).replace(".-", "-")).replaceAll("-");
    for (String part : BETWEEN.splitAsStream(dashed).filter(p -> !p.isEmpty()).toList()) {
      String[] ends = WORDS.getOrDefault(part, part).split("-", -1);
      Optional<DayOfWeek> first = day(ends[0]);
      Optional<DayOfWeek> last = day(ends[ends.length - 1]);
      if (ends.length > 2 || first.isEmpty() || last.isEmpty()) {
        return Optional.empty();
      }
      for (DayOfWeek day = first.get(); day != last.get(); day = day.plus(1)) {
        days.add(day);
      }
      days.add(last.get());
    }
    return days.isEmpty() ? Optional.empty() : Optional.of(days);
  }

  /** As Mon-Fri or Tue;Thu; blank for every day. */
  public static String write(Set<DayOfWeek> days) {
    List<DayOfWeek> sorted = days.stream().sorted().toList();
    if (sorted.size() == 7) {
      return "";
    }
    int last = sorted.size() - 1;
    if (last >= 2 && sorted.get(last).getValue() - sorted.get(0).getValue() == last) {
      return name(sorted.get(0)) + "-" + name(sorted.get(last));
    }
    return sorted.stream().map(Weekdays::name).collect(Collectors.joining(";"));
  }

  private static String name(DayOfWeek day) {
    return day.name().charAt(0) + day.name().substring(1, 3).toLowerCase(Locale.ROOT);
  }

  private static Optional<DayOfWeek> day(String word) {
    String start = word.toUpperCase(Locale.ROOT);
    return Arrays.stream(DayOfWeek.values())
        .filter(day -> start.length() >= 2 && (day.name() + "S").startsWith(start))
        .findFirst();
  }
}
