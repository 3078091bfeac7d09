package org.ullage.routing.search;

import org.jspecify.annotations.Nullable;
import org.ullage.routing.model.Cargo;
import org.ullage.routing.model.Load;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;

/** Gives the room that a step has left in its trips to the stops that gain most by it. */
final class HandOut {
  /** How often to halve a top-up that fits a route's own hours but not the queue at the gates. */
  private static final int HALVINGS = 4;

  private final Solution solution;
  private final Drops drops;
  private double bestGain;
  private int bestVisit;
  private int bestSource;
  private double bestAmount;

  HandOut(Solution solution) {
    this.solution = solution;
    drops = new Drops(solution);
  }

  void afterStep(Subproblem part) {
    // A transfer frees room in another trip, whose truck then joins the list.
    for (int n = 0; solution.cutNearby && n < solution.crampedTrucks.size(); n++) {
      Route route = solution.routes[solution.crampedTrucks.get(n)];
      handOut(part, route);
      // A route that is gone, or loads elsewhere, may have left gas to the shifts around it.
      Cargo cargo = route.cargo;
      if (cargo != null) {
        handOut(part, cargo.next(route, -1));
        handOut(part, cargo.next(route, 1));
      }
    }
  }

  private void handOut(Subproblem part, @Nullable Route route) {
    for (int trip = 0;
        route != null
            && trip < route.trips
            && (route.cuts > 0 || route.cargo != null || solution.data.cutsFreely);
        trip++) {
      boolean more = true;
      while (more && route.room(trip) > ProblemData.TINY) {
        more = findBest(part, route, trip) && topUp(part);
      }
    }
  }

  private boolean findBest(Subproblem part, Route route, int trip) {
    bestGain = 0;
    Load load = drops.sharing.of(route, trip);
    for (int n = 0; n < load.size; n++) {
      if (drops.load(part, load.visits[n])) {
        for (int from = drops.none; from >= 0; from--) {
          if (from != drops.own) {
            weigh(load.visits[n], from);
          }
        }
      }
    }
    return bestGain > 0;
  }

  private void weigh(int visit, int from) {
    double amount = drops.most(from, drops.own);
    amount = amount > ProblemData.TINY ? Math.min(amount, drops.room(drops.own)) : 0;
    if (amount <= ProblemData.TINY) {
      return;
    }
    double cost =
        drops.pricePerLitre(from, drops.own) * amount
            + drops.partPrices(from, drops.own, amount)
            + drops.bandCost(from, drops.own, amount);
    if (cost < -ProblemData.TINY && -cost / amount > bestGain) {
      bestGain = -cost / amount;
      bestVisit = visit;
      bestSource = from;
      bestAmount = amount;
    }
  }

  /** Returns whether all of the best transfer could be made. */
  private boolean topUp(Subproblem part) {
    VisitData visit = solution.data.visits[bestVisit];
    Route route = solution.routeOf(visit);
    drops.load(part, bestVisit);
    double amount = bestAmount;
    for (int attempt = 0; attempt <= HALVINGS && amount > 0; attempt++) {
      drops.transfer(bestSource, drops.own, amount);
      if (visit.minutesPerLitre + route.slowerPump == 0 || solution.looksFeasible(route.index)) {
        return attempt == 0;
      }
      drops.transfer(drops.own, bestSource, amount);
      amount = Math.floor(amount / 2);
    }
    return false;
  }
}
