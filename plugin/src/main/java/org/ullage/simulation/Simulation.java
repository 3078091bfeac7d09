package org.ullage.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.ullage.forecast.Learning;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Cluster;
import org.ullage.plan.Handovers;
import org.ullage.plan.Plan;
import org.ullage.plan.Shift;
import org.ullage.planner.Method;
import org.ullage.planner.Planner;
import org.ullage.planner.Progress;
import org.ullage.planner.Settings;
import org.ullage.planner.setting.Setting;
import org.ullage.region.BadInputException;
import org.ullage.region.Handover;
import org.ullage.region.Horizon;
import org.ullage.region.Order;
import org.ullage.region.OrderStatus;
import org.ullage.region.Region;
import org.ullage.roads.RememberedRoads;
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

  /** For so many plans it is quicker to measure every drive once. */
  private static final int MANY_PLANS = 8;

  private final Roads roads;
  private final Settings settings;
  private final int replanEvery;

  /**
   * What was driven.
   *
   * @param truth the region with what its tanks really used, from which to take the plan's figures
   */
  public record Outcome(Plan plan, Region truth) {}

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
    return run(new Days.Exact(learnt(region, horizon), horizon.start()), horizon, method, progress)
        .plan();
  }

  /**
   * The same with tanks that do not do as forecast. Their true usage follows from the seed alone.
   */
  public Outcome run(
      Region region, Horizon horizon, Method method, Noise noise, Progress progress) {
    return run(
        new NoisyDays(learnt(region, horizon), horizon, roads, settings, noise),
        horizon,
        method,
        progress);
  }

  private static Region learnt(Region region, Horizon horizon) {
    if (horizon.days() > MOST_DAYS) {
      throw new BadInputException(
          "A simulation covers at most " + MOST_DAYS + " days, not " + horizon.days() + ".");
    }
    // A day is planned in its morning, before that day's orders have come in.
    List<Order> orders =
        region.orders().stream()
            .map(
                order ->
                    order.status() == OrderStatus.OPEN && !order.placed().isBefore(horizon.start())
                        ? order.withStatus(null)
                        : order)
            .toList();
    return Learning.apply(
        region.toBuilder().orders(orders).build(), horizon.start(), Learning.NO_CAUTION);
  }

  private Outcome run(Days days, Horizon horizon, Method method, Progress progress) {
    Planner planner =
        new Planner(
            horizon.days() >= MANY_PLANS * replanEvery
                ? RememberedRoads.of(roads, days.truth())
                : roads,
            settings);
    List<Shift> shifts = new ArrayList<>();
    List<Cluster> clusters = new ArrayList<>();
    KeptStops kept = new KeptStops();
    Plan plan = null;
    Handover fleet = Handover.NONE;
    int day = 0;
    do {
      int first = day;
      int count = Math.min(replanEvery, horizon.days() - day);
      Region known = days.known().toBuilder().handover(fleet).build();
      Horizon week = new Horizon(horizon.date(day), Math.max(WEEK, replanEvery));
      Progress part =
          progress.part(
              "Planning from " + horizon.date(day),
              (double) day / horizon.days(),
              (double) count / horizon.days());
      Plan earlier = plan;
      plan =
          earlier != null && keeps(method)
              ? planner.replan(known, week, method, List.of(), earlier, part)
              : planner.plan(known, week, method, part);
      if (earlier != null) {
        kept.count(earlier, plan);
      }
      for (; day < first + count; day++) {
        LocalDate today = horizon.date(day);
        plan = day == first ? plan : days.amended(planner, known, plan);
        List<Shift> driven =
            days.drive(
                plan.shifts().stream().filter(shift -> shift.date().equals(today)).toList(), fleet);
        shifts.addAll(driven);
        fleet = Handovers.after(known, settings.rules(), fleet, today, driven, today.plusDays(1));
        plan.clusters().stream()
            .filter(cluster -> cluster.date().equals(today))
            .forEach(clusters::add);
      }
    } while (day < horizon.days() && !progress.isCancelled());
    Horizon done = new Horizon(horizon.start(), day);
    Map<String, String> used = new TreeMap<>(settings.asMap());
    used.put("replan-every", String.valueOf(replanEvery));
    Plan driven =
        new Plan(
            done,
            method.toString(),
            true,
            used,
            settings.rules(),
            shifts,
            Cluster.numbered(clusters),
            atRisk(days.truth(), done, shifts),
            kept.note().stream().toList());
    return new Outcome(days.finished(driven), days.truth());
  }

  /**
   * A rule cannot weigh the price of a change, and holding its days would only make it a weaker
   * yardstick.
   */
  private boolean keeps(Method method) {
    return method == Method.SEARCH && Setting.COST_PER_CHANGE.numberIn(settings) > 0;
  }

  private List<AtRisk> atRisk(Region region, Horizon horizon, List<Shift> shifts) {
    List<Order> due =
        region.orders().stream()
            .filter(
                order -> order.isOpenOn(horizon.start()) && !order.latest().isAfter(horizon.last()))
            .toList();
    // An order is first seen by the first plan that starts after the day it is placed.
    ToIntFunction<Order> firstSeen =
        order ->
            Math.max(0, Math.floorDiv(horizon.day(order.placed()), replanEvery) + 1) * replanEvery;
    return new Risks(region, horizon, new Reach(region, roads, settings.rules(), horizon), shifts)
        .find(due, firstSeen);
  }
}
