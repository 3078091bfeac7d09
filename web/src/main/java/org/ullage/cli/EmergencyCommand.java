package org.ullage.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ullage.files.output.Export;
import org.ullage.files.output.PlanFolder;
import org.ullage.files.output.json.PlanJsonReader;
import org.ullage.plan.Figures;
import org.ullage.plan.Plan;
import org.ullage.plan.Shift;
import org.ullage.planner.Emergency;
import org.ullage.planner.Planner;
import org.ullage.planner.Settings;
import org.ullage.region.Region;
import org.ullage.region.Units;
import org.ullage.roads.Roads;
import org.ullage.schedule.Rerouting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "emergency",
    description = "Puts one more delivery into a day that is already planned, at the least cost.",
    footer =
        "%nExample:%n  ullage emergency my-region --plan week/plan.json --customer 00042 \\%n    --date 2027-10-05 --time 10:30 --level-pct 5 --out week")
final class EmergencyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private RegionOptions source;

  @Option(
      names = "--plan",
      required = true,
      paramLabel = "FILE",
      description = "The plan.json, made from this region.")
  private Path file;

  @Option(names = "--customer", required = true, paramLabel = "ID", description = "Who called.")
  private String customer;

  @Option(
      names = "--date",
      paramLabel = "DATE",
      description = "The day to deliver on (default: today).")
  private @Nullable LocalDate date;

  @Option(
      names = "--time",
      paramLabel = "HH:MM",
      description = "What has begun by then stays as it is (default: now, or with --date 00:00).")
  private @Nullable LocalTime time;

  @Option(names = "--litres", paramLabel = "N", description = "What the customer asks for.")
  private @Nullable Double litres;

  @Option(names = "--level-pct", paramLabel = "N", description = "What the customer's gauge shows.")
  private @Nullable Double levelPct;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder to write to, which may be the plan's own.")
  private Path out;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Region region = source.read(err);
    Plan before = PlanJsonReader.read(file);
    LocalDateTime now =
        date == null ? LocalDateTime.now(ZoneId.systemDefault()) : date.atStartOfDay();
    Emergency call =
        new Emergency(
            customer, now.toLocalDate(), time == null ? now.toLocalTime() : time, litres, levelPct);
    try (Roads roads = source.roads(region, err)) {
      PlanFolder folder = new PlanFolder(out);
      Plan plan = new Planner(roads, Settings.defaults()).addEmergency(region, before, call);
      folder.write(plan, region, Figures.of(region, plan), roads, List.of(Export.values()));
      for (Shift shift : plan.shifts()) {
        shift.stops().stream()
            .filter(
                stop -> shift.dateOf(stop).equals(call.date()) && stop.customer().equals(customer))
            .forEach(
                stop ->
                    spec.commandLine()
                        .getOut()
                        .printf(
                            Locale.ROOT,
                            "%s brings %,.0f %s at %s.%n",
                            shift.vehicle(),
                            Units.of(plan.settings()).volume(stop.litres()),
                            Units.of(plan.settings()).volumes,
                            stop.start()));
      }
      new Summary(spec.commandLine().getOut()).risks(plan);
      for (Shift shift : Rerouting.outdated(region, roads, plan, call.date())) {
        err.printf(
            "The route of %s on %s is not the one that the roads and road rules now give. It may be barred or late: plan again.%n",
            shift.vehicle(), shift.date());
      }
    }
    return 0;
  }
}
