package org.ullage.routing.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ullage.routing.LineProblem;
import org.ullage.routing.RandomProblems;
import org.ullage.routing.model.ClientData;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;

class SolutionTest {
  /** All that a step may change. */
  private static List<Object> state(Solution solution) {
    List<Object> state = new ArrayList<>();
    for (Route route : solution.routes) {
      state.add(LineProblem.stops(route));
      state.add(route.drive);
      state.add(Arrays.toString(Arrays.copyOf(route.tripLoad, route.trips)));
      Arrays.stream(route.visit, 0, route.size)
          .filter(visit -> visit != Route.DEPOT)
          .forEach(visit -> state.add(List.of(solution.truckOf[visit], solution.litresOf[visit])));
    }
    state.add(Arrays.toString(solution.choices));
    state.addAll(List.of(solution.lastResorts, solution.workload.cost(), solution.settle()));
    return state;
  }

  @Test
  void theCostChangesOnlyWhenAStepIsKept() {
    ProblemData data = new LineProblem().client(10).client(30).truck(1000).data();
    Solution solution = new Solution(data);
    assertThat(solution.cost()).isEqualTo(2 * LineProblem.LEAVE_OUT);
    Solutions.addTrip(solution, 0, 0, 1);

    solution.leaveOut(data.clients[1]);

    assertThat(solution.lastResorts).isOne();
    assertThat(solution.settle()).isEqualTo(50 + 20 + LineProblem.LEAVE_OUT);
    assertThat(solution.cost()).isEqualTo(50 + 60);
    solution.keep();
    assertThat(solution.cost()).isEqualTo(50 + 20 + LineProblem.LEAVE_OUT);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aStepThatIsTakenBackLeavesNoTrace(int seed) {
    Solution solution = Solutions.greedy(seed, 60);
    Insertion insertion =
        new Insertion(solution, Subproblem.whole(solution.data), new SplitMix64(seed));
    Random random = new Random(seed);
    List<Object> before = state(solution);
    int changed = 0;

    for (int step = 0; step < 100; step++) {
      // A client may come up twice, and must still go back to its first choice.
      for (int client : random.ints(12, 0, 60).toArray()) {
        int choice = random.nextInt(4);
        solution.leaveOut(solution.data.clients[client]);
        insertion.serveBy(
            solution.data.clients[client], solution.data.clients[client].choices[choice], true);
      }
      changed += state(solution).equals(before) ? 0 : 1;
      assertThat(solution.costAtLeast()).isLessThanOrEqualTo(solution.settle() + 1e-6);

      solution.takeBack();

      assertThat(state(solution)).isEqualTo(before);
    }
    assertThat(changed).isEqualTo(100);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void afterEveryStepKeptOrTakenBackTheCostEqualsThatOfAFreshCopy(int seed) {
    ProblemData data = new ProblemData(RandomProblems.withStocks(new Random(seed), 60));
    Subproblem whole = Subproblem.whole(data);
    Annealer annealer = new Annealer(data, whole);
    FirstPlan.build(annealer.solution, null);
    Solution fresh = new Solution(data);
    for (int step = 0; step < 60; step++) {
      annealer.run(
          whole,
          new Annealer.Round(step % 2 == 0 ? 1 : 10, 30, 8, new Cooling.Scale(30, 100)),
          step,
          null);
      fresh.load(annealer.solution.plan);

      assertThat(annealer.solution.cost()).isCloseTo(fresh.cost(), within(1e-6));
      assertThat(annealer.solution.lastResorts).isEqualTo(fresh.lastResorts);
    }
  }

  @Test
  void aTrialThatFailsTakesBackTheStepsThatItKept() {
    Solution solution = Solutions.greedy(1, 60);
    Insertion insertion = Insertion.careful(solution);
    List<Object> before = state(solution);
    solution.beginTrial();
    for (ClientData client : solution.data.clients) {
      solution.leaveOut(client);
      insertion.serveBy(client, client.choices[client.index % 4], true);
      solution.keepIfBelow(Double.POSITIVE_INFINITY);
    }
    assertThat(state(solution)).isNotEqualTo(before);
    solution.endTrial(false);
    assertThat(state(solution)).isEqualTo(before);
  }
}
