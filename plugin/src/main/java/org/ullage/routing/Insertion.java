package org.ullage.routing;

/** Serves a site that is left out by its cheapest choice, where that beats leaving it out. */
final class Insertion {
  final Slots slots;

  private final Solution solution;
  private final Model model;
  private final Marks priced;
  private final double[] callCosts;
  private boolean checkEveryTimetable;

  Insertion(Solution solution, Dice dice) {
    this.solution = solution;
    model = solution.model;
    slots = new Slots(solution, dice);
    priced = new Marks(model.calls.length);
    callCosts = new double[model.calls.length];
  }

  /** A first plan is built carefully, since there is no earlier one to fall back on. */
  void beCareful(boolean careful) {
    checkEveryTimetable = careful || model.awkward;
    slots.blink(!careful);
  }

  /**
   * Serves the site if that is cheapest. Returns what it then costs, price and driving together.
   */
  double serveIfWorthIt(Part part, Site site) {
    return serve(part, site, 0, site.choices.length, site.leaveOutPrice);
  }

  /** Serves the site wherever it fits, whatever that costs, by a choice in the given range. */
  double serveAnyway(Part part, Site site, int fromChoice, int untilChoice) {
    return serve(part, site, fromChoice, untilChoice, Double.POSITIVE_INFINITY);
  }

  private double serve(Part part, Site site, int fromChoice, int untilChoice, double limit) {
    slots.barred.clear();
    while (true) {
      priced.clear();
      double best = limit;
      int bestChoice = Result.LEFT_OUT;
      for (int choice = fromChoice; choice < untilChoice; choice++) {
        double cost = costOf(part, site, choice, best);
        if (cost < best) {
          best = cost;
          bestChoice = choice;
        }
      }
      if (bestChoice == Result.LEFT_OUT) {
        return site.leaveOutPrice;
      }
      if (apply(site, bestChoice)) {
        return best;
      }
    }
  }

  private double costOf(Part part, Site site, int choice, double toBeat) {
    // One visit's reward can pay for another's detour, so then no visit can be ruled out alone.
    boolean rewarded = solution.workload.rewardsVisits();
    double cost = site.prices[choice];
    for (Call call : site.choices[choice]) {
      if (cost == Double.POSITIVE_INFINITY || (!rewarded && cost >= toBeat)) {
        return Double.POSITIVE_INFINITY;
      }
      if (priced.add(call.id)) {
        double limit =
            rewarded && site.severalVisits ? Double.POSITIVE_INFINITY : toBeat - call.leastPrice;
        callCosts[call.id] = slots.find(part, call, limit);
      }
      cost += callCosts[call.id];
    }
    return cost;
  }

  /** Returns false, with the site left out and a truck barred, where a timetable refuses. */
  private boolean apply(Site site, int choice) {
    solution.choose(site, choice);
    for (Call call : site.choices[choice]) {
      slots.insert(call);
    }
    for (Call call : site.choices[choice]) {
      int truck = solution.truckOf[call.id];
      boolean sharesGates = model.yards[model.yardOf[truck]].length > 1;
      // A day with hours to spare can wait for a gate, and a rare failure only costs the step.
      boolean inDoubt = checkEveryTimetable || (sharesGates && solution.clocks[truck].isTight());
      if (inDoubt && !solution.canBeTimed(truck)) {
        solution.leaveOut(site);
        slots.barred.add(truck);
        return false;
      }
    }
    return true;
  }
}
