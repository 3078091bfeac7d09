package org.ullage.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ullage.testing.Scenario.MONDAY;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ullage.plan.Plan;
import org.ullage.planner.Method;
import org.ullage.planner.Planner;
import org.ullage.planner.Progress;
import org.ullage.planner.Settings;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Level;
import org.ullage.region.Region;
import org.ullage.region.Usage;
import org.ullage.region.Weather;
import org.ullage.simulation.Simulation;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.Scenario;

/**
 * The tank has a K-factor of 5, and each day has 30 degree days (°F), so it uses 6 gallons, or 22.7
 * l. It may be filled to 1,000 l, and has a safety stock of 200 l.
 */
class KFactorTest {
  private static final double DAY_L = 6 * 3.785411784;

  private final Scenario scenario = new Scenario().truck("T", 5000).tank("A", 5, 0, 0);
  private final List<Delivery> tickets = new ArrayList<>();
  private Customer tank = scenario.region().customer("A").with(null, Usage.stated(null, "", 5.0));
  private List<Weather> weather =
      MONDAY
          .minusDays(800)
          .datesUntil(MONDAY.plusDays(60))
          .map(date -> new Weather(date, 18.3 - 30 / 1.8))
          .toList();

  @Test
  void aLevelAndAKFactorAreEnough() {
    tank = tank.withLevel(new Level(700, MONDAY.minusDays(10)));
    TankForecast forecast = forecast(Learning.NO_CAUTION);
    assertThat(forecast.basis().usage()).isEqualTo("k-factor");
    assertThat(forecast.usageL(MONDAY)).isCloseTo(DAY_L, within(0.01));
    assertThat(forecast.levelL()).isCloseTo(700 - 10 * DAY_L, within(0.1));
    assertThat(forecast.heating().orElseThrow().degreeDaysFPerGallon()).isCloseTo(5, within(1e-9));
    // 273 l above the safety stock last for 12 days. With a margin of a third they last for 6 or 7.
    assertThat(forecast.dueDate()).contains(MONDAY.plusDays(12));
    assertThat(forecast(0.95).dueDate().orElseThrow())
        .isBetween(MONDAY.plusDays(5), MONDAY.plusDays(7));
  }

  @Test
  void soAreOneTicketAndAKFactor() {
    tickets.add(new Delivery("A", MONDAY.minusDays(20), 123, true));
    assertThat(forecast(0.9).levelL()).isCloseTo(1000 - 20 * DAY_L, within(0.1));
  }

  @Test
  void withNoWeatherItMeetsATemperateYearAndSaysSo() {
    weather = List.of();
    tank = tank.withLevel(new Level(700, MONDAY));
    TankForecast forecast = forecast(0.9);
    // The coldest day is 2 °C, which is 29.3 degree days (°F).
    assertThat(forecast.usageL(LocalDate.of(2028, 1, 21)))
        .isCloseTo(DAY_L * 29.3 / 30, within(0.1));
    assertThat(forecast.usageL(LocalDate.of(2028, 7, 21))).isLessThan(0.15 * DAY_L);
    assertThat(forecast.basis().note()).contains("no weather");
  }

  @Test
  void aSummerWithNoDegreeDaysStillLeavesDoubt() {
    weather =
        weather.stream()
            .map(
                day ->
                    day.date().isAfter(MONDAY.minusDays(101)) ? new Weather(day.date(), 25) : day)
            .toList();
    tickets.add(new Delivery("A", MONDAY.minusDays(100), 500, true));
    TankForecast forecast = forecast(0.9);
    assertThat(forecast.levelL()).isEqualTo(1000);
    assertThat(forecast.lowL()).isLessThan(800);
  }

  @Test
  void ticketsTakeOver() {
    IntStream.range(0, 12)
        .forEach(n -> tickets.add(new Delivery("A", MONDAY.minusDays(10 + 50L * n), 500, true)));
    TankForecast forecast = forecast(0.9);
    assertThat(forecast.basis().usage()).isEqualTo("history");
    assertThat(forecast.usageL(MONDAY)).isCloseTo(10, within(0.3));
  }

  @Test
  void aStatedUsageCountsBeforeIt() {
    tank = tank.with(new Level(700, MONDAY), Usage.stated(3650.0, "", 5.0));
    assertThat(forecast(0.9).usageL(MONDAY)).isEqualTo(10);
  }

  @Test
  void theFirstDayIsPlannedAndSimulatedWithNoTickets() {
    // Wednesday would end at 260 - 3 x 22.7 = 192 l.
    tank = tank.withLevel(new Level(260, MONDAY));
    Settings settings = scenario.set("service-level", "0.5").set("effort", "0.02").settings();
    Plan plan =
        new Planner(new CrowRoads(), settings)
            .plan(region(), Scenario.WEEK, Method.LATEST, Progress.NONE);
    Plan simulated =
        new Simulation(new CrowRoads(), settings, 7)
            .run(region(), Scenario.WEEK, Method.LATEST, Progress.NONE);
    for (Plan each : List.of(plan, simulated)) {
      assertThat(Scenario.visits(each)).containsExactly("Wed A");
      assertThat(Scenario.stops(each).get(0).litres()).isCloseTo(740 + 2 * DAY_L, within(0.2));
    }
  }

  private Region region() {
    return scenario.region().toBuilder()
        .customers(List.of(tank))
        .deliveries(tickets)
        .weather(weather)
        .build();
  }

  private TankForecast forecast(double serviceLevel) {
    return Learning.tanks(region(), MONDAY, serviceLevel).get(0);
  }
}
