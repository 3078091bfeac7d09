package org.ullage.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipEntry;

/** Finds a region's own {@code roads.osm.*}. */
final class RoadsFile {
  private RoadsFile() {}

  static Optional<Path> inFolder(Path folder) throws IOException {
    return Unpacker.list(folder).stream()
        .filter(s -> isRoads(s.name()))
        .map(Source::file)
        .findFirst();
  }

  /** Unpacks it under its checksum, so that the same roads are unpacked and built only once. */
  static Optional<Path> inZip(Source zip, Path cacheFolder) throws IOException {
    try (Archive archive = new Archive(zip.file(), zip.name());
        Unpacker limit = new Unpacker()) {
      Optional<ZipEntry> found =
          archive.files().stream().filter(e -> isRoads(fileName(e))).findFirst();
      if (found.isEmpty()) {
        return Optional.empty();
      }
      ZipEntry entry = found.get();
      limit.reserve(zip, List.of(entry));
      Path folder =
          cacheFolder.resolve(
              "unzipped-" + Long.toHexString(entry.getCrc()) + "-" + entry.getSize());
      Path file = folder.resolve(fileName(entry).toLowerCase(Locale.ROOT));
      if (!Files.exists(file)) {
        Path part = Files.createTempFile(Files.createDirectories(folder), "roads", ".part");
        try {
          try (OutputStream out = Files.newOutputStream(part)) {
            archive.copy(entry, out);
          }
          Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
          Files.deleteIfExists(part);
        }
      }
      return Optional.of(file);
    }
  }

  private static String fileName(ZipEntry entry) {
    return Archive.path(entry).substring(Archive.path(entry).lastIndexOf('/') + 1);
  }

  private static boolean isRoads(String name) {
    return name.matches("(?i)roads\\.osm(\\.(pbf|gz|bz2|xml|zip))?");
  }
}
