package org.ullage.files.sheet;

import java.math.BigDecimal;

/**
 * One value.
 *
 * @param isNumber whether the file stored it as a number, so that its point is surely a decimal one
 */
public record Cell(String text, boolean isNumber) {
  public static final Cell BLANK = new Cell("", false);

  /** Text without its stray spaces, of which no-break and zero-width ones are hard to see. */
  public static Cell of(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isPadding(text.charAt(from))) {
      from++;
    }
    while (to > from && isPadding(text.charAt(to - 1))) {
      to--;
    }
    String inner = text.substring(from, to);
    return from == to ? BLANK : new Cell(withoutControls(inner), false);
  }

  /** A stored number, written so that the id 42 does not become 42.0. */
  public static Cell of(BigDecimal number) {
    // Spelling out 1e999999999 would fill the heap.
    boolean vast = Math.abs((long) number.scale()) > 400;
    return new Cell(vast ? number.toString() : number.stripTrailingZeros().toPlainString(), true);
  }

  public static Cell of(double number) {
    return Double.isFinite(number) ? of(BigDecimal.valueOf(number)) : BLANK;
  }

  public boolean isBlank() {
    return text.isEmpty();
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
  }

  /**
   * A database refuses a NUL, XML the rest, and a terminal obeys them. Tabs and line breaks stay.
   */
  private static String withoutControls(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ') {
        return text.replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]", "");
      }
    }
    return text;
  }
}
