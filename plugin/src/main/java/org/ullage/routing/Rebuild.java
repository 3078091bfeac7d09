package org.ullage.routing;

/** Puts the pooled sites back one by one, each at its cheapest, in one of a few orders. */
final class Rebuild {
  private static final double REQUIRED_FIRST = 0.7;
  private static final double FORCE_FIRST = 0.2;

  private final Solution solution;
  private final Model model;
  private final Dice dice;
  private final Insertion insertion;
  private final int[] order;
  private final double[] keys;

  Rebuild(Solution solution, Dice dice, Insertion insertion) {
    this.solution = solution;
    this.dice = dice;
    this.insertion = insertion;
    model = solution.model;
    order = new int[model.sites.length];
    keys = new double[model.sites.length];
  }

  /** Returns false, with the work half done, once the plan is sure to cost more than the limit. */
  boolean putBack(Part part, Marks pool, double limit) {
    sort(pool);
    double headroom =
        solution.workload.rewardsVisits()
            ? Double.POSITIVE_INFINITY
            : limit - solution.costAtLeast();
    for (int n = 0; n < pool.size(); n++) {
      Site site = model.sites[pool.get(n)];
      headroom += site.leaveOutPrice - site.leastPrice;
    }
    // The first stop of a new trip, day or area never pays by itself, so now and then it is forced.
    boolean force = dice.chance(FORCE_FIRST);
    for (int n = 0; n < pool.size() && headroom >= 0; n++) {
      Site site = model.sites[order[n]];
      double cost;
      if (force && site.sensibleChoices > (site.required ? 1 : 0)) {
        int choice = dice.below(site.sensibleChoices);
        cost = insertion.serveAnyway(part, site, choice, choice + 1);
        force = false;
        if (solution.choices[site.index] == Result.LEFT_OUT) {
          cost = insertion.serveIfWorthIt(part, site);
        }
      } else {
        cost = insertion.serveIfWorthIt(part, site);
      }
      headroom -= cost - site.leastPrice;
    }
    return headroom >= 0;
  }

  private void sort(Marks pool) {
    int rule = dice.below(11);
    boolean requiredFirst = dice.chance(REQUIRED_FIRST);
    for (int n = 0; n < pool.size(); n++) {
      Site site = model.sites[pool.get(n)];
      double key =
          rule < 4
              ? dice.fraction()
              : rule < 8 ? -site.litres : rule < 10 ? -site.depotCost : site.depotCost;
      int at = n;
      for (; at > 0 && goesBefore(site, key, at - 1, requiredFirst); at--) {
        order[at] = order[at - 1];
        keys[at] = keys[at - 1];
      }
      order[at] = site.index;
      keys[at] = key;
    }
  }

  private boolean goesBefore(Site site, double key, int other, boolean requiredFirst) {
    if (requiredFirst && site.required != model.sites[order[other]].required) {
      return site.required;
    }
    return key < keys[other];
  }
}
