package org.ullage.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Solves a {@link Problem} by ruining and rebuilding it under annealing.
 *
 * <p>Which trucks go out is settled early, and partly by luck. So a few {@link Chain chains} start
 * side by side, and the better half carry on. Threads only share out work that the seed has fixed,
 * so any number of them gives the same result.
 */
public final class Search {
  private static final double FIRST_HALF = 0.55;

  /** With this many parts to search, rivals would add work but keep no more cores busy. */
  private static final int ENOUGH_PARTS = 16;

  private Search() {}

  /** Never fails for want of trucks: a client that does not fit is left out. */
  public static Result solve(Problem problem, Effort effort, Watcher watcher) {
    Cooling cooling = new Cooling(effort);
    Model model = new Model(problem);
    Dice seeds = new Dice(effort.seed());
    List<Chain> chains = new ArrayList<>(List.of(new Chain(model, seeds.next())));
    while (chains.size() < Math.min(effort.rivals(), ENOUGH_PARTS / chains.get(0).partCount())) {
      chains.add(new Chain(model, seeds.next()));
    }
    if (model.calls.length > 0 && model.trucks.length > 0) {
      ExecutorService pool = Executors.newFixedThreadPool(effort.threads());
      try {
        Executor threads = effort.threads() == 1 ? Runnable::run : pool;
        if (anneal(chains, FIRST_HALF, cooling, watcher, threads)) {
          chains.sort(Comparator.comparingDouble(chain -> chain.best.cost));
          anneal(chains.subList(0, (chains.size() + 1) / 2), 1, cooling, watcher, threads);
        }
      } finally {
        pool.shutdownNow();
      }
    }
    Chain winner = Collections.min(chains, Comparator.comparingDouble(chain -> chain.best.cost));
    return Results.of(winner.main.solution, winner.best);
  }

  /** Returns false if the watcher stopped it. */
  private static boolean anneal(
      List<Chain> chains, double until, Cooling cooling, Watcher watcher, Executor threads) {
    while (true) {
      double shareDone = cooling.shareDone();
      if (shareDone >= until) {
        return true;
      }
      if (!watcher.carryOn(shareDone)) {
        return false;
      }
      List<CompletableFuture<Integer>> rounds =
          chains.stream().map(chain -> chain.round(shareDone, threads)).toList();
      cooling.count(rounds.stream().mapToInt(CompletableFuture::join).sum() / chains.size());
    }
  }
}
