package org.ullage.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ullage.testing.Scenario.MONDAY;
import static org.ullage.testing.Scenario.MON_SAT;

import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ullage.planner.Progress;
import org.ullage.region.BadInputException;
import org.ullage.region.Depot;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.RandomRegions;
import org.ullage.testing.Scenario;

class StudyTest {
  /** One tank at km 10, due on Saturday, and a truck at each of two depots, at km 0 and km 40. */
  private static final Region TWO_DEPOTS =
      new Scenario()
              .tank("A", 10, 750, 100)
              .truck("T", 5000)
              .truck(Vehicle.builder("U", "E", 5000).days(MON_SAT).build())
              .region()
              .toBuilder()
              .depots(List.of(depot("D", 0), depot("E", 40)))
              .build();

  private static Depot depot(String id, double km) {
    return Depot.builder(id, Scenario.at(km, 0)).build();
  }

  /** Both texts are words such as "alpha=0.3,0.5". */
  private static Study study(Region region, String now, String vary, boolean alone, int seeds) {
    Map<String, String> values =
        new HashMap<>(Map.of("start", MONDAY.toString(), "days", "7", "effort", "0.02"));
    pairs(now).forEach((key, list) -> values.put(key, list.get(0)));
    return new Study(region, new StudyRun(values), pairs(vary), alone, seeds);
  }

  private static Map<String, List<String>> pairs(String words) {
    Map<String, List<String>> pairs = new LinkedHashMap<>();
    for (String word : words.isEmpty() ? new String[0] : words.split(" ", -1)) {
      pairs.put(word.split("=", 2)[0], List.of(word.split("=", 2)[1].split(",", -1)));
    }
    return pairs;
  }

  private static StudyResult found(Region region, String now, String vary) {
    return study(region, now, vary, true, 1)
        .run(new CrowRoads(), List.of(), Progress.NONE)
        .orElseThrow();
  }

  private static List<String> runs(Study study, String... keys) {
    return study.runs().stream()
        .map(run -> List.of(keys).stream().map(run::text).collect(Collectors.joining(" ")))
        .toList();
  }

  /** Made-up outcomes of 1,000 l each, in the order of the runs: km, and late orders. */
  private static StudyResult judged(Study study, double[] km, double[] late) {
    Map<StudyRun, StudyRun.Outcome> outcomes = new HashMap<>();
    for (int n = 0; n < km.length; n++) {
      outcomes.put(
          study.runs().get(n),
          new StudyRun.Outcome(
              Map.of("litres", 1000.0, "km", km[n], "late_orders", late[n]), List.of()));
    }
    return study.findings(outcomes).orElseThrow();
  }

  @Test
  void everyCombinationIsRunOnceAfterThingsAsTheyAre() {
    String vary = "alpha=.40,0.5 forecast-weeks=13,26";

    assertThat(runs(study(TWO_DEPOTS, "", vary, false, 1), "method", "alpha", "forecast-weeks"))
        .containsExactly(
            "clusters 0.4 13", "clusters 0.4 26", "clusters 0.5 13", "clusters 0.5 26");
    assertThat(runs(study(TWO_DEPOTS, "seed=7", vary, true, 2), "alpha", "forecast-weeks", "seed"))
        .containsExactly("0.4 13 7", "0.4 13 8", "0.5 13 7", "0.5 13 8", "0.4 26 7", "0.4 26 8");
  }

  @Test
  void aMethodIsNotRunAgainForASettingThatItDoesNotRead() {
    assertThat(
            runs(
                study(TWO_DEPOTS, "", "method=latest,period alpha=0.3,0.5", false, 1),
                "method",
                "alpha"))
        .containsExactly("latest 0.4", "period 0.3", "period 0.5");
  }

  @Test
  void aManagersQuestionsAreAnsweredByHand() {
    StudyResult findings =
        found(TWO_DEPOTS, "method=latest", "without-truck=each closed-depot=D days-off=sat");

    assertThat(findings.rows())
        .extracting(
            row ->
                "%s: %.0f km, %.0f l"
                    .formatted(row.label(), row.figure("km"), row.figure("litres")))
        .containsExactly(
            "as now: 20 km, 750 l",
            "without-truck=T: 60 km, 750 l",
            "without-truck=U: 20 km, 750 l",
            "closed-depot=D: 60 km, 750 l",
            "days-off=Sat: 20 km, 650 l");
    assertThat(findings.chosen().label()).isEqualTo("as now");
  }

  @Test
  void aClosedDepotsTrucksMoveAndADayCanBeAdded() {
    assertThat(WhatIf.CLOSED_DEPOT.applyTo(TWO_DEPOTS, "D").vehicles())
        .extracting(Vehicle::depot)
        .containsExactly("E", "E");
    assertThat(WhatIf.DAYS_ON.applyTo(TWO_DEPOTS, "Sun").vehicle("T").days())
        .containsExactly(DayOfWeek.values());
  }

