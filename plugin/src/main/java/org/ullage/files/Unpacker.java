package org.ullage.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.ullage.files.sheet.Limits;

/** Lists the files of folders and zips. What it unpacks is deleted when it is closed. */
final class Unpacker implements AutoCloseable {
  private final List<Path> unpacked = new ArrayList<>();
  private long bytes;

  /** The files directly in a folder. */
  static List<Source> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(Source::of)
          .filter(source -> !Archive.isLitter(source.name()))
          .sorted(Comparator.comparing(Source::name))
          .toList();
    }
  }

  /** The files in a zip, at any depth, that could be or belong to a table. */
  List<Source> unzip(Source zip) throws IOException {
    if (zip.nesting() >= Limits.ZIP_NESTING) {
      throw Limits.passed(zip.name(), Limits.ZIP_NESTING, "zips one inside another", "Unzip it.");
    }
    try (Archive archive = new Archive(zip.file(), zip.name())) {
      List<ZipEntry> entries =
          archive.files().stream()
              .filter(entry -> Format.isOfUse(new Source(Archive.path(entry), zip.file(), 0)))
              .toList();
      reserve(zip, entries);
      List<Source> sources = new ArrayList<>();
      for (ZipEntry entry : entries) {
        Path file = Files.createTempFile("ullage-", ".part");
        unpacked.add(file);
        try (OutputStream out = Files.newOutputStream(file)) {
          archive.copy(entry, out);
        }
        sources.add(new Source(zip.name() + "/" + Archive.path(entry), file, zip.nesting() + 1));
      }
      return sources;
    }
  }

  /** Holds bytes that were sent as a file. Their name is never used as a path. */
  Source keep(String name, byte[] content) throws IOException {
    Path file = Files.createTempFile("ullage-", ".part");
    unpacked.add(file);
    return new Source(name, Files.write(file, content), 0);
  }

  /** Counts entries against the limit on all that is unzipped for one reading. */
  void reserve(Source zip, List<ZipEntry> entries) {
    for (ZipEntry entry : entries) {
      if (entry.getSize() < 0 || entry.getSize() > Limits.UNZIPPED_BYTES - bytes) {
        throw Limits.passed(
            zip.name(),
            Limits.UNZIPPED_BYTES / Limits.MB,
            "MB when unzipped",
            "Leave out what is not used.");
      }
      bytes += entry.getSize();
    }
  }

  @Override
  public void close() {
    for (Path file : unpacked) {
      if (!file.toFile().delete()) {
        file.toFile().deleteOnExit();
      }
    }
  }
}
