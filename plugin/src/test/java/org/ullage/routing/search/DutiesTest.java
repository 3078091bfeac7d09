package org.ullage.routing.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ullage.planner.method.RoutingProblems;
import org.ullage.routing.model.ProblemData;
import org.ullage.testing.RandomFleets;

class DutiesTest {
  @ParameterizedTest
  @MethodSource("org.ullage.planner.RandomFleetsTest#seeds")
  void theCostKeptStepByStepIsThatOfAFreshSolutionAndOfThePlansTotals(int seed) {
    RoutingProblems region = new RoutingProblems(RandomFleets.of(seed, 40), seed % 2 == 0);
    ProblemData data = new ProblemData(region.problem());
    Subproblem whole = Subproblem.whole(data);
    Annealer annealer = new Annealer(data, whole);
    Solution solution = annealer.solution;
    FirstPlan.build(solution, null);
    for (int round = 0; round < 4 && data.trucks.length > 0; round++) {
      annealer.run(
          whole,
          new Annealer.Round(100, 30, solution.plan.stopsATrip(), Cooling.scale(solution.plan)),
          round,
          null);
      Solution fresh = new Solution(data);
      fresh.load(solution.plan);

      assertThat(solution.cost()).isFinite().isCloseTo(fresh.cost(), within(1e-3));
      double ofShifts =
          IntStream.range(0, data.yards.length).mapToDouble(solution.timetable::cost).sum();
      // A plan's times are rounded to the second, and its drives to the metre.
      assertThat(region.costOfShifts(ResultBuilder.of(solution))).isCloseTo(ofShifts, within(1.0));
    }
  }
}
