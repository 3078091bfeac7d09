package org.ullage.planner;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ullage.forecast.Monitors;
import org.ullage.forecast.ServedOrders;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.region.Delivery;
import org.ullage.region.Horizon;
import org.ullage.region.Order;
import org.ullage.region.OrderStatus;
import org.ullage.region.Region;
import org.ullage.roads.Roads;

/**
 * What someone asks to have planned. The command line, the processes, the desk and the API all plan
 * through this, so that they agree on the first day, the settings and the warnings.
 *
 * @param start null for today, or for the day of the region's newest level or ticket if that is
 *     later
 * @param settings overrule the region's own
 */
public record PlanRequest(
    @Nullable LocalDate start, int days, Method method, Map<String, String> settings) {
  public static final int WEEK = 7;

  /** The defaults, then the region's own, then these. */
  public static Settings settings(Region region, Map<String, String> changes) {
    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.putAll(region.settings());
    all.putAll(changes);
    return Settings.defaults().with(all);
  }

  public Settings settings(Region region) {
    return settings(region, settings);
  }

  public PlanRequest from(LocalDate first) {
    return new PlanRequest(first, days, method, settings);
  }

  public Horizon horizon(Region region, LocalDate today) {
    return new Horizon(start != null ? start : region.defaultStart(today), days);
  }

  /** What its author should know of the region's orders and monitors before trusting the plan. */
  public List<String> warnings(Region region, LocalDate today) {
    LocalDate first = horizon(region, today).start();
    Map<String, Delivery> served =
        ServedOrders.tickets(region.customers(), region.orders(), region.deliveries(), first);
    List<Order> past =
        region.orders().stream()
            .filter(order -> order.latest().isBefore(first) && !served.containsKey(order.id()))
            .toList();
    long assumed = past.stream().filter(order -> order.status() == null).count();
    long overdue = past.stream().filter(order -> order.status() == OrderStatus.OPEN).count();
    List<String> warnings = new ArrayList<>();
    if (assumed > 0) {
      warnings.add(
          "Orders whose latest day is before %s are taken to be delivered: %d."
              .formatted(first, assumed));
    }
    if (overdue > 0) {
      warnings.add(
          "Open orders whose latest day is before %s are planned as early as they can be: %d."
              .formatted(first, overdue));
    }
    // No monitor can have reported on the days between today and a later start.
    boolean isAhead = region.defaultStart(today).isAfter(today);
    warnings.addAll(
        new Monitors(region, isAhead || first.isBefore(today) ? first : today).warnings());
    return warnings;
  }

  /**
   * Makes the plan.
   *
   * @param earlier a plan to start from, and to change only where that pays; null for none
   */
  public Plan plan(
      Region region,
      Roads roads,
      LocalDate today,
      List<Lock> locks,
      @Nullable Plan earlier,
      Progress progress) {
    Planner planner = new Planner(roads, settings(region));
    Horizon horizon = horizon(region, today);
    return earlier == null
        ? planner.plan(region, horizon, method, locks, progress)
        : planner.replan(region, horizon, method, locks, earlier, progress);
  }
}
