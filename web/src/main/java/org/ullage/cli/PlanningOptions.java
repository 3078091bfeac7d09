package org.ullage.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ullage.planner.Method;
import org.ullage.planner.PlanRequest;
import org.ullage.planner.Settings;
import org.ullage.region.BadInputException;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import picocli.CommandLine.Option;

/** The options that every command which plans has. */
final class PlanningOptions {
  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "search (the default), zones, clusters, period or latest.")
  @Nullable Method method;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder to write to.")
  Path out;

  @Option(
      names = "--start",
      paramLabel = "DATE",
      description =
          "The first day (default: today, or the newest level or ticket if that is later).")
  private @Nullable LocalDate start;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Changes a setting; see docs/settings.md.")
  private Map<String, String> changes = new LinkedHashMap<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The search's random seed (default: 1).")
  private @Nullable String seed;

  Method method() {
    return method == null ? Method.DEFAULT : method;
  }

  /** The defaults, then the region's own, then those of the command line. */
  Settings settings(Region region) {
    return PlanRequest.settings(region, changes());
  }

  PlanRequest request(int days) {
    return new PlanRequest(start, days, method(), changes());
  }

  Map<String, String> changes() {
    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.putAll(changes);
    if (seed != null) {
      all.put("seed", seed);
    }
    changes.keySet().stream()
        .filter(key -> key.contains("."))
        .findFirst()
        .ifPresent(
            key -> {
              throw new BadInputException(
                  "--set cannot change how files are read. Put "
                      + key
                      + " in the region's settings.properties.");
            });
    return all;
  }

  Horizon horizon(Region region, int days) {
    return request(days).horizon(region, RegionArgument.today(region));
  }
}
