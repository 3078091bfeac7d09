package org.ullage.testing;

import java.nio.file.Path;
import org.ullage.files.RegionFiles;
import org.ullage.region.Region;
import org.ullage.roads.OsmRoads;

/** The reference regions and their roads. */
public final class Cases {
  private Cases() {}

  public static Path folder(String name) {
    return Needs.shared("cases/" + name);
  }

  public static Path osm(String name) {
    return Needs.shared(
        "osm/"
            + switch (name) {
              case "rutland" -> "rutland-2018.osm.pbf";
              case "isle-of-man" -> "isle-of-man-2014.osm.pbf";
              case "rhein-neckar" -> "rhein-neckar-2016.osm.pbf";
              default -> "vermont-addison-2020.osm.gz";
            });
  }

  /** A home that all tests and benchmarks share, so that each road graph is built once. */
  public static Path home() {
    return Needs.checkout().resolve("target/test-home");
  }

  public static Region region(String name) {
    return RegionFiles.read(folder(name), warning -> {});
  }

  public static OsmRoads roads(String name) {
    return OsmRoads.open(osm(name), home().resolve("roads"), step -> {});
  }
}
