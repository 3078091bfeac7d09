package org.ullage.address;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * An address as words, each in one spelling: without case, accents and punctuation, and with the
 * usual abbreviations. The map's names are spelt in the same way, so "Saint Mary's Road" meets "ST
 * MARYS RD".
 */
public final class Address {
  /** Longer text is no address, and its rest is not read. */
  private static final int MOST_WORDS = 40;

  private static final int MOST_CHARACTERS = 1000;
  private static final Map<String, String> SHORT = new HashMap<>();

  /** Each pattern with what takes its place, in order. */
  private static final List<Map.Entry<Pattern, String>> REWRITES =
      List.of(
          rewrite("[\\p{M}'\u2019`]", ""),
          rewrite("ß", "ss"),
          rewrite("ø", "o"),
          rewrite("&", " and "),
          // The country before a postcode, as in FL-9490, and the last four digits of a ZIP+4.
          rewrite("\\b[a-z]{1,2}-(?=\\d{4,5}\\b)", " "),
          rewrite("(?<=\\b\\d{5})-\\d{4}\\b", ""),
          // A flat or a post box says nothing of where the house is.
          rewrite(
              "\\b(?:apt|apartment|flat|unit|suite|ste)\\b[. #]{0,3}(?:\\d{1,4}[a-z]?|[a-z])\\b",
              ","),
          rewrite("(?<=[a-z.] ?)# ?\\d{1,4}[a-z]?\\b", ","),
          rewrite("\\b(?:p\\.? ?o\\.? ?box|postfach|postbus) ?\\d{1,6}\\b", ","),
          rewrite("\\b(?:no|nr)\\b\\.? ?(?=\\d)", " "),
          rewrite("(?<=\\p{L}{3})(?=\\d)", " "),
          // 12-14 and 12/1 are each one house number.
          rewrite("(?<=\\d[a-z]?)(?:[-/\u2013](?=\\d)| [-/\u2013] (?=\\d{1,3}\\b))", "_"));

  private static final Pattern BETWEEN_LINES = Pattern.compile("[,;\\n]");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}_]+");
  private static final Pattern UMLAUT = Pattern.compile("(?<=[aou])e");
  private static final Pattern STREET_ENDING = Pattern.compile("(?:str(?:asse|aat)?)$");
  private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d)");

  static {
    shorten(
        "st street saint sankt, rd road, ave avenue av, ln lane, dr drive, ct court, pl place platz,"
            + " sq square, ter terrace terr tce, cres crescent, cl close, gdns gardens, gr grove,"
            + " blvd boulevard, hwy highway, rt route rte, tpke turnpike, pkwy parkway, cir circle,"
            + " trl trail, ext extension, hts heights, mt mount, mtn mountain, ft fort, pk park,"
            + " hl hill, holw hollow, xing crossing, ctr center centre, est estate, upr upper,"
            + " lwr lower, n north, s south, e east, w west, ne northeast, nw northwest,"
            + " se southeast, sw southwest, 1st first, 2nd second, 3rd third, 4th fourth,"
            + " 5th fifth, 6th sixth, 7th seventh, 8th eighth, 9th ninth, 10th tenth");
  }

  private final List<String> words = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();

  /** Some of its words, from the first to before the second. */
  record Words(int from, int to) {
    boolean has(int word) {
      return word >= from && word < to;
    }
  }

  public Address(String text) {
    String plain =
        Normalizer.normalize(
                text.substring(0, Math.min(text.length(), MOST_CHARACTERS)), Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT);
    for (Map.Entry<Pattern, String> rewrite : REWRITES) {
      plain = rewrite.getKey().matcher(plain).replaceAll(rewrite.getValue());
    }
    int line = 0;
    for (String part : BETWEEN_LINES.split(plain, -1)) {
      int before = words.size();
      for (String word : BETWEEN_WORDS.split(part, -1)) {
        if (!word.isEmpty() && words.size() < MOST_WORDS) {
          words.add(spelling(word));
          lines.add(line);
        }
      }
      line += words.size() > before ? 1 : 0;
    }
  }

  /** What a name is looked up by. It has no spaces, since "Haupt Str." is "Hauptstraße". */
  static String keyOf(String name) {
    return new Address(name).key();
  }

  /** The same for two addresses that differ only in their spelling. */
  public String key() {
    return key(new Words(0, size()));
  }

  /**
   * Whether the two are the same but for their spelling or the order within their parts, or for a
   * town or postcode that one adds at its end.
   */
  public boolean agreesWith(Address other) {
    Address shorter = key().length() <= other.key().length() ? this : other;
    Address longer = key().length() <= other.key().length() ? other : this;
    for (int end = longer.endOfLine(0); end <= longer.size(); end++) {
      if (longer.key(new Words(0, end)).equals(shorter.key())) {
        return true;
      }
    }
    return sorted(0, endOfLine(0)).equals(other.sorted(0, other.endOfLine(0)))
        && sorted(0, size()).equals(other.sorted(0, other.size()));
  }

  private List<String> sorted(int from, int to) {
    return words.subList(from, to).stream().sorted().toList();
  }

  String key(Words some) {
    StringBuilder key = new StringBuilder();
    for (int n = some.from; n < some.to; n++) {
      // "5, 12345" is not "51, 2345".
      boolean parted =
          n > some.from && hasDigit(n) && words.get(n - 1).chars().allMatch(Character::isDigit);
      key.append(parted ? " " : "").append(words.get(n));
    }
    return key.toString();
  }

  int size() {
    return words.size();
  }

  String word(int n) {
    return words.get(n);
  }

  int line(int word) {
    return lines.get(word);
  }

  boolean startsLine(int word) {
    return word == 0 || line(word - 1) != line(word);
  }

  /** The first word after the line that this one is in. */
  int endOfLine(int word) {
    return word >= size() ? size() : lines.lastIndexOf(line(word)) + 1;
  }

  boolean hasDigit(int word) {
    return words.get(word).chars().anyMatch(Character::isDigit);
  }

  /** False outside the address. */
  boolean isNumber(int word) {
    return word >= 0 && word < size() && Character.isDigit(words.get(word).charAt(0));
  }

  private static String spelling(String word) {
    if (Character.isDigit(word.charAt(0))) {
      // A spreadsheet drops the zero of a ZIP code such as 05701.
      return LEADING_ZEROS.matcher(word).replaceFirst("");
    }
    String known = SHORT.get(word);
    return known != null
        ? known
        : UMLAUT.matcher(STREET_ENDING.matcher(word).replaceFirst("st")).replaceAll("");
  }

  private static Map.Entry<Pattern, String> rewrite(String pattern, String replacement) {
    return Map.entry(Pattern.compile(pattern), replacement);
  }

  /** Each group is a short form, and then the words that it stands for. */
  private static void shorten(String groups) {
    for (String group : groups.split(", ", -1)) {
      String[] forms = group.split(" ", -1);
      for (String form : forms) {
        SHORT.put(form, forms[0]);
      }
    }
  }
}
