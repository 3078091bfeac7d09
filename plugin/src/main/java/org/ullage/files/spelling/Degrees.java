package org.ullage.files.spelling;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An angle as a map or a satnav shows it: 0.7714 W, or 52°43'02.6"N. */
public final class Degrees {
  private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d{1,15})?)";
  private static final Pattern ANGLE =
      Pattern.compile(
          "([-NSEW]?) ?"
              + NUMBER
              + "(?: ?[\u00B0\u00BA] ?(?:"
              + NUMBER
              + " ?['\u2032\u2019] ?(?:"
              + NUMBER
              + " ?(?:\"|\u2033|\u201D|''))?)?)? ?([NSEW]?)");

  private Degrees() {}

  /**
   * Reads an angle that has minutes or a compass point; a bare number is none.
   *
   * @param points the positive and the negative compass point: "EW" or "NS"
   */
  public static OptionalDouble read(String text, String points) {
    Matcher angle = ANGLE.matcher(text);
    if (!angle.matches()) {
      return OptionalDouble.empty();
    }
    String sign = angle.group(1) + angle.group(5);
    boolean bare = angle.group(3) == null && (sign.isEmpty() || sign.equals("-"));
    double minutes = number(angle.group(3));
    double seconds = number(angle.group(4));
    if (bare
        || sign.length() > 1
        || !("-" + points).contains(sign)
        || minutes >= 60
        || seconds >= 60) {
      return OptionalDouble.empty();
    }
    double degrees = number(angle.group(2)) + minutes / 60 + seconds / 3600;
    return OptionalDouble.of(
        sign.equals("-") || sign.equals(points.substring(1)) ? -degrees : degrees);
  }

  private static double number(@Nullable String digits) {
    return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
  }
}
