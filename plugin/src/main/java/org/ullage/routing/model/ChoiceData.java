package org.ullage.routing.model;

import org.jspecify.annotations.Nullable;
import org.ullage.routing.Choice;
import org.ullage.routing.Stock;

/** A {@link Choice} with the limits on its litres worked out. Its arrays are by visit. */
public final class ChoiceData {
  /** No stop is made for nothing, whatever the stock's least drop. */
  static final double LEAST_DROP = 1;

  /** In the order of their days. */
  public final VisitData[] visits;

  /** Its index in the client's own list. */
  public final int givenIndex;

  public final double price;
  public final boolean flexible;
  public final double partPrice;

  /** The running total of litres after each visit is from the least to the nominal. */
  public final double[] leastTotals;

  public final double[] nominalTotals;
  public final double[] leastDrops;

  /** What one more litre costs, in worth and time. A last entry of zero is for no visit at all. */
  public final double[] litrePrices;

  /** Its price and the time at its stops, with the nominal litres. */
  public final double wholeCost;

  /** The least that those can cost where some drop is cut; infinite where none can be. */
  public final double leastCutCost;

  /** The least that it can cost before any driving. */
  public final double leastCost;

  /** Its place among its client's choices, from cheap to dear. */
  public int rank;

  /** Whether a plan should take it only for want of trucks. */
  public boolean isLastResort;

  /** Null unless it is made of chances, and may leave its client short. */
  private final @Nullable ChanceData shortOf;

  /** One that is made of chances. Its nominal totals are the most that fit. */
  ChoiceData(ChanceData chances, VisitData[] visits, double[] totals) {
    this.visits = visits;
    givenIndex = 0;
    price = chances.shortage(0, visits[0], 0);
    flexible = true;
    partPrice = 0;
    leastTotals = new double[visits.length];
    nominalTotals = new double[visits.length];
    leastDrops = new double[visits.length];
    litrePrices = new double[visits.length + 1];
    double minutes = 0;
    isLastResort = price > 0;
    for (int n = 0; n < visits.length; n++) {
      double need = chances.need(after(n));
      minutes += visits[n].minutes;
      isLastResort |= totals[n] < need - ProblemData.TINY;
      litrePrices[n] = chances.costPerMinute * visits[n].minutesPerLitre - visits[n].worth;
      leastDrops[n] = chances.leastDrop;
      nominalTotals[n] = chances.mostTotal(visits[n]);
      leastTotals[n] =
          Math.max((n == 0 ? 0 : leastTotals[n - 1]) + leastDrops[n], Math.min(need, totals[n]));
    }
    shortOf = isLastResort ? chances : null;
    wholeCost = price + chances.costPerMinute * minutes;
    leastCutCost = Double.NEGATIVE_INFINITY;
    leastCost = leastCutCost;
  }

  /** The stock is null unless the choice is flexible. */
  ChoiceData(
      VisitData[] visits, int givenIndex, double price, @Nullable Stock stock, double perMinute) {
    this.visits = visits;
    this.givenIndex = givenIndex;
    this.price = price;
    shortOf = null;
    flexible = stock != null;
    partPrice = stock == null ? 0 : stock.partPrice();
    leastTotals = new double[visits.length];
    nominalTotals = new double[visits.length];
    leastDrops = new double[visits.length];
    litrePrices = new double[visits.length + 1];
    double minutes = 0;
    for (int n = 0; n < visits.length; n++) {
      minutes += visits[n].minutes;
      litrePrices[n] = perMinute * visits[n].minutesPerLitre - visits[n].worth;
      setLimits(n, stock);
    }
    wholeCost = price + perMinute * minutes;
    leastCutCost = wholeCost + leastAddedByCuts();
    leastCost = Math.min(wholeCost, leastCutCost);
  }

  /** The most that a visit can get: after those before it got their least. */
  public double mostDrop(int n) {
    return nominalTotals[n] - (n == 0 ? 0 : leastTotals[n - 1]);
  }

  public boolean hasDay(int day) {
    for (VisitData visit : visits) {
      if (visit.day == day) {
        return true;
      }
    }
    return false;
  }

  /**
   * The price of one visit, if the running total after it is below the nominal one, or leaves the
   * client short.
   */
  public double partPrice(int n, double total) {
    if (shortOf != null) {
      return shortOf.shortage(visits[n].day, after(n), total);
    }
    return total < nominalTotals[n] - ProblemData.TINY ? partPrice : 0;
  }

  /** The same for all its visits, from their litres by {@link VisitData#id}. */
  public double partPrices(double[] litresOf) {
    double sum = 0;
    double total = 0;
    for (int n = 0; hasPartPrices() && n < visits.length; n++) {
      total += litresOf[visits[n].id];
      sum += partPrice(n, total);
    }
    return sum;
  }

  public boolean hasPartPrices() {
    return partPrice != 0 || shortOf != null;
  }

  private @Nullable VisitData after(int n) {
    return n + 1 < visits.length ? visits[n + 1] : null;
  }

  private void setLimits(int n, @Nullable Stock stock) {
    VisitData visit = visits[n];
    double nominalBefore = n == 0 ? 0 : nominalTotals[n - 1];
    nominalTotals[n] = nominalBefore + visit.litres;
    leastDrops[n] =
        stock == null
            ? visit.litres
            : Math.min(visit.litres, Math.max(LEAST_DROP, stock.leastDrop()));
    double needed = (n == 0 ? 0 : leastTotals[n - 1]) + leastDrops[n];
    if (stock != null) {
      int next = n + 1 < visits.length ? visits[n + 1].day : Integer.MAX_VALUE;
      for (int day = visit.day; day < Math.min(next, stock.least().length); day++) {
        needed = Math.max(needed, stock.least()[day]);
      }
    }
    leastTotals[n] = Math.min(needed, nominalTotals[n]);
    visit.slot.widen(Math.max(leastDrops[n], leastTotals[n] - nominalBefore), mostDrop(n));
  }

  /** A litre that is missing from one running total alone has moved to the next visit. */
  private double leastAddedByCuts() {
    double gains = 0;
    double cheapest = Double.POSITIVE_INFINITY;
    for (int n = 0; n < visits.length; n++) {
      double range = nominalTotals[n] - leastTotals[n];
      if (range > ProblemData.TINY) {
        double added = partPrice + Math.min(0, range * (litrePrices[n + 1] - litrePrices[n]));
        gains += Math.min(0, added);
        cheapest = Math.min(cheapest, added);
      }
    }
    return cheapest < 0 ? gains : cheapest;
  }
}
