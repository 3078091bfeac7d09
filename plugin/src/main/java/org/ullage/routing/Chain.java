package org.ullage.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/**
 * One plan on its way through the annealing, a short round at a time.
 *
 * <p>In most rounds a large plan is cut into parts that are searched at the same time and joined
 * again. How it is cut depends on the plan and the seed alone.
 */
final class Chain {
  private static final int STEPS_A_ROUND = 250;

  private static final int STOPS_A_PART = 100;

  /** One round in so many searches the whole plan, for the moves that no part can make. */
  private static final int WHOLE_EVERY = 6;

  final Annealer main;
  final Snapshot best;

  private final Model model;
  private final Dice dice;
  private final Part whole;
  private final List<Annealer> workers = new ArrayList<>();
  private final Snapshot joined;
  private long rounds;

  /** Starts from a greedy plan. */
  Chain(Model model, long seed) {
    this.model = model;
    dice = new Dice(seed);
    whole = Part.whole(model);
    main = new Annealer(model);
    joined = new Snapshot(model);
    best = new Snapshot(model);
    main.construct(whole);
    best.copyFrom(main.solution.plan);
  }

  /** Starts a round on the threads. It ends with the number of steps that it took. */
  CompletableFuture<Integer> round(double shareDone, Executor threads) {
    double temperature = Cooling.temperature(shareDone, main.solution.plan);
    int count = ++rounds % WHOLE_EVERY == 0 ? 1 : partCount();
    if (count == 1) {
      long seed = dice.next();
      return CompletableFuture.runAsync(
              () -> main.run(whole, STEPS_A_ROUND, temperature, seed, best), threads)
          .thenApply(done -> STEPS_A_ROUND);
    }
    List<Part> parts = Partition.of(model, main.solution.plan, count, dice);
    while (workers.size() < parts.size()) {
      workers.add(new Annealer(model));
    }
    CompletableFuture<?>[] running = new CompletableFuture<?>[parts.size()];
    for (int n = 0; n < parts.size(); n++) {
      Annealer worker = workers.get(n);
      Part part = parts.get(n);
      long seed = dice.next();
      running[n] =
          CompletableFuture.runAsync(
              () -> {
                worker.solution.load(main.solution.plan, parts.size());
                worker.run(part, STEPS_A_ROUND, temperature, seed, null);
              },
              threads);
    }
    return CompletableFuture.allOf(running).thenApply(done -> join(parts));
  }

  int partCount() {
    int stops =
        Arrays.stream(main.solution.routes).mapToInt(route -> route.size - route.trips - 1).sum();
    // A power of two shares out evenly over the usual numbers of cores.
    return Integer.highestOneBit(Math.max(1, stops / STOPS_A_PART));
  }

  private int join(List<Part> parts) {
    joined.copyFrom(main.solution.plan);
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
    return parts.size() * STEPS_A_ROUND;
  }
}
