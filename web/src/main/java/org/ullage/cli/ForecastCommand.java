package org.ullage.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ullage.files.output.ForecastTables;
import org.ullage.forecast.Backtest;
import org.ullage.forecast.Learning;
import org.ullage.forecast.Monitors;
import org.ullage.planner.PlanRequest;
import org.ullage.planner.Settings;
import org.ullage.region.Region;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "forecast",
    description = "Prints each managed tank's level, usage and due date, as CSV.",
    footer =
        "%nExamples:%n  ullage forecast my-region > levels.csv%n  ullage forecast my-region --backtest > fills.csv")
final class ForecastCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private RegionArgument source;

  @Option(
      names = "--date",
      paramLabel = "DATE",
      description =
          "The morning to forecast (default: today, or the newest level or ticket if that is later).")
  private @Nullable LocalDate date;

  @Option(
      names = "--backtest",
      description = "Prints each past fill instead, beside what would have been foretold for it.")
  private boolean backtest;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Changes a setting, such as service-level.")
  private Map<String, String> changes = new LinkedHashMap<>();

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Region region = source.read(changes, err);
    Settings settings = PlanRequest.settings(region, changes);
    LocalDate morning = date != null ? date : region.defaultStart(RegionArgument.today(region));
    Writer out = new BufferedWriter(spec.commandLine().getOut());
    if (backtest) {
      Backtest test = new Backtest(region, LocalDate.MIN, morning);
      ForecastTables.write(test, out);
      err.println(
          test.score()
              .map(Backtest.Score::toString)
              .orElse("No tank has had three fills, so there is nothing to score."));
    } else {
      Monitors monitors = new Monitors(region, morning);
      monitors.warnings().forEach(err::println);
      ForecastTables.write(
          Learning.tanks(region, morning, settings.serviceLevel()), monitors, morning, out);
    }
    return 0;
  }
}
