package org.ullage.dispatch;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.ullage.region.Region;
import org.ullage.region.schema.Table;
import org.ullage.store.Author;

/** The use case that brings a region's files into the store, beside what has been entered there. */
public final class Importing {

  private final Dispatch dispatch;

  /**
   * What was read from the files.
   *
   * @param tables those of the region's that the files stand for, even where they have no rows
   * @param wholeRegion whether the settings are all that the region's files have
   */
  public record ReadFiles(Region region, Set<Table> tables, boolean wholeRegion) {
    public static ReadFiles whole(Region region) {
      return new ReadFiles(region, EnumSet.allOf(Table.class), true);
    }
  }

  Importing(Dispatch dispatch) {
    this.dispatch = dispatch;
  }

  /**
   * Merges the files into the region of this name, which is added if there is none.
   *
   * @param osm an extract to store with it; with none it keeps the one that it has
   */
  public ImportReport run(
      String name, ReadFiles files, Optional<Path> osm, boolean dryRun, Author author) {
    return runIfAccepted(name, files, osm, alarms -> !dryRun, author);
  }

  /** The same, as a dry run unless the author accepts the alarms that it raises. */
  public ImportReport runIfAccepted(
      String name,
      ReadFiles files,
      Optional<Path> osm,
      Predicate<List<String>> accepts,
      Author author) {
    return dispatch.change(
        name,
        () -> dispatch.store.regions().lockOrAdd(name),
        write -> {
          write.discardState();
          return new RegionMerge(write, files, author).store(osm, accepts);
        });
  }
}
