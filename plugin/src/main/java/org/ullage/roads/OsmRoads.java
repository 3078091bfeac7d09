package org.ullage.roads;

import com.graphhopper.GraphHopper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ullage.plan.Cause;
import org.ullage.region.Place;
import org.ullage.region.Position;
import org.ullage.region.RoadRule;

/** Roads from OpenStreetMap, as a gas tanker may drive them. */
public abstract sealed class OsmRoads implements Roads permits ExtractRoads, HopperRoads {
  OsmRoads() {}

  /**
   * Loads the extract's road graph from the cache, and builds it there first if need be.
   *
   * @param progress hears of a build, which can take minutes
   */
  public static OsmRoads open(Path osm, Path cacheFolder, Consumer<String> progress) {
    return new ExtractRoads(new GraphCache(osm, cacheFolder, progress));
  }

  /**
   * The roads of the caller's own, loaded GraphHopper, as one of its profiles drives them, whatever
   * the truck, the day and the region's road rules. Closing them leaves it open.
   *
   * @param profile one that has a contraction hierarchy and no turn costs
   */
  public static OsmRoads of(GraphHopper hopper, String profile) {
    return new HopperRoads(hopper, profile);
  }

  /** A file name for an extract that depends on its content alone. */
  public static String contentName(Path osm) throws IOException {
    return GraphCache.digest(osm, new byte[0]) + extension(osm);
  }

  /** The ending that a copy of an extract must keep, by which its format is known. */
  public static String extension(Path osm) {
    String name = osm.toString().toLowerCase(Locale.ROOT);
    return ".osm"
        + Stream.of(".pbf", ".gz", ".bz2", ".zip").filter(name::endsWith).findFirst().orElse("");
  }

  /**
   * Visits each road of these kinds that may lie in the box between two corners, once and in a
   * fixed order.
   */
  public abstract void forEachRoad(
      Position southWest,
      Position northEast,
      Set<RoadKind> kinds,
      BiConsumer<RoadKind, List<Position>> visitor);

  /**
   * The name of each road of these kinds in the box, on its longest stretch there. Those of the
   * longest come first.
   */
  public List<MapName> names(Position southWest, Position northEast, Set<RoadKind> kinds) {
    return List.of();
  }

  /** The lines of the stretches of road that a rule stands for. */
  public Stream<List<Position>> roadsOf(RoadRule rule) {
    return Stream.empty();
  }

  /** The ways and nodes that a truck avoids because a limit in their tags cannot be read. */
  public List<Cause.RoadLimit> unreadable(Driving driving) {
    return List.of();
  }

  @Override
  public abstract void close();

  /** A line along the roads, with the stretches from and to the places themselves. */
  static List<Position> withEnds(Place from, List<Position> line, Place to) {
    return Stream.of(
            Stream.of(from.position(), from.entrance()).distinct(),
            line.stream(),
            Stream.of(to.entrance(), to.position()).distinct())
        .flatMap(part -> part)
        .toList();
  }
}
