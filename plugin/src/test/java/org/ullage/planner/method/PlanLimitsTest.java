package org.ullage.planner.method;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ullage.plan.Cause;
import org.ullage.planner.Method;
import org.ullage.planner.Planner;
import org.ullage.planner.Progress;
import org.ullage.planner.Settings;
import org.ullage.region.BadInputException;
import org.ullage.region.Depot;
import org.ullage.region.Horizon;
import org.ullage.region.Place;
import org.ullage.region.Position;
import org.ullage.region.Region;
import org.ullage.roads.DistanceMatrix;
import org.ullage.roads.Roads;
import org.ullage.schedule.Candidate;
import org.ullage.schedule.Drop;
import org.ullage.schedule.Schedule;
import org.ullage.testing.Scenario;

class PlanLimitsTest {
  /** Fails the test if anything is measured. */
  private static final class Unused implements Roads {
    @Override
    public Optional<Cause> obstacle(Place place) {
      return Optional.empty();
    }

    @Override
    public DistanceMatrix matrix(List<? extends Place> from, List<? extends Place> to) {
      throw new AssertionError("distances were measured before the refusal");
    }

    @Override
    public List<Position> shape(Place from, Place to) {
      throw new AssertionError("a route was drawn before the refusal");
    }

    @Override
    public void close() {}
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "100001 | 1   | 1    | 7  | at most 100,000 customers, and the region has 100,001",
        "1      | 201 | 1    | 7  | at most 200 depots, and the region has 201",
        "1      | 1   | 2001 | 7  | at most 2,000 vehicles, and the region has 2,001",
        "31000  | 1   | 1    | 33 | for 31,000 customers covers at most 32 days, not 33"
      })
  void tooLargeAPlanIsRefusedBeforeAnyDistanceIsMeasured(
      int customers, int depots, int trucks, int days, String message) {
    Scenario scenario = new Scenario();
    IntStream.range(0, customers).forEach(n -> scenario.willCall("C" + n, 1));
    IntStream.range(0, trucks).forEach(n -> scenario.truck("T" + n, 9000));
    Region region =
        scenario.region().toBuilder()
            .depots(
                IntStream.range(0, depots)
                    .mapToObj(
                        n -> Depot.builder("D".repeat(1 + n), Scenario.at(0, 0)).gates(1).build())
                    .toList())
            .build();
    Planner planner = new Planner(new Unused(), Settings.defaults());
    Horizon horizon = new Horizon(Scenario.MONDAY, days);

    assertThatThrownBy(() -> planner.plan(region, horizon, Method.SEARCH, Progress.NONE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static Candidate tank(int schedules, int drops) {
    Schedule schedule = new Schedule(Collections.nCopies(drops, new Drop(0, List.of())), 0);
    return new Candidate(
        new Scenario().willCall("A", 1).region().customer("A"),
        List.of(),
        null,
        Collections.nCopies(schedules, schedule),
        List.of(),
        0,
        false,
        null,
        null,
        null);
  }

  @Test
  void aTankWithTooManySchedulesIsNamed() {
    assertThatThrownBy(() -> new PlanLimits().count(List.of(tank(1000, 1), tank(1001, 1))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Customer A has 1,001 delivery schedules");
  }

  @Test
  void theDropsOfAllTanksCountTogether() {
    PlanLimits limits = new PlanLimits();
    limits.count(Collections.nCopies(1500, tank(100, 10)));

    assertThatThrownBy(() -> limits.count(List.of(tank(1, 1))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("more than 1,500,000 deliveries");
  }
}
