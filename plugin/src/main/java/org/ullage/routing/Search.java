package org.ullage.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Solves a {@link Problem} by ruining and rebuilding it under annealing, in short rounds.
 *
 * <p>In most rounds a large plan is cut into parts that are searched at the same time and joined
 * again. How it is cut depends on the plan and the seed alone, so any number of threads gives the
 * same result.
 */
public final class Search {
  private static final int STOPS_A_PART = (int) Tune.of("part", 100);
  private static final int STEPS_A_ROUND = (int) Tune.of("round", 500);

  /** One round in so many searches the whole plan, for the moves that no part can make. */
  private static final int WHOLE_EVERY = 6;

  private final Model model;
  private final Dice dice;
  private final Part whole;
  private final Annealer main;
  private final List<Annealer> workers = new ArrayList<>();
  private final Snapshot joined;
  private final Snapshot best;

  private Search(Problem problem, long seed) {
    model = new Model(problem);
    dice = new Dice(seed);
    whole = Part.whole(model);
    main = new Annealer(model);
    joined = new Snapshot(model);
    best = new Snapshot(model);
  }

  /** Never fails for want of trucks: a client that does not fit is left out. */
  public static Result solve(Problem problem, Effort effort, Watcher watcher) {
    Cooling cooling = new Cooling(effort);
    Search search = new Search(problem, effort.seed());
    ExecutorService threads = Executors.newFixedThreadPool(effort.threads());
    try {
      search.anneal(cooling, watcher, effort.threads() == 1 ? Runnable::run : threads);
    } finally {
      threads.shutdownNow();
    }
    return Results.of(search.main.solution, search.best);
  }

  private void anneal(Cooling cooling, Watcher watcher, Executor threads) {
    main.construct(whole);
    best.copyFrom(main.solution.plan);
    if (model.calls.length == 0 || model.trucks.length == 0) {
      return;
    }
    for (long round = 1; ; round++) {
      double shareDone = cooling.shareDone();
      if (!watcher.carryOn(shareDone) || shareDone >= 1) {
        return;
      }
      double temperature = Cooling.temperature(shareDone, main.solution.plan);
      int count = round % WHOLE_EVERY == 0 ? 1 : partCount();
      if (count == 1) {
        main.run(whole, STEPS_A_ROUND, temperature, dice.next(), best);
      } else {
        searchParts(Partition.of(model, main.solution.plan, count, dice), temperature, threads);
      }
      cooling.count((long) count * STEPS_A_ROUND);
    }
  }

  private int partCount() {
    int stops =
        Arrays.stream(main.solution.routes).mapToInt(route -> route.size - route.trips - 1).sum();
    // A power of two shares out evenly over the usual numbers of cores.
    return Integer.highestOneBit(Math.max(1, stops / STOPS_A_PART));
  }

  private void searchParts(List<Part> parts, double temperature, Executor threads) {
    while (workers.size() < parts.size()) {
      workers.add(new Annealer(model));
    }
    joined.copyFrom(main.solution.plan);
    List<CompletableFuture<Void>> running = new ArrayList<>();
    for (int n = 0; n < parts.size(); n++) {
      Annealer worker = workers.get(n);
      Part part = parts.get(n);
      long seed = dice.next();
      running.add(
          CompletableFuture.runAsync(
              () -> {
                worker.solution.load(joined, parts.size());
                worker.run(part, STEPS_A_ROUND, temperature, seed, null);
              },
              threads));
    }
    running.forEach(CompletableFuture::join);
    for (int n = 0; n < parts.size(); n++) {
      Solution found = workers.get(n).solution;
      for (int truck : parts.get(n).trucks) {
        joined.routes[truck].copyFrom(found.routes[truck]);
      }
      for (int site : parts.get(n).sites) {
        joined.choices[site] = found.choices[site];
      }
    }
    main.solution.load(joined, 1);
    if (main.solution.cost() < best.cost) {
      best.copyFrom(main.solution.plan);
    }
  }
}
