package org.ullage.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.ullage.region.Units;
import org.ullage.testing.Needs;
import org.ullage.testing.Scenario;

class CauseTest {
  @Test
  void aCauseKeepsItsWord() {
    assertThat(Cause.class.getPermittedSubclasses())
        .extracting(Cause::wordOf)
        .contains(
            "no-level",
            "no-usage",
            "no-position",
            "no-road",
            "road-closed",
            "cut-off",
            "no-distance",
            "truck-type",
            "opening-days",
            "opening-hours",
            "no-day",
            "no-order-day",
            "truck-too-small",
            "tank-too-small",
            "order-too-large",
            "no-room",
            "placed-late",
            "fleet-full",
            "plan-changed",
            "forecast-missed",
            "overdue",
            "unplanned",
            "not-delivered",
            "part-fill",
            "unrecorded",
            "truck-off",
            "stop-blocked",
            "low-reading",
            "unknown");
  }

  @Test
  void theManualExplainsEveryCause() throws IOException {
    String manual = Files.readString(Needs.checkout().resolve("docs/plans.md"));
    assertThat(Cause.class.getPermittedSubclasses())
        .allSatisfy(type -> assertThat(manual).contains("`" + Cause.wordOf(type) + "`"));
  }

  @Test
  void aSentenceIsInTheRegionsUnits() {
    AtRisk risk =
        new AtRisk(
            "A",
            "O1",
            new Shortfall(Shortfall.Kind.LATE, Scenario.MONDAY),
            new Cause.OrderTooLarge(7571, 3785));
    assertThat(risk.reason(Units.US))
        .isEqualTo(
            "order O1 is not delivered by 2027-10-04: at 2,000 gal it is more than any truck that can serve it holds (1,000 gal); split it");
    assertThat(risk.reason()).contains("7,571 l");
    assertThat(new Cause.NoRoad(1).text(Units.US)).isEqualTo("no road within 0.6 mi");
  }
}
