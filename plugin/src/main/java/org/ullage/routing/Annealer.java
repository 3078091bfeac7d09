package org.ullage.routing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thread's work: ruin and rebuild a part of the plan, keeping a worse plan by chance. */
final class Annealer {
  private static final double TRIP_MOVE = 0.3;
  private static final double TRY_MISSING = 0.3;

  final Solution solution;

  private final Model model;
  private final Dice dice = new Dice(0);
  private final Insertion insertion;
  private final StringRemoval strings;
  private final TripMove tripMove;
  private final Rebuild rebuild;
  private final Marks pool;

  /** So many steps at one temperature, on a plan whose trips have so many stops on average. */
  record Round(int steps, double temperature, double stopsATrip) {}

  Annealer(Model model) {
    this.model = model;
    solution = new Solution(model);
    insertion = new Insertion(solution, dice);
    strings = new StringRemoval(solution, dice);
    tripMove = new TripMove(solution, dice, insertion);
    rebuild = new Rebuild(solution, dice, insertion);
    pool = new Marks(model.sites.length);
  }

  /** Builds a first plan greedily: the sites that are dearest to leave out go first. */
  void construct(Part whole) {
    insertion.beCareful(true);
    List<Site> sites =
        Arrays.stream(model.sites)
            .sorted(
                Comparator.comparing((Site site) -> !site.required)
                    .thenComparingDouble(site -> site.leastPrice - site.leaveOutPrice)
                    .thenComparingDouble(site -> -site.litres))
            .toList();
    for (Site site : sites) {
      insertion.serveIfWorthIt(whole, site);
      if (Double.isFinite(solution.settle())) {
        solution.keep();
      } else {
        solution.takeBack();
      }
    }
  }

  /**
   * Takes the steps of one round.
   *
   * @param best where to keep a better plan than it holds; null where the part is not the whole
   */
  void run(Part part, Round round, long seed, @Nullable Snapshot best) {
    dice.reseed(seed);
    insertion.beCareful(false);
    strings.adapt(round.stopsATrip());
    for (long step = 0; step < round.steps() && part.sites.length > 0; step++) {
      double limit = solution.cost() - round.temperature() * StrictMath.log(1 - dice.fraction());
      ruin(part);
      if (rebuild.putBack(part, pool, limit)
          && solution.costAtLeast() < limit
          && solution.settle() < limit) {
        solution.keep();
        if (best != null && solution.cost() < best.cost - Model.TINY) {
          best.copyFrom(solution.plan);
        }
      } else {
        solution.takeBack();
      }
    }
  }

  private void ruin(Part part) {
    pool.clear();
    int drawn = dice.below(part.sites.length);
    int seed = part.sites[drawn];
    if (solution.missing > 0 && dice.chance(TRY_MISSING)) {
      int missing = nextMissing(part, drawn);
      if (solution.choices[missing] == Result.LEFT_OUT) {
        pool.add(missing);
        // Room may have to be made beside it, or anywhere else on a truck that could take it.
        seed = dice.chance(0.5) ? missing : seed;
      }
    }
    if (dice.chance(TRIP_MOVE) && tripMove.from(part, model.sites[seed], pool)) {
      strings.around(part, seed, dice.below(3), pool);
    } else {
      strings.around(part, seed, pool);
    }
  }

  /** The next required site that is left out; failing that, the one at {@code from}. */
  private int nextMissing(Part part, int from) {
    for (int n = 0; n < part.sites.length; n++) {
      int site = part.sites[(from + n) % part.sites.length];
      if (solution.choices[site] == Result.LEFT_OUT && model.sites[site].required) {
        return site;
      }
    }
    return part.sites[from];
  }
}
