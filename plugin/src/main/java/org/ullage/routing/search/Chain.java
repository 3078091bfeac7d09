package org.ullage.routing.search;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.ullage.routing.Result;
import org.ullage.routing.Start;
import org.ullage.routing.model.ChoiceData;
import org.ullage.routing.model.ClientData;
import org.ullage.routing.model.ProblemData;

/**
 * One plan on its way through the annealing, a short round at a time.
 *
 * <p>In most rounds a large plan is cut into parts that are searched at the same time and joined
 * again. How it is cut depends on the plan and the seed alone.
 */
public final class Chain {
  private static final int STEPS_A_ROUND = 500;

  private static final int STOPS_A_PART = 100;

  /**
   * One round in so many searches the whole plan, for the moves that no part can make. That is slow
   * and on one thread, so a plan of many parts does it less often.
   */
  private static final long WHOLE_EVERY = 6;

  private final Annealer main;
  private final Snapshot best;

  private final ProblemData data;
  private final SplitMix64 random;
  private final Subproblem whole;

  /** There are never more of them than threads, however many parts there are. */
  private final Queue<Annealer> idleWorkers = new ConcurrentLinkedQueue<>();

  private final Snapshot joined;
  private long rounds;

  /** Whether the plan's totals have been kept step by step since they were last summed afresh. */
  private boolean drifted = true;

  /** Begins with the start, if there is one, and serves the other clients greedily. */
  public Chain(ProblemData data, @Nullable Start start, long seed) {
    this.data = data;
    random = new SplitMix64(seed);
    whole = Subproblem.whole(data);
    main = new Annealer(data, whole);
    joined = new Snapshot(data);
    best = new Snapshot(data);
    FirstPlan.build(main.solution, start);
    best.copyFrom(main.solution.plan);
  }

  /** Starts a round on the threads. It ends with the number of steps that it took. */
  public CompletableFuture<Integer> round(double cooled, Executor threads) {
    Snapshot plan = main.solution.plan;
    Cooling.Scale scale = Cooling.scale(plan);
    Annealer.Round round =
        new Annealer.Round(
            STEPS_A_ROUND, Cooling.temperature(cooled, scale), plan.stopsATrip(), scale);
    int many = partCount();
    int count = ++rounds % (WHOLE_EVERY * Math.max(1, many / Subproblem.FEW)) == 0 ? 1 : many;
    if (count == 1) {
      drifted = true;
      long seed = random.next();
      return CompletableFuture.runAsync(() -> main.run(whole, round, seed, best), threads)
          .thenApply(done -> STEPS_A_ROUND);
    }
    List<Subproblem> parts = Partition.of(data, plan, count, random);
    Workload.Sharing sharing = Workload.Sharing.among(data, parts);
    joined.copyFrom(plan);
    if (drifted) {
      main.solution.load(joined);
      drifted = false;
    }
    CompletableFuture<?>[] running = new CompletableFuture<?>[parts.size()];
    for (int n = 0; n < parts.size(); n++) {
      Subproblem part = parts.get(n);
      long seed = random.next();
      running[n] = CompletableFuture.runAsync(() -> search(part, sharing, round, seed), threads);
    }
    return CompletableFuture.allOf(running).thenApply(done -> join(parts.size()));
  }

  public double bestCost() {
    return best.cost;
  }

  /** Ends the search, with its best plan. */
  public Result finish() {
    main.solution.load(best);
    Polish.apply(main.solution);
    return ResultBuilder.of(main.solution);
  }

  public int partCount() {
    // A power of two shares out evenly over the usual numbers of cores.
    return Integer.highestOneBit(
        Math.max(1, Math.min(data.yards.length, loneStops() / STOPS_A_PART)));
  }

  /** The clients that have one visit. Another is likely to straddle two parts, and stand still. */
  private int loneStops() {
    int count = 0;
    for (ClientData client : data.clients) {
      ChoiceData choice = main.solution.choices[client.index];
      count += choice != null && client.chances == null && choice.visits.length == 1 ? 1 : 0;
    }
    return count;
  }

  /** Parts have no truck or client in common, so they can all write to the joined plan at once. */
  private void search(Subproblem part, Workload.Sharing sharing, Annealer.Round round, long seed) {
    Annealer worker =
        Objects.requireNonNullElseGet(idleWorkers.poll(), () -> new Annealer(data, whole));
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
