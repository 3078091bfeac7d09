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
      Pattern.compile(
          "(.{0,40}?[\\d.,])\\h*([%*\u00B0\u2103\u2109]|[mM][3\u00B3]|(?:\u00B0\\h?)?\\p{L}[\\p{L}. ]{0,20})");

  /** The ways in which accounts show a credit: (210.5), 210.5- and 210.5 CR. */
  private static final Pattern CREDIT =
      Pattern.compile("\\((\\d.{0,40})\\)|(\\d[\\d.,]{0,40})\\h?(?:-|CR)");

  public static Amount of(String text) {
    int last = text.length() - 1;
    if (last < 1
        || (Character.isDigit(text.charAt(last))
            && Character.toLowerCase(text.charAt(last - 1)) != 'm')) {
      return new Amount(text, "");
    }
    Matcher credit = CREDIT.matcher(text);
    if (credit.matches()) {
      return of("-" + credit.group(credit.group(1) != null ? 1 : 2));
    }
    Matcher parts = WITH_UNIT.matcher(text);
    return parts.matches() ? new Amount(parts.group(1), parts.group(2)) : new Amount(text, "");
  }

  /** Whether it is bare digits, which mean the same with either decimal mark. */
  public boolean isWhole() {
    for (int at = 0; at < digits.length(); at++) {
      if (digits.charAt(at) < '0' || digits.charAt(at) > '9') {
        return false;
      }
    }
    return !digits.isEmpty() && digits.length() < 16;
  }

  public OptionalDouble read(DecimalMark mark) {
    return isWhole() ? OptionalDouble.of(Double.parseDouble(digits)) : mark.read(digits);
  }
}
