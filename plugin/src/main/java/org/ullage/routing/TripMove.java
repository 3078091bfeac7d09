package org.ullage.routing;

/**
 * Hands a whole trip to another truck, on the same day or another, and may take one of that truck's
 * trips in return. Stop by stop the search would never get there: the first stop to move would pay
 * for a whole new trip.
 */
final class TripMove {
  private static final double SAME_DAY = 0.6;
  private static final double SWAP = 0.6;
  private static final double WHOLE_SHIFT = 0.15;

  private final Solution solution;
  private final Model model;
  private final Dice dice;
  private final Insertion insertion;
  private final Marks outbound;
  private final Marks inbound;
  private final int[] formerChoices;
  private final boolean[] ledTrip;

  TripMove(Solution solution, Dice dice, Insertion insertion) {
    this.solution = solution;
    this.dice = dice;
    this.insertion = insertion;
    model = solution.model;
    outbound = new Marks(model.sites.length);
    inbound = new Marks(model.sites.length);
    formerChoices = new int[model.sites.length];
    ledTrip = new boolean[model.sites.length];
  }

  /**
   * Moves a trip that the site is in, and pools the stops that cannot follow. Returns false, with
   * nothing changed, where the site has no trip or the truck drawn is just like its own.
   */
  boolean from(Part part, Site site, Marks pool) {
    int choice = solution.choices[site.index];
    if (choice == Result.LEFT_OUT) {
      return false;
    }
    Call call = site.choices[choice][dice.below(site.choices[choice].length)];
    Route source = solution.routes[solution.truckOf[call.id]];
    int[] others = dice.chance(SAME_DAY) ? part.trucksOn[call.day] : part.trucks;
    Route target = solution.routes[others[dice.below(others.length)]];
    if (model.trucks[target.index].equals(model.trucks[source.index])) {
      return false;
    }
    inbound.clear();
    outbound.clear();
    if (source.maxTrips > 1 && dice.chance(WHOLE_SHIFT)) {
      lift(part, source, 0, source.trips, outbound);
      lift(part, target, 0, target.trips, inbound);
    } else {
      int trip = source.tripAt(source.positionOf(call));
      lift(part, source, trip, trip + 1, outbound);
      if (target.trips > 0 && (target.trips == target.maxTrips || dice.chance(SWAP))) {
        int other = dice.below(target.trips);
        lift(part, target, other, other + 1, inbound);
      }
    }
    drop(part, outbound, target, pool);
    drop(part, inbound, source, pool);
    return true;
  }

  private void lift(Part part, Route route, int fromTrip, int untilTrip, Marks lifted) {
    for (int position = route.tripStart[fromTrip];
        position < route.tripStart[untilTrip];
        position++) {
      int site =
          route.call[position] == Route.DEPOT ? Visit.NONE : model.calls[route.call[position]].site;
      if (site != Visit.NONE && part.owns(site)) {
        lifted.add(site);
        formerChoices[site] = solution.choices[site];
        ledTrip[site] = route.call[position - 1] == Route.DEPOT;
      }
    }
    for (int n = 0; n < lifted.size(); n++) {
      solution.leaveOut(model.sites[lifted.get(n)]);
    }
  }

  private void drop(Part part, Marks lifted, Route route, Marks pool) {
    int day = model.trucks[route.index].day();
    int trip = dice.below(route.trips + 1);
    boolean begun = false;
    for (int n = 0; n < lifted.size(); n++) {
      Site site = model.sites[lifted.get(n)];
      if (begun && ledTrip[site.index]) {
        trip++;
        begun = false;
      }
      int choice = choiceWithVisitOn(site, day);
      if (choice != Result.LEFT_OUT && append(part, site, choice, route, trip, begun)) {
        begun = true;
      } else {
        pool.add(site.index);
      }
    }
  }

  /** The former choice if it has the day, or else the cheapest that has. */
  private int choiceWithVisitOn(Site site, int day) {
    int former = formerChoices[site.index];
    for (int n = -1; n < site.choices.length; n++) {
      for (Call call : site.choices[n < 0 ? former : n]) {
        if (call.day == day) {
          return n < 0 ? former : n;
        }
      }
    }
    return Result.LEFT_OUT;
  }

  private boolean append(Part part, Site site, int choice, Route route, int trip, boolean begun) {
    int day = model.trucks[route.index].day();
    int position = begun ? route.tripStart[trip + 1] - 1 : route.tripStart[trip];
    insertion.slots.barred.clear();
    for (Call call : site.choices[choice]) {
      boolean fits =
          call.day == day
              ? site.admits[route.kind] && fits(call, route, position, begun)
              : Double.isFinite(insertion.slots.find(part, call, Double.POSITIVE_INFINITY));
      if (!fits) {
        return false;
      }
    }
    solution.choose(site, choice);
    for (Call call : site.choices[choice]) {
      if (call.day == day) {
        solution.insert(call, route.index, position, !begun);
      } else {
        insertion.slots.insert(call);
      }
    }
    return true;
  }

  private boolean fits(Call call, Route route, int position, boolean begun) {
    double load = call.litres + (begun ? route.tripLoad[route.tripAt(position)] : 0);
    if (call.pinnedKind != Visit.NONE
        || load > route.capacity
        || (!begun && route.trips == route.maxTrips)) {
      return false;
    }
    if (!Float.isFinite(
        model.network.costInto(route.place[position], call.place)
            + model.network.cost(call.place, route.depot))) {
      return false;
    }
    Clock clock = solution.clocks[route.index];
    return !model.timed
        || Double.isFinite(
            begun ? clock.idleAddedByStop(position, call) : clock.idleAddedByTrip(position, call));
  }
}
