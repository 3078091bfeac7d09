package org.ullage.routing;

/**
 * Tells in constant time whether one more stop fits a route's hours, and what idle time it adds.
 *
 * <p>The break is hard to check because it floats. But a driver can always take it at the first
 * free moment from noon, so this clock cuts it out of the day: every time after noon is moved
 * earlier by the break's length, and then only plain windows are left. Gates are not seen here;
 * {@link Timetable} has the last word.
 */
final class Clock {
  final double breakMinutes;

  /** The working day in real time. */
  final double opens;

  final double closes;

  private final Model model;
  private final Route route;
  private final double breakFrom;
  private final double breakUntil;
  private final double loadMinutes;
  private final Stretch stretch = new Stretch();

  /** For each position the stretch up to it, then the stretch from it on: three numbers each. */
  private double[] stretches = new double[0];

  private double idleMinutes;
  private double busyMinutes;

  Clock(Model model, Route route) {
    this.model = model;
    this.route = route;
    breakFrom = model.rules.breakFrom();
    breakUntil = model.rules.breakUntil();
    loadMinutes = model.rules.loadMinutes();
    Truck.WorkingDay hours = model.trucks[route.index].hours();
    opens = hours.opens();
    boolean mayNeedBreak = hours.breakMinutes() > 0 && opens < breakFrom;
    // Where the break would eat all the time after it is due, the day may as well end before.
    boolean shortDay = mayNeedBreak && hours.closes() - hours.breakMinutes() <= breakUntil;
    closes = shortDay ? Math.min(hours.closes(), breakUntil) : hours.closes();
    breakMinutes = mayNeedBreak && !shortDay ? hours.breakMinutes() : 0;
  }

  /** The idle minutes that a stop after this position adds; infinite if it does not fit. */
  double idleAddedByStop(int position, Call stop) {
    catchUp();
    double there = model.network.minutes(route.place[position], stop.place);
    double onward = model.network.minutes(stop.place, route.place[position + 1]);
    double busy = busyMinutes + there + stop.minutes + onward - route.legMinutes[position];
    if (busy > closes - opens + Model.TINY) {
      return Double.POSITIVE_INFINITY;
    }
    startWithPrefix(position);
    return append(there, stop) && appendSuffix(onward, position + 1)
        ? idle(busy) - idleMinutes
        : Double.POSITIVE_INFINITY;
  }

  /** The same for a new trip before the loading, or the day's end, at this position. */
  double idleAddedByTrip(int position, Call stop) {
    catchUp();
    double there = model.network.minutes(route.depot, stop.place);
    double back = model.network.minutes(stop.place, route.depot);
    boolean fits = true;
    if (position == 0) {
      stretch.set(loadMinutes, opens, cut(closes));
    } else {
      startWithPrefix(position - 1);
      fits = stretch.append(route.legMinutes[position - 1], loadMinutes, opens, cut(closes));
    }
    return fits && append(there, stop) && appendSuffix(back, position)
        ? idle(busyMinutes + loadMinutes + there + stop.minutes + back) - idleMinutes
        : Double.POSITIVE_INFINITY;
  }

  /** The earliest start with the least waiting, on this clock. */
  double bestStart() {
    catchUp();
    return stretches[6 * route.size - 5];
  }

  /** The latest start that keeps every window, on this clock. */
  double latestStart() {
    catchUp();
    return stretches[6 * route.size - 4];
  }

  /** Whether waiting for a gate a few times could make the route late. */
  boolean isTight() {
    return latestStart() - opens < 3 * loadMinutes;
  }

  /** The day's length without a break. */
  double duration() {
    catchUp();
    return stretches[6 * route.size - 6];
  }

  private double cut(double time) {
    if (time <= breakFrom) {
      return time;
    }
    return time - breakMinutes < breakFrom ? breakFrom : time - breakMinutes;
  }

  /** The waiting and the break of the whole day that {@link #stretch} now holds. */
  private double idle(double busy) {
    boolean spansMidday =
        stretch.earliest + stretch.duration > breakUntil && stretch.latest < breakFrom;
    return stretch.duration - busy + (spansMidday ? breakMinutes : 0);
  }

  private boolean append(double drive, Call stop) {
    return stretch.append(drive, stop.minutes, cut(stop.opens), cut(stop.closes));
  }

  private void startWithPrefix(int position) {
    stretch.set(stretches[6 * position], stretches[6 * position + 1], stretches[6 * position + 2]);
  }

  private boolean appendSuffix(double drive, int position) {
    return stretch.append(
        drive,
        stretches[6 * position + 3],
        stretches[6 * position + 4],
        stretches[6 * position + 5]);
  }

  private void catchUp() {
    if (!route.changed) {
      return;
    }
    route.changed = false;
    if (stretches.length < 6 * route.size) {
      stretches = new double[12 * route.size];
    }
    int last = route.size - 1;
    busyMinutes = 0;
    for (int position = last; position >= 0; position--) {
      startAt(position);
      busyMinutes += stretch.duration;
      // The prefix's cells hold the lone position until the forward pass gets to them.
      store(6 * position);
      if (position < last) {
        busyMinutes += route.legMinutes[position];
        int next = 6 * position + 9;
        stretch.append(
            route.legMinutes[position], stretches[next], stretches[next + 1], stretches[next + 2]);
      }
      store(6 * position + 3);
    }
    startWithPrefix(0);
    for (int position = 1; position <= last; position++) {
      int cell = 6 * position;
      stretch.append(
          route.legMinutes[position - 1],
          stretches[cell],
          stretches[cell + 1],
          stretches[cell + 2]);
      store(cell);
    }
    idleMinutes = idle(busyMinutes);
  }

  private void startAt(int position) {
    int call = route.call[position];
    if (call == Route.DEPOT) {
      stretch.set(position == route.size - 1 ? 0 : loadMinutes, opens, cut(closes));
    } else {
      Call stop = model.calls[call];
      stretch.set(stop.minutes, cut(stop.opens), cut(stop.closes));
    }
  }

  private void store(int cell) {
    stretches[cell] = stretch.duration;
    stretches[cell + 1] = stretch.earliest;
    stretches[cell + 2] = stretch.latest;
  }
}
