package org.ullage.routing.search;

import org.ullage.routing.Visit;
import org.ullage.routing.model.ChanceData;
import org.ullage.routing.model.ChoiceData;
import org.ullage.routing.model.ClientData;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.VisitData;

/** Serves a client that is left out by its cheapest choice, where that beats leaving it out. */
final class Insertion {
  // How often a client with chances is scheduled again, where a position turns out not to fit.
  private static final int ATTEMPTS = 3;
  private static final int CAREFUL_ATTEMPTS = 12;

  final Scope scope;

  /** Whether flexible choices get only their least, for {@link HandOut} to top up afterwards. */
  boolean lean;

  /**
   * Whether to weigh part fills for every client. That is slow and seldom pays, so otherwise they
   * are weighed only for a client that had one, or that would be harmed without.
   */
  boolean weighsCuts;

  /** A day to keep clients off, where they have another that is sensible; or {@link Visit#NONE}. */
  int shunnedDay = Visit.NONE;

  private final Solution solution;
  private final ProblemData data;
  private final WholeFills wholeFills;
  private final PartFills partFills;
  final Squeezes squeezes;
  private final Scheduler scheduler;
  private final Placement cheapest;
  private final double[] litresBefore;

  /** The choices to try, the likeliest first. */
  private final ChoiceData[] candidates;

  private int count;

  Insertion(Solution solution, Subproblem part, SplitMix64 random) {
    this.solution = solution;
    data = solution.data;
    scope = new Scope(solution, part, random);
    squeezes = new Squeezes(solution);
    wholeFills = new WholeFills(solution, scope);
    partFills = new PartFills(solution, scope, squeezes);
    cheapest = new Placement(data.mostVisitsOfChoice);
    litresBefore = new double[data.mostVisitsOfChoice];
    candidates = new ChoiceData[data.mostChoices];
    scheduler = new Scheduler(solution, scope, squeezes, partFills);
  }

  /** One for the whole plan that skips no position and checks every timetable. */
  static Insertion careful(Solution solution) {
    Insertion insertion =
        new Insertion(solution, Subproblem.whole(solution.data), new SplitMix64(0));
    insertion.scope.careful = true;
    insertion.weighsCuts = true;
    return insertion;
  }

  /**
   * Serves the client if that is cheapest. Returns what it then costs, price and driving together.
   */
  double serveIfWorthIt(ClientData client) {
    if (client.chances != null) {
      schedule(client, client.chances, Visit.NONE, shunnedDay);
      return 0;
    }
    count = 0;
    if (shunnedDay != Visit.NONE) {
      for (int choice = 0; choice < client.sensibleChoices; choice++) {
        if (!client.choices[choice].hasDay(shunnedDay)) {
          candidates[count++] = client.choices[choice];
        }
      }
      if (count > 0) {
        return serve(client, client.leaveOutPrice, true);
      }
    }
    // The choice that it had is likely to be good, and so to rule the others out early.
    ChoiceData former = solution.formerChoice(client);
    if (former != null) {
      candidates[count++] = former;
    }
    for (ChoiceData choice : client.choices) {
      if (choice != former) {
        candidates[count++] = choice;
      }
    }
    return serve(client, client.leaveOutPrice, true);
  }

  /**
   * Serves the client by this choice if it fits, whatever that costs. One that had a part fill may
   * always have one again.
   */
  double serveBy(ClientData client, ChoiceData choice, boolean mayCut) {
    candidates[0] = choice;
    count = 1;
    return serve(client, Double.POSITIVE_INFINITY, mayCut);
  }

  /** The same by the cheapest choice that has one day and not another. */
  void serveOn(ClientData client, int day, int notOn) {
    if (client.chances != null) {
      schedule(client, client.chances, day, notOn == day ? Visit.NONE : notOn);
      return;
    }
    count = 0;
    for (int choice = 0; choice < client.sensibleChoices; choice++) {
      if (client.choices[choice].hasDay(day) && !client.choices[choice].hasDay(notOn)) {
        candidates[count++] = client.choices[choice];
      }
    }
    serve(client, Double.POSITIVE_INFINITY, false);
  }

  private double serve(ClientData client, double limit, boolean mayCut) {
    do {
      cheapest.cost = limit;
      cheapest.choice = null;
      findCheapest(client, mayCut);
    } while (cheapest.choice != null && !apply(client, cheapest.choice));
    scope.reset();
    return cheapest.choice == null ? client.leaveOutPrice : cheapest.cost;
  }

