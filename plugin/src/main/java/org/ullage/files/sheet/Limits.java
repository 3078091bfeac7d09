package org.ullage.files.sheet;

import java.util.Locale;
import org.ullage.region.BadInputException;

/** The most that is read. A file past one of these is refused before it can fill the heap. */
public final class Limits {
  public static final long MB = 1024 * 1024;

  /** Years of tickets are many rows, so those limits grow with each 512 MB of heap. */
  private static final int ROOM =
      (int) Math.max(1, Math.min(16, Math.round(Runtime.getRuntime().maxMemory() / (512.0 * MB))));

  public static final long FILE_BYTES = 500 * MB;
  public static final long UNZIPPED_BYTES = 1024 * MB;
  public static final int ZIP_ENTRIES = 10_000;
  public static final int ZIP_NESTING = 3;
  public static final int ROWS = 500_000 * ROOM;
  public static final int COLUMNS = 1000;
  public static final int ROW_CHARACTERS = 1_000_000;
  public static final int FEATURE_CHARACTERS = 8_000_000;
  public static final long VALUE_BYTES = 160 * MB * ROOM;
  public static final int SHAPE_POINTS = 500_000;

  /** How far down a header is looked for. A weather service may explain every column above it. */
  public static final int TITLE_LINES = 200;

  private Limits() {}

  /** The refusal for a count, such as "a.csv has more than 500,000 rows". */
  public static BadInputException passed(String source, long limit, String what, String fix) {
    return new BadInputException(
        String.format(
            Locale.ROOT,
            "%s has more than %,d %s, which is the limit. %s",
            source,
            limit,
            what,
            fix));
  }
}
