package org.ullage.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ullage.testing.Scenario.MONDAY;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ullage.forecast.Backtest;
import org.ullage.forecast.Forecast;
import org.ullage.plan.Figures;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Reason;
import org.ullage.plan.Stop;
import org.ullage.planner.Method;
import org.ullage.planner.Progress;
import org.ullage.planner.Settings;
import org.ullage.region.Customer;
import org.ullage.region.Horizon;
import org.ullage.region.Monitor;
import org.ullage.region.Profile;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.region.Usage;
import org.ullage.region.Weather;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.RandomRegions;
import org.ullage.testing.Scenario;

class NoiseTest {
  /** Five years from 2009, of which December 2010 is bitter. */
  private static final List<Weather> WEATHER =
      LocalDate.of(2009, 1, 1)
          .datesUntil(LocalDate.of(2014, 1, 1))
          .map(
              date ->
                  new Weather(
                      date,
                      10
                          - 7 * Math.cos((date.getDayOfYear() - 20) / 58.1)
                          + 3 * Math.sin(date.toEpochDay() / 5.0)
                          - (YearMonth.from(date).equals(YearMonth.of(2010, 12)) ? 8 : 0)))
          .toList();

  private static Region houses(int count, double truckL) {
    Scenario scenario = new Scenario().truck("T", truckL).truck("U", truckL);
    IntStream.range(0, count)
        .forEach(n -> scenario.tank("C" + n, 2 + n % 25, 300 + 37 * n % 700, 0));
    Region region = scenario.region();
    return region.toBuilder()
        .profiles(
            List.of(
                new Profile(
                    "heating",
                    List.of(14.0, 12.0, 11.0, 8.0, 5.0, 4.0, 3.0, 3.0, 5.0, 8.0, 12.0, 14.0))))
        .customers(
            region.customers().stream()
                .map(tank -> tank.with(tank.level(), new Usage(4000, "heating")))
                .toList())
        .build();
  }

  private static Simulation.Outcome run(
      Region region, int days, int every, Noise noise, String level) {
    return new Simulation(
            new CrowRoads(),
            Settings.defaults().with(Map.of("effort", "0.01", "service-level", level)),
            every)
        .run(region, new Horizon(MONDAY, days), Method.LATEST, noise, Progress.NONE);
  }

  private static Figures.Mishaps mishaps(Simulation.Outcome outcome) {
    return Figures.of(outcome.truth(), outcome.plan()).mishaps().orElseThrow();
  }

  @Test
  void atTheUsualNoiseThePlainRuleIsOffByAbout18Percent() {
    PlannerRecords records =
        new PlannerRecords(
            houses(300, 9000), new Horizon(MONDAY, 7), new Noise(1, WEATHER, 2013, 0), 1);
    assertThat(
            new Backtest(records.files(MONDAY), MONDAY.minusYears(1), MONDAY)
                .score()
                .orElseThrow()
                .plainError())
        .isBetween(0.15, 0.21);
  }

  @Test
  void thePlannerSeesNoLevelNoUsageAndNoComingWeather() {
    PlannerRecords records =
        new PlannerRecords(
            houses(10, 9000), new Horizon(MONDAY, 90), new Noise(1, WEATHER, 2010, 0.2), 1);
    records.readMonitors(MONDAY, tank -> 500);
    Region files = records.files(MONDAY);
    assertThat(files.customers()).allMatch(tank -> tank.level() == null && tank.usage() == null);
    assertThat(files.weather()).isNotEmpty().allMatch(day -> day.date().isBefore(MONDAY));
    assertThat(files.readings()).hasSize(2);
  }

