package org.ullage.files.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.ullage.files.sheet.ReadOptions;
import org.ullage.region.schema.Alias;
import org.ullage.region.schema.Column;
import org.ullage.region.schema.ColumnType;
import org.ullage.region.schema.Table;

/**
 * Reduces the ways to write a heading to one: "Tank size (Litres)" and TANK_SIZE_L are the same.
 */
public final class Headings {
  private static final int LONGEST = 200;
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern INCHES = Pattern.compile("(?i)[(\\[]in\\.?[)\\]]");
  private static final Pattern MONEY = Pattern.compile("\\p{Sc}");
  private static final Map<String, String> SHORT = new HashMap<>();

  /** Units of several words, and the one word for each. */
  private static final List<Map.Entry<Pattern, String>> PHRASES =
      List.of(
          phrase("(?:imp|imperial|uk) gal|gal (?:imp|imperial|uk)", "impgal"),
          phrase("(?:cubic|cu) (?:m|met(?:re|er)s?)", "m3"),
          phrase("(?:cubic|cu) (?:ft|feet|foot)", "ft3"),
          phrase("(?:tenths|0 1|1 10) (?:an? )?(gal|l|c|f)", "tenths$1"),
          phrase("(gal|l|c|f) (?:tenths|x ?10|to tenths)", "tenths$1"));

  private static final List<String> ZONES =
      List.of("utc", "gmt", "local", "lst", "est", "cst", "mst", "pst", "cet");
  private static final Map<Column<?, ?>, Map<String, Meaning>> OF_COLUMN =
      new ConcurrentHashMap<>();

  static {
    shorten("l", "litre litres liter liters ltr ltrs lt");
    shorten("gal", "gallon gallons gals usgal usg");
    shorten("impgal", "igal ukgal");
    shorten("m3", "cbm");
    shorten("kg", "kgs kilo kilos kilogram kilograms");
    shorten("lb", "lbs pound pounds");
    shorten("t", "tonne tonnes");
    shorten("inch", "inches");
    shorten("pct", "percent percentage perc pc");
    shorten("yr", "year years annum");
    shorten("min", "minute minutes mins minimum");
    shorten("max", "maximum");
    shorten("mean", "average avg");
    shorten("hours", "hrs");
    shorten("seconds", "sec secs");
    shorten("km", "kilometres kilometers kms");
    shorten("mi", "mile miles");
    shorten("m", "metres meters");
    shorten("ft", "feet");
    shorten("temp", "temperature");
    shorten("c", "celsius centigrade degc");
    shorten("f", "fahrenheit degf");
    shorten("tenths", "tenth");
    shorten("no", "number num nr nbr");
    shorten("", "in per of us deg degree degrees dd");
  }

  /** What a heading says of its column. */
  record Meaning(WrittenUnit unit, Field.Origin origin) {}

  private Headings() {}

  /** Tells whether a text is a heading of one of a table's columns. */
  public static Predicate<String> test(Table table, ReadOptions options) {
    Set<String> keys = new HashSet<>();
    table.columns().forEach(column -> keys.addAll(of(column).keySet()));
    options.mapped().values().forEach(heading -> keys.add(key(heading)));
    keys.remove("");
    // A reader asks about the same text for each separator that it tries.
    Map<String, Boolean> answers = new HashMap<>();
    return text ->
        text.length() <= LONGEST
            && answers.computeIfAbsent(
                text,
                each ->
                    keys.contains(key(each))
                        || (table == Table.WEATHER && DegreeDays.isHeading(each)));
  }

  /** The keys of a column's headings, the likeliest first. */
  static Map<String, Meaning> of(Column<?, ?> column) {
    return OF_COLUMN.computeIfAbsent(column, Headings::list);
  }

  static String key(String heading) {
    return String.join("", words(heading));
  }

