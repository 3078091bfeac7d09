package org.ullage.jobs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ullage.files.output.PlanLayers;
import org.ullage.plan.Figures;
import org.ullage.plan.Plan;
import org.ullage.planner.Method;
import org.ullage.planner.Planner;
import org.ullage.planner.Progress;
import org.ullage.planner.Settings;
import org.ullage.process.Arguments;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.roads.Roads;
import org.ullage.store.Job;
import org.ullage.store.Plans;
import org.ullage.store.Regions;
import org.ullage.store.Store;
import org.ullage.store.User;

/** Plans a stored region's week, and stores it as the current plan beside its yardstick. */
public final class WeekPlanning implements Work {
  static final String KIND = "week";

  private static final int WEEK = 7;

  private final Store store;
  private final RoadLibrary library;

  public WeekPlanning(Store store, RoadLibrary library) {
    this.store = store;
    this.library = library;
  }

  /** A region is planned by one job at a time, which has this subject. */
  public static String subject(String region) {
    return KIND + "/" + region;
  }

  public static Job.Order order(String region, LocalDate start, Method method, User author) {
    return new Job.Order(
        KIND,
        Arguments.NONE
            .with("region", region)
            .with("start", start.toString())
            .with("method", method.toString()),
        author.name(),
        subject(region),
        "");
  }

  @Override
  public Outcome run(Arguments arguments, Progress progress) {
    LocalDate start = LocalDate.parse(arguments.get("start"));
    Method method = Method.named(arguments.get("method"));
    Regions.Loaded loaded = store.regions().load(arguments.get("region"));
    Region region = loaded.region();
    Roads roads = library.of(loaded);
    Planner planner = new Planner(roads, Settings.defaults().with(region.settings()));
    List<Method> methods = Stream.of(method, Method.LATEST).distinct().toList();
    List<Plans.Made> made = new ArrayList<>();
    for (Method each : methods) {
      Plan plan =
          planner.plan(
              region,
              new Horizon(start, WEEK),
              each,
              progress.part(
                  "Planning with " + each,
                  (double) made.size() / methods.size(),
                  1.0 / methods.size()));
      made.add(new Plans.Made(plan, Figures.of(region, plan), PlanLayers.of(plan, region, roads)));
    }
    return new Outcome(
        Map.of(),
        () -> store.plans().add(loaded.entry(), made.get(0), made.stream().skip(1).findFirst()));
  }
}
