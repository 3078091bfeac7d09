package org.ullage.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.files.output.Export;
import org.ullage.files.output.PlanFolder;
import org.ullage.files.output.report.Report;
import org.ullage.plan.Figures;
import org.ullage.plan.Plan;
import org.ullage.planner.Method;
import org.ullage.planner.Settings;
import org.ullage.region.BadInputException;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.roads.Roads;
import org.ullage.simulation.Noise;
import org.ullage.simulation.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "simulate",
    description = "Plans, drives and plans again for many weeks, and reports what it cost.",
    footer = "%nExample:%n  ullage simulate my-region --days 420 --compare search,zones --out year")
final class SimulateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private RegionOptions source;
  @Mixin private PlanningOptions planning;
  @Mixin private NoiseOptions noisy;

  @Option(
      names = "--days",
      required = true,
      paramLabel = "N",
      description = "How many days to simulate.")
  private int days;

  @Option(
      names = "--replan-every",
      paramLabel = "N",
      description = "How many days of each plan are driven (default: 7).")
  private int replanEvery = 7;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "Counts the report's figures from this day, after a warm-up.")
  private @Nullable LocalDate from;

  @Option(
      names = "--compare",
      arity = "0..1",
      split = ",",
      paramLabel = "METHOD",
      fallbackValue = "search,zones,clusters,latest",
      description =
          "Runs these methods side by side (with none named: ${FALLBACK-VALUE}). The first is written to DIR, and each other to DIR/METHOD.")
  private List<Method> compared = new ArrayList<>();

  @Option(
      names = "--formats",
      split = ",",
      paramLabel = "FORMAT",
      defaultValue = "geojson,csv",
      description = "What to write beside plan.json (default: ${DEFAULT-VALUE}).")
  private List<String> formats;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    List<Export> exports = Export.of(formats);
    Region region = source.read(planning.changes(), err);
    Settings settings = planning.settings(region);
    Horizon horizon = planning.horizon(region, days);
    Optional<Noise> noise = noisy.noise(region, err);
    if (from != null && (from.isBefore(horizon.start()) || from.isAfter(horizon.last()))) {
      throw new BadInputException(
          "--from "
              + from
              + " is not a simulated day. Give one from "
              + horizon.start()
              + " to "
              + horizon.last()
              + ".");
    }
    try (Roads roads = source.roads(region, err);
        ConsoleProgress progress = new ConsoleProgress(err)) {
      Simulation simulation = new Simulation(roads, settings, replanEvery);
      PlanFolder folder = new PlanFolder(planning.out);
      List<Report.Run> runs = new ArrayList<>();
      for (Method method : methods()) {
        err.println("Simulating " + method);
        Simulation.Outcome outcome =
            noise.isPresent()
                ? simulation.run(region, horizon, method, noise.get(), progress)
                : new Simulation.Outcome(simulation.run(region, horizon, method, progress), region);
        Plan plan = outcome.plan();
        if (progress.isCancelled() && !runs.isEmpty()) {
          // A run that was cut short cannot be set beside whole ones.
          break;
        }
        PlanFolder own =
            runs.isEmpty() ? folder : new PlanFolder(planning.out.resolve(method.toString()));
        own.write(plan, region, Figures.of(outcome.truth(), plan), roads, exports);
        runs.add(
            new Report.Run(
                plan, Figures.of(outcome.truth(), plan, from == null ? horizon.start() : from)));
      }
      folder.write(
          new Report(String.valueOf(source.path.toAbsolutePath().normalize().getFileName()), runs));
      Summary summary = new Summary(spec.commandLine().getOut());
      summary.headlines(runs);
      runs.forEach(run -> summary.risks(run.plan()));
    }
    return 0;
  }

  private List<Method> methods() {
    return Stream.concat(
            planning.method != null || compared.isEmpty()
                ? Stream.of(planning.method())
                : Stream.empty(),
            compared.stream())
        .distinct()
        .toList();
  }
}
