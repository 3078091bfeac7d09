package org.ullage.routing.timing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ullage.routing.Band;
import org.ullage.routing.Truck;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;

/**
 * Tells whether one more stop fits a route's hours, and what it adds in idle time and in the
 * penalty on the shift's length. That takes constant time, once the clock has caught up from the
 * route's last change to the position in question.
 *
 * <p>The break is hard to check because it floats. But a driver can always take it at the first
 * free moment from noon, so this clock cuts it out of the day: every time after noon is moved
 * earlier by the break's length, and then only plain windows are left. Gates are not seen here;
 * {@link Timetable} makes the final check.
 */
public sealed class RouteClock permits DutyClock {
  final double breakMinutes;

  /** The working day in real time. */
  final double opens;

  final double closes;

  final ProblemData data;
  private final Route route;
  final double breakFrom;
  final double breakUntil;
  private final double loadMinutes;
  final double costPerMinute;
  final @Nullable Band shiftMinutes;
  final DurationSegment segment = new DurationSegment();

  /** For each position, the segment up to it: its duration, earliest start and latest start. */
  double[] heads = new double[48];

  /** The same of the segments from each position on, counted from the day's end. */
  double[] tails = new double[48];

  /** The {@link Route#timeVersion} that {@link #timeCost} is of. */
  private long costed = -1;

  private double timeCost;
  boolean windowsMattered;

  RouteClock(ProblemData data, Route route) {
    this.data = data;
    this.route = route;
    breakFrom = data.rules.breakFrom();
    breakUntil = data.rules.breakUntil();
    loadMinutes = data.rules.loadMinutes();
    costPerMinute = data.rules.costPerMinute();
    shiftMinutes = data.rules.shiftMinutes();
    Truck.WorkingDay hours = data.trucks[route.index].hours();
    opens = hours.opens();
    boolean mayNeedBreak = hours.breakMinutes() > 0 && opens < breakFrom;
    // Where the break would eat all the time after it is due, the day may as well end before.
    boolean shortDay = mayNeedBreak && hours.closes() - hours.breakMinutes() <= breakUntil;
    closes = shortDay ? Math.min(hours.closes(), breakUntil) : hours.closes();
    breakMinutes = mayNeedBreak && !shortDay ? hours.breakMinutes() : 0;
  }

  /**
   * What a stop adds to the cost of idle time and of the shift's length; infinite if it does not
   * fit. With {@link Route#JOIN} it goes after the position, and with a loading point as a new trip
   * before the loading or day's end there.
   */
  public double costAdded(int position, int point, VisitData stop, double litres) {
    boolean newTrip = point != Route.JOIN;
    double minutes = stop.minutesFor(litres);
    int next = newTrip ? position : position + 1;
    double there = route.network.minutes(route.place[position], stop.place);
    double onward = route.network.minutes(stop.place, route.place[next]);
    double busy =
        route.busyMinutes()
            + there
            + minutes
            + onward
            + (newTrip ? loadMinutes : -route.legMinutes[position]);
    windowsMattered = false;
    if (!(busy <= cut(closes) - opens + ProblemData.TINY)) {
      return Double.POSITIVE_INFINITY;
    }
    double before = timeCost(position);
    int tail = tail(next);
    boolean fits =
        leave(position, newTrip)
            && segment.append(there, minutes, cut(stop.opens), cut(stop.closes))
            && segment.append(onward, tails[tail], tails[tail + 1], tails[tail + 2]);
    windowsMattered = !fits || segment.duration > busy + ProblemData.TINY;
    if (!fits) {
      return Double.POSITIVE_INFINITY;
    }
    double added = costOfSegment(busy) - before;
    // Rounding must not decide between equal positions.
    return Math.abs(added) < ProblemData.TINY ? 0 : added;
  }

  /**
   * Whether the last {@link #costAdded} met a window that was closed or not yet open. If not, a
   * position with a longer detour is unlikely to do better.
   */
  public boolean windowsMattered() {
    return windowsMattered;
  }

  /** The most minutes that a new stop there could take, if it can start in time at all. */
  public double longestStop(int position, int point, VisitData stop) {
    boolean newTrip = point != Route.JOIN;
    int next = newTrip ? position : position + 1;
    int tail = tail(next);
    leave(position, newTrip);
    double arrival =
        segment.earliest
            + segment.duration
            + route.network.minutes(route.place[position], stop.place);
    return tails[tail + 2]
        - route.network.minutes(stop.place, route.place[next])
        - Math.max(arrival, cut(stop.opens));
  }

  /** How much longer the stop at this position could take. */
  public double spareMinutes(int position) {
    int tail = tail(position + 1);
    startWithHead(position);
    return tails[tail + 2] - route.legMinutes[position] - segment.earliest - segment.duration;
  }

  /** The cost of the time that is not spent driving, if there were no waiting. */
  public double leastStandingCost() {
    return route.trips == 0 ? 0 : costPerMinute * (leastMinutes() - route.driveMinutes);
  }

