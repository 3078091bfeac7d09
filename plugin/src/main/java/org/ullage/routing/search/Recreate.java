package org.ullage.routing.search;

import org.ullage.routing.Visit;
import org.ullage.routing.model.ClientData;
import org.ullage.routing.model.ProblemData;

/**
 * Puts the removed clients back one by one, each where it costs least, in an order drawn at random
 * from a few.
 */
final class Recreate {
  private static final double REQUIRED_FIRST = 0.7;
  private static final double FORCE_FIRST = 0.12;

  /** A client with several visits has more choices that greedy insertion would never try. */
  private static final double FORCE_SEVERAL = 0.35;

  private final Solution solution;
  private final ProblemData data;
  private final SplitMix64 random;
  private final Insertion insertion;
  private final HandOut handOut;
  private final Loadings loadings;
  private final int[] order;
  private final double[] keys;

  Recreate(Solution solution, SplitMix64 random, Insertion insertion, Loadings loadings) {
    this.loadings = loadings;
    this.solution = solution;
    this.random = random;
    this.insertion = insertion;
    data = solution.data;
    handOut = new HandOut(solution);
    order = new int[data.clients.length];
    keys = new double[data.clients.length];
  }

  /** Returns false, with the work half done, once the plan is bound to cost more than the limit. */
  boolean putBack(SparseSet pool, double limit) {
    if (data.roaming) {
      loadings.fix(pool);
    }
    sort(pool);
    // The penalties are left out of the reckoning, because later visits may remove them.
    double penalties = solution.workload.cost();
    double headroom = headroom(pool, limit, penalties);
    // The first stop of a new trip, day or area never pays by itself, so now and then it is forced.
    boolean force =
        pool.size() > 0
            && random.chance(data.clients[order[0]].severalVisits ? FORCE_SEVERAL : FORCE_FIRST);
    for (int n = 0; n < pool.size() && headroom >= 0; n++) {
      ClientData client = data.clients[order[n]];
      if (client.chances != null) {
        schedule(client, force);
        force = false;
        continue;
      }
      if (solution.choices[client.index] != null) {
        continue;
      }
      double cost = 0;
      if (force && client.sensibleChoices > (client.required ? 1 : 0)) {
        cost =
            insertion.serveBy(client, client.choices[random.below(client.sensibleChoices)], false);
        force = false;
      }
      if (solution.choices[client.index] == null) {
        cost = insertion.serveIfWorthIt(client);
      }
      headroom -= cost - client.leastCost;
      if (data.rewardsVisits && solution.choices[client.index] != null) {
        double now = solution.workload.cost();
        headroom += now - penalties;
        penalties = now;
      }
    }
    if (headroom >= 0) {
      handOut.afterStep(insertion.scope.roster.part());
      if (data.roaming) {
        loadings.tidy();
      }
    }
    return headroom >= 0;
  }

  /** By how much the pool's clients may cost more than their least. */
  private double headroom(SparseSet pool, double limit, double penalties) {
    double headroom =
        insertion.lean || data.anyChances
            ? Double.POSITIVE_INFINITY
            : limit - solution.costAtLeast() + penalties;
    for (int n = 0; n < pool.size(); n++) {
      ClientData client = data.clients[pool.get(n)];
      headroom +=
          solution.choices[client.index] == null && client.chances == null
              ? client.leaveOutPrice - client.leastCost
              : 0;
    }
    return headroom;
  }

  private void schedule(ClientData client, boolean force) {
    if (force) {
      insertion.serveOn(client, insertion.scope.anyDay(), Visit.NONE);
    }
    if (!force || client.isLastResort(solution.choices[client.index])) {
      insertion.serveIfWorthIt(client);
    }
  }

  private void sort(SparseSet pool) {
    int rule = random.below(11);
    // It is larger than any key.
    double optionalLast = random.chance(REQUIRED_FIRST) ? 1e9 : 0;
    for (int n = 0; n < pool.size(); n++) {
      ClientData client = data.clients[pool.get(n)];
      double key =
          rule < 4
              ? random.fraction()
              : rule < 8 ? -client.litres : rule < 10 ? -client.roundTrip : client.roundTrip;
      key += client.required ? 0 : optionalLast;
      int at = n;
      for (; at > 0 && key < keys[at - 1]; at--) {
        order[at] = order[at - 1];
        keys[at] = keys[at - 1];
      }
      order[at] = client.index;
      keys[at] = key;
    }
  }
}
