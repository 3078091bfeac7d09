package org.ullage.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.ullage.files.sheet.Limits;
import org.ullage.region.BadInputException;

/**
 * A zip file that is not trusted. An entry's stated size is checked before it is unpacked and held
 * to while it is, and its checksum is tested, which {@link ZipFile} does not do.
 */
final class Archive implements AutoCloseable {
  private final ZipFile zip;
  private final String source;

  Archive(Path file, String source) throws IOException {
    this.source = source;
    zip = open(file);
    if (zip.size() > Limits.ZIP_ENTRIES) {
      zip.close();
      throw Limits.passed(source, Limits.ZIP_ENTRIES, "entries", "Zip only the region's files.");
    }
  }

  /** The files in it, by name, without the litter that macOS and Office leave. */
  List<ZipEntry> files() {
    return zip.stream()
        .filter(
            entry ->
                !entry.isDirectory()
                    && Arrays.stream(path(entry).split("/", -1)).noneMatch(Archive::isLitter))
        .sorted(Comparator.comparing(ZipEntry::getName))
        .map(ZipEntry.class::cast)
        .toList();
  }

  /** An entry's path, with the slashes that some Windows programs get wrong. */
  static String path(ZipEntry entry) {
    return entry.getName().replace('\\', '/');
  }

  static boolean isLitter(String name) {
    return name.equals("__MACOSX") || name.startsWith("~$") || name.matches("\\.[^.].*");
  }

  void copy(ZipEntry entry, OutputStream out) throws IOException {
    try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      byte[] buffer = new byte[1 << 16];
      long left = entry.getSize();
      for (int count = in.read(buffer); count >= 0 && left >= 0; count = in.read(buffer)) {
        out.write(buffer, 0, count);
        left -= count;
      }
      if (left != 0 || in.getChecksum().getValue() != entry.getCrc()) {
        throw new BadInputException(
            "%s is damaged: %s is not what was zipped. Zip it again."
                .formatted(source, path(entry)));
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** Windows writes names in its old DOS code page, which is not valid UTF-8. */
  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException e) {
      return new ZipFile(file.toFile(), Charset.forName("IBM437"));
    }
  }
}
