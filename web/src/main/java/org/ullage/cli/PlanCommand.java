package org.ullage.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ullage.files.output.Export;
import org.ullage.files.output.PlanFolder;
import org.ullage.files.output.json.PlanJsonReader;
import org.ullage.files.output.report.Report;
import org.ullage.plan.Figures;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.planner.PlanRequest;
import org.ullage.region.BadInputException;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.roads.Roads;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "plan",
    description = "Plans a week's deliveries.",
    footer = "%nExample:%n  ullage plan my-region --osm county.osm.pbf --out week")
final class PlanCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private RegionOptions source;
  @Mixin private PlanningOptions planning;

  @Option(names = "--days", paramLabel = "N", description = "How many days to plan (default: 7).")
  private int days = 7;

  @Option(
      names = "--formats",
      split = ",",
      paramLabel = "FORMAT",
      defaultValue = "geojson,gpkg,shp,csv,xlsx,gpx",
      description = "What to write beside plan.json (default: ${DEFAULT-VALUE}).")
  private List<String> formats;

  @Option(
      names = "--lock",
      paramLabel = "DATE,CUSTOMER[,VEHICLE]",
      description = "Fixes a stop to a day, and to a truck if one is named.")
  private List<String> lockedStops = new ArrayList<>();

  @Option(
      names = "--lock-trip",
      paramLabel = "DATE,VEHICLE,CUSTOMER...",
      description = "Fixes a whole trip, with its stops in this order.")
  private List<String> lockedTrips = new ArrayList<>();

  @Option(
      names = "--keep",
      paramLabel = "PLAN.json",
      description = "Starts from that plan, and changes it only where that pays.")
  private @Nullable Path keep;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    List<Export> exports = Export.of(formats);
    Plan earlier =
        keep == null
            ? null
            : PlanJsonReader.read(Files.isDirectory(keep) ? keep.resolve("plan.json") : keep);
    Region region =
        Meanwhile.prepare(
            () -> source.loadCachedRoads(err), () -> source.read(planning.changes(), err));
    PlanRequest request = planning.request(days);
    // Bad settings are told before any roads are read.
    request.settings(region);
    LocalDate today = RegionArgument.today(region);
    request.warnings(region, today).forEach(err::println);
    Horizon horizon = request.horizon(region, today);
    if (earlier != null && earlier.horizon().dates().stream().noneMatch(horizon::contains)) {
      err.printf(
          "%s runs from %s to %s, and has none of the days from %s to %s, so nothing of it is kept. Check --start.%n",
          keep,
          earlier.horizon().start(),
          earlier.horizon().last(),
          horizon.start(),
          horizon.last());
    }
    try (Roads roads = source.roads(region, err);
        ConsoleProgress progress = new ConsoleProgress(err)) {
      PlanFolder folder = new PlanFolder(planning.out);
      Plan plan =
          Meanwhile.prepare(
              () -> exports.forEach(Export::rehearse),
              () -> request.plan(region, roads, today, locks(), earlier, progress));
      Figures figures = Figures.of(region, plan);
      folder.write(plan, region, figures, roads, exports);
      Summary summary = new Summary(spec.commandLine().getOut());
      summary.byDayAndDepot(plan, figures);
      summary.headlines(List.of(new Report.Run(plan, figures)));
      summary.risks(plan);
    }
    return 0;
  }

  private List<Lock> locks() {
    List<Lock> locks = new ArrayList<>();
    for (String text : lockedStops) {
      List<String> parts = parts(text, 2, 3, "--lock 2027-10-05,00042,T11");
      locks.add(
          new Lock(
              Main.date(parts.get(0)), parts.get(1), parts.size() > 2 ? parts.get(2) : null, null));
    }
    for (String text : lockedTrips) {
      List<String> parts =
          parts(text, 3, Integer.MAX_VALUE, "--lock-trip 2027-10-05,T11,00042,00977");
      parts.stream()
          .skip(2)
          .forEach(
              customer ->
                  locks.add(new Lock(Main.date(parts.get(0)), customer, parts.get(1), text)));
    }
    return locks;
  }

  private static List<String> parts(String text, int least, int most, String example) {
    List<String> parts = Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    if (parts.size() < least || parts.size() > most) {
      throw new BadInputException(
          "\"" + text + "\" is not a lock. Write it as in " + example + ".");
    }
    return parts;
  }
}