  @Test
  void theCheapestThatIsAsSafeIsChosenAndLuckIsNamed() {
    Study study = study(TWO_DEPOTS, "", "alpha=0.3,0.5", false, 2);
    double[] lastIsLate = {0, 0, 0, 0, 0, 1};
    StudyResult clear = judged(study, new double[] {99, 101, 89, 91, 50, 50}, lastIsLate);
    StudyResult close = judged(study, new double[] {90, 110, 85, 105, 50, 50}, lastIsLate);

    assertThat(clear.chosen().label()).isEqualTo("alpha=0.3");
    assertThat(clear.chosen().figure("cost_spread")).isCloseTo(Math.sqrt(2), within(1e-9));
    assertThat(clear.verdict().get(1)).contains("10.0% less", "more than the runs differ by");
    assertThat(close.verdict().get(1)).contains("5.0% less", "may be luck");
  }

  @Test
  void aLowerPriceIsNoSaving() {
    assertThat(found(TWO_DEPOTS, "method=latest", "cost-per-vehicle-day=0").rows())
        .extracting(row -> row.figure("cost_change"))
        .containsExactly(0.0, 0.0);
  }

  @Test
  void aSimulationShowsThatDailyPlansKeepMoreOrders() {
    // The order is placed on Tuesday for Thursday. A weekly plan sees it too late.
    Region region =
        new Scenario()
            .tank("A", 10, 1000, 100)
            .willCall("B", 10)
            .order("O", "B", 1, 3, 500)
            .truck("T", 5000)
            .region();
    StudyResult findings = found(region, "method=latest days=14 replan-every=7", "replan-every=1");

    assertThat(findings.rows())
        .extracting(row -> row.figure("late_orders"))
        .containsExactly(1.0, 0.0);
    assertThat(findings.rows().get(0).weeklyLitres()).hasSize(2);
  }

  @Test
  void aNoisyStudyShowsWhatMonitorsAreWorth() {
    Scenario scenario = new Scenario().truck("T", 10_000);
    for (int tank = 0; tank < 30; tank++) {
      scenario.tank("C" + tank, 5 + tank, 400 + 20 * tank, 25);
    }
    List<StudyResult.VariantRow> rows =
        found(
                scenario.region(),
                "method=latest days=140 replan-every=7 noise=2 monitored=0 service-level=0.5",
                "monitored=1")
            .rows();

    assertThat(rows.get(0).figures()).containsKeys("run_outs", "emergencies");
    assertThat(rows.get(1).figure("below_safety_tank_days"))
        .isLessThan(rows.get(0).figure("below_safety_tank_days"));
  }

  @Test
  void anyNumberOfThreadsAndAnyOrderOfRunsGiveTheSameFindings() {
    Region region = RandomRegions.of(3, 60);
    Study study = study(region, "threads=3", "method=search,clusters,period", false, 2);
    Map<StudyRun, StudyRun.Outcome> oneByOne = new HashMap<>();
    for (int n = study.runs().size() - 1; n >= 0; n--) {
      StudyRun copy = new StudyRun(Map.copyOf(study.runs().get(n).values()));
      oneByOne.put(copy, copy.perform(region, new CrowRoads(), List.of(), Progress.NONE));
    }

    assertThat(study.run(new CrowRoads(), List.of(), Progress.NONE).orElseThrow().rows())
        .hasSize(3)
        .isEqualTo(study.findings(oneByOne).orElseThrow().rows());
  }

  @Test
  void aStoppedStudyHasOnlyTheVariantsThatWereFinished() {
    Study study = study(TWO_DEPOTS, "", "alpha=0.3,0.5", false, 2);
    StudyResult half = judged(study, new double[5], new double[5]);
    Progress cancelled =
        new Progress() {
          @Override
          public void at(String step, double shareDone) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };

    assertThat(half.rows()).hasSize(2);
    assertThat(half.verdict()).last().asString().endsWith("unfinished: 1.");
    assertThat(study.run(new CrowRoads(), List.of(), cancelled)).isEmpty();
  }

  @Test
  void aRunsRefusalReachesTheCaller() {
    assertThatThrownBy(() -> found(TWO_DEPOTS, "days=40", "alpha=0.3"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("at most 35 days");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | alfa=0.3 | 1 | There is no \"alfa\" to vary",
        "'' | alpha=0.3,40 | 1 | Setting alpha is \"40\"",
        "'' | alpha=0.3, | 1 | A value for alpha is missing",
        "method=search | alpha=0.3 | 1 | Study it with clusters or period",
        "'' | method=search,best | 1 | There is no method \"best\"",
        "'' | without-truck=V | 1 | Choose from T, U",
        "'' | without-truck=T;U | 1 | leaves no truck at work",
        "'' | closed-depot=D;E | 1 | leaves no truck at work",
        "'' | days-off=Caturday | 1 | Choose from Mon, Tue",
        "'' | replan-every=1 | 1 | only in a simulation",
        "replan-every=7 | replan-every=0 | 1 | a whole number from 1",
        "'' | monitored=1 | 1 | only in a noisy simulation",
        "replan-every=7 noise=1 | monitored=all | 1 | It must be a number",
        "'' | threads=1,2 | 1 | threads cannot be varied",
        "from=2030-01-01 | alpha=0.3 | 1 | Give a day from 2027-10-04",
        "'' | seed=1,2 | 2 | not both",
        "'' | alpha=0.3 | 0 | at least one seed",
        "'' | alpha=0.3 | 501 | at most 1000 runs"
      })
  void mistakesAreRefusedBeforeAnyRun(String now, String vary, int seeds, String message) {
    assertThatThrownBy(() -> study(TWO_DEPOTS, now, vary, false, seeds))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
