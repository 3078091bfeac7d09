package org.ullage.files.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ullage.files.spelling.Amount;
import org.ullage.region.BadInputException;
import org.ullage.region.Unit;
import org.ullage.region.schema.ColumnType;
import org.ullage.region.schema.CustomerColumns;

/**
 * Reads K-factors as degree days (°F) a US gallon. The trade also counts them in °C and litres, and
 * the other way up, and only the heading tells which.
 */
final class KFactorCells {
  static final String COLUMN = CustomerColumns.K_FACTOR.name();

  /** Old systems write 99 or 999 for a tank that does not heat, which would then never be due. */
  private static final double TOO_LARGE = 99;

  private static final Pattern DEGREE_DAYS = Pattern.compile("deg|(?<![a-z])h?dd(?![a-z])");
  private static final Pattern VOLUME = Pattern.compile("gal|lit|ltr|(?<![a-z])l(?![a-z])");

  private final boolean isTyped;
  private final boolean isGasPerDegreeDay;

  /** The K-factor of a tank that takes one of the heading's volumes for one of its degree days. */
  private final double scale;

  KFactorCells(OpenTable table) {
    isTyped = table.typed != null;
    String heading = table.header.field(COLUMN).map(Field::heading).orElse(COLUMN);
    List<String> words = Headings.words(heading);
    WrittenUnit volume =
        WrittenUnit.in(heading, ColumnType.BULK)
            .orElse(words.contains("metric") ? WrittenUnit.LITRES : WrittenUnit.NONE);
    if (volume.isWeight()) {
      throw new BadInputException(
          "%s, column %s: a K-factor by weight cannot be read. Convert it to degree days (°F) a gallon."
              .formatted(table.sheet.source(), heading));
    }
    boolean bare = volume.equals(WrittenUnit.NONE);
    if (bare
        && !heading.equals(COLUMN)
        && table.units.stated().equals(Optional.of(WrittenUnit.LITRES))) {
      table.findings.warn(
          "%s, column %s has no unit, so it was read as degree days (°F) a gallon. If it is metric, head it \"degree days per litre\" or \"litres per degree day\"."
              .formatted(table.sheet.source(), heading));
    }
    boolean inGallons = bare || volume.word().endsWith("gal");
    boolean inCelsius = words.contains("c") || (!inGallons && !words.contains("f"));
    scale = (inCelsius ? 1.8 : 1) * (bare ? 1 : Unit.GALLONS.inMetric() / volume.factor());
    String text = spaced(heading);
    Matcher gas = VOLUME.matcher(text);
    Matcher cold = DEGREE_DAYS.matcher(text);
    isGasPerDegreeDay = gas.find() && cold.find(gas.end());
  }

  /** "Gallons per day" has the key of "gallons per degree day", and is no K-factor. */
  static boolean isHeading(String heading) {
    String key = Headings.key(heading);
    return !key.matches("(gal|l)day|days(gal|l)") || DEGREE_DAYS.matcher(spaced(heading)).find();
  }

  /** Null for none. */
  @Nullable Double read(Row row) {
    double written = row.written(COLUMN);
    if (!row.has(COLUMN) || written == 0) {
      return null;
    }
    double value =
        written > 0 && Amount.of(row.text(COLUMN)).unit().isEmpty()
            ? row.number(COLUMN)
            : Double.NaN;
    double factor = isGasPerDegreeDay ? scale / value : scale * value;
    double rounded = Math.rint(1e4 * factor) / 1e4;
    if (rounded > 0 && rounded < TOO_LARGE) {
      // One that needs no converting stays as it is, so that a saved table reads back the same.
      return factor == value ? value : rounded;
    }
    String fault = "is no K-factor, which lies between 0 and 99 degree days (°F) a gallon.";
    if (isTyped) {
      row.rejectValue(COLUMN, fault + " Correct it, or leave it blank.");
    } else {
      row.warn(
          "K-factors that were not understood",
          "%s %s It is taken as blank.".formatted(InputProblems.quote(row.text(COLUMN)), fault));
    }
    return null;
  }

  private static String spaced(String heading) {
    return heading.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
  }
}
