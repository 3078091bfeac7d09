package org.ullage.routing.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ullage.routing.Choice;
import org.ullage.routing.LineProblem;
import org.ullage.routing.Visit;
import org.ullage.routing.model.ProblemData;

class RecreateTest {
  /** Puts every client into an empty plan. Returns it, unless that is given up. */
  private static Optional<Solution> recreated(LineProblem problem, int seed, double limit) {
    ProblemData data = problem.data();
    Solution solution = new Solution(data);
    SplitMix64 random = new SplitMix64(seed);
    Insertion insertion = Insertion.careful(solution);
    SparseSet pool = new SparseSet(data.clients.length);
    IntStream.range(0, data.clients.length).forEach(pool::add);
    boolean whole =
        new Recreate(solution, random, insertion, new Loadings(solution, random, insertion))
            .putBack(pool, limit);
    return whole ? Optional.of(solution) : Optional.empty();
  }

  @Test
  void inAnyOrderItFindsTheOneTripAndGivesUpOnlyBelowItsCost() {
    // Out to km 30 and back passes them all: 60 km, and 50 for the truck.
    LineProblem problem = new LineProblem().client(20).client(5).client(30).client(10).truck(1000);

    for (int seed = 0; seed < 50; seed++) {
      assertThat(recreated(problem, seed, 110).map(Solution::settle)).contains(110.0);
      assertThat(recreated(problem, seed, 109)).isEmpty();
    }
  }

  @Test
  void nowAndThenItOpensATripThatNoOneStopWouldPayFor() {
    // The trip costs 110. Each of its stops is worth 70, so it pays only with both.
    Choice visit = new Choice(List.of(new Visit(0, 100, 0)), 0);
    LineProblem problem =
        new LineProblem().optional(30, 70, visit).optional(30, 70, visit).truck(1000);

    List<Double> costs =
        IntStream.range(0, 200)
            .mapToObj(seed -> recreated(problem, seed, 1000).orElseThrow().settle())
            .toList();

    assertThat(costs).containsOnly(110.0, 140.0);
    assertThat(Collections.frequency(costs, 110.0)).isBetween(12, 40);
  }
}
