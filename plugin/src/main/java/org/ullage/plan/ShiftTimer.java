package org.ullage.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Depot;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Vehicle;

/**
 * Gives times to a shift whose stops have been changed by hand or by events, with its break and its
 * turns at the gates. Nothing that has begun by {@code now} moves.
 */
public final class ShiftTimer {
  /** The time of a stop or a loading that has none yet. */
  public static final TimeOfDay UNTIMED = TimeOfDay.END_OF_DAY;

  private static final int NO_BREAK = -1;

  private final Region region;
  private final Rules rules;
  private final Shift draft;
  private final MiddayBreak rest;
  private final double now;
  private final double[] otherLoadings;
  private final List<Event> events = new ArrayList<>();

  /** A loading, a stop or the shift's end, with the drive to it. */
  private record Event(double drive, double opens, double minutes, double was, boolean loading) {}

  private ShiftTimer(Region region, Rules rules, Shift draft, List<Shift> others, double now) {
    this.region = region;
    this.rules = rules;
    this.draft = draft;
    this.now = now;
    Vehicle vehicle = region.vehicle(draft.vehicle());
    rest = MiddayBreak.of(rules, vehicle);
    otherLoadings =
        others.stream()
            .filter(
                other ->
                    other.date().equals(draft.date())
                        && other.depot().equals(draft.depot())
                        && !other.vehicle().equals(draft.vehicle()))
            .flatMap(other -> other.trips().stream())
            .mapToDouble(trip -> trip.loadStart().minutes())
            .sorted()
            .toArray();
    double opens =
        Math.max(
            vehicle.hours().opens().minutes(),
            region.depot(draft.depot()).hours().opens().minutes());
    double home = 0;
    for (Trip trip : draft.trips()) {
      events.add(new Event(home, opens, rules.loadMinutes(), trip.loadStart().minutes(), true));
      for (int place = 0; place < trip.stops().size(); place++) {
        Stop stop = trip.stops().get(place);
        events.add(
            new Event(
                stop.drive().minutes(),
                region.stopAt(stop.customer()).access().hours().opens().minutes(),
                trip.minutesAt(place, region, rules),
                stop.start().minutes(),
                false));
      }
      home = trip.back().minutes();
    }
    events.add(new Event(home, 0, 0, UNTIMED.minutes(), false));
  }

  /**
   * The shortest timing that it finds within the rules or, failing any, one that starts as early as
   * it can and shows which rule gives way.
   *
   * @param others the plan's shifts, which keep their turns at the gates
   * @param now the minutes after midnight before which all has happened; zero if nothing has
   */
  public static Shift time(
      Region region, Rules rules, Shift draft, List<Shift> others, double now) {
    return new ShiftTimer(region, rules, draft, others, now).best();
  }

  private Shift best() {
    List<Shift> timings = new ArrayList<>();
    for (double start : starts()) {
      double[] plain = times(start, NO_BREAK);
      boolean rests = rest.isDue(plain[0], plain[plain.length - 1]);
      int found = timings.size();
      for (int gap = 1; gap < events.size() && (rests || hasRested()); gap++) {
        double pause = pause(plain, gap);
        if (pause <= rest.until()
            && plain[gap] + events.get(gap).minutes + rest.minutes() >= pause) {
          timings.add(shift(times(start, gap), TimeOfDay.ofMinutes(pause)));
        }
      }
      if (timings.size() == found) {
        timings.add(shift(plain, null));
      }
    }
    ToIntFunction<Shift> faults = shift -> PlanCheck.broken(region, rules, shift).size();
    return Collections.min(
        timings,
        Comparator.comparingInt(faults)
            .thenComparingLong(shift -> Math.round(20 * shift.workMinutes())));
  }

  /** The old start, the earliest, those that spare a wait at a closed gate, and noon. */
  private List<Double> starts() {
    Event first = events.get(0);
    if (first.was < now) {
      return List.of(first.was);
    }
    Set<Double> starts = new LinkedHashSet<>();
    if (first.was < UNTIMED.minutes()) {
      starts.add(first.was);
    }
    double[] early = times(0, NO_BREAK);
    double start = early[0];
    starts.add(start);
    for (int n = 1; n < events.size(); n++) {
      double wait = early[n] - early[n - 1] - events.get(n - 1).minutes - events.get(n).drive;
      if (wait > 0.01) {
        start += wait;
        starts.add(start);
      }
    }
    starts.add(rest.from());
    return List.copyOf(starts);
  }

  private boolean hasRested() {
    TimeOfDay pause = draft.breakStart();
    return pause != null && pause.minutes() < now;
  }

  /** When the break starts, if it is taken just before this event. */
  private double pause(double[] times, int event) {
    TimeOfDay taken = draft.breakStart();
    return taken != null && hasRested()
        ? taken.minutes()
        : rest.start(Math.max(now, times[event - 1] + events.get(event - 1).minutes));
  }

  private double[] times(double start, int breakBefore) {
    double[] times = new double[events.size()];
    double free = start;
    for (int n = 0; n < times.length; n++) {
      Event event = events.get(n);
      double time = free + event.drive;
      if (n == breakBefore) {
        time = Math.max(time, pause(times, n)) + rest.minutes();
      }
      time = Math.max(time, n == times.length - 1 ? 0 : Math.max(now, event.opens));
      times[n] = event.was < now ? event.was : event.loading ? freeGate(time) : time;
      free = times[n] + event.minutes;
    }
    return times;
  }

  private double freeGate(double from) {
    int gates = region.depot(draft.depot()).gates();
    double start = from;
    for (int first = 0;
        gates != Depot.ANY_GATES && first + gates <= otherLoadings.length;
        first++) {
      double allBusyFrom = otherLoadings[first + gates - 1];
      double allBusyUntil = otherLoadings[first] + rules.loadMinutes();
      if (allBusyFrom < allBusyUntil - 0.02
          && start + rules.loadMinutes() > allBusyFrom + 0.02
          && start < allBusyUntil) {
        start = allBusyUntil;
      }
    }
    return start;
  }

  private Shift shift(double[] times, @Nullable TimeOfDay pause) {
    IntFunction<TimeOfDay> at =
        event -> TimeOfDay.ofMinutes(Math.min(UNTIMED.minutes(), times[event]));
    List<Trip> trips = new ArrayList<>();
    int event = 0;
    for (Trip trip : draft.trips()) {
      TimeOfDay loading = at.apply(event++);
      List<Stop> stops = new ArrayList<>();
      for (Stop stop : trip.stops()) {
        stops.add(stop.at(at.apply(event++), stop.drive()));
      }
      trips.add(new Trip(loading, stops, trip.back(), trip.ranShort()));
    }
    return new Shift(draft.date(), draft.vehicle(), draft.depot(), pause, at.apply(event), trips);
  }
}
