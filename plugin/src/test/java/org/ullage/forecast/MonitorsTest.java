package org.ullage.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ullage.testing.Scenario.MONDAY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ullage.planner.Method;
import org.ullage.planner.PlanRequest;
import org.ullage.region.Caution;
import org.ullage.region.Customer;
import org.ullage.region.Monitor;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.region.Tank;
import org.ullage.region.Usage;
import org.ullage.testing.Scenario;

class MonitorsTest {
  /**
   * Readings such as "M1@4 @2": a serial, or none, and the days before Monday. It uses 10 l a day.
   */
  private static Region region(@Nullable Integer fittedAgo, String readings) {
    Customer tank =
        Customer.builder("A", Scenario.at(1, 1), new Tank(1000, 85, 20))
            .usage(new Usage(3650, ""))
            .monitor(new Monitor("M1", fittedAgo == null ? null : MONDAY.minusDays(fittedAgo)))
            .build();
    List<Reading> rows = new ArrayList<>();
    for (String reading : readings.isEmpty() ? new String[0] : readings.split(" ", -1)) {
      String[] parts = reading.split("@", -1);
      int ago = Integer.parseInt(parts[1]);
      rows.add(new Reading("A", MONDAY.minusDays(ago), 400 + 10.0 * ago, false, null, parts[0]));
    }
    return Region.builder().customers(List.of(tank)).readings(rows).build();
  }

  @ParameterizedTest
  @CsvSource({
    "three quiet days are allowed,              ,  M1@5 M1@4 M1@3,    reporting, 3",
    "a fourth is not,                           ,  M1@6 M1@5 M1@4,    silent,    4",
    "a weekly one may miss one report,          ,  M1@28 M1@21 M1@14, reporting, 14",
    "but not two,                               ,  M1@29 M1@22 M1@15, silent,    15",
    "one long gap is no rhythm,                 ,  M1@20 M1@5,        silent,    5",
    "nor is an outage of a daily one,           ,  M1@20 M1@19 M1@5,  silent,    5",
    "never heard,                               ,  '',                silent,",
    "newly fitted,                              3, '',                waiting,",
    "fitted and not heard since,                4, M1@5,              silent,",
    "another spelling,                          ,  m-1@0,             reporting, 0",
    "a service that sends by customer,          ,  @1,                reporting, 1",
    "a person's reading does not hide silence,  ,  M1@9 @0,           silent,    9",
    "nor do those of the monitor it replaced,   ,  M0@0,              silent,",
    "a reading from the future is not seen,     ,  M1@9 M1@-1,        silent,    9"
  })
  void aMonitorIsJudgedByItsOwnReadings(
      String what,
      @Nullable Integer fittedAgo,
      String readings,
      String state,
      @Nullable Integer heardAgo) {
    MonitorStatus status = new Monitors(region(fittedAgo, readings), MONDAY).of("A").orElseThrow();

    assertThat(status.state()).as(what).hasToString(state);
    assertThat(status.lastHeard()).isEqualTo(heardAgo == null ? null : MONDAY.minusDays(heardAgo));
  }

  @Test
  void theSettingAllowsALongerSilence() {
    Region region = region(null, "M1@10").toBuilder().settings(Map.of("Silent-Days", "10")).build();

    assertThat(new Monitors(region, MONDAY).silent()).isEmpty();
    assertThat(new Monitors(region, MONDAY.plusDays(1)).warnings())
        .containsExactly("Monitor M1 of customer A is silent, and was last heard on 2027-09-24.");
  }

  @Test
  void aSilentMonitorsTankIsNotPlannedAsIfReadingsKeptComing() {
    Region region = region(null, "M1@10 M1@9 M1@8 M1@7 M1@6");
    TankForecast heard = Learning.tanks(region, MONDAY.minusDays(6), 0.9).get(0);
    TankForecast silent = Learning.tanks(region, MONDAY, 0.9).get(0);

    assertThat(heard.tank().caution().monitored()).isTrue();
    assertThat(heard.basis().note()).isEmpty();
    assertThat(silent.basis().note())
        .isEqualTo("the monitor is silent, and was last heard on 2027-09-28");
    assertThat(silent.highL() - silent.lowL()).isGreaterThan(heard.highL() - heard.lowL());
    assertThat(Learning.apply(region, MONDAY, 0.9).customer("A").caution())
        .isEqualTo(silent.tank().caution())
        .returns(false, Caution::monitored);
  }

  @Test
  void aPlanWarnsOfThoseThatAreSilentTodayAndNotOfAllBecauseItStartsLater() {
    Region region = region(null, "M1@1");
    PlanRequest nextWeek = new PlanRequest(MONDAY.plusDays(7), 7, Method.LATEST, Map.of());

    assertThat(nextWeek.warnings(region, MONDAY)).isEmpty();
    assertThat(nextWeek.warnings(region, MONDAY.plusDays(3)))
        .singleElement()
        .asString()
        .contains("M1");
  }
}
