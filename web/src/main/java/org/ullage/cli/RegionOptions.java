package org.ullage.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.ullage.files.RegionFiles;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;
import org.ullage.roads.OsmRoads;
import org.ullage.roads.Roads;
import picocli.CommandLine.Option;

/** The REGION argument, and where its roads come from. */
final class RegionOptions extends RegionArgument {

  @Option(
      names = "--osm",
      paramLabel = "FILE",
      description = "An OpenStreetMap extract (default: the region's own roads.osm.*).")
  private @Nullable Path osm;

  private @Nullable OsmRoads loaded;

  /** Loads the roads of {@code --osm} ahead of need, and throws if they would have to be built. */
  void loadCachedRoads(PrintWriter err) {
    if (osm != null) {
      loaded =
          OsmRoads.open(
              osm,
              home.roadCache(),
              step -> {
                // Every build announces itself first, and none may begin before the input is known
                // to be good.
                if (loaded == null) {
                  throw new CancellationException(step);
                }
                err.println(step);
              });
    }
  }

  /** Nothing where the region has its own distances, or has no roads at all. */
  Optional<Path> extract(Region region, PrintWriter err) {
    if (region.distances().isEmpty()) {
      return Optional.ofNullable(osm).or(() -> RegionFiles.roads(path, home.roadCache()));
    }
    if (osm != null) {
      err.println("The region has its own distances, so " + osm + " is not used.");
    }
    return Optional.empty();
  }

  Roads roads(Region region, PrintWriter err) {
    return roads(region, extract(region, err), err);
  }

  Roads roads(Region region, Optional<Path> extract, PrintWriter err) {
    if (!region.distances().isEmpty()) {
      return Roads.stated(region);
    }
    return loaded != null
        ? loaded
        : OsmRoads.open(extract.orElseThrow(this::noRoads), home.roadCache(), err::println);
  }

  BadInputException noRoads() {
    return new BadInputException(
        path
            + " has no roads. Give an OpenStreetMap extract with --osm, or put one in it as roads.osm.pbf.");
  }
}
