package org.ullage.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ullage.testing.Scenario.WEEK;
import static org.ullage.testing.Scenario.stops;
import static org.ullage.testing.Scenario.visits;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Cause;
import org.ullage.plan.Fault;
import org.ullage.plan.Plan;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Rule;
import org.ullage.plan.Stop;
import org.ullage.testing.Scenario;

/** A customer's own stop time and least drop, and the ration. */
class OwnTermsTest {
  private static List<Rule> broken(Scenario scenario, Plan plan) {
    return PlanCheck.broken(scenario.region(), plan).stream().map(Fault::rule).toList();
  }

  private static Scenario neighbours() {
    return new Scenario().truck("T", 5000).tank("due", 40, 225, 10).tank("beside", 40.5, 330, 10);
  }

  @ParameterizedTest
  @EnumSource
  void aStopTakesTheCustomersOwnMinutes(Method method) {
    Scenario scenario = new Scenario().truck("T", 5000).tank("A", 30, 200, 10);
    Plan hasty = scenario.plan(method);
    Plan plan = scenario.where(tank -> tank.stopMinutes(25.0)).plan(method);

    assertThat(plan.shifts().get(0).workMinutes()).isCloseTo(20 + 60 + 25 + 0.8, within(0.05));
    assertThat(broken(scenario, hasty)).containsExactly(Rule.DRIVE_TIME);
  }

  @Test
  void aStopThatIsTooLongForAnyShiftIsAtRisk() {
    Plan plan =
        new Scenario()
            .truck("T", 5000)
            .tank("A", 30, 200, 10)
            .where(tank -> tank.stopMinutes(700.0))
            .plan(Method.SEARCH);

    assertThat(plan.atRisk()).extracting(AtRisk::cause).containsExactly(new Cause.OpeningHours());
  }

  @Test
  void itsOwnLeastDropOverrulesTheSettingEitherWay() {
    Scenario choosy = neighbours().where(tank -> tank.minDropL(750.0));

    assertThat(visits(choosy.plan(Method.SEARCH))).containsExactly("Wed due");
    assertThat(
            visits(
                neighbours()
                    .set("min-drop-l", "900")
                    .where(tank -> tank.minDropL(0.0))
                    .plan(Method.SEARCH)))
        .containsExactly("Wed beside", "Wed due");
    assertThat(broken(choosy, neighbours().plan(Method.SEARCH))).containsExactly(Rule.LEAST_DROP);
  }

  @Test
  void aLeastDropNeverLeavesATankShort() {
    Plan plan =
        new Scenario()
            .truck("T", 5000)
            .tank("A", 30, 200, 10)
            .where(tank -> tank.minDropL(900.0))
            .plan(Method.SEARCH);

    assertThat(stops(plan)).extracting(Stop::litres).containsExactly(800.0);
  }

  @ParameterizedTest
  @EnumSource
  void aRationCutsEveryDrop(Method method) {
    Plan plan =
        new Scenario()
            .set("ration", "0.3")
            .truck("T", 5000)
            .tank("A", 30, 200, 10)
            .willCall("B", 31)
            .order("O", "B", -1, 0, 700)
            .plan(method);

    assertThat(stops(plan)).extracting(Stop::litres).containsOnly(300.0);
    assertThat(plan.atRisk()).isEmpty();
  }

  @Test
  void aTankThatUsesMoreThanItsRationNamesIt() {
    Plan plan =
        new Scenario()
            .set("ration", "0.1")
            .truck("T", 5000)
            .tank("A", 30, 400, 200)
            .plan(Method.SEARCH);

    assertThat(plan.atRisk()).extracting(AtRisk::cause).containsExactly(new Cause.Ration(100));
  }

  @Test
  void theCheckFindsADropOverTheRation() {
    Scenario scenario = new Scenario().truck("T", 5000).tank("A", 30, 200, 10);
    Plan full = scenario.plan(Method.LATEST);
    Plan rationed = scenario.set("ration", "0.3").plan(Method.LATEST);

    assertThat(broken(scenario, rationed.with(WEEK, full.shifts(), full.clusters())))
        .containsExactly(Rule.OVER_RATION);
  }
}
