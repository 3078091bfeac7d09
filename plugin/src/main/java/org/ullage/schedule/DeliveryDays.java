package org.ullage.schedule;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ullage.duty.Interval;
import org.ullage.plan.Lock;
import org.ullage.region.Customer;
import org.ullage.region.Horizon;
import org.ullage.region.Order;
import org.ullage.region.Vehicle;

/** The days of a plan on which a customer can have a delivery, and those on which it must. */
final class DeliveryDays {
  /** How far past a plan to look for a customer's next chance. */
  private static final int LOOK_AHEAD_DAYS = 60;

  /** The same while its road is closed, so that a tank is stocked for a whole winter. */
  private static final int CLOSED_ROAD_DAYS = 240;

  final Horizon horizon;

  /** The first day after the plan with a chance. Until then the customer is this plan's concern. */
  final int next;

  private final Customer later;
  private final Reach reach;
  private final double rationL;
  private final double[] largestLoadL;
  private final boolean[] locked;
  private final Map<Integer, List<Interval>> starts = new HashMap<>();

  DeliveryDays(Customer customer, Horizon horizon, Reach reach, List<Lock> locks) {
    this.horizon = horizon;
    this.reach = reach;
    later = customer.afterThePlan();
    rationL = reach.rules.ration() < 1 ? reach.rules.mostDropL(customer) : Double.POSITIVE_INFINITY;
    largestLoadL = new double[horizon.days()];
    locked = new boolean[horizon.days()];
    Arrays.setAll(largestLoadL, day -> reach.largestDropL(customer, horizon.date(day)));
    for (Lock lock : locks) {
      int day = horizon.day(lock.date());
      locked[day] = true;
      largestLoadL[day] =
          reach
              .vehiclesOn(customer, lock.date())
              .filter(truck -> lock.vehicle() == null || truck.id().equals(lock.vehicle()))
              .mapToDouble(Vehicle::capacityL)
              .max()
              .orElseThrow(
                  () ->
                      Locks.broken(
                          lock,
                          (lock.vehicle() == null ? "no truck can" : lock.vehicle() + " cannot")
                              + " serve it that day"));
    }

    int day = horizon.days();
    while (day
            < horizon.days()
                + (reach.isShutOff(customer, horizon.date(day))
                    ? CLOSED_ROAD_DAYS
                    : LOOK_AHEAD_DAYS)
        && reach.largestDropL(later, horizon.date(day)) == 0) {
      day++;
    }
    next = day;
  }

  /** That of the largest truck that can come; zero where there is no chance. */
  double largestLoadL(int day) {
    return day < largestLoadL.length
        ? largestLoadL[day]
        : day < next ? 0 : reach.largestDropL(later, horizon.date(day));
  }

  /** The same within the ration. */
  double largestDropL(int day) {
    return Math.min(rationL, largestLoadL(day));
  }

  /**
   * Whether its stops need hours of their own, since the customer's usual ones do not say enough.
   */
  boolean goesByTheHour() {
    return reach.goesByTheHour(later);
  }

  /** When one truck or another could start a stop, as far as that is known. */
  List<Interval> starts(int day) {
    return starts.computeIfAbsent(
        day,
        key ->
            goesByTheHour()
                ? reach.starts(later, horizon.date(day))
                : reach.open(later, horizon.date(day)));
  }

  /**
   * Closes the gaps in which the customer is open and only the trucks are not, since the search
   * keeps to the trucks' hours itself.
   */
  List<Interval> joined(int day, List<Interval> times) {
    if (times.size() < 2) {
      return times;
    }
    return reach.open(later, horizon.date(day)).stream()
        .map(open -> Interval.common(times, List.of(open)))
        .filter(within -> !within.isEmpty())
        .map(within -> new Interval(within.get(0).from(), within.get(within.size() - 1).until()))
        .toList();
  }

  boolean isRationed() {
    return Double.isFinite(rationL);
  }

  /**
   * The first day after this one on which a truck can bring so much, looking a week past {@link
   * #next}.
   */
  int chanceAfter(int day, double litres) {
    int chance = day + 1;
    while (chance < next + 7
        && (largestLoadL(chance) == 0 || largestLoadL(chance) < litres)
        && (chance < next || litres > 0)) {
      chance++;
    }
    return chance;
  }

  /** For an order that is locked to this day. */
  void closeAllBut(int only) {
    Arrays.setAll(largestLoadL, day -> day == only ? largestLoadL[day] : 0);
  }

  boolean isLocked(int day) {
    return locked[day];
  }

  /** The harm of serving the order on a day or, given {@link #next}, of leaving it until then. */
  double harmOfServing(Order order, int day) {
    return Math.max(0, day - horizon.day(order.latest()));
  }

  /** Whether a truck can come on a day of the order, with at least so many litres. */
  boolean canServe(Order order, double litres, int day) {
    return day >= horizon.day(order.firstDate())
        && largestLoadL(day) > 0
        && litres <= largestLoadL(day)
        && (!order.terms().hasHours()
            || !Interval.common(starts(day), List.of(order.hoursOn(horizon.date(day)))).isEmpty());
  }
}