  @Test
  void aHardWinterTakesMoreGas() {
    ToDoubleFunction<Integer> december =
        winter -> {
          Region truth =
              new PlannerRecords(
                      houses(20, 9000),
                      new Horizon(MONDAY, 90),
                      new Noise(1, WEATHER, winter, 0),
                      1)
                  .truth;
          return truth.customers().stream()
              .mapToDouble(
                  tank ->
                      Forecast.of(truth).usageL(tank, LocalDate.of(2027, 12, 15))
                          + Forecast.of(truth).usageL(tank, LocalDate.of(2027, 12, 30)))
              .sum();
        };
    assertThat(december.applyAsDouble(2010)).isGreaterThan(1.3 * december.applyAsDouble(2011));
    assertThatThrownBy(() -> december.applyAsDouble(2018))
        .hasMessageContaining("lacks the winter of 2018");
  }

  @Test
  void withoutCautionTanksRunLowTrucksRunShortAndCallersAreServedNextDay() {
    Region region = houses(150, 2400);
    Noise noise = new Noise(1.5, WEATHER, 2010, 0);
    Simulation.Outcome rash = run(region, 84, 7, noise, "0.5");
    assertThat(mishaps(rash).emergencies()).isGreaterThan(20);
    assertThat(mishaps(rash).failedTrips()).isPositive();
    assertThat(mishaps(run(region, 84, 7, noise, "0.99")).emergencies())
        .isLessThan(mishaps(rash).emergencies() / 4);
    // A call comes under 150 l, and only a Sunday or an empty truck can keep a caller waiting. But
    // a quarter of the customers call only once they are dry.
    List<Double> found =
        Scenario.stops(rash.plan()).stream()
            .filter(stop -> stop.reason() == Reason.EMERGENCY)
            .map(Stop::levelL)
            .sorted()
            .toList();
    assertThat(found).allMatch(level -> level <= 150);
    List<Double> noticed = found.stream().filter(level -> level > 0).toList();
    assertThat(found.size() - noticed.size()).isBetween(1, found.size() / 4);
    assertThat(noticed.get(noticed.size() / 4)).isGreaterThan(100);
    assertThat(rash.plan().shifts())
        .allSatisfy(shift -> assertThat(shift.trips()).allMatch(trip -> trip.litres() <= 2400.2));
  }

  @Test
  void everyLitreIsAccountedForAndARunRepeats() {
    Region region = RandomRegions.of(4, 60);
    Noise noise = new Noise(1, WEATHER, null, 0.3);
    Simulation.Outcome outcome = run(region, 21, 2, noise, "0.9");
    assertThat(run(region, 21, 2, noise, "0.9").plan()).isEqualTo(outcome.plan());
    // The check follows the true levels by itself. Only hours may give way to a larger drop.
    assertThat(PlanCheck.faults(outcome.truth(), outcome.plan()))
        .allMatch(fault -> fault.contains("hours") || fault.contains("does not fit the tank"));
  }

  @Test
  void aTankThatNoTruckReachesInTimeRunsDryOncePerFill() {
    // It lasts about three days, and is open on Mondays only.
    Region region =
        new Scenario().truck("T", 5000).tank("A", 5, 100, 300).openOn(DayOfWeek.MONDAY).region();
    Figures.Mishaps mishaps =
        mishaps(run(region, 21, 7, new Noise(0.2, List.of(), null, 0), "0.95"));
    assertThat(mishaps.runOuts()).isEqualTo(3);
    assertThat(mishaps.emergencies()).isEqualTo(2);
  }

  @Test
  void theTanksThatNameAMonitorAreTheMonitoredOnes() {
    Region plain = houses(10, 9000);
    List<Customer> tanks = new ArrayList<>(plain.customers());
    tanks.set(7, tanks.get(7).toBuilder().monitor(new Monitor("M7", null)).build());
    tanks.set(9, tanks.get(9).toBuilder().monitor(new Monitor("M9", null)).build());
    Region region = plain.toBuilder().customers(tanks).build();
    PlannerRecords records =
        new PlannerRecords(
            region,
            new Horizon(MONDAY, 7),
            new Noise(1, WEATHER, 2010, Noise.monitoredIn(region)),
            1);

    records.readMonitors(MONDAY, tank -> 500);

    assertThat(records.files(MONDAY).readings())
        .map(Reading::customer)
        .containsExactlyInAnyOrder(tanks.get(7).id(), tanks.get(9).id());
  }
}
