package org.ullage.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ullage.files.RegionFiles;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;
import org.ullage.roads.OsmRoads;

/** A folder for a new region. It must be empty, so that nobody's own files are overwritten. */
final class RegionFolder {
  private final Path folder;

  RegionFolder(Path folder) throws IOException {
    this.folder = folder;
    if (Files.exists(folder)) {
      try (Stream<Path> files =
          Files.isDirectory(folder) ? Files.list(folder) : Stream.of(folder)) {
        if (files.findAny().isPresent()) {
          throw new BadInputException(
              folder + " is not an empty folder. Give a new one, so that nothing is overwritten.");
        }
      }
    }
  }

  void write(Region region, Optional<Path> osm, PrintWriter out) throws IOException {
    RegionFiles.write(region, folder);
    if (osm.isPresent()) {
      Files.copy(osm.get(), folder.resolve("roads" + OsmRoads.extension(osm.get())));
    }
    out.printf(
        Locale.ROOT,
        "Wrote %s. Customers: %,d; depots: %d; trucks: %d.%n",
        folder,
        region.customers().size(),
        region.depots().size(),
        region.vehicles().size());
  }
}
