package org.ullage.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ullage.plan.Plan;
import org.ullage.plan.Rules;
import org.ullage.plan.Stop;
import org.ullage.planner.Method;
import org.ullage.region.Tank;
import org.ullage.region.Vehicle;
import org.ullage.testing.Scenario;

class FleetOutlookTest {
  /** The truck has the hours for one trip a day, so it can bring five trips' litres a week. */
  @ParameterizedTest
  @CsvSource({
    "5.5, 0.50, 1",
    "5.5, 0.65, 0.5",
    "5.5, 0.80, 0",
    "4.6, 0.40, 1",
    "4.6, 0.51, 0",
    "1.0, 0.40, 0"
  })
  void stockingIsUrgentWhileTheTanksAreLowAndTheTrucksCannotCatchUp(
      double tripsUsedAWeek, double shareLeft, double urgency) {
    Scenario scenario =
        new Scenario()
            .truck(
                Vehicle.builder("T", "D", 8000)
                    .days(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY))
                    .hours(Scenario.hours(6, 14))
                    .build());
    IntStream.range(0, 3)
        .forEach(n -> scenario.tank("K" + n, 150, new Tank(10_000, 100, 20), 2150 + 100 * n, 100));
    Plan plan = scenario.plan(Method.LATEST);
    double deliveredL = Scenario.stops(plan).stream().mapToDouble(Stop::litres).sum();
    double usableL = 20 * deliveredL;
    double[] usageL = new double[Season.WEEKS];
    Arrays.fill(usageL, tripsUsedAWeek * deliveredL / 3);
    FleetOutlook outlook =
        new FleetOutlook(
            scenario.region(),
            new Turns(scenario.region(), Rules.DEFAULT),
            Scenario.MONDAY,
            usageL,
            usableL,
            shareLeft * usableL + usageL[0] - deliveredL);

    assertThat(plan.shifts()).hasSize(3);
    assertThat(outlook.urgency(plan.shifts())).isCloseTo(urgency, within(1e-6));
  }
}
