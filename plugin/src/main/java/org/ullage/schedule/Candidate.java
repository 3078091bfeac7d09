package org.ullage.schedule;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Customer;
import org.ullage.region.Order;

/**
 * A site, or one order of a will-call customer, with the ways to serve it in one plan.
 *
 * @param customer where the truck stops
 * @param tanks the managed tanks there
 * @param order where there are none of those, its most urgent order
 * @param schedules those that do the least harm; empty where it needs, and can take, no delivery
 * @param lastResorts those that do more harm, for when the trucks are full
 * @param harmOfWaiting the harm of no delivery at all, over that of the best schedule
 * @param locked whether a planner has fixed one of its stops
 * @param kept the one of its schedules that keeps the days which it was promised, if any does
 * @param partFills null where its drops may not be cut
 * @param chances null unless they stand in place of its schedules
 */
public record Candidate(
    Customer customer,
    List<Customer> tanks,
    @Nullable Order order,
    List<Schedule> schedules,
    List<Schedule> lastResorts,
    double harmOfWaiting,
    boolean locked,
    @Nullable Schedule kept,
    @Nullable PartFillRange partFills,
    @Nullable TankChances chances) {
  /** The harm of leaving a promised day: less than any real harm, and more than a truck's trip. */
  private static final double HARM_OF_A_CHANGE = 1.0 / 32;

  public Candidate {
    schedules = List.copyOf(schedules);
    lastResorts = List.copyOf(lastResorts);
  }

  static Candidate of(TankChances chances) {
    Customer tank = chances.customer();
    return new Candidate(
        tank, List.of(tank), null, List.of(), List.of(), 0, false, null, null, chances);
  }

  /** Whether the plan has to serve it. */
  public boolean mustGo() {
    return chances != null
        ? chances.needsGas()
        : !schedules.isEmpty() && (harmOfWaiting > 0 || locked);
  }

  /** Of the schedules with the fewest deliveries, the one that leaves them the latest. */
  public Schedule latest() {
    return Collections.min(
        schedules,
        Comparator.comparingInt((Schedule s) -> s.drops().size())
            .thenComparingInt(s -> -s.lateness()));
  }

  /** Litres as a percentage of the fill limits. */
  public double percent(double litres) {
    double limitL = tanks.isEmpty() ? customer.tank().fillLimitL() : 0;
    for (Customer tank : tanks) {
      limitL += tank.tank().fillLimitL();
    }
    return 100 * litres / limitL;
  }

  /** The same with at least this much harm in waiting. */
  public Candidate harmedByWaiting(double harm) {
    return new Candidate(
        customer,
        tanks,
        order,
        schedules,
        lastResorts,
        Math.max(harm, harmOfWaiting),
        locked,
        kept,
        partFills,
        chances);
  }

  /** For a method that weighs no prices: its promised days stand, unless the trucks are full. */
  public Candidate heldToItsDays() {
    if (kept == null) {
      return this;
    }
    Stream<Schedule> others =
        schedules.stream()
            .filter(schedule -> !schedule.equals(kept))
            .map(schedule -> new Schedule(schedule.drops(), HARM_OF_A_CHANGE));
    return new Candidate(
        customer,
        tanks,
        order,
        List.of(kept),
        Stream.concat(others, lastResorts.stream()).toList(),
        Math.max(HARM_OF_A_CHANGE, harmOfWaiting),
        locked,
        kept,
        partFills,
        chances);
  }
}
