package org.ullage.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ullage.planner.Method;
import org.ullage.planner.Planner;
import org.ullage.planner.Settings;
import org.ullage.region.Region;
import org.ullage.roads.Roads;
import org.ullage.testing.Audit;
import org.ullage.testing.Cases;
import org.ullage.testing.Scenario;

/** The reference week by each method: the audit's figures, and how long it takes. */
final class WeekSuite implements Suite {
  @Override
  public String name() {
    return "week";
  }

  @Override
  public String summary() {
    return "the vermont week by each method, audited; the time of the five steps and of the command";
  }

  @Override
  public void run(List<String> arguments) throws IOException {
    Region region = Cases.region("vermont");
    try (Roads roads = Cases.roads("vermont")) {
      // The five steps are all that comes before routing: selection, schedules, distances and both
      // programs.
      Map<String, Long> began = new HashMap<>();
      new Planner(roads, Settings.defaults().with(Map.of("effort", "0.01")))
          .plan(
              region,
              Scenario.WEEK,
              Method.CLUSTERS,
              (step, share) -> began.putIfAbsent(step, System.nanoTime()));
      System.out.printf(
          Locale.ROOT,
          "the five steps, in a cold JVM: %.1f s%n",
          (began.get("Routing") - Collections.min(began.values())) / 1e9);
    }
    Stopwatch.secondsOfUllage("2g", "--version");
    for (Method method : Method.values()) {
      Path out = Cases.home().resolve("week-" + method);
      double seconds =
          Stopwatch.secondsOfUllage(
              "2g",
              "plan",
              Cases.folder("vermont"),
              "--osm",
              Cases.osm("vermont"),
              "--start",
              Scenario.MONDAY,
              "--method",
              method,
              "--home",
              Cases.home(),
              "--out",
              out);
      JsonNode audit = Audit.passed(Cases.folder("vermont"), out.resolve("plan.json"));
      System.out.printf(Locale.ROOT, "%-9s %.1f s %s%n", method, seconds, audit);
    }
  }
}
