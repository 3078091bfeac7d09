package org.ullage.routing.search;

import org.ullage.routing.model.ProblemData;

/**
 * The cheapest litres for the visits of one client, where each visit's litres come in lots of
 * rising price and the running total has limits after each visit.
 *
 * <p>The lots that are still undecided are kept in order of price. A lower limit takes the cheapest
 * of them, and an upper limit discards the dearest.
 */
final class Allocation {
  /** By visit. */
  final double[] litres;

  private final int[] visits;
  private final double[] prices;
  private final double[] amounts;
  private int first;
  private int end;
  private double taken;
  private double undecided;

  Allocation(int mostVisits, int mostLotsAVisit) {
    litres = new double[mostVisits];
    visits = new int[mostVisits * mostLotsAVisit];
    prices = new double[visits.length];
    amounts = new double[visits.length];
  }

  void clear() {
    first = 0;
    end = 0;
    taken = 0;
    undecided = 0;
  }

  /** Begins the next visit, with the litres that it gets in any case. */
  void open(int visit, double least) {
    litres[visit] = least;
    taken += least;
  }

  /** Of lots at one price, the earlier is taken first. */
  void addLot(int visit, double price, double amount) {
    int at = end++;
    for (; at > first && prices[at - 1] > price; at--) {
      visits[at] = visits[at - 1];
      prices[at] = prices[at - 1];
      amounts[at] = amounts[at - 1];
    }
    visits[at] = visit;
    prices[at] = price;
    amounts[at] = amount;
    undecided += amount;
  }

  /** Ends a visit with the limits on the running total. Returns whether they can be kept. */
  boolean close(double leastTotal, double mostTotal) {
    while (taken < leastTotal - ProblemData.TINY) {
      if (first == end) {
        return false;
      }
      take(Math.min(amounts[first], leastTotal - taken));
    }
    while (end > first && taken + undecided > mostTotal + ProblemData.TINY) {
      double surplus = Math.min(amounts[end - 1], taken + undecided - mostTotal);
      undecided -= surplus;
      amounts[end - 1] -= surplus;
      end -= amounts[end - 1] <= 0 ? 1 : 0;
    }
    return true;
  }

  /** Takes every lot that is left and costs nothing or gains. */
  void takeGains() {
    while (first < end && prices[first] <= 0) {
      take(amounts[first]);
    }
  }

  private void take(double amount) {
    litres[visits[first]] += amount;
    taken += amount;
    undecided -= amount;
    amounts[first] -= amount;
    first += amounts[first] <= 0 ? 1 : 0;
  }
}