  /** The most by which so many more minutes can lower the penalty on a shift that is too short. */
  public double mostRebate(double minutes) {
    if (shiftMinutes == null || route.trips == 0) {
      return 0;
    }
    double now = leastMinutes();
    return now >= shiftMinutes.low()
        ? 0
        : shiftMinutes.penalty(now)
            - shiftMinutes.penalty(Math.min(shiftMinutes.low(), now + minutes));
  }

  /** Whether waiting for a gate a few times could make the route late. */
  public boolean isTight() {
    return latestStart() - opens < 3 * loadMinutes;
  }

  /** The earliest start with the least waiting, on this clock. */
  double bestStart() {
    startWithHead(route.size - 1);
    return segment.earliest;
  }

  /** The latest start that keeps every window, on this clock. */
  double latestStart() {
    startWithHead(route.size - 1);
    return segment.latest;
  }

  /** The day's length without a break. */
  double duration() {
    startWithHead(route.size - 1);
    return segment.duration;
  }

  /** The work, and the break if the work cannot all be done before or after it. */
  private double leastMinutes() {
    double busy = route.busyMinutes();
    double withoutBreak = Math.max(breakUntil - opens, closes - breakFrom);
    return busy > withoutBreak + ProblemData.TINY ? busy + breakMinutes : busy;
  }

  final double cut(double time) {
    if (time <= breakFrom) {
      return time;
    }
    return time - breakMinutes < breakFrom ? breakFrom : time - breakMinutes;
  }

  /** The cost of the route's idle time and length, joined up where the clock is needed anyway. */
  private double timeCost(int position) {
    if (costed != route.timeVersion) {
      costed = route.timeVersion;
      boolean last = position == route.size - 1;
      int tail = last ? 0 : tail(position + 1);
      startWithHead(position);
      if (!last) {
        segment.append(route.legMinutes[position], tails[tail], tails[tail + 1], tails[tail + 2]);
      }
      timeCost = route.trips == 0 ? 0 : costOfSegment(route.busyMinutes());
    }
    return timeCost;
  }

  /** The same of the whole day that {@link #segment} now holds. */
  private double costOfSegment(double busy) {
    boolean spansMidday =
        segment.earliest + segment.duration > breakUntil && segment.latest < breakFrom;
    double length = segment.duration + (spansMidday ? breakMinutes : 0);
    return costPerMinute * (length - busy)
        + (shiftMinutes == null ? 0 : shiftMinutes.penalty(length));
  }

  /** Makes {@link #segment} the day until the truck sets off for a new stop. */
  private boolean leave(int position, boolean newTrip) {
    if (!newTrip) {
      startWithHead(position);
      return true;
    }
    if (position == 0) {
      segment.set(loadMinutes, opens, cut(closes));
      return true;
    }
    startWithHead(position - 1);
    return segment.append(route.legMinutes[position - 1], loadMinutes, opens, cut(closes));
  }

  final void startWithHead(int position) {
    int known = route.knownHead;
    if (known > position) {
      segment.set(heads[3 * position], heads[3 * position + 1], heads[3 * position + 2]);
      return;
    }
    if (heads.length < 3 * route.size) {
      heads = Arrays.copyOf(heads, 6 * route.size);
    }
    if (known == 0) {
      startAt(0);
      store(heads, known++);
    } else {
      segment.set(heads[3 * known - 3], heads[3 * known - 2], heads[3 * known - 1]);
    }
    for (; known <= position; known++) {
      segment.append(
          route.legMinutes[known - 1], route.minutesAt(known), opensAt(known), closesAt(known));
      store(heads, known);
    }
    route.knownHead = known;
  }

  /** The index in {@link #tails} of the segment from this position on. Spoils {@link #segment}. */
  final int tail(int position) {
    int wanted = route.size - 1 - position;
    if (tails.length < 3 * route.size) {
      tails = Arrays.copyOf(tails, 6 * route.size);
    }
    for (int known = route.knownTail; known <= wanted; known++) {
      int at = route.size - 1 - known;
      startAt(at);
      if (known > 0) {
        int next = 3 * known - 3;
        segment.append(route.legMinutes[at], tails[next], tails[next + 1], tails[next + 2]);
      }
      store(tails, known);
      route.knownTail = known + 1;
    }
    return 3 * wanted;
  }

  private void startAt(int position) {
    segment.set(route.minutesAt(position), opensAt(position), closesAt(position));
  }

  private double opensAt(int position) {
    int visit = route.visit[position];
    return visit == Route.DEPOT
        ? depotOpens(position)
        : cut(route.offset(data.visits[visit]) + data.visits[visit].opens);
  }

  private double closesAt(int position) {
    int visit = route.visit[position];
    return visit == Route.DEPOT
        ? depotCloses(position)
        : cut(route.offset(data.visits[visit]) + data.visits[visit].closes);
  }

  double depotOpens(int position) {
    return opens;
  }

  double depotCloses(int position) {
    return cut(closes);
  }

  private void store(double[] segments, int number) {
    segments[3 * number] = segment.duration;
    segments[3 * number + 1] = segment.earliest;
    segments[3 * number + 2] = segment.latest;
  }
}
