package org.ullage.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ullage.plan.Plan;
import org.ullage.plan.PlanCheck;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.RandomRegions;
import org.ullage.testing.Scenario;

/** On random regions, hopeless ones among them, every plan keeps the rules and is repeatable. */
class RandomPlansTest {
  private static final int REGIONS = Integer.getInteger("regions", 25);

  private static Plan plan(
      Region region, Horizon horizon, Method method, Map<String, String> settings) {
    return new Planner(
            new CrowRoads(), Settings.defaults().with(Map.of("effort", "0.04")).with(settings))
        .plan(region, horizon, method, Progress.NONE);
  }

  @ParameterizedTest
  @EnumSource
  void everyPlanPassesTheCheck(Method method) {
    int tooFewTrucks = 0;
    for (int seed = 0; seed < REGIONS; seed++) {
      Region region = RandomRegions.of(seed, 10 + 5 * (seed % 25));
      Horizon horizon =
          new Horizon(Scenario.MONDAY.plusDays(seed % 3), new int[] {7, 7, 1, 3, 14}[seed % 5]);
      Map<String, String> settings =
          Map.of(
              "load-minutes",
              seed % 7 == 0 ? "75" : "20",
              "balance",
              seed % 2 == 0 ? "day" : "depot",
              "min-drop-l",
              seed % 4 == 0 ? "400" : "0",
              "ration",
              seed % 6 == 5 ? "0.3" : "1");
      Plan plan = plan(region, horizon, method, settings);

      assertThat(PlanCheck.faults(region, plan)).as("seed %d", seed).isEmpty();
      assertThat(
              plan.clusters().stream()
                  .flatMap(cluster -> cluster.customers().stream().map(id -> cluster.date() + id))
                  .distinct())
          .containsExactlyInAnyOrderElementsOf(
              plan.shifts().stream()
                  .flatMap(
                      shift -> shift.stops().stream().map(stop -> shift.date() + stop.customer()))
                  .distinct()
                  .toList());
      tooFewTrucks +=
          plan.atRisk().stream().anyMatch(risk -> risk.reason().contains("full or out of hours"))
              ? 1
              : 0;
    }
    assertThat(tooFewTrucks).as("regions with too small a fleet").isBetween(1, REGIONS - 1);
  }

  @Test
  void anyNumberOfThreadsGivesTheSamePlanAndAnotherSeedDoesNot() {
    Region region = RandomRegions.of(1, 900);
    Plan alone = plan(region, Scenario.WEEK, Method.SEARCH, Map.of("threads", "1"));

    assertThat(Scenario.stops(alone))
        .as("enough stops for the search to work in parts")
        .hasSizeGreaterThan(250);
    assertThat(plan(region, Scenario.WEEK, Method.SEARCH, Map.of("threads", "5"))).isEqualTo(alone);
    assertThat(plan(region, Scenario.WEEK, Method.SEARCH, Map.of("seed", "2")).shifts())
        .isNotEqualTo(alone.shifts());
  }
}
