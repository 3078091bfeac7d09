package org.ullage.schedule;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Customer;
import org.ullage.region.Order;

/**
 * A managed tank, or a will-call customer's order, with the ways to serve it in one plan.
 *
 * @param order the order, for a will-call customer; a managed tank's orders are in its schedules
 * @param schedules those that do the least harm; empty where it needs, and can take, no delivery
 * @param lastResorts those that do more harm, for when the trucks are full
 * @param harmOfWaiting the harm of no delivery at all, over that of the best schedule
 * @param locked whether a planner has fixed one of its stops
 */
public record Candidate(
    Customer customer,
    @Nullable Order order,
    List<Schedule> schedules,
    List<Schedule> lastResorts,
    double harmOfWaiting,
    boolean locked) {
  public Candidate {
    schedules = List.copyOf(schedules);
    lastResorts = List.copyOf(lastResorts);
  }

  /** Whether the plan has to serve it. */
  public boolean mustGo() {
    return !schedules.isEmpty() && (harmOfWaiting > 0 || locked);
  }

  /** Of the schedules with the fewest deliveries, the one that leaves them the latest. */
  public Schedule latest() {
    return Collections.min(
        schedules,
        Comparator.comparingInt((Schedule s) -> s.drops().size())
            .thenComparingInt(s -> -s.lateness()));
  }

  /** A schedule's litres as a percentage of the fill limit. */
  public double percent(double litres) {
    return 100 * litres / customer.tank().fillLimitL();
  }
}
