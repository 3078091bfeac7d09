package org.ullage.routing.timing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.DutyMeter;
import org.ullage.duty.Gates;
import org.ullage.duty.Interval;
import org.ullage.duty.Rest;
import org.ullage.routing.Duty;
import org.ullage.routing.model.DutyRoute;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;

/** Gives one route its real times, with its rests and its turns at the gates. */
public final class Walk {
  private static final double TINY = ProblemData.TINY;
  private static final int NO_NIGHT = -1;

  /** When each position's loading or stop starts. */
  public double[] starts = new double[16];

  public double begin;
  public double end;

  /** That of the midday break; not a number where there is none. */
  public double breakStart;

  private final ProblemData data;
  private final Route route;
  private final RouteClock clock;
  private final @Nullable DutyRoute own;
  private final @Nullable DutyMeter meter;

  /** By place; null, or past the end, where there is no limit. */
  private final @Nullable Gates[] gates;

  /** How much later the last attempt could have begun. */
  private double slack;

  Walk(ProblemData data, Route route, RouteClock clock, @Nullable Gates[] gates) {
    this.data = data;
    this.route = route;
    this.clock = clock;
    this.gates = gates;
    own = route instanceof DutyRoute dutyRoute ? dutyRoute : null;
    meter = own == null ? null : new DutyMeter(own.duty.limits());
  }

  /** Returns whether it found times that begin no earlier than this. */
  boolean time(double notBefore) {
    if (starts.length < route.size) {
      starts = new double[2 * route.size];
    }
    double floor = Math.max(clock.opens, notBefore);
    if (own == null || meter == null) {
      return inOneDay(floor);
    }
    boolean mayBeHome = own.driving() <= own.duty.limits().driving() + TINY;
    return (mayBeHome && (inOneDay(floor) || postponed(floor, NO_NIGHT, meter)))
        || overnight(floor, own, meter);
  }

  /** The minutes from its start to its end, less a night away. */
  public double paidMinutes() {
    return end - begin - night();
  }

  public List<Rest> rests() {
    return meter == null ? List.of() : meter.rests();
  }

  double night() {
    return meter == null ? 0 : meter.night();
  }

  /** Takes its turns at the gates. */
  void book() {
    for (int trip = 0; trip <= route.trips; trip++) {
      Gates at = route.loads(trip) ? gatesAt(route.tripStart[trip]) : null;
      if (at != null) {
        at.book(midnight() + starts[route.tripStart[trip]]);
      }
    }
  }

  /**
   * Prefers a day that needs no midday break: one that is over by the break's end, or starts after
   * noon.
   */
  private boolean inOneDay(double floor) {
    double best = Math.max(floor, clock.bestStart());
    if (clock.breakMinutes == 0) {
      return keepsLimits(best, false, clock.closes)
          || (own == null && best > floor && keepsLimits(floor, false, clock.closes));
    }
    if (best + clock.duration() <= clock.breakUntil && keepsLimits(best, false, clock.breakUntil)) {
      return true;
    }
    if (clock.latestStart() >= clock.breakFrom
        && keepsLimits(
            Math.max(floor, Math.max(clock.bestStart(), clock.breakFrom) + clock.breakMinutes),
            false,
            clock.closes)) {
      return true;
    }
    return keepsLimits(best, true, clock.closes)
        || (own == null && best > floor && keepsLimits(floor, true, clock.closes));
  }

  private boolean keepsLimits(double from, boolean withBreak, double backBy) {
    return drive(from, withBreak, backBy, NO_NIGHT) && (meter == null || !meter.isBroken());
  }

  /** Starts as early as it can, and then later by as much of the waiting as the hours allow. */
  private boolean postponed(double floor, int nightLeg, DutyMeter hours) {
    boolean withBreak = nightLeg == NO_NIGHT && clock.breakMinutes > 0;
    double backBy =
        nightLeg == NO_NIGHT || own == null ? clock.closes : own.duty.window().closesAfterNight();
    if (!drive(floor, withBreak, backBy, nightLeg)) {
      return false;
    }
    double later = Math.min(hours.waited(), slack);
    if (later > TINY) {
      if (drive(begin + later, withBreak, backBy, nightLeg) && !hours.isBroken()) {
        return true;
      }
      drive(floor, withBreak, backBy, nightLeg);
    }
    return !hours.isBroken();
  }

