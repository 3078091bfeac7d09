package org.ullage.files.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One of a table's columns.
 *
 * @param aliases its other usual headings, without their unit, the likeliest first
 */
record Column(String name, Kind kind, boolean isRequired, List<String> aliases) {

  /** What a column holds. */
  enum Kind {
    TEXT(Unit.NONE),
    DATE(Unit.NONE),
    COORDINATE(Unit.NONE),
    NUMBER(Unit.NONE),
    DEGREES(Unit.NONE),
    /** Litres that are never just a few: a tank, a truck, an order or a year's usage. */
    BULK(Unit.LITRES),
    LEVEL(Unit.LITRES),
    PERCENT(Unit.PERCENT),
    KM(Unit.KM),
    MINUTES(Unit.MINUTES);

    final Unit unit;

    Kind(Unit unit) {
      this.unit = unit;
    }

    boolean isNumeric() {
      return this != TEXT && this != DATE;
    }
  }

  static Column required(String name, Kind kind, String aliases) {
    return new Column(name, kind, true, split(aliases));
  }

  static Column optional(String name, Kind kind, String aliases) {
    return new Column(name, kind, false, split(aliases));
  }

  /** Its name in US units, such as {@code tank_gal}; its own name where it has no such unit. */
  String customaryName() {
    return switch (name) {
      case "litres" -> "gallons";
      case "km" -> "miles";
      default -> kind.unit == Unit.LITRES ? name.replace("_l", "_gal") : name;
    };
  }

  /** The keys of its headings, the likeliest first, each with the unit that it states. */
  Map<String, Unit> headings() {
    Map<String, Unit> keys = new LinkedHashMap<>();
    Unit customary = kind.unit.customary().orElse(kind.unit);
    keys.put(Headings.key(name), kind.unit);
    keys.putIfAbsent(Headings.key(customaryName()), customary);
    // A shapefile cuts a name to ten characters.
    String cut = customaryName().substring(0, Math.min(10, customaryName().length()));
    keys.putIfAbsent(Headings.key(cut), customary);
    for (String alias : aliases) {
      for (Unit unit : List.of(kind.unit, customary)) {
        keys.putIfAbsent(Headings.key(alias + " " + unit.word()), unit);
        keys.putIfAbsent(Headings.key(alias + " " + unit.word() + " yr"), unit);
      }
      keys.putIfAbsent(Headings.key(alias), Unit.NONE);
    }
    return keys;
  }

  private static List<String> split(String aliases) {
    return aliases.isEmpty() ? List.of() : List.of(aliases.split(", ", -1));
  }
}
