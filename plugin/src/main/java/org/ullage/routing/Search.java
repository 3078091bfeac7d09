package org.ullage.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.search.Chain;
import org.ullage.routing.search.Cooling;
import org.ullage.routing.search.SplitMix64;

/**
 * Solves a {@link Problem} by ruin and recreate, under simulated annealing.
 *
 * <p>Which trucks go out is settled early, and partly by luck. So, where there are steps to spare,
 * a few {@link Chain chains} start side by side, and the better half carry on. Threads only share
 * out work that the seed has fixed, so any number of them gives the same result.
 */
public final class Search {
  private static final double FIRST_HALF = 0.55;

  /** A problem gets as many chains as have this many clients between them. */
  private static final int CLIENTS_IN_ALL_CHAINS = 200;

  /** But no more than can each have this many steps for each client. */
  private static final int STEPS_A_CLIENT = 500;

  private Search() {}

  /** Never fails for want of trucks: a client that does not fit is left out. */
  public static Result solve(Problem problem, Effort effort, SearchListener listener) {
    return solve(problem, effort, listener, null);
  }

  /**
   * The same from a given plan, if there is one. The result is no worse than that plan, once
   * repaired.
   */
  public static Result solve(
      Problem problem, Effort effort, SearchListener listener, @Nullable Start start) {
    Cooling cooling = new Cooling(effort, start == null ? 1 : start.heat());
    ProblemData data = new ProblemData(problem);
    SplitMix64 seeds = new SplitMix64(effort.seed());
    List<Chain> chains = new ArrayList<>();
    while (chains.size() < chainCount(data, effort)) {
      chains.add(new Chain(data, start, seeds.next()));
    }
    if (data.visits.length > 0 && data.trucks.length > 0) {
      ExecutorService pool = Executors.newFixedThreadPool(effort.threads());
      try {
        Executor threads = effort.threads() == 1 ? Runnable::run : pool;
        if (anneal(chains, FIRST_HALF, cooling, listener, threads)) {
          chains.sort(Comparator.comparingDouble(Chain::bestCost));
          anneal(chains.subList(0, (chains.size() + 1) / 2), 1, cooling, listener, threads);
        }
      } finally {
        pool.shutdownNow();
      }
    }
    return Collections.min(chains, Comparator.comparingDouble(Chain::bestCost)).finish();
  }

  private static long chainCount(ProblemData data, Effort effort) {
    // A client with chances has a visit every few days.
    int clients = Math.max(1, data.clients.length) * (data.anyChances ? 1 + data.days / 3 : 1);
    return Math.max(
        1, Math.min(CLIENTS_IN_ALL_CHAINS / clients, effort.steps() / STEPS_A_CLIENT / clients));
  }

  /** Returns false if the listener stopped it. */
  private static boolean anneal(
      List<Chain> chains,
      double until,
      Cooling cooling,
      SearchListener listener,
      Executor threads) {
    while (true) {
      double shareDone = cooling.shareDone();
      if (shareDone >= until) {
        return true;
      }
      if (!listener.carryOn(shareDone)) {
        return false;
      }
      List<CompletableFuture<Integer>> rounds =
          chains.stream().map(chain -> chain.round(cooling.cooled(shareDone), threads)).toList();
      cooling.count(rounds.stream().mapToInt(CompletableFuture::join).sum());
    }
  }
}
