package org.ullage.routing.timing;

import org.ullage.duty.DutyLimits;
import org.ullage.duty.DutyWindow;
import org.ullage.duty.Interval;
import org.ullage.routing.Duty;
import org.ullage.routing.model.DutyRoute;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;

/**
 * The clock of a route with a duty. It allows for the driver's breaks and a night away by their
 * length alone, and for the shifts before and after as {@link Precedence} gives them.
 */
final class DutyClock extends RouteClock {
  private static final double TINY = ProblemData.TINY;

  /** The route as it stands, as of {@link #sum}. */
  final Shape shape = new Shape();

  private final Shape trial = new Shape();
  private final DutyRoute own;
  private final DutyLimits limits;
  private final DutyWindow window;
  private final Precedence precedence;
  private final boolean hoursAtLoading;
  private long summed = -1;
  private boolean remote;

  /** What matters of a whole shift. */
  static final class Shape {
    /** As in {@link DurationSegment}. */
    double earliest;

    double latest;
    double duration;

    /** From its start to its end, with its rests. */
    double length;

    double paid;
    double driving;
    boolean rests;
    boolean night;

    /** That of its time, beyond the usual cost of its busy minutes. */
    double cost;

    double earliestEnd(double from) {
      return Math.max(from + length, earliest + duration);
    }
  }

  DutyClock(ProblemData data, DutyRoute route, Precedence precedence) {
    super(data, route);
    own = route;
    limits = route.duty.limits();
    window = route.duty.window();
    this.precedence = precedence;
    hoursAtLoading =
        route.duty.loadingPoints().stream()
            .anyMatch(
                point -> Interval.firstFit(point.hours(), opens, window.lastEnd() - opens) > opens);
  }

  @Override
  public double costAdded(int position, int point, VisitData stop, double litres) {
    boolean joins = point == Route.JOIN;
    int next = joins ? position + 1 : position;
    double there =
        own.network.minutes(joins ? own.place[position] : own.placeOf(point), stop.place);
    double onward = own.network.minutes(stop.place, own.place[next]);
    double more = there + onward + drivingSaved(position, point);
    double minutes = own.minutesFor(stop, litres);
    double busy = own.busyMinutes() + more + minutes + (joins ? 0 : own.minutesOf(point));
    sum();
    boolean mayStayAway = window.allowsNight() && (remote || stop.remote);
    windowsMattered = false;
    if (!(own.driving() + more <= (mayStayAway ? 2 : 1) * limits.driving() + TINY
        && busy <= window.lastEnd() - opens + TINY)) {
      return Double.POSITIVE_INFINITY;
    }
    windowsMattered = true;
    int tail = tail(next);
    boolean fits =
        leave(position, point)
            && segment.append(
                there,
                minutes,
                cut(own.offset(stop) + stop.opens),
                cut(own.offset(stop) + stop.closes))
            && segment.append(onward, tails[tail], tails[tail + 1], tails[tail + 2])
            && goHome();
    if (!fits) {
      return Double.POSITIVE_INFINITY;
    }
    windowsMattered = segment.duration > busy + TINY;
    measure(trial, own.driving() + more, busy, mayStayAway);
    if (!isAllowed(trial, mayStayAway)) {
      return Double.POSITIVE_INFINITY;
    }
    double added = trial.cost - shape.cost + costPerMinute * own.slowerPump * litres;
    return Math.abs(added) < TINY ? 0 : added;
  }

  @Override
  public double longestStop(int position, int point, VisitData stop) {
    boolean joins = point == Route.JOIN;
    int next = joins ? position + 1 : position;
    double there =
        own.network.minutes(joins ? own.place[position] : own.placeOf(point), stop.place);
    double onward = own.network.minutes(stop.place, own.place[next]);
    double spare =
        spareLength(stop.remote)
            - there
            - onward
            - drivingSaved(position, point)
            - (joins ? 0 : own.minutesOf(point));
    int tail = tail(next);
    leave(position, point);
    double start =
        Math.max(segment.earliest + segment.duration + there, cut(own.offset(stop) + stop.opens));
    return Math.min(spare, tails[tail + 2] - onward - start);
  }

  @Override
  public double spareMinutes(int position) {
    double spare = spareLength(false);
    return Math.min(spare, super.spareMinutes(position));
  }

  @Override
  public double leastStandingCost() {
    return own.trips == 0
        ? 0
        : own.duty.pay().perMinute() * own.busyMinutes() - costPerMinute * own.driving();
  }

  /**
   * Whether rests or the hours of a loading point, which this clock only roughly allows for, play a
   * part.
   */
  boolean isRough() {
    sum();
    return shape.rests || hoursAtLoading || breakMinutes > 0 || own.slowerPump > 0;
  }

  @Override
  double bestStart() {
    sum();
    return shape.earliest;
  }

  @Override
  double latestStart() {
    sum();
    return shape.latest;
  }

  @Override
  double duration() {
    sum();
    return shape.duration;
  }

  /** Brings {@link #shape} up to date. Spoils {@link #segment}. */
  void sum() {
    if (summed == own.timeVersion) {
      return;
    }
    summed = own.timeVersion;
    remote = window.allowsNight() && own.hasRemoteStop();
    leave(own.size - 1, Route.JOIN);
    goHome();
    measure(shape, own.driving(), own.busyMinutes(), remote);
    shape.cost = own.trips == 0 ? 0 : shape.cost;
  }