  /** The words of a heading, each unit in its short form. */
  static List<String> words(String heading) {
    // A degree sign of UTF-8 has a letter before it once a spreadsheet has misread it.
    String spelt =
        Normalizer.normalize(
                heading.replace("\u00C2\u00B0", " ").replace('\u00BA', ' '), Normalizer.Form.NFKC)
            .replace("%", " pct ")
            .replace("#", " no ");
    spelt = MONEY.matcher(INCHES.matcher(spelt).replaceAll(" inch ")).replaceAll(" money ");
    List<String> words =
        BETWEEN_WORDS
            .splitAsStream(spelt)
            .map(word -> word.toLowerCase(Locale.ROOT))
            .map(word -> SHORT.getOrDefault(word, word))
            .filter(word -> !word.isEmpty())
            .toList();
    if (words.size() < 2) {
      return words;
    }
    String joined = String.join(" ", words);
    for (Map.Entry<Pattern, String> phrase : PHRASES) {
      joined = phrase.getKey().matcher(joined).replaceAll(phrase.getValue());
    }
    return List.of(joined.split(" ", -1));
  }

  private static Map<String, Meaning> list(Column<?, ?> column) {
    Map<String, Meaning> keys = new LinkedHashMap<>();
    List<WrittenUnit> usual = WrittenUnit.usual(column.type());
    column.aliases().stream()
        .filter(alias -> alias.strength() == Alias.Strength.BEFORE_NAME)
        .forEach(alias -> addBare(keys, column, alias));
    // The column mean_f is there for the name that would otherwise be mean_c in °F.
    WrittenUnit own = WrittenUnit.in(column.name(), column.type()).orElse(usual.get(0));
    keys.putIfAbsent(key(column.name()), new Meaning(own, Field.Origin.KNOWN));
    addBare(keys, column, new Alias(column.name(), Alias.Strength.PLAIN));
    for (WrittenUnit unit : usual) {
      String name = unit.nameOf(column);
      Meaning meaning = new Meaning(unit, Field.Origin.KNOWN);
      if (own.equals(usual.get(0))) {
        keys.putIfAbsent(key(name), meaning);
        // A shapefile cuts a name to ten characters.
        keys.putIfAbsent(key(name.substring(0, Math.min(10, name.length()))), meaning);
      }
    }
    Map<Alias, List<String>> spelt = new LinkedHashMap<>();
    for (Alias alias : column.aliases()) {
      List<String> words = spelt.computeIfAbsent(alias, each -> words(each.text()));
      usual.forEach(unit -> addWithUnit(keys, alias, words, unit));
      if (alias.strength() != Alias.Strength.WITH_UNIT) {
        addBare(keys, column, alias);
      }
    }
    for (WrittenUnit unit : WrittenUnit.all(column.type())) {
      spelt.forEach((alias, words) -> addWithUnit(keys, alias, words, unit));
    }
    return keys;
  }

  private static void addBare(Map<String, Meaning> keys, Column<?, ?> column, Alias alias) {
    Meaning meaning =
        new Meaning(
            WrittenUnit.NONE,
            alias.strength() == Alias.Strength.VAGUE ? Field.Origin.GUESSED : Field.Origin.KNOWN);
    String key = key(alias.text());
    keys.putIfAbsent(key, meaning);
    if (column.type() == ColumnType.DATE || column.name().equals("time")) {
      ZONES.forEach(zone -> keys.putIfAbsent(key + zone, meaning));
    }
  }

  /** The unit may stand anywhere: "Gallons delivered", "Net gallons delivered", "Level %". */
  private static void addWithUnit(
      Map<String, Meaning> keys, Alias alias, List<String> words, WrittenUnit unit) {
    Meaning meaning =
        new Meaning(
            unit,
            alias.strength() == Alias.Strength.WITH_UNIT
                ? Field.Origin.BY_UNIT
                : Field.Origin.KNOWN);
    // In front, a letter would make other words: "c" and "min", or "t" and "rain".
    int first = unit.word().length() > 1 || unit.equals(WrittenUnit.LITRES) ? 0 : words.size();
    for (int at = words.size(); at >= first && !unit.equals(WrittenUnit.NONE); at--) {
      List<String> with = new ArrayList<>(words);
      with.add(at, unit.word());
      keys.putIfAbsent(String.join("", with), meaning);
      keys.putIfAbsent(String.join("", with) + "yr", meaning);
    }
  }

  private static Map.Entry<Pattern, String> phrase(String words, String word) {
    return Map.entry(Pattern.compile("\\b(?:" + words + ")\\b"), word);
  }

  private static void shorten(String to, String words) {
    for (String word : words.split(" ", -1)) {
      SHORT.put(word, to);
    }
  }
}
