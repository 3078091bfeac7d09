package org.ullage.routing.search;

import org.ullage.routing.Result;
import org.ullage.routing.Visit;
import org.ullage.routing.model.ClientData;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.VisitData;

/** Serves a client that is left out by its cheapest choice, where that beats leaving it out. */
final class Insertion {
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
  private final Squeezes squeezes;
  private final Placement cheapest;

  /** The numbers of the choices to try, the likeliest first. */
  private final int[] candidates;

  private int count;

  Insertion(Solution solution, Subproblem part, SplitMix64 random) {
    this.solution = solution;
    data = solution.data;
    scope = new Scope(solution, part, random);
    squeezes = new Squeezes(solution);
    wholeFills = new WholeFills(solution, scope);
    partFills = new PartFills(solution, scope, squeezes);
    cheapest = new Placement(data.mostVisitsOfChoice);
    candidates = new int[data.mostChoices];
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
    count = 0;
    if (shunnedDay != Visit.NONE) {
      for (int choice = 0; choice < client.sensibleChoices; choice++) {
        if (!client.choices[choice].hasDay(shunnedDay)) {
          candidates[count++] = choice;
        }
      }
      if (count > 0) {
        return serve(client, client.leaveOutPrice, true);
      }
    }
    // The choice that it had is likely to be good, and so to rule the others out early.
    int former = solution.formerChoice(client);
    if (former != Result.LEFT_OUT) {
      candidates[count++] = former;
    }
    for (int choice = 0; choice < client.choices.length; choice++) {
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
  double serveBy(ClientData client, int choice, boolean mayCut) {
    candidates[0] = choice;
    count = 1;
    return serve(client, Double.POSITIVE_INFINITY, mayCut);
  }

  /** The same by the cheapest choice that has one day and not another. */
  void serveOn(ClientData client, int day, int notOn) {
    count = 0;
    for (int choice = 0; choice < client.sensibleChoices; choice++) {
      if (client.choices[choice].hasDay(day) && !client.choices[choice].hasDay(notOn)) {
        candidates[count++] = choice;
      }
    }
    serve(client, Double.POSITIVE_INFINITY, false);
  }

  private double serve(ClientData client, double limit, boolean mayCut) {
    do {
      cheapest.cost = limit;
      cheapest.choice = Result.LEFT_OUT;
      findCheapest(client, mayCut);
    } while (cheapest.choice != Result.LEFT_OUT && !apply(client));
    scope.reset();
    return cheapest.choice == Result.LEFT_OUT ? client.leaveOutPrice : cheapest.cost;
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

  /** Returns false, with the client left out and a position barred, where it does not fit. */
  private boolean apply(ClientData client) {
    VisitData[] visits = client.choices[cheapest.choice].visits;
    solution.serve(client, cheapest);
    for (int n = 0; n < visits.length; n++) {
      int truck = cheapest.trucks[n];
      boolean fits =
          (!data.flexible || squeezes.relieve(scope.roster.part(), visits[n]))
              && (!(scope.careful || solution.isInDoubt(truck)) || solution.canBeTimed(truck));
      if (!fits) {
        solution.leaveOut(client);
        scope.refuse(new Scope.Gap(truck, cheapest.positions[n], cheapest.newTrips[n]));
        return false;
      }
    }
    return true;
  }
}
