package org.ullage.routing.search;

import java.util.Arrays;
import org.ullage.routing.model.ChoiceData;
import org.ullage.routing.model.ClientData;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.VisitData;

/**
 * Prices a choice whose litres may be cut, or for which other stops are squeezed. It tries the
 * {@link Openings} of the visits together, by branch and bound, and gives each set of them its
 * cheapest litres.
 */
final class PartFills {
  /** A price for a litre that outweighs any real one. */
  private static final double EAGER = -1e9;

  /** Of two lots at one price, the one that squeezes nobody is better. */
  private static final double RELUCTANCE = 1e-9;

  /**
   * The sets of openings multiply with each visit. After so many tries for one choice, only those
   * that bring more gas than any before are followed, which still finds a set where one fits.
   */
  private static final int THOROUGH_TRIES = 200;

  private final Solution solution;
  private final Scope scope;
  private final Openings openings;
  private final Squeezes squeezes;
  private final Allocation allocation;
  private final Openings.Opening[] picked;

  /** For each visit, the least that the openings of it and the later ones can cost. */
  private final double[] rest;

  /** For each visit, the most that the earlier ones have brought in any try. */
  private final double[] furthest;

  private int tries;
  private boolean lean;

  private double floor;

  /** The least that any of the client's choices can cost before its openings. */
  private double leastFloor;

  /** How to choose the litres for a set of openings. */
  private enum Aim {
    /** By the price of a litre alone. */
    CHEAPEST,
    /** As much and as early as fits, for the fewest part fills. */
    FULLEST,
    LEAST
  }

  PartFills(Solution solution, Scope scope, Squeezes squeezes) {
    this.solution = solution;
    this.scope = scope;
    this.squeezes = squeezes;
    int visits = solution.data.mostVisitsOfChoice;
    openings = new Openings(solution, scope);
    allocation = new Allocation(visits, 1 + Squeeze.MOST_WAYS);
    picked = new Openings.Opening[visits];
    rest = new double[visits + 1];
    furthest = new double[visits + 1];
  }

  /** Lean drops are the least that the stock allows, which leaves room and time for others. */
  void begin(ClientData client, boolean leanDrops) {
    lean = leanDrops;
    openings.begin(client);
    boolean rewarded = solution.data.rewardsVisits && client.choices.length > 0;
    leastFloor =
        client.choices.length == 0 || rewarded
            ? Double.NEGATIVE_INFINITY
            : client.choices[0].leastCost;
  }

  /**
   * Makes the choice the placement, if it is cheaper.
   *
   * @param leastSqueeze what the nominal litres must at least cost more, to be of interest here
   */
  void tryChoice(ClientData client, ChoiceData choice, double leastSqueeze, Placement cheapest) {
    floor = Math.min(choice.leastCutCost, choice.wholeCost + leastSqueeze);
    if (solution.data.rewardsVisits) {
      for (int n = 0; n < choice.visits.length; n++) {
        floor += solution.workload.leastAdded(choice.visits[n], choice.mostDrop(n));
      }
    }
    double limit = cheapest.cost - (client.slotsShared ? leastFloor : floor);
    rest[choice.visits.length] = 0;
    for (int n = choice.visits.length - 1; n >= 0; n--) {
      if (floor + rest[n + 1] >= cheapest.cost) {
        return;
      }
      rest[n] = rest[n + 1] + openings.cheapest(choice.visits[n], limit);
    }
    tries = 0;
    Arrays.fill(furthest, 0, choice.visits.length + 1, Double.NEGATIVE_INFINITY);
    pick(choice, 0, 0, 0, cheapest);
  }

  /** Makes the choice the placement, in these openings and with its cheapest litres, if it fits. */
  void place(ChoiceData choice, Openings.Opening[] given, Placement placement) {
    System.arraycopy(given, 0, picked, 0, choice.visits.length);
    if (solve(choice, Aim.CHEAPEST)) {
      offer(choice, 0, placement);
    }
  }

