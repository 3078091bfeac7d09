package org.ullage.files;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.ullage.region.schema.Table;

/** Tells which of some files, sheets or layers is a table, by their names. */
final class TableNames {
  private static final Map<Table, String> OTHER_WORDS =
      Map.of(
          Table.VEHICLES,
          "trucks|fleet",
          Table.CLOSURES,
          "holidays",
          Table.DELIVERIES,
          "tickets",
          Table.READINGS,
          "telemetry",
          Table.WEATHER,
          "temperatures",
          Table.ROAD_RULES,
          "road[ _-]?rules?",
          Table.OPENING_HOURS,
          "opening[ _-]?hours|rosters?",
          Table.STATED_USAGE,
          "stated[ _-]?usage|usage[ _-]?schedules?");

  /** These count before any other word, so customer-deliveries is not the customers. */
  private static final List<Table> HISTORIES =
      List.of(Table.DELIVERIES, Table.READINGS, Table.WEATHER);

  private TableNames() {}

  /** Those that have the table's very name or, failing any, those that mention it and no other. */
  static <T> List<T> matching(Table table, List<T> things, Function<T, String> name) {
    List<T> exact = called(table.toString(), things, name);
    return exact.isEmpty()
        ? things.stream().filter(thing -> mentionsOnly(table, name.apply(thing))).toList()
        : exact;
  }

  /** Those of just this name or, failing any, of this name in other letter case or in a schema. */
  static <T> List<T> called(String wanted, List<T> things, Function<T, String> name) {
    List<T> exact = things.stream().filter(thing -> name.apply(thing).equals(wanted)).toList();

    if (!exact.isEmpty()) {
      return exact;
    }
    List<T> anyCase =
        things.stream()
            .filter(thing -> name.apply(thing).strip().equalsIgnoreCase(wanted))
            .toList();
    return anyCase.isEmpty()
        ? things.stream().filter(thing -> name.apply(thing).endsWith("." + wanted)).toList()
        : anyCase;
  }

  static boolean isExactly(Table table, String name) {
    return name.strip().equalsIgnoreCase(table.toString());
  }

  /** A plural counts before a singular, so customer-orders is the orders. */
  static boolean mentionsOnly(Table table, String name) {
    List<Table> histories =
        HISTORIES.stream().filter(t -> hasWord(name, t + "|" + OTHER_WORDS.get(t))).toList();
    if (!histories.isEmpty()) {
      return histories.equals(List.of(table));
    }
    List<Table> named =
        Arrays.stream(Table.values()).filter(t -> hasWord(name, t.toString())).toList();
    if (named.isEmpty()) {
      named =
          Arrays.stream(Table.values())
              .filter(t -> !HISTORIES.contains(t) && hasWord(name, otherWords(t)))
              .toList();
    }
    return named.equals(List.of(table));
  }

  private static String otherWords(Table table) {
    String singular = table.toString().replaceFirst("s$", "");
    return OTHER_WORDS.containsKey(table) ? singular + "|" + OTHER_WORDS.get(table) : singular;
  }

  /** As a word of its own, so that borders.shp is not the orders, but AllOrders.csv is. */
  private static boolean hasWord(String name, String words) {
    String spaced = name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
    return spaced.matches("(?s)(.*\\P{L})?(" + words + ")(\\P{L}.*)?");
  }
}
