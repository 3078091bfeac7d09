package org.ullage.files.spelling;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as it was written, and the unit that may follow it: "1,200 l", "85%".
 *
 * @param unit empty where none is written
 */
public record Amount(String digits, String unit) {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.{0,40}[\\d.,])\\h*([%\u00B0]|\\p{L}[\\p{L}. ]{0,20})");

  public static Amount of(String text) {
    if (text.isEmpty() || Character.isDigit(text.charAt(text.length() - 1))) {
      return new Amount(text, "");
    }
    Matcher parts = WITH_UNIT.matcher(text);
    return parts.matches() ? new Amount(parts.group(1), parts.group(2)) : new Amount(text, "");
  }

  /** Whether it is bare digits, which mean the same with either decimal mark. */
  public boolean isWhole() {
    return !digits.isEmpty()
        && digits.length() < 16
        && digits.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  public OptionalDouble read(DecimalMark mark) {
    return isWhole() ? OptionalDouble.of(Double.parseDouble(digits)) : mark.read(digits);
  }
}
