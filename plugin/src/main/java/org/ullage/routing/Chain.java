package org.ullage.routing;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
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

  /**
   * One round in so many searches the whole plan, for the moves that no part can make. That is slow
   * and on one thread, so a plan of many parts does it less often.
   */
  private static final long WHOLE_EVERY = 6;

  final Annealer main;
  final Snapshot best;

  private final Model model;
  private final Dice dice;
  private final Part whole;

  /** There are never more of them than threads, however many parts there are. */
  private final Queue<Annealer> idleWorkers = new ConcurrentLinkedQueue<>();

  private final Snapshot joined;
  private long rounds;

  /** Whether the plan's totals have been kept step by step since they were last summed afresh. */
  private boolean drifted = true;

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
    Snapshot plan = main.solution.plan;
    Annealer.Round round =
        new Annealer.Round(STEPS_A_ROUND, Cooling.temperature(shareDone, plan), plan.stopsATrip());
    int many = partCount();
    int count = ++rounds % (WHOLE_EVERY * Math.max(1, many / Part.FEW)) == 0 ? 1 : many;
    if (count == 1) {
      drifted = true;
      long seed = dice.next();
      return CompletableFuture.runAsync(() -> main.run(whole, round, seed, best), threads)
          .thenApply(done -> STEPS_A_ROUND);
    }
    List<Part> parts = Partition.of(model, plan, count, dice);
    Workload.Sharing sharing = Workload.Sharing.among(model, parts);
    joined.copyFrom(plan);
    if (drifted) {
      main.solution.load(joined);
      drifted = false;
    }
    CompletableFuture<?>[] running = new CompletableFuture<?>[parts.size()];
    for (int n = 0; n < parts.size(); n++) {
      Part part = parts.get(n);
      long seed = dice.next();
      running[n] = CompletableFuture.runAsync(() -> search(part, sharing, round, seed), threads);
    }
    return CompletableFuture.allOf(running).thenApply(done -> join(parts.size()));
  }

  int partCount() {
    // A power of two shares out evenly over the usual numbers of cores.
    return Integer.highestOneBit(Math.max(1, main.solution.plan.stops() / STOPS_A_PART));
  }

  /** Parts have no truck or site in common, so they can all write to the joined plan at once. */
  private void search(Part part, Workload.Sharing sharing, Annealer.Round round, long seed) {
    Annealer worker = Objects.requireNonNullElseGet(idleWorkers.poll(), () -> new Annealer(model));
    worker.solution.load(main.solution, part, sharing);
    worker.run(part, round, seed, null);
    joined.copyFrom(worker.solution.plan, part);
    idleWorkers.add(worker);
  }

  private int join(int parts) {
    main.solution.load(joined);
    if (main.solution.cost() < best.cost) {
      best.copyFrom(main.solution.plan);
    }
    return parts * STEPS_A_ROUND;
  }
}
