package org.ullage.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ullage.dispatch.Dispatch;
import org.ullage.dispatch.ImportReport;
import org.ullage.dispatch.Importing;
import org.ullage.dispatch.RegionState;
import org.ullage.dispatch.RoadLibrary;
import org.ullage.files.RegionFiles;
import org.ullage.plan.Rules;
import org.ullage.planner.Settings;
import org.ullage.region.Region;
import org.ullage.region.Units;
import org.ullage.roads.Roads;
import org.ullage.schedule.Reach;
import org.ullage.store.Author;
import org.ullage.store.Changes;
import org.ullage.store.RegionEntry;
import org.ullage.store.Regions;
import org.ullage.store.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "import",
    description = "Stores a region, or brings a stored one up to date.",
    footer = "%nExample:%n  ullage import my-region --name north --osm county.osm.pbf")
final class ImportCommand implements Callable<Integer> {
  private static final int MOST_IDS = 10;

  @Spec private CommandSpec spec;
  @Mixin private RegionOptions source;
  @Mixin private StoreOptions database;
  @Mixin private ClockOption time;
  @Mixin private ReadingSettings settings;

  @Option(
      names = "--name",
      required = true,
      paramLabel = "NAME",
      description = "The stored region's name.")
  private String name;

  @Option(
      names = "--dry-run",
      description = "Says what would change, due dates included, and changes nothing.")
  private boolean dryRun;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Regions.requireValidName(name);
    Map<String, String> given = settings.checked();
    try (Store store = database.open(source.home);
        RoadLibrary library = new RoadLibrary(store, source.home.roadCache(), err::println)) {
      Dispatch dispatch = new Dispatch(store, library, time.clock());
      Region region =
          RegionFiles.read(
              source.path,
              given,
              dispatch.find(name).map(RegionState::stored).orElse(Region.builder().build()),
              err::println);
      Rules rules = Settings.defaults().with(region.settings()).rules();
      Optional<Path> extract = source.extract(region, err);
      String stored = store.regions().find(name).map(RegionEntry::roads).orElse(null);
      Optional<Path> roadsFile =
          extract.isPresent() || stored == null
              ? extract
              : Optional.of(store.extracts().file(stored, source.home.roadCache()));
      if (roadsFile.isEmpty() && region.distances().isEmpty()) {
        err.println(source.noRoads().getMessage() + " Until then it cannot be planned.");
      } else {
        try (Roads roads = source.roads(region, roadsFile, err)) {
          warnOfUnserved(region, new Reach(region, roads, rules), err);
        }
      }
      ImportReport report =
          dispatch
              .importing()
              .run(name, Importing.ReadFiles.whole(region), extract, dryRun, Author.COMMAND_LINE);
      Changes changes = report.changes();
      report.warnings().forEach(err::println);
      changes.lines().forEach(out::println);
      report.conflicts().forEach(conflict -> out.println("Conflict: " + conflict.text()));
      report.effects().forEach(out::println);
      report.alarms().forEach(err::println);
      out.println(
          changes.isEmpty()
              ? "Nothing has changed in " + name + "."
              : dryRun ? "That was a dry run: nothing is stored." : "Stored as " + name + ".");
    }
    return 0;
  }

  private static void warnOfUnserved(Region region, Reach reach, PrintWriter err) {
    List<String> warnings =
        region.customers().stream()
            .flatMap(
                customer ->
                    reach.neverServed(customer).stream()
                        .map(
                            why ->
                                "Customer "
                                    + customer.id()
                                    + " cannot be served: "
                                    + why.text(Units.of(region.settings()))
                                    + "."))
            .toList();
    warnings.stream().limit(MOST_IDS).forEach(err::println);
    if (warnings.size() > MOST_IDS) {
      err.println("Nor can " + (warnings.size() - MOST_IDS) + " more. A plan lists them all.");
    }
  }
}
