package org.ullage.bench;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ullage.planner.Progress;
import org.ullage.region.BadInputException;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.roads.Roads;
import org.ullage.simulation.Study;
import org.ullage.simulation.StudyResult;
import org.ullage.simulation.StudyRun;
import org.ullage.testing.BenchArguments;
import org.ullage.testing.Case;
import org.ullage.testing.Scenario;

/** The experiments of Hulshof (2008), as studies of one region. */
final class ThesisSuite implements Suite {
  private static final List<String> EXPERIMENTS =
      List.of(
          "method=latest,period,zones",
          "alpha=0.35,0.45,0.5,0.55",
          "may-go-count=400",
          "bandwidth=0.01,0.1",
          "forecast-weeks=26",
          "distance=euclidean,road-km,road-time",
          "cluster-distance=euclidean,road-time",
          "depot-distance=euclidean,road-time",
          "days-on=Sat",
          "days-off=Sat",
          "objective=ratio,sum,ratio-wait,sum-wait,sum-wait-steep",
          "seeds-per-day=1",
          "cluster-max=60",
          "cluster-km=25",
          "match-trucks=on",
          "type-workloads=on",
          "centre-seeds=1,2",
          "later-seeds=on",
          "forward-season=1");

  /** A year is slow, so it leaves out these lesser experiments. */
  private static final List<String> WEEK_ONLY =
      List.of("cluster-distance", "depot-distance", "days-off", "later-seeds");

  @Override
  public String name() {
    return "thesis";
  }

  @Override
  public String usage() {
    return "week|year [KEY=A,B...] [REGION] [--effort E] [--seeds N] " + Year.USAGE;
  }

  @Override
  public String summary() {
    return "the thesis's experiments";
  }

  @Override
  public void run(BenchArguments arguments) {
    List<String> plain = arguments.plain();
    if (plain.isEmpty() || !List.of("week", "year").contains(plain.get(0))) {
      throw new BadInputException("Say whether to study a week or a year.");
    }
    boolean year = plain.get(0).equals("year");
    Case input = arguments.region(year ? Year.START : Scenario.MONDAY);
    Region region = input.region();
    Horizon horizon =
        year
            ? Year.horizon(arguments, region)
            : new Horizon(arguments.start(region), arguments.count("--days", 7));
    Map<String, String> now = new HashMap<>();
    now.put(StudyRun.METHOD, "clusters");
    now.put(StudyRun.START, horizon.start().toString());
    now.put(StudyRun.DAYS, String.valueOf(horizon.days()));
    now.put("effort", arguments.text("--effort", year ? "0.05" : "0.1"));
    // The thesis varied the second program's distance alone.
    now.put("cluster-distance", "road-km");
    now.put("depot-distance", "road-km");
    if (year) {
      now.put(StudyRun.REPLAN_EVERY, "7");
      now.put(StudyRun.FROM, Year.countedFrom(horizon).toString());
    }
    Map<String, List<String>> varied = new LinkedHashMap<>();
    for (String each : plain.size() > 1 ? plain.subList(1, plain.size()) : EXPERIMENTS) {
      Map.Entry<String, String> pair = Variant.pair(each);
      varied.put(pair.getKey(), List.of(pair.getValue().split(",", -1)));
    }
    if (year && plain.size() == 1) {
      WEEK_ONLY.forEach(varied::remove);
    }
    int seeds = arguments.count("--seeds", year ? 1 : 3);
    Study study = new Study(region, new StudyRun(now), varied, true, seeds);
    try (Roads roads = input.roads()) {
      StudyResult findings = study.run(roads, List.of(), Progress.NONE).orElseThrow();
      findings.rows().forEach(ThesisSuite::print);
      findings.verdict().forEach(System.out::println);
    }
  }

  private static void print(StudyResult.VariantRow row) {
    System.out.printf(
        Locale.ROOT,
        "%-27s cost %.2f +-%.2f (%+5.1f%%), %5.1f l/km, %.0f l, %.0f stops, drop %.1f%%, imbalance %.3f, %s%.1f at risk%n",
        row.label(),
        row.figure("cost_per_1000_l"),
        row.figure("cost_spread"),
        100 * row.figure("cost_change"),
        row.figure("litres_per_km"),
        row.figure("litres"),
        row.figure("stops"),
        100 * row.figure("mean_relative_delivery"),
        row.figure("day_imbalance"),
        row.figures().containsKey("delivery_peak")
            ? String.format(Locale.ROOT, "peak %.3f, ", row.figure("delivery_peak"))
            : "",
        row.figure("at_risk"));
  }
}
