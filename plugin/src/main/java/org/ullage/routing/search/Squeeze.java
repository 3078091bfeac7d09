package org.ullage.routing.search;

import org.ullage.routing.Visit;
import org.ullage.routing.model.Load;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;

/**
 * The cheapest few ways to make room in one trip. Each takes litres from one stop, and either drops
 * them or moves them to another visit of the same client whose trip has room.
 */
final class Squeeze {
  static final int MOST_WAYS = 8;

  int ways;

  /** By way, from cheap to dear. The price of a litre has its share of the fixed price in it. */
  final double[] prices = new double[MOST_WAYS];

  final double[] amounts = new double[MOST_WAYS];

  /** The sum of the amounts. */
  double total;

  private final double[] fixedPrices = new double[MOST_WAYS];
  private final int[] visits = new int[MOST_WAYS];
  private final int[] targets = new int[MOST_WAYS];

  /** Finds the ways of a trip. */
  void survey(Subproblem part, Drops drops, Route route, int trip) {
    ways = 0;
    Load load = drops.sharing.of(route, trip);
    for (int n = 0; n < load.size; n++) {
      if (drops.load(part, load.visits[n])) {
        addCheapestWay(drops, load.visits[n]);
      }
    }
    total = 0;
    for (int way = 0; way < ways; way++) {
      total += amounts[way];
    }
  }

  /** The cost of making room for so many litres, which must be no more than the total. */
  double cost(double litres) {
    double cost = 0;
    double left = litres;
    for (int way = 0; way < ways && left > ProblemData.TINY; way++) {
      double amount = Math.min(left, amounts[way]);
      cost += prices[way] * amount + fixedPrices[way] * (1 - amount / amounts[way]);
      left -= amount;
    }
    return cost;
  }

  /** The litres that can be had for less than this price each. */
  double totalBelow(double price) {
    double litres = 0;
    for (int way = 0; way < ways && prices[way] < price; way++) {
      litres += amounts[way];
    }
    return litres;
  }

  /** Squeezes a trip until it is not overloaded. Returns whether that could be done. */
  boolean relieve(Subproblem part, Drops drops, Route route, int trip) {
    while (route.room(trip) < -ProblemData.TINY) {
      if (ways == 0) {
        survey(part, drops, route, trip);
      }
      if (ways == 0) {
        return false;
      }
      drops.load(part, visits[0]);
      int target = drops.numberOf(targets[0]);
      // Other changes may have used the litres or the room that this way counted on.
      double possible = Math.min(drops.most(drops.own, target), drops.room(target));
      double amount = Math.min(-route.room(trip), possible);
      if (amount > ProblemData.TINY) {
        drops.transfer(drops.own, target, amount);
      }
      shrinkFirstWay(possible - amount);
    }
    return true;
  }

  private void shrinkFirstWay(double left) {
    total -= amounts[0];
    if (left > ProblemData.TINY) {
      amounts[0] = left;
      total += left;
      return;
    }
    ways--;
    for (int way = 0; way < ways; way++) {
      move(way + 1, way);
    }
  }

  private void addCheapestWay(Drops drops, int visit) {
    double bestPrice = ways == MOST_WAYS ? prices[MOST_WAYS - 1] : Double.POSITIVE_INFINITY;
    double bestAmount = 0;
    double bestFixed = 0;
    int target = Visit.NONE;
    for (int to = drops.none; to >= 0; to--) {
      double price = drops.pricePerLitre(drops.own, to);
      if (to == drops.own || price >= bestPrice) {
        continue;
      }
      double amount = drops.most(drops.own, to);
      amount = amount > ProblemData.TINY ? Math.min(amount, drops.room(to)) : 0;
      if (amount > ProblemData.TINY) {
        double fixed = Math.max(0, drops.partPrices(drops.own, to, amount));
        if (price + fixed / amount < bestPrice) {
          bestPrice = price + fixed / amount;
          bestAmount = amount;
          bestFixed = fixed;
          target = to;
        }
      }
    }
    if (target == Visit.NONE) {
      return;
    }
    ways = Math.min(MOST_WAYS, ways + 1);
    int at = ways - 1;
    for (; at > 0 && prices[at - 1] > bestPrice; at--) {
      move(at - 1, at);
    }
    set(at, bestPrice, bestAmount, bestFixed, visit, drops.idOf(target));
  }

  private void move(int from, int to) {
    set(to, prices[from], amounts[from], fixedPrices[from], visits[from], targets[from]);
  }

  private void set(int way, double price, double amount, double fixed, int visit, int target) {
    prices[way] = price;
    amounts[way] = amount;
    fixedPrices[way] = fixed;
    visits[way] = visit;
    targets[way] = target;
  }
}
