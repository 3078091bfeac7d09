package org.ullage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Cause;
import org.ullage.plan.Plan;
import org.ullage.testing.Cases;
import org.ullage.testing.Samples;
import org.ullage.testing.Ullage;
import org.ullage.testing.WrittenPlans;

class GenerateCommandTest {
  private static final String START = "2028-01-09";

  @TempDir Path folder;

  private Path generate(String name, Object... options) {
    Path region = folder.resolve(name);
    Ullage.ok(
        Ullage.words(List.of(options), "generate", region, "--start", START, "--home", folder));
    return region;
  }

  private void assertPlannedOnItsOwnRoads(Path region, int unplaced) throws IOException {
    Path out = folder.resolve("out");
    Ullage.ok(
        "plan", region, "--start", START, "--set", "effort=0.1", "--home", folder, "--out", out);

    Plan plan = WrittenPlans.checked(Samples.read(region), out.resolve("plan.json"));
    assertThat(plan.atRisk()).allMatch(risk -> risk.cause() instanceof Cause.NoPosition);
    assertThat(plan.atRisk().stream().map(AtRisk::customer).distinct()).hasSize(unplaced);
    assertThat(plan.shifts()).isNotEmpty();
  }

  @Test
  void aRegionIsTheSameForItsSeedAndCanBePlannedOnItsOwnRoads() throws IOException {
    Path one = generate("one", "--customers", 500, "--depots", 2, "--seed", 7);
    Path same = generate("same", "--customers", 500, "--depots", 2, "--seed", 7);

    assertPlannedOnItsOwnRoads(one, 3);
    assertThat(Samples.read(one).customers())
        .allMatch(customer -> customer.address().matches("\\d+b? \\w+ \\w+, \\w+ \\d{5}"));
    assertThat(Ullage.ok("place", one, "--home", folder))
        .contains(",sure,house,", ",likely,house,", ",rough,street,");
    assertThat(one.resolve("customers.csv")).hasSameBinaryContentAs(same.resolve("customers.csv"));
    assertThat(Ullage.refused("generate", one, "--home", folder)).contains("not an empty folder");
  }

  @Test
  void aRegionOnAGivenExtractKeepsThatExtract() throws IOException {
    Path region = generate("own", "--osm", Cases.small().osm(), "--customers", 150);

    assertThat(region.resolve("roads.osm.pbf")).hasSameBinaryContentAs(Cases.small().osm());
    assertPlannedOnItsOwnRoads(region, 0);
  }
}
