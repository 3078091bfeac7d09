package org.ullage.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StartTest {
  private static Result from(Problem problem, Start start, long steps) {
    Result result =
        Search.solve(problem, new Effort(steps, 2, 1, null), SearchListener.NONE, start);
    ResultCheck.verify(problem, result);
    return result;
  }

  @ParameterizedTest
  @CsvSource({"20, 0", "60, 0.3", "150, 1"})
  void aResultIsTakenUpAsItIsAndNeverGetsWorse(int clients, double heat) {
    Problem problem = RandomProblems.of(new Random(clients), clients);
    Result first = Search.solve(problem, new Effort(3000, 1, 1, null), SearchListener.NONE);
    assertThat(Start.of(from(problem, Start.of(first, heat), 0), heat))
        .extracting(Start::choices, Start::shifts)
        .containsExactly(first.choices(), Start.of(first, heat).shifts());
    assertThat(from(problem, Start.of(first, heat), 500).cost())
        .isLessThanOrEqualTo(first.cost() + 1e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void theStartOfQuiteAnotherProblemIsRepaired(int seed) {
    Result other =
        Search.solve(
            RandomProblems.of(new Random(seed), 60),
            new Effort(250, 1, 1, null),
            SearchListener.NONE);
    Problem problem = RandomProblems.withStocks(new Random(seed + 10), 60);
    Result repaired = from(problem, Start.of(other, 0.5), 0);
    assertThat(repaired.shifts()).isNotEmpty();
    assertThat(from(problem, Start.of(other, 0.5), 2000).cost()).isLessThan(repaired.cost());
  }

  @Test
  void whatNoLongerFitsOrHasNoPlaceIsPutInAfresh() {
    // The second truck now holds two of its three stops, and the last client is in no shift.
    Problem problem =
        new LineProblem()
            .client(10)
            .client(10)
            .client(10)
            .client(10)
            .truck(200)
            .truck(200)
            .problem(List.of(), 0);
    Start start =
        new Start(
            List.of(0, 0, 0, 0), List.of(new Start.TruckDay(1, List.of(List.of(2, 0, 1)))), 0);
    List<Start.TruckDay> shifts = Start.of(from(problem, start, 0), 0).shifts();
    assertThat(shifts).extracting(Start.TruckDay::truck).containsExactly(1);
    assertThat(shifts.get(0).trips()).hasSize(2).first().isEqualTo(List.of(2, 0));
  }
}
