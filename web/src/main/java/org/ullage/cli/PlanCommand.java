package org.ullage.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.ullage.files.output.Export;
import org.ullage.files.output.PlanFolder;
import org.ullage.files.output.Report;
import org.ullage.plan.Figures;
import org.ullage.plan.Plan;
import org.ullage.planner.Planner;
import org.ullage.planner.Settings;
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

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    List<Export> exports = Export.of(formats);
    Region region = source.read(err);
    Settings settings = planning.settings(region);
    Horizon horizon = planning.horizon(region, days);
    long past =
        region.orders().stream().filter(order -> order.latest().isBefore(horizon.start())).count();
    if (past > 0) {
      err.println(
          "Orders whose latest day is before "
              + horizon.start()
              + " are taken to be delivered: "
              + past
              + ".");
    }
    try (Roads roads = source.roads(region, err);
        ConsoleProgress progress = new ConsoleProgress(err)) {
      PlanFolder folder = new PlanFolder(planning.out);
      Plan plan = new Planner(roads, settings).plan(region, horizon, planning.method(), progress);
      Figures figures = Figures.of(region, plan);
      folder.write(plan, region, figures, roads, exports);
      Summary summary = new Summary(spec.commandLine().getOut());
      summary.byDayAndDepot(plan, figures);
      summary.headlines(List.of(new Report.Run(plan, figures)));
      summary.risks(plan);
    }
    return 0;
  }
}
