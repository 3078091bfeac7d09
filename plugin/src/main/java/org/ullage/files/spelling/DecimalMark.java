package org.ullage.files.spelling;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** The mark before a number's fraction. The other one may then separate its thousands. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private static final int LONGEST = 400;

  private final char mark;
  private final Pattern grouping;
  private final Pattern number;

  DecimalMark(char mark, char other) {
    this.mark = mark;
    String group = "[" + other + " '\u2019\u00A0\u202F\u2009]";
    grouping = Pattern.compile(group);
    String whole = "(\\d+|[1-9]\\d{0,2}(" + group + "\\d{2,3})*" + group + "\\d{3})";
    String fraction = "[" + mark + "]\\d";
    number =
        Pattern.compile(
            "[-+]?(" + whole + "(" + fraction + "*)?|" + fraction + "+)([eE][-+]?\\d{1,3})?");
  }

  /** The number that the text is, if it is written with this mark. */
  public OptionalDouble read(String text) {
    if (isPlain(text)) {
      return OptionalDouble.of(Double.parseDouble(text.replace(mark, '.')) + 0.0);
    }
    String signed = text.replace('\u2212', '-');
    if (signed.length() > LONGEST || !number.matcher(signed).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(grouping.matcher(signed).replaceAll("").replace(mark, '.'));
    // Adding zero turns -0.0, which no record would find equal to 0.0, into that.
    return Double.isFinite(value) ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
  }

  public DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }

  /** The usual case, digits around this mark, which needs no pattern. */
  private boolean isPlain(String text) {
    int at = text.indexOf(mark);
    for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
      if (i != at && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return at > 0 && at < text.length() - 1 && text.length() < 30;
  }
}
