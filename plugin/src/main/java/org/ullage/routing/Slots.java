package org.ullage.routing;

/** Finds the cheapest place for a call: in a trip of its day, or as a new trip. */
final class Slots {
  /** The chance of overlooking a place, which keeps a greedy rebuild from repeating itself. */
  private static final double BLINK = 0.01;

  /** Trucks to pass over, because their timetable refused what their clock allowed. */
  final Marks barred;

  private final Solution solution;
  private final Model model;
  private final Dice dice;
  private final double costPerMinute;

  // What the last search for each call found.
  private final int[] trucks;
  private final int[] positions;
  private final boolean[] newTrips;

  private double best;
  private double blink;

  Slots(Solution solution, Dice dice) {
    this.solution = solution;
    this.dice = dice;
    model = solution.model;
    costPerMinute = model.rules.costPerMinute();
    barred = new Marks(model.trucks.length);
    trucks = new int[model.calls.length];
    positions = new int[model.calls.length];
    newTrips = new boolean[model.calls.length];
  }

  void blink(boolean sometimes) {
    blink = sometimes ? BLINK : 0;
  }

  /** What the call adds in its cheapest place; infinite if none is below the limit. */
  double find(Part part, Call call, double limit) {
    best = limit;
    trucks[call.id] = Visit.NONE;
    boolean[] admits = model.sites[call.site].admits;
    double standing = costPerMinute * call.minutes + solution.workload.addedInArea(call.area);
    int band = Visit.NONE;
    double anywhere = standing;
    int[] fleet = part.trucksOn[call.day];
    for (int truck : fleet) {
      Route route = solution.routes[truck];
      if (route.band != band) {
        band = route.band;
        anywhere = standing + solution.workload.addedByLitres(band, call.litres);
      }
      if (anywhere >= best || !admits[route.kind] || isRefused(route, call)) {
        continue;
      }
      if (model.pinned && call.pinnedTrip != Visit.NONE && joinPinnedTrip(route, call, anywhere)) {
        continue;
      }
      if (call.pinnedTrip == Visit.NONE) {
        scanTrips(route, call, anywhere);
      }
      if (route.trips < route.maxTrips && !hasIdleTwin(part, route)) {
        scanNewTrips(route, call, anywhere);
      }
    }
    return trucks[call.id] == Visit.NONE ? Double.POSITIVE_INFINITY : best;
  }

  /** Puts the call where {@link #find} last found room for it. */
  void insert(Call call) {
    solution.insert(call, trucks[call.id], positions[call.id], newTrips[call.id]);
  }

  private boolean isRefused(Route route, Call call) {
    return call.litres > route.capacity
        || (call.pinnedKind != Visit.NONE && call.pinnedKind != route.kind)
        || (barred.size() > 0 && barred.contains(route.index));
  }

  private boolean hasIdleTwin(Part part, Route route) {
    int twin = part.twin[route.index];
    return route.trips == 0 && twin != Visit.NONE && solution.routes[twin].trips == 0;
  }

  private void scanTrips(Route route, Call call, double anywhere) {
    for (int trip = 0; trip < route.trips; trip++) {
      if (route.tripLoad[trip] + call.litres <= route.capacity
          && !(model.pinned && pinOf(route, trip) != Visit.NONE)) {
        scan(route, call, anywhere, route.tripStart[trip], route.tripStart[trip + 1]);
      }
    }
  }

  /** The hottest loop of the search. Hours are checked only where the driving alone would win. */
  private void scan(Route route, Call call, double anywhere, int from, int until) {
    Network network = model.network;
    float[] into = network.costInto[call.place];
    float[] outOf = network.cost[call.place];
    int[] shifts = network.shifts(call.place);
    int[] place = route.place;
    float[] leg = route.leg;
    float shortest = (float) ((best - anywhere) / route.driveFactor);
    int nearest = Visit.NONE;
    int before = network.column(shifts, place[from]);
    for (int position = from; position < until; position++) {
      int after = network.column(shifts, place[position + 1]);
      float detour = into[before] + outOf[after] - leg[position];
      before = after;
      if (detour < shortest) {
        shortest = detour;
        nearest = position;
      }
    }
    if (nearest == Visit.NONE) {
      return;
    }
    double cost = anywhere + route.driveFactor * shortest;
    offer(route, call, nearest, false, cost);
    // Only where that place was refused, or brought waiting, can another in the trip still win.
    for (int position = from; position < until && cost < best; position++) {
      float detour =
          into[network.column(shifts, place[position])]
              + outOf[network.column(shifts, place[position + 1])]
              - leg[position];
      double other = anywhere + route.driveFactor * detour;
      if (other < best && position != nearest) {
        offer(route, call, position, false, other);
      }
    }
  }

  private void scanNewTrips(Route route, Call call, double anywhere) {
    double drive =
        model.network.costInto(route.depot, call.place)
            + model.network.cost(call.place, route.depot);
    double cost =
        anywhere
            + route.driveFactor * drive
            + costPerMinute * model.rules.loadMinutes()
            + (route.trips == 0 ? route.fixedCost : 0);
    for (int trip = route.trips; trip >= 0 && cost < best; trip--) {
      offer(route, call, route.tripStart[trip], true, cost);
    }
  }

  /** Returns whether the call's trip has begun, in which case it has just one place. */
  private boolean joinPinnedTrip(Route route, Call call, double anywhere) {
    for (int trip = 0; trip < route.trips; trip++) {
      if (pinOf(route, trip) == call.pinnedTrip) {
        int after = route.tripStart[trip];
        while (after + 1 < route.tripStart[trip + 1]
            && model.calls[route.call[after + 1]].pinnedRank < call.pinnedRank) {
          after++;
        }
        if (route.tripLoad[trip] + call.litres <= route.capacity) {
          scan(route, call, anywhere, after, after + 1);
        }
        return true;
      }
    }
    return false;
  }

  private int pinOf(Route route, int trip) {
    return model.calls[route.call[route.tripStart[trip] + 1]].pinnedTrip;
  }

  private void offer(Route route, Call call, int position, boolean newTrip, double withoutIdling) {
    double cost = withoutIdling;
    if (model.timed) {
      Clock clock = solution.clocks[route.index];
      double idle =
          newTrip ? clock.idleAddedByTrip(position, call) : clock.idleAddedByStop(position, call);
      if (idle == Double.POSITIVE_INFINITY) {
        return;
      }
      // Rounding must not decide between equal places.
      cost += Math.abs(idle) < Model.TINY ? 0 : costPerMinute * idle;
    }
    if (cost < best && !dice.chance(blink)) {
      best = cost;
      trucks[call.id] = route.index;
      positions[call.id] = position;
      newTrips[call.id] = newTrip;
    }
  }
}