  @Override
  double depotOpens(int position) {
    return opensAt(own.pointOf(own.tripAt(position)));
  }

  @Override
  double depotCloses(int position) {
    return closesAt(own.pointOf(own.tripAt(position)));
  }

  private double opensAt(int point) {
    return point == Duty.NO_LOADING || !hoursAtLoading
        ? opens
        : cut(
            Math.min(
                window.lastEnd(),
                Interval.firstFit(own.point(point).hours(), opens, own.minutesOf(point))));
  }

  private double closesAt(int point) {
    double last = window.allowsNight() ? window.lastEnd() : closes;
    if (point == Duty.NO_LOADING || !hoursAtLoading) {
      return cut(last);
    }
    double latest = Double.NEGATIVE_INFINITY;
    for (Interval open : own.point(point).hours()) {
      latest = open.from() < last ? Math.min(last, open.until()) - own.minutesOf(point) : latest;
    }
    return cut(latest);
  }

  /** The change in the minutes of driving, but for the drives to and from a new stop. */
  private double drivingSaved(int position, int point) {
    if (point == Route.JOIN) {
      return -own.legMinutes[position];
    }
    return toLoading(position, point)
        - (position == 0 ? own.leadMinutes : own.legMinutes[position - 1]);
  }

  private double toLoading(int position, int point) {
    return own.network.minutes(
        position == 0 ? own.depot : own.place[position - 1], own.placeOf(point));
  }

  /** Makes {@link #segment} the shift until the truck sets off for a new stop. */
  private boolean leave(int position, int point) {
    int last = point == Route.JOIN ? position : position - 1;
    if (last >= 0) {
      startWithHead(last);
    }
    segment.set(0, opens, cut(window.latestStart()));
    boolean inTime =
        last < 0
            || segment.append(
                own.leadMinutes, heads[3 * last], heads[3 * last + 1], heads[3 * last + 2]);
    return inTime
        && (point == Route.JOIN
            || segment.append(
                toLoading(position, point), own.minutesOf(point), opensAt(point), closesAt(point)));
  }

  private boolean goHome() {
    return segment.append(own.tailMinutes, 0, opens, closesAt(Duty.NO_LOADING));
  }

  /** Of the whole shift that {@link #segment} now holds. */
  private void measure(Shape of, double driving, double busy, boolean mayStayAway) {
    boolean spansMidday =
        segment.earliest + segment.duration > breakUntil && segment.latest < breakFrom;
    double breaks = spansMidday ? breakMinutes : 0;
    of.earliest = segment.earliest;
    of.latest = segment.latest;
    of.duration = segment.duration + breaks;
    of.driving = driving;
    double rests = breaks(driving, busy);
    of.length = Math.max(segment.duration, busy + rests) + breaks;
    of.night =
        mayStayAway
            && (driving > limits.driving() + TINY
                || of.length > limits.duty() + TINY
                || of.earliestEnd(opens) > closes + TINY
                || segment.duration - busy >= limits.rest());
    if (of.night) {
      double night = Math.max(limits.rest(), window.resumes() - window.closes());
      of.length = Math.max(segment.duration, busy + 2 * breaks(driving / 2, busy / 2) + night);
      of.paid = of.length - night;
    } else {
      of.paid = of.length;
    }
    of.rests =
        of.night || rests > 0 || (limits.rest() > 0 && segment.duration - busy >= limits.rest());
    of.cost =
        own.duty.pay().of(of.paid, of.night ? 1 : 0)
            - costPerMinute * busy
            + (shiftMinutes == null ? 0 : shiftMinutes.penalty(of.paid));
  }

  private double breaks(double driving, double busy) {
    return limits.setBreaks()
        ? limits.breakMinutes()
            * Math.max(
                0,
                Math.ceil(
                        Math.max(driving / limits.drivingToBreak(), busy / limits.workToBreak())
                            - TINY)
                    - 1)
        : 0;
  }

  private boolean isAllowed(Shape of, boolean mayStayAway) {
    double from = Math.max(opens, precedence.earliestStart(own));
    double backBy =
        Math.min(of.night ? window.closesAfterNight() : closes, precedence.latestEnd(own));
    return cut(from) <= of.latest + TINY
        && of.earliestEnd(from) <= backBy + TINY
        && of.paid <= (mayStayAway ? 2 : 1) * limits.duty() + TINY
        && of.driving <= precedence.weekDriving(own) + TINY
        && of.paid <= precedence.weekDuty(own) + TINY;
  }

  /** How much longer the shift could be, by the limits and the shifts around it. */
  private double spareLength(boolean remoteStop) {
    sum();
    boolean mayStayAway = window.allowsNight() && (remote || remoteStop);
    double from = Math.max(opens, precedence.earliestStart(own));
    double backBy = Math.min(mayStayAway ? window.lastEnd() : closes, precedence.latestEnd(own));
    double busy = own.busyMinutes();
    double rests = breaks(own.driving(), busy);
    return Math.min(
            backBy - from,
            Math.min((mayStayAway ? 2 : 1) * limits.duty(), precedence.weekDuty(own)))
        - busy
        - rests;
  }
}
