package org.ullage.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ullage.testing.Scenario.MONDAY;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ullage.plan.Plan;
import org.ullage.planner.Method;
import org.ullage.planner.Progress;
import org.ullage.region.Delivery;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.simulation.Simulation;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.Scenario;

/** Each tank may be filled to 1,000 l, and has a safety stock of 200 l. */
class OrderForecastTest {
  private final Scenario scenario =
      new Scenario().truck("T", 5000).willCall("W", 10).fill("O", "W", -1, 3);
  private final List<Delivery> tickets = new ArrayList<>();
  private final List<Reading> readings = new ArrayList<>();

  @Test
  void withNothingKnownItIsTheRoomAboveTheSafetyStock() {
    assertThat(estimate("O")).isEqualTo("800 tank size");
  }

  @Test
  void aFreshGaugeGivesTheRoom() {
    readings.add(new Reading("W", MONDAY.minusDays(1), 35, true));
    assertThat(estimate("O")).isEqualTo("650 gauge");
  }

  @Test
  void anOldGaugeWithNoUsageDoesNot() {
    readings.add(new Reading("W", MONDAY.minusDays(200), 70, true));
    assertThat(estimate("O")).isEqualTo("800 tank size");
  }

  @Test
  void oneEarlierFillIsTakenToRepeat() {
    ticket(-90, 430, true);
    assertThat(estimate("O")).isEqualTo("430 history");
  }

  @Test
  void aLongerHistoryGivesTheMeanOfTheUsualFillAndTheForecastRoom() {
    // 10 l a day: the usual fill is 500 l, and 30 days have made room for 300.
    IntStream.range(0, 20).forEach(n -> ticket(-30 - 50 * n, 500, true));
    assertThat(orders().of("O").orElseThrow().litres()).isCloseTo(400, within(5.0));
    readings.add(new Reading("W", MONDAY, 620, false));
    assertThat(estimate("O")).as("a gauge counts before both").isEqualTo("380 gauge");
  }

  @Test
  void aManagedTankHasItsRoomOnTheOrdersFirstDay() {
    // Known on Wednesday, by when 600 l have become 500.
    scenario.tank("A", 5, 600, 50).fill("P", "A", 1, 4);
    assertThat(estimate("P")).isEqualTo("500 forecast");
  }

  @Test
  void itIsNoMoreThanTheLargestTruckHolds() {
    Region region = new Scenario().truck("T", 600).willCall("W", 10).fill("O", "W", -1, 3).region();
    assertThat(Learning.apply(region, MONDAY, 0.9).orders().get(0).litres()).isEqualTo(600);
  }

  @Test
  void anyTicketThatFillsClosesItAndNoOtherDoes() {
    ticket(0, 700, false);
    assertThat(orders().orders.get(0).isOpenOn(MONDAY)).isTrue();
    ticket(0, 20, true);
    assertThat(orders().orders.get(0).isOpenOn(MONDAY)).isFalse();
  }

  @Test
  void anEstimateOutlivesTheTicketsThatGaveIt() {
    ticket(-90, 430, true);
    Region once = Learning.apply(region(), MONDAY, 0.9);
    assertThat(Learning.apply(once, MONDAY, 0.9).orders().get(0).litres()).isEqualTo(430);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void everyMethodPlansAndSimulatesItWithItsEstimate(Method method) {
    scenario.tank("A", 5, 600, 10).fill("P", "A", -1, 0).set("effort", "0.02");
    Plan simulated =
        new Simulation(new CrowRoads(), scenario.settings(), 7)
            .run(scenario.region(), Scenario.WEEK, method, Progress.NONE);
    for (Plan plan : List.of(scenario.plan(method), simulated)) {
      assertThat(Scenario.stops(plan))
          .extracting(stop -> stop.order() + " " + stop.litres())
          .containsExactlyInAnyOrder("O 800.0", "P 400.0");
      assertThat(plan.atRisk()).isEmpty();
    }
  }

  private void ticket(int day, double litres, boolean filled) {
    tickets.add(new Delivery("W", MONDAY.plusDays(day), litres, filled));
  }

  private Region region() {
    return scenario.region().toBuilder().deliveries(tickets).readings(readings).build();
  }

  private OrderForecast orders() {
    return new OrderForecast(region(), MONDAY);
  }

  private String estimate(String order) {
    FillEstimate estimate = orders().of(order).orElseThrow();
    return Math.round(estimate.litres()) + " " + estimate.source();
  }
}
