package org.ullage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.plan.Plan;
import org.ullage.plan.Totals;
import org.ullage.testing.Cases;
import org.ullage.testing.Ullage;
import org.ullage.testing.WrittenPlans;

class SimulateCommandTest {
  private static double costPer1000L(Path out) throws IOException {
    Plan plan = WrittenPlans.checked(Cases.small().region(), out.resolve("plan.json"));
    assertThat(plan.atRisk()).isEmpty();
    return Totals.of(plan.shifts(), plan.rules()).costPer1000L();
  }

  @Test
  void aComparisonHasASoundPlanOfEachMethodAndAReportThatStandsAlone(@TempDir Path out)
      throws IOException {
    String options = "simulate --start 2027-10-04 --days 56 --set effort=0.05 --compare";
    List<Object> words = new ArrayList<>(List.of(options.split(" ", -1)));
    words.addAll(Cases.small().arguments());
    words.addAll(List.of("--home", Cases.home(), "--out", out));

    String printed = Ullage.ok(words.toArray());

    assertThat(costPer1000L(out))
        .isLessThan(costPer1000L(out.resolve("zones")))
        .isLessThan(costPer1000L(out.resolve("clusters")))
        .isLessThan(costPer1000L(out.resolve("latest")));
    assertThat(printed).containsPattern("search +zones +clusters +latest");
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("<polyline class=\"latest\"", "<polyline class=\"usage\"")
        .doesNotContain("src=", "href=", "NaN");
  }
}
