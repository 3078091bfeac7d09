package org.ullage.planner.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ullage.planner.Method.ZONES;
import static org.ullage.testing.Scenario.visits;

import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ullage.plan.Plan;
import org.ullage.testing.Scenario;

class ZonesMethodTest {
  /** So small a firm has one zone, on Monday. */
  private static Scenario firm() {
    return new Scenario().truck("T", 9000);
  }

  @Test
  void aTankIsFilledOnTheLastDayOfItsZoneBeforeItIsDue() {
    assertThat(visits(firm().tank("A", 30, 250, 10).plan(ZONES))).containsExactly("Mon A");
    assertThat(visits(firm().tank("A", 30, 275, 10).plan(ZONES))).isEmpty();
  }

  @Test
  void theTruckTopsUpAHalfEmptyNeighbourButNotAFullOrAFarOne() {
    Scenario scenario =
        firm()
            .tank("due", 30, 250, 10)
            .tank("half", 30.5, 450, 1)
            .tank("full", 30.5, 800, 1)
            .tank("far", 80, 400, 1);

    assertThat(visits(scenario.plan(ZONES))).containsExactly("Mon due", "Mon half");
  }

  @Test
  void aTankThatIsClosedOnItsDayIsStillServedInTime() {
    Plan plan = firm().tank("A", 30, 250, 10).openOn(DayOfWeek.WEDNESDAY).plan(ZONES);

    assertThat(visits(plan)).containsExactly("Wed A");
  }

  @Test
  void eachVillageKeepsItsWeekday() {
    Scenario scenario = new Scenario().truck("T", 4000).set("effort", "0.05");
    IntStream.range(0, 40)
        .forEach(n -> scenario.tank("A" + n, (n % 2 == 0 ? 10 : 70) + n / 10.0, 600 + 10 * n, 45));
    Plan plan = scenario.simulate(ZONES, 42);

    Map<Integer, Set<DayOfWeek>> days = new HashMap<>();
    plan.shifts()
        .forEach(
            shift ->
                shift
                    .stops()
                    .forEach(
                        stop ->
                            days.computeIfAbsent(
                                    Integer.parseInt(stop.customer().substring(1)) % 2,
                                    village -> new HashSet<>())
                                .add(shift.date().getDayOfWeek())));
    assertThat(days.values())
        .containsExactlyInAnyOrder(Set.of(DayOfWeek.MONDAY), Set.of(DayOfWeek.THURSDAY));
  }
}
