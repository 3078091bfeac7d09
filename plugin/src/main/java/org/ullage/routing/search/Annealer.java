package org.ullage.routing.search;

import org.jspecify.annotations.Nullable;
import org.ullage.routing.Visit;
import org.ullage.routing.model.ProblemData;

/** One thread's work: ruin and recreate a part of the plan, keeping a worse plan by chance. */
final class Annealer {
  private static final double TRIP_MOVE = 0.3;
  private static final double TRY_LAST_RESORT = 0.3;

  /** The share of those tries in which every drop is put back at its least. */
  private static final double LEAN = 0.2;

  final Solution solution;
  private final ProblemData data;
  private final SplitMix64 random = new SplitMix64(0);
  private final Insertion insertion;
  private final StringRemoval strings;
  private final TripMove tripMove;
  private final Recreate recreate;
  private final SparseSet pool;

  /** A number of steps at one temperature. The mean stops of a trip set the strings' length. */
  record Round(int steps, double temperature, double stopsATrip) {}

  Annealer(ProblemData data, Subproblem whole) {
    this.data = data;
    solution = new Solution(data);
    insertion = new Insertion(solution, whole, random);
    strings = new StringRemoval(solution, random);
    tripMove = new TripMove(solution, random, insertion);
    recreate = new Recreate(solution, random, insertion);
    pool = new SparseSet(data.clients.length);
  }

  /**
   * Takes the steps of one round.
   *
   * @param best where to keep a better plan than it holds; null where the part is not the whole
   */
  void run(Subproblem part, Round round, long seed, @Nullable Snapshot best) {
    random.reseed(seed);
    insertion.scope.roster.enter(part);
    strings.adapt(round.stopsATrip());
    for (long step = 0; step < round.steps() && part.clients.length > 0; step++) {
      double limit = solution.cost() - round.temperature() * StrictMath.log(1 - random.fraction());
      ruin(part);
      boolean whole = recreate.putBack(pool, limit);
      if (solution.keepIfBelow(whole ? limit : Double.NEGATIVE_INFINITY)
          && best != null
          && solution.cost() < best.cost - ProblemData.TINY) {
        best.copyFrom(solution.plan);
      }
    }
  }

  private void ruin(Subproblem part) {
    pool.clear();
    insertion.lean = false;
    int drawn = random.below(part.clients.length);
    int seed = part.clients[drawn];
    int harmed =
        solution.lastResorts > 0 && random.chance(TRY_LAST_RESORT)
            ? nextLastResort(part, drawn)
            : Visit.NONE;
    // Room may have to be made beside it, or anywhere else on a truck that could take it.
    if (harmed != Visit.NONE) {
      seed = random.chance(0.5) ? harmed : seed;
      solution.leaveOut(data.clients[harmed]);
      pool.add(harmed);
    }
    insertion.scope.anchor.moveTo(data.clients[seed].place);
    if (random.chance(TRIP_MOVE) && tripMove.from(part, data.clients[seed], pool)) {
      strings.around(part, seed, random.below(3), pool);
    } else {
      strings.around(part, seed, pool);
    }
    insertion.lean = harmed != Visit.NONE && data.flexible && random.chance(LEAN);
  }

  /** The next client that has a last resort, if the part has one. */
  private int nextLastResort(Subproblem part, int from) {
    for (int n = 0; n < part.clients.length; n++) {
      int client = part.clients[(from + n) % part.clients.length];
      if (data.clients[client].isLastResort(solution.choices[client])) {
        return client;
      }
    }
    return Visit.NONE;
  }
}
