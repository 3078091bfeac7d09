package org.ullage.files;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import org.ullage.files.sheet.Limits;

/**
 * Looks through a workbook, which is a zip of XML, before the library is let loose on it. That
 * tests no checksum, and holds every shared text, every format and a whole row in memory.
 */
final class WorkbookCheck extends OutputStream {
  private static final long SHARED_TEXT_BYTES = 100 * Limits.MB;
  private static final long OTHER_PART_BYTES = 20 * Limits.MB;
  private static final int ROW_BYTES = 4 * Limits.ROW_CHARACTERS;
  private static final int END_OF_ROW = ('r' << 24) | ('o' << 16) | ('w' << 8) | '>';

  private final String source;
  private final long limit;
  private int lastFour;
  private long sinceLastRow;

  private WorkbookCheck(String source, long limit) {
    this.source = source;
    this.limit = limit;
  }

  static void check(Source workbook, Unpacker unpacker) throws IOException {
    try (Archive archive = new Archive(workbook.file(), workbook.name())) {
      List<ZipEntry> parts = archive.files();
      unpacker.reserve(workbook, parts);
      for (ZipEntry part : parts) {
        String name = Archive.path(part).toLowerCase(Locale.ROOT);
        long limit =
            name.contains("sharedstrings")
                ? SHARED_TEXT_BYTES
                : name.contains("worksheets/") ? ROW_BYTES : OTHER_PART_BYTES;
        boolean isRead = !name.matches(".*(media/|calcchain|pivotcache|printersettings).*");
        archive.copy(part, isRead ? new WorkbookCheck(workbook.name(), limit) : nullOutputStream());
      }
    }
  }

  @Override
  public void write(int next) {
    lastFour = (lastFour << 8) | (next & 0xFF);
    if (limit == ROW_BYTES && lastFour == END_OF_ROW) {
      sinceLastRow = 0;
    } else if (++sinceLastRow > limit) {
      throw Limits.passed(source, limit, "bytes in one row or one part", "Save the table as CSV.");
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    for (int i = 0; i < length; i++) {
      write(bytes[offset + i]);
    }
  }
}
