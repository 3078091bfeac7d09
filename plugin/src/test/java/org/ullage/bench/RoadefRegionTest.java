package org.ullage.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ullage.files.RegionFiles;
import org.ullage.plan.Plan;
import org.ullage.planner.Method;
import org.ullage.planner.PlanRequest;
import org.ullage.planner.Planner;
import org.ullage.planner.Progress;
import org.ullage.region.Region;
import org.ullage.roads.Roads;
import org.ullage.testing.Reference;
import org.ullage.testing.ReferenceData;

@Reference
class RoadefRegionTest {
  @ParameterizedTest
  @ValueSource(strings = {"A-1.1", "B-2.24"})
  void anInstanceIsAnOrdinaryRegionWhosePlanTheChallengesJudgePasses(
      String name, ReferenceData data, @TempDir Path folder) throws IOException {
    Path file = data.file("benchmarks/roadef/" + name + ".xml.gz");
    RoadefRegion instance = new RoadefRegion(file);
    RegionFiles.write(instance.region, folder);
    Region read = RegionFiles.read(folder, warning -> {});

    Plan plan;
    try (Roads roads = Roads.stated(read)) {
      plan =
          new Planner(roads, PlanRequest.settings(read, Map.of("effort", "0.5")))
              .plan(read, instance.horizon, Method.SEARCH, Progress.NONE);
    }

    RoadefSolution solution = new RoadefSolution(read, plan);
    assertThat(solution.shortfalls()).isEmpty();
    assertThat(RoadefSuite.verdict(data.file("tools/check_roadef.py").toString(), file, solution))
        .contains("\"faults\": 0");
  }
}
