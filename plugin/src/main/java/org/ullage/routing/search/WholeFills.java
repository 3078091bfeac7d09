package org.ullage.routing.search;

import org.ullage.routing.model.ChoiceData;
import org.ullage.routing.model.ClientData;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;

/**
 * Prices a choice with its nominal litres, each visit at the cheapest position with room for it.
 */
final class WholeFills extends PositionScan {
  private final double costPerMinute;
  private final SparseSet priced;

  // What the last scan for each of the client's visits found, counted from its first visit.
  private final double[] costs;
  private final int[] trucks;
  private final int[] positions;
  private final int[] points;
  private int firstVisit;

  WholeFills(Solution solution, Scope scope) {
    super(solution, scope);
    costPerMinute = data.rules.costPerMinute();
    priced = new SparseSet(data.mostVisitsOfClient);
    costs = new double[data.mostVisitsOfClient];
    trucks = new int[costs.length];
    positions = new int[costs.length];
    points = new int[costs.length];
  }

  void begin(ClientData client) {
    priced.clear();
    firstVisit = client.firstVisit;
  }

  /** Makes the choice the placement, if it is cheaper. */
  void tryChoice(ClientData client, ChoiceData choice, Placement cheapest) {
    // One visit's reward can pay for another's detour, so then no visit can be ruled out alone.
    boolean rewarded = data.rewardsVisits;
    double cost = choice.price;
    for (VisitData visit : choice.visits) {
      if (cost == Double.POSITIVE_INFINITY || (!rewarded && cost >= cheapest.cost)) {
        return;
      }
      int own = visit.id - firstVisit;
      if (!client.severalVisits) {
        find(visit, cheapest.cost - cost);
      } else if (priced.add(own)) {
        find(visit, rewarded ? Double.POSITIVE_INFINITY : cheapest.cost - visit.leastPrice);
      }
      cost += costs[own];
    }
    if (cost < cheapest.cost) {
      cheapest.cost = cost;
      cheapest.choice = choice;
      for (int n = 0; n < choice.visits.length; n++) {
        int own = choice.visits[n].id - firstVisit;
        cheapest.set(n, trucks[own], positions[own], points[own], choice.visits[n].litres);
      }
    }
  }

  private void find(VisitData visit, double limit) {
    best = limit;
    costs[visit.id - firstVisit] = Double.POSITIVE_INFINITY;
    require(visit.litres, visit.litres);
    scan(
        visit,
        costPerMinute * visit.minutes + solution.workload.addedInArea(visit.area),
        visit.litres);
  }

  @Override
  boolean offer(Route route, VisitData visit, int position, int point, double cost) {
    double forTime =
        data.timed
            ? solution.clocks[route.index].costAdded(position, point, visit, visit.litres)
            : 0;
    if (!(cost + forTime < best)) {
      return isDecisive(route, forTime);
    }
    if (scope.skips(route, position, point != Route.JOIN)) {
      return false;
    }
    best = cost + forTime;
    int own = visit.id - firstVisit;
    costs[own] = best;
    trucks[own] = route.index;
    positions[own] = position;
    points[own] = point;
    return isDecisive(route, forTime);
  }
}