  /** Adds visits to those that a client with chances has, where that pays or is asked for. */
  private void schedule(ClientData client, ChanceData chances, int day, int notOn) {
    for (int attempt = 0; attempt < (scope.careful ? CAREFUL_ATTEMPTS : ATTEMPTS); attempt++) {
      cheapest.cost = Double.POSITIVE_INFINITY;
      cheapest.choice = null;
      scheduler.find(client, chances, day, notOn, cheapest);
      if (cheapest.choice == null || apply(client, cheapest.choice)) {
        break;
      }
    }
    scope.reset();
  }

  private void findCheapest(ClientData client, boolean mayCut) {
    boolean wholeFirst = !client.cutsFreely && !lean;
    if (wholeFirst) {
      wholeFills.begin(client);
      for (int n = 0; n < count; n++) {
        wholeFills.tryChoice(client, candidates[n], cheapest);
      }
    }
    if (!wholeFirst
        || (data.flexible
            && (solution.wasCut(client)
                || (mayCut && (weighsCuts || client.isLastResort(cheapest.choice)))))) {
      // Squeezing a stop has the price of a part fill, unless that stop is one already.
      double leastSqueeze =
          wholeFirst && !solution.cutNearby && !scope.careful ? data.leastPartPrice : 0;
      partFills.begin(client, lean);
      for (int n = 0; n < count; n++) {
        partFills.tryChoice(client, candidates[n], leastSqueeze, cheapest);
      }
    }
  }

  /**
   * Returns false, with the new visits taken out again and a position barred, where it does not
   * fit.
   */
  private boolean apply(ClientData client, ChoiceData choice) {
    VisitData[] visits = choice.visits;
    for (int n = 1; n < visits.length; n++) {
      // A shift that passes midnight is on offer for two days, but each position was found alone.
      if (cheapest.trucks[n] == cheapest.trucks[n - 1]
          && cheapest.positions[n] != Placement.KEPT
          && cheapest.positions[n - 1] != Placement.KEPT) {
        scope.refuse(cheapest.gap(n));
        return false;
      }
    }
    for (int n = 0; n < visits.length; n++) {
      litresBefore[n] = solution.litresOf[visits[n].id];
    }
    solution.serve(client, choice, cheapest);
    int misfit = firstMisfit(visits);
    if (misfit != Visit.NONE) {
      takeBack(client, visits);
      scope.refuse(cheapest.gap(misfit));
    }
    return misfit == Visit.NONE;
  }

  private int firstMisfit(VisitData[] visits) {
    for (int n = 0; n < visits.length; n++) {
      if (data.flexible && !squeezes.relieve(scope.roster.part(), visits[n])) {
        return n;
      }
      boolean isTimed = cheapest.positions[n] != Placement.KEPT && !(scope.careful && data.duties);
      if (isTimed
          && !(scope.careful
              ? solution.canBeTimed(cheapest.trucks[n])
              : solution.looksFeasible(cheapest.trucks[n]))) {
        return n;
      }
    }
    return scope.careful && data.duties ? firstMisfitOfYard(visits) : Visit.NONE;
  }

  /** A yard with duties spans the days, so it is timed once every trip has its gas. */
  private int firstMisfitOfYard(VisitData[] visits) {
    for (int n = 0; n < visits.length; n++) {
      if (cheapest.positions[n] != Placement.KEPT && !solution.looksFeasible(cheapest.trucks[n])) {
        return n;
      }
    }
    for (int n = visits.length - 1; n >= 0; n--) {
      if (cheapest.positions[n] != Placement.KEPT && !solution.canBeTimed(cheapest.trucks[n])) {
        return n;
      }
    }
    return Visit.NONE;
  }

  private void takeBack(ClientData client, VisitData[] visits) {
    if (client.chances == null) {
      solution.leaveOut(client);
      return;
    }
    for (int n = 0; n < visits.length; n++) {
      if (cheapest.positions[n] == Placement.KEPT) {
        solution.setLitres(visits[n], litresBefore[n]);
      }
    }
    for (int n = 0; n < visits.length; n++) {
      if (cheapest.positions[n] != Placement.KEPT) {
        solution.takeOut(visits[n]);
      }
    }
  }
}
