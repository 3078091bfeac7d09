package org.ullage.address;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the names that a key may be a typing mistake for. */
final class Spellings {
  /** A shorter name is too like others. */
  private static final int SHORTEST = 5;

  private static final int LONG_ENOUGH_FOR_TWO = 10;

  private final List<String> keys;

  /** For each key, a bit for each character that it has. An edit changes at most two. */
  private final long[] characters;

  Spellings(Collection<String> keys) {
    this.keys = keys.stream().sorted().toList();
    characters = this.keys.stream().mapToLong(Spellings::characters).toArray();
  }

  /** Those with other digits are not among them, since Route 7 is no mistake for Route 4. */
  List<String> near(String key) {
    if (key.length() < SHORTEST) {
      return List.of();
    }
    int most = key.length() < LONG_ENOUGH_FOR_TWO ? 1 : 2;
    long own = characters(key);
    return IntStream.range(0, characters.length)
        .filter(n -> Long.bitCount(own ^ characters[n]) <= 2 * most)
        .mapToObj(keys::get)
        .filter(other -> Math.abs(other.length() - key.length()) <= most && !other.equals(key))
        .filter(other -> edits(key, other) <= most && digits(key).equals(digits(other)))
        .toList();
  }

  /** The optimal string alignment distance, in which two swapped letters are one edit. */
  static int edits(String one, String other) {
    int[][] least = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        if (i == 0 || j == 0) {
          least[i][j] = i + j;
          continue;
        }
        int changed = least[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        least[i][j] = Math.min(changed, 1 + Math.min(least[i - 1][j], least[i][j - 1]));
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          least[i][j] = Math.min(least[i][j], 1 + least[i - 2][j - 2]);
        }
      }
    }
    return least[one.length()][other.length()];
  }

  private static String digits(String key) {
    return key.replaceAll("[^0-9]", "");
  }

  private static long characters(String key) {
    return key.chars().mapToLong(each -> 1L << (each % Long.SIZE)).reduce(0, (a, b) -> a | b);
  }
}
