package org.ullage.routing.search;

import java.util.Arrays;
import org.ullage.routing.model.ClientData;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;
import org.ullage.routing.timing.RouteClock;

/**
 * Lists the positions that a visit could take with some litres or other, from cheap to dear. A
 * dearer one is listed only if it may take more litres.
 */
final class Openings extends PositionScan {
  private final SparseSet scanned;

  /** By slot, counted from the client's first visit: its span in {@link #all}. */
  private final int[] starts;

  private final int[] ends;
  private Opening[] all = new Opening[0];
  private int count;
  private int start;
  private int firstVisit;

  /** A position. It is used again and again, to keep the search from allocating. */
  static final class Opening {
    int truck;
    int position;
    boolean newTrip;
    int trip;

    /** All but the cost of the litres and of the time at the stop. */
    double cost;

    /** The litres that fit as the trip stands. */
    double free;

    /** The litres that the truck and its hours allow, however the other stops are squeezed. */
    double most;
  }

  Openings(Solution solution, Scope scope) {
    super(solution, scope);
    scanned = new SparseSet(data.mostVisitsOfClient);
    starts = new int[data.mostVisitsOfClient];
    ends = new int[data.mostVisitsOfClient];
  }

  void begin(ClientData client) {
    scanned.clear();
    count = 0;
    firstVisit = client.firstVisit;
  }

  /**
   * The least cost of the visit's openings, which are listed the first time that its slot is asked
   * for. It is infinite if none is below the limit.
   */
  double cheapest(VisitData visit, double limit) {
    int slot = visit.slot.id - firstVisit;
    if (scanned.add(slot)) {
      start = count;
      best = limit;
      require(Double.NEGATIVE_INFINITY, visit.slot.leastLitres());
      scan(visit, 0, 0);
      starts[slot] = start;
      ends[slot] = count;
    }
    return starts[slot] == ends[slot] ? Double.POSITIVE_INFINITY : all[starts[slot]].cost;
  }

  int first(VisitData visit) {
    return starts[visit.slot.id - firstVisit];
  }

  int end(VisitData visit) {
    return ends[visit.slot.id - firstVisit];
  }

  Opening get(int index) {
    return all[index];
  }

  @Override
  boolean offer(Route route, VisitData visit, int position, boolean newTrip, double cost) {
    double wanted = Math.min(route.capacity, visit.slot.mostLitres());
    double most = wanted;
    double forTime = 0;
    if (data.timed) {
      RouteClock clock = solution.clocks[route.index];
      if (visit.minutesPerLitre > 0) {
        double spare = clock.longestStop(position, newTrip, visit) - visit.minutes;
        most = Math.min(most, Math.floor(visit.litres + spare / visit.minutesPerLitre));
      }
      if (!(most >= visit.slot.leastLitres() - ProblemData.TINY)) {
        return false;
      }
      double minutes = visit.minutesFor(Math.min(most, visit.litres));
      forTime = clock.costAdded(position, newTrip, visit, minutes);
    }
    if (!(cost + forTime < best)) {
      return isDecisive(route, forTime);
    }
    if (scope.skips(route, position, newTrip)) {
      return false;
    }
    add(route, position, newTrip, cost + forTime, most, visit.slot.mostLitres());
    return isDecisive(route, forTime) && most == wanted;
  }

  private void add(
      Route route, int position, boolean newTrip, double cost, double most, double ample) {
    int trip = route.tripAt(position);
    int at = start;
    for (; at < count && all[at].cost <= cost; at++) {
      Opening other = all[at];
      boolean sameTrip = other.truck == route.index && other.trip == trip && !other.newTrip;
      if (other.free >= most || (sameTrip && !newTrip && other.most >= most)) {
        return;
      }
    }
    if (count == all.length) {
      Opening[] fewer = all;
      all = new Opening[2 * count + 8];
      Arrays.setAll(all, index -> index < fewer.length ? fewer[index] : new Opening());
    }
    Opening opening = all[count];
    for (int later = count++; later > at; later--) {
      all[later] = all[later - 1];
    }
    all[at] = opening;
    opening.truck = route.index;
    opening.position = position;
    opening.newTrip = newTrip;
    opening.trip = trip;
    opening.cost = cost;
    opening.most = most;
    opening.free = newTrip ? most : Math.max(0, Math.min(most, route.room(trip)));
    if (opening.free >= ample) {
      best = cost;
      count = at + 1;
    }
  }
}
