package org.ullage.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ullage.testing.Scenario.MONDAY;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ullage.plan.Plan;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.planner.Method;
import org.ullage.planner.Progress;
import org.ullage.planner.Settings;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.RandomRegions;
import org.ullage.testing.Scenario;

class SimulationTest {
  private static Plan simulate(Scenario scenario, int days, int replanEvery, Method method) {
    return new Simulation(new CrowRoads(), scenario.settings(), replanEvery)
        .run(scenario.region(), new Horizon(MONDAY, days), method, Progress.NONE);
  }

  @Test
  void aTankIsFilledEachTimeThatItIsDue() {
    // 800 l last eight days. The fourth fill would fall on day 27, a Sunday.
    Plan plan =
        simulate(new Scenario().tank("A", 10, 500, 100).truck("T", 5000), 30, 7, Method.LATEST);

    assertThat(plan.shifts())
        .extracting(shift -> plan.horizon().day(shift.date()))
        .containsExactly(3, 11, 19, 26);
    assertThat(Scenario.stops(plan))
        .extracting(Stop::litres)
        .containsExactly(800.0, 800.0, 800.0, 700.0);
    assertThat(plan.simulated()).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void anOrderIsUnseenUntilThePlanAfterItIsPlaced(Method method) {
    // Placed on Tuesday for Thursday: a weekly plan learns of it on the next Monday.
    Scenario scenario =
        new Scenario().willCall("A", 10).order("O", "A", 1, 3, 500).truck("T", 5000);
    Plan weekly = simulate(scenario, 14, 7, method);
    Plan daily = simulate(scenario, 14, 1, method);

    assertThat(weekly.shifts()).extracting(Shift::date).containsExactly(MONDAY.plusDays(7));
    assertThat(weekly.atRisk())
        .singleElement()
        .satisfies(
            risk -> assertThat(risk.reason()).contains("placed after its days had been planned"));
    assertThat(daily.shifts())
        .singleElement()
        .satisfies(
            shift -> assertThat(shift.date()).isBetween(MONDAY.plusDays(2), MONDAY.plusDays(3)));
    assertThat(daily.atRisk()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void whatIsDrivenInRandomRegionsPassesTheCheck(Method method) {
    for (int seed = 0; seed < Integer.getInteger("regions", 6); seed++) {
      Region region = RandomRegions.of(seed, 40);
      Plan plan =
          new Simulation(
                  new CrowRoads(),
                  Settings.defaults().with(Map.of("effort", "0.02")),
                  new int[] {7, 3, 10}[seed % 3])
              .run(region, new Horizon(MONDAY, 20), method, Progress.NONE);

      assertThat(PlanCheck.faults(region, plan)).as("seed %d", seed).isEmpty();
      assertThat(plan.shifts()).isNotEmpty();
    }
  }
}