  /**
   * Tries each opening for a visit, after earlier ones that cost so much and reach such a total.
   */
  private void pick(ChoiceData choice, int n, double cost, double reach, Placement cheapest) {
    if (++tries > THOROUGH_TRIES && reach <= furthest[n] + ProblemData.TINY) {
      return;
    }
    furthest[n] = Math.max(furthest[n], reach);
    if (n == choice.visits.length) {
      allocate(choice, cost, cheapest);
      return;
    }
    VisitData visit = choice.visits[n];
    double needed = Math.max(choice.leastDrops[n], choice.leastTotals[n] - reach);
    for (int index = openings.first(visit); index < openings.end(visit); index++) {
      Openings.Opening opening = openings.get(index);
      if (!(floor + cost + opening.cost + rest[n + 1] < cheapest.cost)) {
        return;
      }
      double lacking = choice.nominalTotals[n] - reach;
      double most = opening.free >= lacking ? lacking : Math.min(lacking, most(opening));
      if (most >= needed - ProblemData.TINY) {
        picked[n] = opening;
        pick(choice, n + 1, cost + opening.cost, reach + most, cheapest);
      }
    }
  }

  private void allocate(ChoiceData choice, double cost, Placement cheapest) {
    if (choice.flexible && solve(choice, lean ? Aim.LEAST : Aim.CHEAPEST)) {
      offer(choice, cost, cheapest);
    }
    if (choice.flexible && (lean || choice.partPrice == 0)) {
      return;
    }
    if (choice.flexible && solve(choice, Aim.FULLEST)) {
      offer(choice, cost, cheapest);
    }
    for (int n = 0; n < choice.visits.length; n++) {
      double nominal = choice.visits[n].litres;
      if (nominal > picked[n].free && nominal > most(picked[n]) + ProblemData.TINY) {
        return;
      }
      allocation.litres[n] = nominal;
    }
    offer(choice, cost, cheapest);
  }

  private boolean solve(ChoiceData choice, Aim aim) {
    allocation.clear();
    for (int n = 0; n < choice.visits.length; n++) {
      allocation.open(n, choice.leastDrops[n]);
      addLots(choice, n, aim);
      if (!allocation.close(choice.leastTotals[n], choice.nominalTotals[n])) {
        return false;
      }
    }
    if (aim != Aim.LEAST) {
      allocation.takeGains();
    }
    return true;
  }

  /** The free room is one lot, and each way to squeeze the trip is another. */
  private void addLots(ChoiceData choice, int n, Aim aim) {
    Openings.Opening opening = picked[n];
    double least = choice.leastDrops[n];
    double most = Math.min(opening.most, choice.mostDrop(n));
    double until = Math.min(most, opening.free);
    double price = choice.litrePrices[n];
    if (until > least) {
      int band = solution.routes[opening.truck].band;
      price += solution.workload.addedByLitres(band, until) / until;
      allocation.addLot(n, aim == Aim.FULLEST ? EAGER : price, until - least);
    }
    if (until >= most) {
      return;
    }
    Squeeze squeeze = squeeze(opening);
    for (int way = 0; way < squeeze.ways && until < most; way++) {
      double from = Math.max(least, until);
      until = Math.min(most, until + squeeze.amounts[way]);
      price = Math.max(price, choice.litrePrices[n] + squeeze.prices[way] + RELUCTANCE);
      if (until > from) {
        allocation.addLot(n, price, until - from);
      }
    }
  }

  /** Costs the allocation's litres in the picked openings, and keeps them if they are the best. */
  private void offer(ChoiceData choice, double openingsCost, Placement cheapest) {
    double cost = choice.wholeCost + openingsCost;
    double total = 0;
    for (int n = 0; n < choice.visits.length; n++) {
      Openings.Opening opening = picked[n];
      double litres = allocation.litres[n];
      total += litres;
      cost +=
          choice.litrePrices[n] * (litres - choice.visits[n].litres) + choice.partPrice(n, total);
      if (solution.data.rewardsVisits) {
        int band = solution.routes[opening.truck].band;
        cost +=
            solution.workload.addedInArea(choice.visits[n].area)
                + solution.workload.addedByLitres(band, Math.min(litres, opening.free));
      }
      if (litres > opening.free + ProblemData.TINY) {
        cost += squeeze(opening).cost(litres - opening.free);
      }
    }
    if (cost < cheapest.cost - ProblemData.TINY) {
      cheapest.cost = cost;
      cheapest.choice = choice;
      for (int n = 0; n < choice.visits.length; n++) {
        cheapest.set(n, picked[n].truck, picked[n].position, picked[n].point, allocation.litres[n]);
      }
    }
  }

  private double most(Openings.Opening opening) {
    return opening.free >= opening.most
        ? opening.most
        : Math.min(opening.most, opening.free + squeeze(opening).total);
  }

  private Squeeze squeeze(Openings.Opening opening) {
    return squeezes.of(scope.roster.part(), opening.truck, opening.trip);
  }
}
