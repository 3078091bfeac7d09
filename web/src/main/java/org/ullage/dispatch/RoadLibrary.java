package org.ullage.dispatch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ullage.region.BadInputException;
import org.ullage.roads.MapName;
import org.ullage.roads.OsmRoads;
import org.ullage.roads.Roads;
import org.ullage.roads.map.OsmTowns;
import org.ullage.store.RegionEntry;
import org.ullage.store.Regions;
import org.ullage.store.Store;

/** The roads of the stored regions, each opened once and shared. */
public final class RoadLibrary implements AutoCloseable {
  private static final String OF_REGION = "Those of ";

  private final Store store;
  private final Path cache;
  private final Consumer<String> progress;
  private final AddressLibrary addresses;
  private final Map<String, OsmRoads> opened = new ConcurrentHashMap<>();
  private final Map<String, List<MapName>> towns = new ConcurrentHashMap<>();
  private final Map<String, Path> offered = new ConcurrentSkipListMap<>();

  public RoadLibrary(Store store, Path cache, Consumer<String> progress) {
    this.store = store;
    this.cache = cache;
    this.progress = progress;
    addresses = new AddressLibrary(this::file);
  }

  public AddressLibrary addresses() {
    return addresses;
  }

  /**
   * Lets planners choose one of the operator's extracts for a region. They cannot send their own.
   */
  public void offer(Path extract) {
    OsmRoads.open(extract, cache, progress).close();
    offered.put(String.valueOf(extract.getFileName()), extract);
  }

  /** The names of those extracts, and then of the stored regions' roads. */
  public List<String> offered() {
    return Stream.concat(
            offered.keySet().stream(),
            store.regions().list().stream()
                .filter(region -> region.roads() != null)
                .map(region -> OF_REGION + region.name()))
        .toList();
  }

  /** The file behind one of {@link #offered()}. */
  public Path offered(String name) throws IOException {
    Path given = offered.get(name);
    return given != null
        ? given
        : store
            .extracts()
            .file(
                store.regions().list().stream()
                    .filter(region -> name.equals(OF_REGION + region.name()))
                    .findFirst()
                    .map(RegionEntry::roads)
                    .orElseThrow(
                        () ->
                            new BadInputException(
                                "This server does not offer those roads. Choose from "
                                    + offered()
                                    + ".")),
                cache);
  }

  /** Nothing where the region was stored with no extract. */
  public Optional<OsmRoads> extractOf(RegionEntry entry) {
    return Optional.ofNullable(entry.roads()).map(name -> opened.computeIfAbsent(name, this::open));
  }

  /** Those of its extract, the largest first. */
  public List<MapName> townsOf(RegionEntry entry) {
    return Optional.ofNullable(entry.roads())
        .map(name -> towns.computeIfAbsent(name, this::readTowns))
        .orElse(List.of());
  }

  /** What the region is planned on. The caller must not close it. */
  public Roads of(Regions.Loaded loaded) {
    if (!loaded.region().distances().isEmpty()) {
      return Roads.stated(loaded.region());
    }
    return extractOf(loaded.entry())
        .orElseThrow(
            () ->
                new BadInputException(
                    "Region "
                        + loaded.entry().name()
                        + " has no roads. Choose some under Import, or import it again with --osm and an OpenStreetMap extract."));
  }

  @Override
  public void close() {
    opened.values().forEach(OsmRoads::close);
  }

  private OsmRoads open(String name) {
    return OsmRoads.open(file(name), cache, progress);
  }

  private List<MapName> readTowns(String name) {
    try {
      return OsmTowns.read(file(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path file(String name) {
    try {
      return store.extracts().file(name, cache);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
