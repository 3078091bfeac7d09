package org.ullage.jobs;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.planner.Method;
import org.ullage.planner.Planner;
import org.ullage.planner.Progress;
import org.ullage.planner.Settings;
import org.ullage.process.Arguments;
import org.ullage.region.Customer;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;
import org.ullage.roads.Roads;
import org.ullage.store.Job;
import org.ullage.store.Plans;
import org.ullage.store.RegionEntry;
import org.ullage.store.Regions;
import org.ullage.store.Role;
import org.ullage.store.Store;
import org.ullage.store.User;

/** Plans a stored region's week, and stores it as the working version beside its yardstick. */
public final class WeekPlanning implements Work {
  static final String KIND = "week";

  private static final int WEEK = 7;

  /** Of the time; the yardstick takes the rest. */
  private static final double OWN_SHARE = 0.65;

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

  /**
   * The working version's locks are kept.
   *
   * @param settings overrule the region's own
   * @param steady whether the approved plan's stops keep their days
   */
  public static Job.Order order(
      String region,
      LocalDate start,
      Method method,
      Map<String, String> settings,
      boolean steady,
      User author) {
    return new Job.Order(
        KIND,
        Arguments.NONE
            .with("region", region)
            .with("start", start.toString())
            .with("method", method.toString())
            .with(
                "settings",
                settings.entrySet().stream()
                    .map(each -> each.getKey() + "=" + each.getValue())
                    .toArray(String[]::new))
            .with("steady", String.valueOf(steady))
            .with("author", author.name()),
        author.name(),
        subject(region),
        "");
  }

  @Override
  public Outcome run(Arguments arguments, Progress progress) {
    Horizon week = new Horizon(LocalDate.parse(arguments.get("start")), WEEK);
    Method method = Method.named(arguments.get("method"));
    Regions.Loaded loaded = store.regions().load(arguments.get("region"));
    Region region = loaded.region();
    Roads roads = library.of(loaded);
    Map<String, String> settings =
        arguments.all("settings").stream()
            .map(each -> each.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    Planner planner =
        new Planner(roads, Settings.defaults().with(region.settings()).with(settings));
    List<Lock> locks = locks(loaded, week);
    Optional<Plan> approved =
        approved(loaded.entry()).filter(plan -> Boolean.parseBoolean(arguments.get("steady")));
    double share = method == Method.LATEST ? 1 : OWN_SHARE;
    Progress own = progress.part("Planning with " + method, 0, share);
    Plans.Made made =
        Plans.Made.of(
            approved
                .map(before -> planner.replan(region, week, method, locks, before, own))
                .orElseGet(() -> planner.plan(region, week, method, locks, own)),
            region,
            roads);
    Optional<Plans.Made> yardstick =
        method == Method.LATEST || progress.isCancelled()
            ? Optional.empty()
            : Optional.of(
                Plans.Made.of(
                    planner.plan(
                        region,
                        week,
                        Method.LATEST,
                        progress.part("Planning with latest, to compare", share, 1 - share)),
                    region,
                    roads));
    User author = new User(arguments.get("author"), Role.PLANNER);
    return new Outcome(Map.of(), () -> store.plans().add(loaded.entry(), made, yardstick, author));
  }

  /**
   * Those of the working version that fall in these days, and whose customer and truck are still
   * there.
   */
  private List<Lock> locks(Regions.Loaded loaded, Horizon week) {
    Set<String> customers =
        loaded.region().customers().stream().map(Customer::id).collect(Collectors.toSet());
    List<String> trucks = loaded.region().vehicles().stream().map(Vehicle::id).toList();
    return store.plans().read(loaded.entry().workingPlan()).stream()
        .flatMap(plan -> plan.locks().stream())
        .filter(
            lock ->
                week.dates().contains(lock.date())
                    && customers.contains(lock.customer())
                    && (lock.vehicle() == null || trucks.contains(lock.vehicle())))
        .toList();
  }

  private Optional<Plan> approved(RegionEntry region) {
    return Optional.ofNullable(region.currentPlan())
        .flatMap(id -> store.versions().find(region, id))
        .filter(version -> version.approvedBy() != null)
        .flatMap(version -> store.plans().read(version.id()));
  }
}
