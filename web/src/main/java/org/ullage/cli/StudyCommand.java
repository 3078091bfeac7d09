package org.ullage.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ullage.files.output.StudyFolder;
import org.ullage.files.output.report.StudyReport;
import org.ullage.planner.Progress;
import org.ullage.planner.Settings;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;
import org.ullage.region.Weather;
import org.ullage.roads.Roads;
import org.ullage.simulation.LeastFleet;
import org.ullage.simulation.Noise;
import org.ullage.simulation.Study;
import org.ullage.simulation.StudyResult;
import org.ullage.simulation.StudyRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "study",
    description = "Tries other settings, methods or fleets, and says which it would choose.",
    footer = {
      "%nExamples:",
      "  ullage study my-region --vary alpha=0.35,0.4,0.45 --seeds 3 --out alpha",
      "  ullage study my-region --days 364 --vary without-truck=each --out fleet",
      "  ullage study my-region --start 2027-10-04 --days 182 --fewest --noise --out winter"
    })
final class StudyCommand implements Callable<Integer> {
  private static final int WEEK = 7;

  @Spec private CommandSpec spec;
  @Mixin private RegionOptions source;
  @Mixin private PlanningOptions planning;
  @Mixin private NoiseOptions noisy;

  @Option(
      names = "--vary",
      paramLabel = "KEY=A,B",
      description =
          "Values to try for a setting, method, replan-every, monitored, without-truck, without-driver, without-terminal, closed-depot, days-off or days-on. May be repeated.")
  private List<String> toVary = new ArrayList<>();

  @Option(
      names = "--fewest",
      description = "Finds the fewest trucks and drivers that do as well as all of them.")
  private boolean fewest;

  @Option(
      names = "--one-at-a-time",
      description = "Changes each key by itself, and not in every combination.")
  private boolean oneAtATime;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description =
          "Runs each variant with so many random seeds, to tell gain from luck (default: 1).")
  private int seeds = 1;

  @Option(
      names = "--days",
      paramLabel = "N",
      description = "Up to 7 days are one plan, and more are simulated (default: 7).")
  private int days = WEEK;

  @Option(
      names = "--replan-every",
      paramLabel = "N",
      description = "Simulates, driving so many days of each plan (default: 7).")
  private @Nullable Integer replanEvery;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "Counts the figures from this day, after a warm-up.")
  private @Nullable LocalDate from;

  private interface Experiment {
    Optional<StudyResult> run(Roads roads, List<Weather> weather, Progress progress);
  }

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    if (fewest ? !toVary.isEmpty() || seeds != 1 : toVary.isEmpty()) {
      throw new BadInputException(
          "Give either --vary, as in --vary alpha=0.35,0.45, or --fewest with no --vary and no --seeds.");
    }
    Region region = source.read(planning.changes(), err);
    Optional<Noise> noise = noisy.noise(region, err);
    Experiment study =
        fewest
            ? new LeastFleet(region, now(region, noise))::run
            : new Study(region, now(region, noise), Study.varied(toVary), oneAtATime, seeds)::run;
    StudyFolder folder = new StudyFolder(planning.out);
    try (Roads roads = source.roads(region, err);
        ConsoleProgress progress = new ConsoleProgress(err)) {
      Optional<StudyResult> findings =
          study.run(roads, noise.map(Noise::weather).orElse(List.of()), progress);
      if (findings.isEmpty()) {
        err.println("The study was stopped before it had anything to compare.");
        return 1;
      }
      StudyReport report =
          StudyReport.of(
              String.valueOf(source.path.toAbsolutePath().normalize().getFileName()),
              findings.get());
      folder.write(report);
      PrintWriter out = spec.commandLine().getOut();
      new Summary(out).table(report.table().inBrief(), 1);
      report.verdict().forEach(out::println);
    }
    return 0;
  }

  private StudyRun now(Region region, Optional<Noise> noise) {
    Settings settings = planning.settings(region);
    Map<String, String> values = new HashMap<>(settings.asMap());
    values.put("threads", String.valueOf(settings.threads()));
    values.put(StudyRun.START, planning.horizon(region, days).start().toString());
    values.put(StudyRun.DAYS, String.valueOf(days));
    if (planning.method != null) {
      values.put(StudyRun.METHOD, planning.method.toString());
    }
    if (days > WEEK || replanEvery != null || noise.isPresent()) {
      values.put(StudyRun.REPLAN_EVERY, Objects.toString(replanEvery, String.valueOf(WEEK)));
    }
    if (from != null) {
      values.put(StudyRun.FROM, from.toString());
    }
    noise.ifPresent(each -> values.put(StudyRun.NOISE, String.valueOf(each.size())));
    noise.ifPresent(each -> values.put(StudyRun.MONITORED, String.valueOf(each.monitored())));
    noise.map(Noise::winter).ifPresent(year -> values.put(StudyRun.WINTER, year.toString()));
    return new StudyRun(values);
  }
}
