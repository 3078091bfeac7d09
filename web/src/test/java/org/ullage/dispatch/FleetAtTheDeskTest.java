package org.ullage.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ullage.dispatch.TestDesk.day;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.region.Access;
import org.ullage.region.Driver;
import org.ullage.region.OwnLimits;
import org.ullage.region.Vehicle;
import org.ullage.region.Wages;
import org.ullage.region.schema.Table;
import org.ullage.testing.Scenario;

/** A is due on Monday and B on Thursday. P drives by day, and Q in the evening. */
class FleetAtTheDeskTest {
  @TempDir Path home;

  private static Scenario fleet() {
    return new Scenario()
        .truck(Vehicle.builder("T", "D", 5000).build())
        .tank("A", 10, 240, 50)
        .tank("B", 20, 300, 30)
        .driver(new Driver("P", Set.of(), Access.ANY.days(), Scenario.hours(6, 14)))
        .driver(
            new Driver("Q", Set.of(), Access.ANY.days(), Scenario.hours(14, 22))
                .with(OwnLimits.NONE, new Wages(2.0, null, null, null)));
  }

  @Test
  void aDriversDayOffPutsTheirStopsAtRiskUntilAnotherTakesThem() throws IOException {
    try (TestDesk desk = new TestDesk(home)) {
      desk.load(fleet());
      assertThat(desk.planAndApprove(0).shifts())
          .extracting(shift -> shift.crew().driver())
          .containsExactly("P", "P");

      desk.record(Table.CLOSURES, "date=" + day(3) + " driver=P");
      assertThat(desk.risks()).containsExactly("B stop-blocked");

      desk.planAndApprove(0);
      assertThat(desk.risks()).isEmpty();
    }
  }

  @Test
  void aDriverWhoLeavesTakesTheirRosterAlongAndLeavesTheirStopsAtRisk() throws IOException {
    try (TestDesk desk = new TestDesk(home)) {
      desk.load(fleet());
      desk.planAndApprove(0);
      desk.record(Table.OPENING_HOURS, "driver=P date=" + day(5) + " closed=yes");

      desk.remove(Table.DRIVERS, "id=P");

      assertThat(desk.state().stored().openingHours()).isEmpty();
      assertThat(desk.risks()).containsExactly("A stop-blocked", "B stop-blocked");
      assertThat(desk.planAndApprove(0).shifts())
          .extracting(shift -> shift.crew().driver())
          .containsOnly("Q");
    }
  }

  @Test
  void newHoursOrUsageOfACustomerShowInTheRisksAtOnce() throws IOException {
    try (TestDesk desk = new TestDesk(home)) {
      desk.load(fleet());
      desk.planAndApprove(0);

      desk.record(Table.OPENING_HOURS, "customer=A date=" + day(0) + " opens=15:00 closes=17:00");
      desk.record(
          Table.STATED_USAGE, "customer=B date=" + day(1) + " start=08:00 end=10:00 litres=200");

      assertThat(desk.risks()).containsExactly("A stop-blocked", "B unplanned");
      desk.planAndApprove(0);
      assertThat(desk.risks()).isEmpty();
    }
  }

  @Test
  void anImportRemovesACustomerWithTheHoursThatWereTypedForIt() {
    try (TestDesk desk = new TestDesk(home)) {
      desk.load(fleet().tank("C", 30, 900, 1));
      desk.record(Table.OPENING_HOURS, "customer=C days=Mon opens=15:00 closes=17:00");

      desk.load(fleet());

      assertThat(desk.state().stored().hasCustomer("C")).isFalse();
      assertThat(desk.state().stored().openingHours()).isEmpty();
    }
  }
}
