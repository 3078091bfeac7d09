package org.ullage.routing.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ullage.routing.model.ChoiceData;
import org.ullage.routing.model.ClientData;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;

/**
 * The last pass over the best plan. Afterwards no one client with choices can be served more
 * cheaply by taking it out and inserting it again, in full or in part. So where a client is left
 * out or has a dear choice, the trucks as they are planned have no room for a better one.
 */
final class Polish {
  /** A smaller gain may be no more than rounding. */
  private static final double LEAST_GAIN = 1e-4;

  private final Solution solution;
  private final Subproblem whole;
  private final Insertion insertion;
  private final HandOut handOut;
  private final Drops drops;
  private final Loadings loadings;
  private final SparseSet evicted;

  /** A part fill: its litres, and how far they can go down and up. */
  private record Share(VisitData visit, double least, double range) {}

  private Polish(Solution solution) {
    this.solution = solution;
    insertion = Insertion.careful(solution);
    whole = insertion.scope.roster.part();
    handOut = new HandOut(solution);
    drops = new Drops(solution);
    loadings = new Loadings(solution, new SplitMix64(0), insertion);
    evicted = new SparseSet(solution.data.clients.length);
  }

  static void apply(Solution solution) {
    Polish polish = new Polish(solution);
    polish.reinsertAll();
    for (Route route : solution.routes) {
      for (int trip = 0;
          trip < route.trips && route.cuts > 0 && !solution.data.anyChances;
          trip++) {
        polish.shareEvenly(route, trip);
      }
    }
  }

  private void reinsertAll() {
    ClientData[] clients = solution.data.clients;
    int unchanged = 0;
    for (int n = 0; unchanged < clients.length; n = (n + 1) % clients.length) {
      ClientData client = clients[n];
      if (client.chances != null && !client.isLastResort(solution.choices[n])) {
        // Its whole schedule is slow to make again, and the annealing has left little to gain.
        unchanged++;
        continue;
      }
      // The hours may allow a drop that the queue at the gates does not, and yet a smaller one.
      boolean better =
          reinsert(client, false)
              || (solution.data.flexible
                  && client.chances == null
                  && isDear(solution.choices[n], client)
                  && reinsert(client, true));
      unchanged = better ? 0 : unchanged + 1;
    }
  }

  private boolean reinsert(ClientData client, boolean lean) {
    double toBeat = solution.cost() - LEAST_GAIN - 1e-12 * Math.abs(solution.cost());
    solution.leaveOut(client);
    if (solution.data.duties && !isWholeWithout()) {
      solution.takeBack();
      return false;
    }
    insertion.lean = lean;
    insertion.serveIfWorthIt(client);
    handOut.afterStep(whole);
    if (solution.data.roaming) {
      loadings.tidy();
    }
    return solution.keepIfBelow(toBeat);
  }

  private static boolean isDear(@Nullable ChoiceData choice, ClientData client) {
    return choice == null || choice.rank >= client.sensibleChoices;
  }

  /**
   * Whether the other stops keep every rule, now that a client is out. They may have needed its
   * trip's loading, or its night away.
   */
  private boolean isWholeWithout() {
    evicted.clear();
    if (solution.data.roaming) {
      loadings.fix(evicted);
    }
    return evicted.size() == 0 && Double.isFinite(solution.settle());
  }

  /** Part fills whose litres are worth the same get the same share of what they could take. */
  private void shareEvenly(Route route, int trip) {
    Map<Double, List<Share>> byPrice = new TreeMap<>();
    for (int at = route.tripStart[trip] + 1; at < route.tripStart[trip + 1]; at++) {
      if (drops.load(whole, route.visit[at])) {
        double down = drops.most(drops.own, drops.none);
        double up = drops.most(drops.none, drops.own);
        if (up > ProblemData.TINY || drops.partPrices(drops.own, drops.none, down) == 0) {
          byPrice
              .computeIfAbsent(
                  drops.pricePerLitre(drops.none, drops.own), price -> new ArrayList<>())
              .add(
                  new Share(
                      solution.data.visits[route.visit[at]], route.litresAt(at) - down, down + up));
        }
      }
    }
    byPrice.values().forEach(this::shareEvenly);
  }

  private void shareEvenly(List<Share> shares) {
    double spare = 0;
    double ranges = 0;
    for (Share share : shares) {
      spare += solution.litresOf[share.visit().id] - share.least();
      ranges += share.range();
    }
    for (Share share : shares) {
      double later = Math.max(0, ranges - share.range());
      // Whole litres stay whole, as far as the later stops can take up the difference.
      double even = ranges <= 0 ? 0 : Math.rint(spare * share.range() / ranges);
      double extra = Math.max(spare - later, Math.min(even, Math.min(spare, share.range())));
      solution.setLitres(share.visit(), share.least() + extra);
      spare -= extra;
      ranges = later;
    }
    solution.keepIfBelow(solution.cost() + ProblemData.TINY);
  }
}
