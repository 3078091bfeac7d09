package org.ullage.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.DutyLimits;
import org.ullage.duty.DutyMeter;
import org.ullage.duty.Interval;
import org.ullage.duty.Rest;
import org.ullage.region.Driver;
import org.ullage.region.Handover;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;

/**
 * Gives times to a shift whose stops have been changed by hand or by events, with its breaks and
 * its turns at the gates. Nothing that has begun by {@code now} moves.
 */
public final class ShiftTimer {
  /** The time of a stop or a loading that has none yet. */
  public static final TimeOfDay UNTIMED = TimeOfDay.ofMinutes(9 * Interval.DAY);

  private static final int NONE = -1;

  private final Region region;
  private final Rules rules;
  private final Shift draft;
  private final MiddayBreak rest;
  private final DutyLimits limits;
  private final double now;
  private final List<Halt> halts;
  private final ShiftStarts starts;

  private ShiftTimer(
      Region region, Rules rules, Shift draft, List<Shift> others, Handover handover, double now) {
    this.region = region;
    this.rules = rules;
    this.draft = draft;
    this.now = now;
    Driver driver = region.driver(draft.crew().driver());
    rest = MiddayBreak.of(rules, region.vehicle(draft.vehicle()), driver);
    limits = rules.limitsOf(driver);
    halts = Halt.of(draft, region, rules);
    starts = new ShiftStarts(region, rules, draft, others, handover);
  }

  /**
   * The shortest timing that it finds within the rules or, failing any, one that starts as early as
   * it can and shows which rule gives way.
   *
   * @param others the plan's other shifts, which keep their times and their turns at the gates
   * @param now the minutes after midnight before which all has happened; zero if nothing has
   */
  public static Shift time(
      Region region, Rules rules, Shift draft, List<Shift> others, Handover handover, double now) {
    return new ShiftTimer(region, rules, draft, others, handover, now).best();
  }

  /** The times of the halts, and the rests between them. */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  private record Timing(double[] times, List<Rest> rests) {}

  private Shift best() {
    List<Shift> timings = new ArrayList<>();
    boolean mayStayAway =
        limits.rest() > 0
            && draft.stops().stream().anyMatch(stop -> region.stopAt(stop.customer()).remote());
    for (double start : firstTimes()) {
      Timing plain = timing(start, NONE, NONE);
      double[] times = plain.times;
      boolean rests = rest.isDue(times[0], times[times.length - 1]);
      int found = timings.size();
      for (int gap = 1; gap < halts.size() && (rests || hasRested()); gap++) {
        double pause = pause(times, gap);
        if (pause <= rest.until()
            && times[gap] + halts.get(gap).minutes() + rest.minutes() >= pause) {
          timings.add(shift(timing(start, gap, NONE), TimeOfDay.ofMinutes(pause)));
        }
      }
      if (timings.size() == found) {
        timings.add(shift(plain, null));
      }
      for (int gap = 1; gap < halts.size() && mayStayAway; gap++) {
        timings.add(shift(timing(start, NONE, gap), null));
      }
    }
    ToIntFunction<Shift> faults =
        shift -> PlanCheck.broken(region, rules, shift).size() + (starts.endsInTime(shift) ? 0 : 1);
    return Collections.min(
        timings,
        Comparator.comparingInt(faults)
            .thenComparingInt(shift -> shift.crew().nights().size())
            .thenComparingLong(shift -> Math.round(20 * shift.workMinutes())));
  }

  /** The old start, the earliest, those that spare a wait at a closed gate, and noon. */
  private List<Double> firstTimes() {
    double was = halts.get(0).start().minutes();
    if (was < now) {
      return List.of(was);
    }
    Set<Double> times = new LinkedHashSet<>();
    if (was < UNTIMED.minutes()) {
      times.add(was);
    }
    double[] early = timing(0, NONE, NONE).times;
    double start = early[0];
    times.add(start);
    for (int n = 1; n < halts.size(); n++) {
      double wait =
          early[n] - early[n - 1] - halts.get(n - 1).minutes() - halts.get(n).drive().minutes();
      if (wait > 0.01) {
        start += wait;
        times.add(start);
      }
    }
    times.add(rest.from());
    return times.stream().filter(time -> time < Interval.DAY || time == early[0]).toList();
  }

  private boolean hasRested() {
    TimeOfDay pause = draft.breakStart();
    return pause != null && pause.minutes() < now;
  }

  /** When the midday break starts, if it is taken just before this halt. */
  private double pause(double[] times, int halt) {
    TimeOfDay taken = draft.breakStart();
    return taken != null && hasRested()
        ? taken.minutes()
        : rest.start(Math.max(now, times[halt - 1] + halts.get(halt - 1).minutes()));
  }

  private Timing timing(double start, int breakBefore, int nightBefore) {
    double[] times = new double[halts.size()];
    DutyMeter meter = new DutyMeter(limits);
    Interval delay = draft.crew().delay();
    double resumes = delay == null ? 0 : delay.until();
    times[0] = settled(0, Math.max(resumes, Math.max(start, starts.earliest)));
    meter.begin(times[0], starts.window.closes(), starts.window.resumes());
    for (int n = 1; n < times.length; n++) {
      Halt halt = halts.get(n);
      double free = times[n - 1] + halts.get(n - 1).minutes();
      double ready = free + halt.drive().minutes();
      if (n == breakBefore) {
        ready = Math.max(ready, pause(times, n)) + rest.minutes();
      }
      if (halt.start().minutes() >= now) {
        ready = Math.max(ready, resumes + halt.drive().minutes());
      }
      // A rest may move the halt past its hours or its turn at a gate.
      for (int attempt = 0; attempt < 3; attempt++) {
        if (attempt > 0) {
          meter.undo();
        }
        ready =
            meter.travel(
                free, halt.drive().minutes(), settled(n, ready), halt.minutes(), n == nightBefore);
        times[n] = settled(n, ready);
        if (times[n] <= ready) {
          break;
        }
      }
    }
    return new Timing(times, meter.rests());
  }

  /** When a halt starts, for a truck that is there at this time. */
  private double settled(int number, double arrival) {
    Halt halt = halts.get(number);
    if (number == halts.size() - 1) {
      return arrival;
    }
    return halt.start().minutes() < now
        ? halt.start().minutes()
        : starts.of(halt, Math.max(now, arrival));
  }

  private Shift shift(Timing timing, @Nullable TimeOfDay pause) {
    // A truck's own driver never has a stop on the next day, however badly the stops fit.
    boolean oneDay =
        draft.crew().driver().isEmpty() && timing.rests.stream().noneMatch(Rest::night);
    Iterator<TimeOfDay> times =
        Arrays.stream(timing.times)
            .mapToObj(
                time ->
                    TimeOfDay.ofMinutes(
                        Math.min(oneDay ? Interval.DAY - 1.0 / 60 : UNTIMED.minutes() - 1, time)))
            .iterator();
    Departure departure = draft.departure();
    departure = departure == null ? null : new Departure(times.next(), departure.drive());
    List<Trip> trips = new ArrayList<>();
    for (Trip trip : draft.trips()) {
      TimeOfDay loading = times.next();
      trips.add(
          trip.with(
              loading,
              trip.stops().stream().map(stop -> stop.at(times.next(), stop.drive())).toList(),
              trip.back()));
    }
    Reload reload = draft.reload();
    reload = reload == null ? null : new Reload(reload.depot(), times.next(), reload.home());
    return new Shift(
        draft.date(),
        draft.vehicle(),
        draft.depot(),
        pause,
        times.next(),
        trips,
        draft.crew().resting(timing.rests),
        departure,
        reload);
  }
}
