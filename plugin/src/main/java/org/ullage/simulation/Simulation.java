package org.ullage.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Cluster;
import org.ullage.plan.Plan;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Shift;
import org.ullage.planner.Method;
import org.ullage.planner.Planner;
import org.ullage.planner.Progress;
import org.ullage.planner.Settings;
import org.ullage.region.BadInputException;
import org.ullage.region.Horizon;
import org.ullage.region.Order;
import org.ullage.region.Region;
import org.ullage.roads.Roads;
import org.ullage.schedule.Reach;
import org.ullage.schedule.Risks;

/**
 * Runs a method over many weeks, as a distributor would: plan a week, drive its first days, advance
 * the tanks, take in the orders placed meanwhile, and plan again.
 *
 * <p>Only this shows what a method costs. Filling tanks early flatters any single week.
 */
public final class Simulation {
  /** Ten years. */
  private static final int MOST_DAYS = 3653;

  private static final int WEEK = 7;

  private final Roads roads;
  private final Settings settings;
  private final int replanEvery;

  /** Each plan covers a week, or {@code replanEvery} days if that is more. */
  public Simulation(Roads roads, Settings settings, int replanEvery) {
    if (replanEvery < 1) {
      throw new BadInputException(
          "A simulation must drive at least one day of each plan, not " + replanEvery + ".");
    }
    this.roads = roads;
    this.settings = settings;
    this.replanEvery = replanEvery;
  }

  /**
   * Returns what was driven, as one plan that has passed the check. After a cancellation it ends
   * with the days of the plan that was under way.
   */
  public Plan run(Region region, Horizon horizon, Method method, Progress progress) {
    if (horizon.days() > MOST_DAYS) {
      throw new BadInputException(
          "A simulation covers at most " + MOST_DAYS + " days, not " + horizon.days() + ".");
    }
    Planner planner = new Planner(roads, settings);
    World world = new World(region, horizon.start());
    List<Shift> shifts = new ArrayList<>();
    List<Cluster> clusters = new ArrayList<>();
    int day = 0;
    do {
      int days = Math.min(replanEvery, horizon.days() - day);
      LocalDate until = horizon.date(day + days);
      Plan plan =
          planner.plan(
              world.asKnown(),
              new Horizon(horizon.date(day), Math.max(WEEK, replanEvery)),
              method,
              progress.part(
                  "Planning from " + horizon.date(day),
                  (double) day / horizon.days(),
                  (double) days / horizon.days()));
      List<Shift> driven =
          plan.shifts().stream().filter(shift -> shift.date().isBefore(until)).toList();
      shifts.addAll(driven);
      plan.clusters().stream()
          .filter(cluster -> cluster.date().isBefore(until))
          .forEach(clusters::add);
      world.advance(driven, until);
      day += days;
    } while (day < horizon.days() && !progress.isCancelled());

    Horizon done = new Horizon(horizon.start(), day);
    Map<String, String> used = new TreeMap<>(settings.asMap());
    used.put("replan-every", String.valueOf(replanEvery));
    Plan plan =
        new Plan(
            done,
            method.toString(),
            true,
            used,
            settings.rules(),
            shifts,
            Cluster.numbered(clusters),
            atRisk(region, done, shifts),
            List.of());
    return PlanCheck.passed(region, plan);
  }

  private List<AtRisk> atRisk(Region region, Horizon horizon, List<Shift> shifts) {
    List<Order> due =
        region.orders().stream()
            .filter(
                order ->
                    !order.latest().isBefore(horizon.start())
                        && !order.latest().isAfter(horizon.last()))
            .toList();
    // An order is first seen by the first plan that starts after the day it is placed.
    ToIntFunction<Order> firstSeen =
        order ->
            Math.max(0, Math.floorDiv(horizon.day(order.placed()), replanEvery) + 1) * replanEvery;
    return new Risks(region, horizon, new Reach(region, roads, settings.rules()), shifts)
        .find(due, firstSeen);
  }
}
