package org.ullage.files.sheet;

import java.time.ZoneId;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.ullage.region.BadInputException;
import org.ullage.region.Units;

/**
 * What a user has said about one table's file. Each option is a region setting whose key begins
 * with the table's name, such as {@code customers.crs} or {@code customers.map.tank_l}, so that it
 * is kept with the region and is the same on the command line and in the browser.
 */
public final class ReadOptions {
  private static final Pattern OPTION =
      Pattern.compile("crs|encoding|layer|dates|decimal|(map|default|only)\\..+");
  private static final String TIME_ZONE = "time-zone";
  private static final String KG_PER_LITRE = "kg-per-litre";

  private final String table;
  private final Door door;
  private final Map<String, String> values;
  private final Map<String, String> shared;

  /** Where the user gives options, which decides how a message tells them to. */
  public enum Door {
    COMMAND_LINE,
    PAGE,
    PROCESS,
    /** The option that says how to read the operator's file of address points. */
    ADDRESS_FILE
  }

  /** The options for a table among a region's settings. */
  public ReadOptions(String table, Map<String, String> settings) {
    this(table, settings, Door.COMMAND_LINE);
  }

  public ReadOptions(String table, Map<String, String> settings, Door door) {
    this.door = door;
    this.table = table;
    values = under(table, settings);
    shared = forAllTables(settings);
    for (String key : values.keySet()) {
      if (!OPTION.matcher(key).matches()) {
        throw new BadInputException(
            ("There is no setting %s.%s. A table has crs, encoding, layer, dates, decimal,"
                    + " map.COLUMN, default.COLUMN and only.COLUMN.")
                .formatted(table, key));
      }
    }
  }

  /** Those of a region's settings that bear on the reading of every table. */
  public static Map<String, String> forAllTables(Map<String, String> settings) {
    Map<String, String> found = new TreeMap<>();
    settings.forEach(
        (key, value) -> {
          String name = key.strip().toLowerCase(Locale.ROOT);
          if ((name.equals(TIME_ZONE) || name.equals(KG_PER_LITRE)) && !value.isBlank()) {
            found.put(name, value.strip());
          }
        });
    return found;
  }

  /**
   * The files' own settings, with those of a stored region that bear on reading and that they lack.
   */
  public static Map<String, String> over(Map<String, String> stored, Map<String, String> own) {
    Map<String, String> all = new TreeMap<>(own);
    all.putAll(forAllTables(stored));
    all.putAll(forAllTables(own));
    return all;
  }

  /** The region's time zone, if it has been given. */
  public Optional<ZoneId> zone() {
    String name = shared.get(TIME_ZONE);
    if (name == null) {
      return Optional.empty();
    }
    return Optional.of(
        name.equalsIgnoreCase("local")
            ? ZoneId.systemDefault()
            : ZoneId.getAvailableZoneIds().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .map(ZoneId::of)
                .orElseThrow(
                    () -> badSetting(TIME_ZONE, "local, or a time zone such as America/New_York")));
  }

  public double kgPerLitre() {
    String text = shared.getOrDefault(KG_PER_LITRE, String.valueOf(Units.KG_PER_LITRE));
    double weight = text.matches("\\d*\\.?\\d+") ? Double.parseDouble(text) : 0;
    if (weight < Units.LEAST_KG_PER_LITRE || weight > Units.MOST_KG_PER_LITRE) {
      throw badSetting(KG_PER_LITRE, "a number such as " + Units.KG_PER_LITRE);
    }
    return weight;
  }

  private BadInputException badSetting(String key, String allowed) {
    return new BadInputException(
        "Setting %s is \"%s\". It must be %s.".formatted(key, shared.get(key), allowed));
  }

  public String table() {
    return table;
  }

  /** One of {@code crs}, {@code encoding}, {@code layer}, {@code dates} and {@code decimal}. */
  public Optional<String> get(String option) {
    return Optional.ofNullable(values.get(option)).filter(value -> !value.isEmpty());
  }

  /** An option whose value is the name of one of an enum's constants. */
  public <E extends Enum<E>> Optional<E> choice(String option, Class<E> choices) {
    Map<String, E> byName = new TreeMap<>();
    EnumSet.allOf(choices).forEach(c -> byName.put(c.name().toLowerCase(Locale.ROOT), c));
    Optional<String> value = get(option).map(text -> text.toLowerCase(Locale.ROOT));
    if (value.isPresent() && !byName.containsKey(value.get())) {
      throw new BadInputException(
          "--%s (%s.%s) cannot be \"%s\". Choose from %s."
              .formatted(option, table, option, value.get(), String.join(", ", byName.keySet())));
    }
    return value.map(byName::get);
  }

  /** For each of Ullage's columns, the file's heading for it. */
  public Map<String, String> mapped() {
    return under("map", values);
  }

  /** For each of Ullage's columns, the value of its blank cells. */
  public Map<String, String> defaults() {
    return under("default", values);
  }

  /** For some columns, the values of the rows that are to be read, with semicolons between. */
  public Map<String, String> only() {
    return under("only", values);
  }

  /** How to give an option, for a message. */
  public String howToGive(String option, String value) {
    boolean perColumn = Set.of("map", "default", "only").contains(option);
    String setting = table + "." + option + (perColumn ? "." : "=") + value;
    return switch (door) {
      case COMMAND_LINE -> "--%s %s (in settings.properties: %s)".formatted(option, value, setting);
      case PROCESS -> "the input set, with " + setting;
      case ADDRESS_FILE -> "--addresses-with " + setting.substring(table.length() + 1);
      case PAGE ->
          perColumn ? onPage(option, value) : "\"%s\" for the option %s".formatted(value, option);
    };
  }

  private static String onPage(String option, String pair) {
    String column = pair.substring(0, pair.indexOf('='));
    String value = pair.substring(column.length() + 1);
    return switch (option) {
      case "map" -> "the choice for " + column;
      case "only" -> "\"%s\" for the option \"Only this %s\"".formatted(value, column);
      default -> "\"%s\" as the value of %s if blank".formatted(value, column);
    };
  }

  /** Completes "give every row one value". */
  public String howToGiveDefault(String column) {
    return switch (door) {
      case COMMAND_LINE -> "with --default " + column + "=VALUE";
      case PROCESS, ADDRESS_FILE -> "with " + howToGive("default", column + "=VALUE");
      case PAGE -> "as its default";
    };
  }

  private static Map<String, String> under(String prefix, Map<String, String> settings) {
    Map<String, String> found = new TreeMap<>();
    settings.forEach(
        (key, value) -> {
          if (key.startsWith(prefix + ".")) {
            found.put(key.substring(prefix.length() + 1), value.strip());
          }
        });
    return found;
  }
}
