package org.ullage.planner.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ullage.planner.Method.SEARCH;
import static org.ullage.testing.Scenario.stops;
import static org.ullage.testing.Scenario.visits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ullage.plan.Plan;
import org.ullage.plan.Reason;
import org.ullage.plan.Stop;
import org.ullage.plan.Totals;
import org.ullage.planner.Planner;
import org.ullage.planner.Progress;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.Scenario;

class SearchMethodTest {
  private static Scenario unbalanced() {
    return new Scenario().set("balance", "off").set("flatten", "0");
  }

  /** Sixty tanks that are filled about every three weeks, in two villages 60 km apart. */
  private static Scenario twoVillages() {
    Scenario scenario = new Scenario().truck("T", 6000).truck("U", 6000);
    for (int n = 0; n < 60; n++) {
      scenario.tank("A" + n, (n % 2 == 0 ? 10 : 70) + n / 10.0, 260 + 12 * n, 40);
    }
    return scenario;
  }

  private static List<Double> litresByDay(Plan plan) {
    return IntStream.range(0, 6)
        .mapToObj(
            day ->
                plan.shifts().stream()
                    .filter(shift -> shift.date().equals(plan.horizon().date(day)))
                    .flatMap(shift -> shift.stops().stream())
                    .mapToDouble(Stop::litres)
                    .sum())
        .toList();
  }

  @Test
  void aNearlyDueNeighbourComesAlongAndAFarOneWaits() {
    Plan plan =
        unbalanced()
            .tank("due", 40, 225, 10)
            .tank("beside", 40.5, 330, 10)
            .tank("far", 120, 500, 10)
            .tank("full", 40, 950, 10)
            .truck("T", 5000)
            .plan(SEARCH);

    assertThat(visits(plan)).containsExactly("Wed beside", "Wed due");
    assertThat(stops(plan))
        .extracting(Stop::reason)
        .containsExactlyInAnyOrder(Reason.MUST_GO, Reason.MAY_GO);
  }

  @Test
  void aMinimumDropKeepsASmallOneOutUnlessTheTankNeedsIt() {
    Plan plan =
        unbalanced()
            .set("min-drop-l", "900")
            .tank("due", 40, 225, 10)
            .tank("beside", 40.5, 330, 10)
            .truck("T", 5000)
            .plan(SEARCH);

    assertThat(visits(plan)).containsExactly("Wed due");
  }

  @Test
  void balanceEvensOutTheDays() {
    List<Double> even = litresByDay(twoVillages().set("balance-budget", "10").plan(SEARCH));
    List<Double> free = litresByDay(twoVillages().set("balance", "off").plan(SEARCH));

    assertThat(Collections.min(even)).isGreaterThan(0.6 * Collections.max(even));
    assertThat(Collections.min(free)).isLessThan(0.2 * Collections.max(free));
  }

  @Test
  void balanceCostsNoMoreThanItsBudgetAndThePlanSaysSo() {
    Plan free = twoVillages().set("balance", "off").plan(SEARCH);
    Plan cheap = twoVillages().plan(SEARCH);
    Plan dear = twoVillages().set("balance-budget", "10").plan(SEARCH);

    assertThat(cheap.shifts()).hasSameSizeAs(free.shifts());
    assertThat(cost(cheap)).isLessThan(1.05 * cost(free));
    assertThat(cheap.notes()).anyMatch(note -> note.contains("budget of 5%"));
    assertThat(cost(dear)).isGreaterThan(1.2 * cost(free));
    assertThat(dear.notes())
        .anyMatch(note -> note.matches("Evening out .* costs [1-9]\\d*\\.\\d% more.*"));
  }

  private static double cost(Plan plan) {
    return Totals.of(plan.shifts(), plan.rules()).cost();
  }

  @Test
  void areasKeepATruckInBothVillagesEveryDay() {
    Function<Plan, Long> villageDays =
        plan ->
            visits(plan).stream()
                .map(visit -> visit.substring(0, 3) + Integer.parseInt(visit.substring(5)) % 2)
                .distinct()
                .count();

    assertThat(villageDays.apply(twoVillages().set("areas", "2").plan(SEARCH))).isEqualTo(12);
    assertThat(villageDays.apply(twoVillages().plan(SEARCH))).isLessThan(12);
  }

  @Test
  void aCancelledSearchReturnsItsBestPlanSoFar() {
    List<Double> shares = new ArrayList<>();
    Progress cancelling =
        new Progress() {
          @Override
          public void at(String step, double shareDone) {
            shares.add(shareDone);
          }

          @Override
          public boolean isCancelled() {
            return shares.size() > 8;
          }
        };
    Scenario endless = twoVillages().set("effort", "1000");
    Plan plan =
        new Planner(new CrowRoads(), endless.settings())
            .plan(endless.region(), Scenario.WEEK, SEARCH, cancelling);

    assertThat(shares).isSorted().hasSizeLessThan(15).endsWith(1.0);
    assertThat(plan.shifts()).isNotEmpty();
    assertThat(plan.atRisk()).isEmpty();
  }

  @Test
  void aDeadlineThatHasPassedStillGivesAWholePlan() {
    List<String> steps = new ArrayList<>();
    Scenario hurried = twoVillages().set("deadline", "0.000001");
    Plan plan =
        new Planner(new CrowRoads(), hurried.settings())
            .plan(hurried.region(), Scenario.WEEK, SEARCH, (step, share) -> steps.add(step));

    assertThat(steps).doesNotContain("Routing");
    assertThat(plan.shifts()).isNotEmpty();
    assertThat(plan.atRisk()).isEmpty();
  }
}
