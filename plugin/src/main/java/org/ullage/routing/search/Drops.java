package org.ullage.routing.search;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ullage.routing.Visit;
import org.ullage.routing.model.ChoiceData;
import org.ullage.routing.model.Load;
import org.ullage.routing.model.VisitData;

/**
 * The litres of one served client, and the transfers between its visits that its stock allows.
 * Visits are numbered in the order of their days. The number after the last stands for litres that
 * are not delivered at all, so a transfer to it is a cut, and one from it is a top-up.
 */
final class Drops {
  /** The number of the visit that was last loaded. */
  int own;

  /** The number that stands for no visit. */
  int none;

  /** For whoever goes through the stops of a load. */
  final Load sharing = new Load();

  private final Solution solution;
  private final double[] totals;
  private @Nullable ChoiceData loaded;

  Drops(Solution solution) {
    this.solution = solution;
    totals = new double[solution.data.mostVisitsOfChoice];
  }

  /** Turns to the client of a visit. Returns false if its litres are fixed, or another part's. */
  boolean load(Subproblem part, int visitId) {
    int client = solution.data.visits[visitId].client;
    ChoiceData choice = solution.choices[client];
    if (!part.owns(client) || choice == null) {
      return false;
    }
    loaded = choice;
    none = choice.visits.length;
    double total = 0;
    for (int n = 0; n < none; n++) {
      int id = choice.visits[n].id;
      own = id == visitId ? n : own;
      total += solution.litresOf[id];
      totals[n] = total;
    }
    return choice.flexible;
  }

  /** The most that the stock lets one visit hand to another, whatever room that one's trip has. */
  double most(int from, int to) {
    ChoiceData choice = choice();
    double most =
        from == none
            ? Double.POSITIVE_INFINITY
            : totals[from] - (from == 0 ? 0 : totals[from - 1]) - choice.leastDrops[from];
    for (int n = from; n < to; n++) {
      double spare = totals[n] - choice.leastTotals[n];
      most = spare < most ? spare : most;
    }
    for (int n = to; n < from; n++) {
      double lacking = choice.nominalTotals[n] - totals[n];
      most = lacking < most ? lacking : most;
    }
    return most;
  }

  /** The id of a visit, by its number. */
  int idOf(int number) {
    return number == none ? Visit.NONE : choice().visits[number].id;
  }

  /** The other way round. A client with chances may have gained visits since the id was taken. */
  int numberOf(int id) {
    int number = 0;
    while (number < none && choice().visits[number].id != id) {
      number++;
    }
    return number;
  }

  /** The litres more that a visit's trip and hours have room for. */
  double room(int visit) {
    return visit == none ? Double.POSITIVE_INFINITY : solution.roomAt(choice().visits[visit]);
  }

  double pricePerLitre(int from, int to) {
    return choice().litrePrices[to] - choice().litrePrices[from];
  }

  /** What a transfer adds in prices of part fills. */
  double partPrices(int from, int to, double amount) {
    ChoiceData choice = choice();
    double added = 0;
    for (int n = Math.min(from, to); choice.hasPartPrices() && n < Math.max(from, to); n++) {
      added +=
          choice.partPrice(n, totals[n] + (from < to ? -amount : amount))
              - choice.partPrice(n, totals[n]);
    }
    return added;
  }

  /** What a transfer adds to the penalties of the bands. */
  double bandCost(int from, int to, double amount) {
    int losing = band(from);
    int gaining = band(to);
    return losing == gaining
        ? 0
        : solution.workload.addedByLitres(losing, -amount)
            + solution.workload.addedByLitres(gaining, amount);
  }

  /** Makes a transfer. The client must be loaded again before it is asked about. */
  void transfer(int from, int to, double amount) {
    add(from, -amount);
    add(to, amount);
  }

  private void add(int number, double amount) {
    if (number != none) {
      VisitData visit = choice().visits[number];
      solution.setLitres(visit, solution.litresOf[visit.id] + amount);
    }
  }

  private int band(int visit) {
    return visit == none ? Visit.NONE : solution.routeOf(choice().visits[visit]).band;
  }

  private ChoiceData choice() {
    return Objects.requireNonNull(loaded);
  }
}
