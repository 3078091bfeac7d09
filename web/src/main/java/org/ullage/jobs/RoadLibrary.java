package org.ullage.jobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ullage.region.BadInputException;
import org.ullage.roads.OsmRoads;
import org.ullage.roads.Roads;
import org.ullage.store.RegionEntry;
import org.ullage.store.Regions;
import org.ullage.store.Store;

/** The roads of the stored regions, each opened once and shared. */
public final class RoadLibrary implements AutoCloseable {
  private final Store store;
  private final Path cache;
  private final Consumer<String> progress;
  private final Map<String, OsmRoads> opened = new java.util.concurrent.ConcurrentHashMap<>();

  public RoadLibrary(Store store, Path cache, Consumer<String> progress) {
    this.store = store;
    this.cache = cache;
    this.progress = progress;
  }

  /** Nothing where the region was stored with no extract. */
  public Optional<OsmRoads> extractOf(RegionEntry entry) {
    return Optional.ofNullable(entry.roads()).map(name -> opened.computeIfAbsent(name, this::open));
  }

  /** What the region is planned on. The caller must not close it. */
  Roads of(Regions.Loaded loaded) {
    if (!loaded.region().distances().isEmpty()) {
      return Roads.stated(loaded.region());
    }
    return extractOf(loaded.entry())
        .orElseThrow(
            () ->
                new BadInputException(
                    "Region "
                        + loaded.entry().name()
                        + " has no roads. Import it again with --osm and an OpenStreetMap extract."));
  }

  @Override
  public void close() {
    opened.values().forEach(OsmRoads::close);
  }

  private OsmRoads open(String name) {
    try {
      return OsmRoads.open(store.extracts().file(name, cache), cache, progress);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