  /** Tries the night on each leg that leaves no more driving on either side than is allowed. */
  private boolean overnight(double floor, DutyRoute duty, DutyMeter hours) {
    if (!duty.duty.window().allowsNight() || !duty.hasRemoteStop()) {
      return false;
    }
    double most = duty.duty.limits().driving() + TINY;
    int bestLeg = NO_NIGHT;
    double least = Double.POSITIVE_INFINITY;
    double driven = 0;
    for (int leg = 0; leg <= lastLeg() && driven <= most; leg++) {
      driven += drive(leg);
      if (drive(leg) > 0
          && duty.driving() - driven <= most
          && postponed(floor, leg, hours)
          && paidMinutes() < least - TINY) {
        least = paidMinutes();
        bestLeg = leg;
      }
    }
    return bestLeg != NO_NIGHT && postponed(floor, bestLeg, hours);
  }

  /** Leg n leads to position n, and one more leads home from a last loading. */
  private int lastLeg() {
    return route.loads(route.trips) ? route.size : route.size - 1;
  }

  private double drive(int leg) {
    if (leg > 0 && leg < route.size) {
      return route.legMinutes[leg - 1];
    }
    return own == null ? 0 : leg == 0 ? own.leadMinutes : own.tailMinutes;
  }

  private boolean drive(double from, boolean withBreak, double backBy, int nightLeg) {
    double lead = drive(0);
    begin = firstStart(0, from + lead) - lead;
    slack = own == null ? 0 : own.duty.window().latestStart() - begin;
    if (!(slack >= -TINY)) {
      return false;
    }
    if (own != null && meter != null) {
      meter.begin(begin, own.duty.window().closes(), own.duty.window().resumes());
    }
    boolean breakDue = withBreak && begin < clock.breakFrom;
    breakStart = Double.NaN;
    double free = begin;
    int last = lastLeg();
    for (int position = 0; position <= last; position++) {
      double arrival = free + drive(position);
      double start = firstStart(position, arrival);
      double minutes = position == route.size ? 0 : route.minutesAt(position);
      double closes = latestStart(position, backBy);
      boolean lastChance = start + minutes > clock.breakUntil + TINY;
      if (breakDue && mayPauseBefore(position, start, lastChance)) {
        double pause = Math.max(free, clock.breakFrom);
        double rested = firstStart(position, Math.max(arrival, pause) + clock.breakMinutes);
        if (pause > clock.breakUntil + TINY) {
          return false;
        }
        if (lastChance || rested <= closes + TINY) {
          breakDue = false;
          breakStart = pause;
          start = rested;
        }
      }
      if (meter != null && start <= closes + TINY) {
        start = withRests(position, free, start, minutes, position == nightLeg, meter);
        slack = Math.min(slack, closes - start + meter.waited());
      }
      if (start > closes + TINY) {
        return false;
      }
      if (position < route.size) {
        starts[position] = start;
      }
      end = start;
      free = start + minutes;
    }
    return true;
  }

  private boolean mayPauseBefore(int position, double start, boolean lastChance) {
    return (position > 0 || drive(0) > 0)
        && (lastChance || (start > clock.breakFrom + TINY && position < lastLeg()));
  }

  /**
   * A rest may move a loading past its hours or its turn at a gate, and the wait for those may ask
   * for a rest.
   */
  private double withRests(
      int position, double free, double ready, double minutes, boolean night, DutyMeter hours) {
    double earliest = ready;
    while (true) {
      double start = hours.travel(free, drive(position), earliest, minutes, night);
      earliest = start > earliest ? firstStart(position, start) : start;
      if (earliest <= start + TINY || Double.isInfinite(earliest)) {
        return earliest;
      }
      hours.undo();
    }
  }

  private double latestStart(int position, double backBy) {
    if (position == route.size || route.visit[position] == Route.DEPOT) {
      return backBy;
    }
    VisitData stop = data.visits[route.visit[position]];
    return route.offset(stop) + stop.closes;
  }

  private double firstStart(int position, double arrival) {
    if (position == route.size) {
      return arrival;
    }
    if (route.visit[position] != Route.DEPOT) {
      VisitData stop = data.visits[route.visit[position]];
      return Math.max(arrival, route.offset(stop) + stop.opens);
    }
    int point = route.pointOf(route.tripAt(position));
    Gates at = gatesAt(position);
    double start = arrival;
    while (point != Duty.NO_LOADING && Double.isFinite(start)) {
      double open =
          own == null
              ? start
              : Interval.firstFit(own.point(point).hours(), start, own.minutesOf(point));
      start = at == null ? open : at.firstFree(midnight() + open) - midnight();
      if (own == null || start <= open + TINY) {
        break;
      }
    }
    return start;
  }

  private @Nullable Gates gatesAt(int position) {
    return route.place[position] < gates.length ? gates[route.place[position]] : null;
  }

  /** Trucks with duties share their gates across days. */
  private double midnight() {
    return own == null ? 0 : route.day * Interval.DAY;
  }
}
