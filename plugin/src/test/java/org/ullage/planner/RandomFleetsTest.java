package org.ullage.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ullage.files.output.json.PlanJson;
import org.ullage.files.output.json.PlanJsonReader;
import org.ullage.plan.Figures;
import org.ullage.plan.Plan;
import org.ullage.plan.PlanCheck;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.simulation.Simulation;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.RandomFleets;
import org.ullage.testing.Scenario;

/** The planner refuses to return a plan that fails the check, so each of these is checked too. */
class RandomFleetsTest {
  private static final int REGIONS = Integer.getInteger("regions", 8);

  static IntStream seeds() {
    return IntStream.range(Integer.getInteger("from", 0), Integer.getInteger("from", 0) + REGIONS);
  }

  private static Settings settings(Region region, String aim) {
    return PlanRequest.settings(region, Map.of("effort", "0.01", "threads", "1", "aim", aim));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyMethodAndAimKeepsEveryRuleAndItsPlanIsReadBack(int seed) throws IOException {
    Region region = RandomFleets.of(seed, 40);
    Method method = Method.values()[seed % Method.values().length];
    for (String aim : List.of("year", "plan")) {
      Plan plan =
          new Planner(new CrowRoads(), settings(region, aim))
              .plan(
                  region,
                  Scenario.WEEK,
                  aim.equals("plan") ? Method.SEARCH : method,
                  Progress.NONE);
      ByteArrayOutputStream json = new ByteArrayOutputStream();
      PlanJson.write(plan, Figures.of(region, plan), json);
      Plan read = PlanJsonReader.read(json.toString(StandardCharsets.UTF_8));

      assertThat(read.shifts()).isEqualTo(plan.shifts());
      assertThat(PlanCheck.faults(region, read)).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aSimulationHandsLoadsAndHoursFromPlanToPlan(int seed) {
    Region region = RandomFleets.of(seed, 25);
    Plan driven =
        new Simulation(new CrowRoads(), settings(region, "year"), 3)
            .run(
                region,
                new Horizon(Scenario.MONDAY, 9),
                seed % 2 == 0 ? Method.SEARCH : Method.LATEST,
                Progress.NONE);

    assertThat(PlanCheck.faults(region, driven)).isEmpty();
  }
}
