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

  /** An opening with room for this is as good as any. */
  private double ample;

  /** A position. It is used again and again, to keep the search from allocating. */
  static final class Opening {
    int truck;
    int position;
    int point;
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
    return cheapest(visit, limit, visit.slot.mostLitres());
  }

  /** The same for a visit that has no use for more than so many litres. */
  double cheapest(VisitData visit, double limit, double mostLitres) {
    int slot = visit.slot.id - firstVisit;
    if (scanned.add(slot)) {
      start = count;
      best = limit;
      ample = mostLitres;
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
  boolean offer(Route route, VisitData visit, int position, int point, double cost) {
    boolean newTrip = point != Route.JOIN;
    double wanted =
        Math.min(
            newTrip ? route.roomOfNewTrip(route.tripAt(position), point) : route.capacity, ample);
    double most = wanted;
    double forTime = 0;
    if (data.timed) {
      RouteClock clock = solution.clocks[route.index];
      double perLitre = visit.minutesPerLitre + route.slowerPump;
      if (perLitre > 0) {
        double spare =
            clock.longestStop(position, point, visit) - route.minutesFor(visit, visit.litres);
        most = Math.min(most, Math.floor(visit.litres + spare / perLitre));
      }
      if (!(most >= visit.slot.leastLitres() - ProblemData.TINY)) {
        return false;
      }
      forTime =
          clock.costAdded(
              position, point, visit, visit.litres > 0 ? Math.min(most, visit.litres) : most);
    }
    if (!(cost + forTime < best)) {
      return isDecisive(route, forTime);
    }
    if (scope.skips(route, position, newTrip)) {
      return false;
    }
    add(route, position, point, cost + forTime, most);
    return isDecisive(route, forTime) && most == wanted;
  }

  private void add(Route route, int position, int point, double cost, double most) {
    int trip = route.tripAt(position);
    int at = start;
    for (; at < count && all[at].cost <= cost; at++) {
      Opening other = all[at];
      boolean sameTrip =
          other.truck == route.index && other.trip == trip && other.point == Route.JOIN;
      if (other.free >= most || (sameTrip && point == Route.JOIN && other.most >= most)) {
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
    opening.point = point;
    opening.trip = trip;
    opening.cost = cost;
    opening.most = most;
    opening.free = point != Route.JOIN ? most : Math.max(0, Math.min(most, route.room(trip)));
    if (opening.free >= ample) {
      best = cost;
      count = at + 1;
    }
  }
}
