package org.ullage.files.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Reduces the ways to write a heading to one: "Tank size (Litres)" and TANK_SIZE_L are the same.
 */
final class Headings {
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Map<String, String> SHORT = new HashMap<>();

  static {
    shorten("l", "litre litres liter liters ltr ltrs lt");
    shorten("gal", "gallon gallons gals usgal usg");
    shorten("pct", "percent percentage perc pc");
    shorten("yr", "year years annum");
    shorten("min", "minute minutes mins");
    shorten("km", "kilometres kilometers kms");
    shorten("mi", "mile miles");
    shorten("no", "number num nr");
    shorten("", "in per of us deg degrees dd");
  }

  private Headings() {}

  static String key(String heading) {
    return String.join("", words(heading));
  }

  /** The words of a heading, each unit in its short form. */
  static List<String> words(String heading) {
    String spelt = Normalizer.normalize(heading, Normalizer.Form.NFKC).replace("%", " pct ");
    return BETWEEN_WORDS
        .splitAsStream(spelt.replace("#", " no "))
        .map(word -> word.toLowerCase(Locale.ROOT))
        .map(word -> SHORT.getOrDefault(word, word))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static void shorten(String to, String words) {
    for (String word : words.split(" ", -1)) {
      SHORT.put(word, to);
    }
  }
}
