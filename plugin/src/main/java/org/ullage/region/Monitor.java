package org.ullage.region;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The device on a tank that sends its level.
 *
 * @param serial empty where the tank has none
 * @param fitted the day on which it was put on this tank, if that is known
 */
public record Monitor(String serial, @Nullable LocalDate fitted) {
  public static final Monitor NONE = new Monitor("", null);

  private static final Pattern SEPARATORS = Pattern.compile("[\\s:-]+|(?<=\\d)\\.0+$");
  private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=.)");

  public boolean exists() {
    return !serial.isEmpty();
  }

  public boolean isFittedBy(LocalDate date) {
    return fitted == null || !fitted.isAfter(date);
  }

  /** The same for every spelling of a serial that labels, portals and spreadsheets give. */
  public static String key(String serial) {
    String plain = Normalizer.normalize(serial, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return LEADING_ZEROS.matcher(SEPARATORS.matcher(plain).replaceAll("")).replaceFirst("");
  }
}
