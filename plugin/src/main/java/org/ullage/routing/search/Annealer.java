package org.ullage.routing.search;

import org.jspecify.annotations.Nullable;
import org.ullage.routing.model.ProblemData;

/**
 * One thread's work: ruin and recreate a part of the plan, keeping a worse plan by chance.
 *
 * <p>A change to the trips themselves nearly always looks bad at first, because the stops around it
 * have yet to adapt. So it is made on trial: ordinary steps fix the plan around it, and only then
 * is it judged, as in iterated local search. A trial that fixes too slowly is cut short.
 */
final class Annealer {
  /** The share of the steps that go into trials. */
  private static final double TRIALS = 0.25;

  private static final int LONGEST_TRIAL = 150;

  /** A shake-up moves as many clients as so many steps. */
  private static final int SHAKE_UP_STEPS = 3;

  /** How much worse a trial may begin, in mean drives between stops, besides one more truck. */
  private static final double ALLOWANCE = 10;

  /** After so many steps, half of that allowance is left. */
  private static final double HALF_LIFE = 15;

  final Solution solution;
  private final SplitMix64 random = new SplitMix64(0);
  private final Insertion insertion;
  private final Ruin ruin;
  private final Recreate recreate;

  /** A number of steps at one temperature. The mean stops of a trip set the strings' length. */
  record Round(int steps, double temperature, double stopsATrip, Cooling.Scale scale) {}

  Annealer(ProblemData data, Subproblem whole) {
    solution = new Solution(data);
    insertion = new Insertion(solution, whole, random);
    Loadings loadings = new Loadings(solution, random, insertion);
    ruin = new Ruin(solution, random, insertion, loadings);
    recreate = new Recreate(solution, random, insertion, loadings);
  }

  /**
   * Takes the steps of one round.
   *
   * @param best where to keep a better plan than it holds; null where the part is not the whole
   */
  void run(Subproblem part, Round round, long seed, @Nullable Snapshot best) {
    if (part.clients.length == 0) {
      return;
    }
    random.reseed(seed);
    insertion.scope.roster.enter(part);
    ruin.beginRound(part, round);
    // The trials come first, so that the end of the round cuts none short.
    int trialSteps = (int) (TRIALS * round.steps());
    int steps = 0;
    while (steps < round.steps()) {
      if (steps < trialSteps) {
        steps += trial(part, round, Math.min(LONGEST_TRIAL, round.steps() - steps));
      } else {
        ruin.anywhere(part);
        recreate(limit(round));
        steps++;
      }
      if (best != null && solution.cost() < best.cost - ProblemData.TINY) {
        best.copyFrom(solution.plan);
      }
    }
  }

  /** Returns the number of steps that it took. */
  private int trial(Subproblem part, Round round, int mostSteps) {
    double goal = limit(round);
    double allowance = ALLOWANCE * round.scale().drive() + round.scale().truck();
    SparseSet touched = solution.beginTrial();
    int day = ruin.shakeUp(part);
    recreate(goal + allowance);
    int shaken = touched.size();
    int steps = 1;
    for (;
        steps < mostSteps
            && shaken > 0
            && solution.cost() > goal
            && solution.cost() < goal + allowance * HALF_LIFE / (HALF_LIFE + steps - 1);
        steps++) {
      ruin.around(part, touched.get(random.below(shaken)), day);
      recreate(limit(round));
    }
    solution.endTrial(solution.cost() <= goal);
    return steps + SHAKE_UP_STEPS - 1;
  }

  /** What the next plan may cost and still be kept. */
  private double limit(Round round) {
    return solution.cost() - round.temperature() * StrictMath.log(1 - random.fraction());
  }

  private void recreate(double limit) {
    solution.keepIfBelow(recreate.putBack(ruin.pool, limit) ? limit : Double.NEGATIVE_INFINITY);
  }
}
