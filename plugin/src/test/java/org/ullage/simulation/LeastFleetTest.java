package org.ullage.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ullage.planner.Progress;
import org.ullage.region.Access;
import org.ullage.region.DepotKind;
import org.ullage.region.Driver;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.Scenario;

/** Worked by hand. A trip to km 100 takes 226 minutes, so a shift of four hours holds one. */
class LeastFleetTest {
  private static Scenario fleet(double perDayL, String... tanks) {
    Scenario scenario = new Scenario();
    List.of(tanks).forEach(id -> scenario.tank(id, 100, 1000, perDayL));
    return scenario
        .truck(Vehicle.builder("small", "D", 900).build())
        .truck(Vehicle.builder("large", "D", 1000).build())
        .driver(new Driver("early", Set.of(), Access.ANY.days(), Scenario.hours(6, 10)))
        .driver(new Driver("late", Set.of(), Access.ANY.days(), Scenario.hours(12, 16)))
        .driver(new Driver("relief", Set.of(), Set.of(DayOfWeek.SUNDAY), Scenario.hours(6, 10)));
  }

  private static final StudyRun WEEK =
      new StudyRun(
          Map.of(
              "start",
              Scenario.MONDAY.toString(),
              "days",
              "7",
              "effort",
              "0.02",
              "method",
              "latest"));

  private static String answer(Scenario scenario) {
    return String.join(
        " ",
        new LeastFleet(scenario.region(), WEEK.with(Map.of("days", "14", "replan-every", "7")))
            .run(new CrowRoads(), List.of(), Progress.NONE)
            .orElseThrow()
            .verdict());
  }

  @Test
  void twoTripsADayTakeOneTruckAndTwoDrivers() {
    assertThat(answer(fleet(700, "A", "B")))
        .contains("get through as well", "1 truck (large) and 2 drivers (early, late)");
  }

  @Test
  void oneTripADayTakesOneDriver() {
    assertThat(answer(fleet(700, "A"))).contains("1 truck (large) and 1 driver (late)");
  }

  @Test
  void aFleetThatIsTooSmallIsNotSaidToGetThrough() {
    assertThat(answer(fleet(700, "A", "B", "C", "E")))
        .contains("Even the whole fleet lets customers down")
        .doesNotContain("get through");
  }

  @Test
  void oneWeekIsRefused() {
    assertThatThrownBy(() -> new LeastFleet(fleet(700, "A").region(), WEEK))
        .hasMessageContaining("cover a winter");
  }

  @Test
  void aStudyPricesATerminalAndADriver() {
    // With the terminal at km 90 the two loads take 90 + 10 + 10 + 10 + 100 km, and without it 400.
    Region region =
        new Scenario()
            .willCall("A", 100)
            .order("OA", "A", -1, 0, 1000)
            .willCall("B", 100)
            .order("OB", "B", -1, 0, 1000)
            .depot("X", 90, depot -> depot.kind(DepotKind.TERMINAL))
            .truck(Vehicle.builder("T", "D", 1000).build())
            .driver(new Driver("P", Set.of(), Access.ANY.days(), Scenario.hours(6, 18)))
            .driver(new Driver("Q", Set.of(), Access.ANY.days(), Scenario.hours(6, 10)))
            .region();

    StudyResult result =
        new Study(
                region,
                WEEK,
                Study.varied(List.of("without-terminal=X", "without-driver=P")),
                true,
                1)
            .run(new CrowRoads(), List.of(), Progress.NONE)
            .orElseThrow();

    assertThat(result.rows())
        .extracting(
            row ->
                "%s: %.0f km, %.0f late"
                    .formatted(row.label(), row.figure("km"), row.figure("late_orders")))
        .containsExactly(
            "as now: 220 km, 0 late",
            "without-terminal=X: 400 km, 0 late",
            "without-driver=P: 400 km, 1 late");
  }
}
