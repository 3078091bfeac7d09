package org.ullage.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ullage.testing.Scenario.MONDAY;
import static org.ullage.testing.Scenario.WEEK;
import static org.ullage.testing.Scenario.visits;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Shift;
import org.ullage.region.Horizon;
import org.ullage.region.Level;
import org.ullage.region.Region;
import org.ullage.testing.Cases;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.RandomRegions;
import org.ullage.testing.Scenario;

/** A plan that starts from an earlier one keeps its word. */
class KeepTest {
  private static final Settings QUICK = Settings.defaults().with(Map.of("effort", "0.05"));

  private static Plan replan(Scenario scenario, Method method, Plan earlier) {
    return new Planner(new CrowRoads(), scenario.settings())
        .replan(scenario.region(), WEEK, method, List.of(), earlier, Progress.NONE);
  }

  private static Set<List<Object>> stops(Plan plan) {
    return plan.shifts().stream()
        .flatMap(
            shift ->
                shift.stops().stream()
                    .map(stop -> List.<Object>of(shift.date(), shift.vehicle(), stop.customer())))
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @EnumSource
  void oneGaugeChangesFewStops(Method method) {
    Region region = Cases.small().region();
    Plan first =
        new Planner(new CrowRoads(), QUICK.with(Map.of("effort", "0.3")))
            .plan(region, WEEK, method, Progress.NONE);
    String read =
        Scenario.stops(first).stream()
            .filter(stop -> stop.levelL() != null)
            .findFirst()
            .orElseThrow()
            .customer();
    Region changed =
        region.toBuilder()
            .customers(
                region.customers().stream()
                    .map(
                        each ->
                            each.id().equals(read)
                                ? each.withLevel(new Level(each.level().litres() - 20, MONDAY))
                                : each)
                    .toList())
            .build();

    Plan next =
        new Planner(new CrowRoads(), QUICK.with(Map.of("seed", "2")))
            .replan(changed, WEEK, method, List.of(), first, Progress.NONE);

    assertThat(stops(first)).hasSizeGreaterThan(15);
    assertThat(stops(first).stream().filter(stop -> !stops(next).contains(stop)))
        .hasSizeLessThanOrEqualTo(1);
    assertThat(stops(next).size()).isLessThanOrEqualTo(stops(first).size() + 1);
  }

  @Test
  void aChangeIsMadeOnlyIfItSavesMoreThanItCostsAndTomorrowCostsMore() {
    // Moving B to A's trip saves a shift of about 200.
    Scenario scenario =
        new Scenario()
            .truck("T", 5000)
            .tank("A", 30, 200, 1)
            .tank("B", 20, 205, 1)
            .set("cost-per-change", "55");
    Plan thisWeek =
        scenario.plan(
            Method.LATEST,
            new Lock(MONDAY, "A", null, null),
            new Lock(WEEK.date(1), "B", null, null));
    Plan later =
        scenario.plan(
            Method.LATEST,
            new Lock(MONDAY, "A", null, null),
            new Lock(WEEK.date(4), "B", null, null));

    assertThat(visits(replan(scenario, Method.SEARCH, thisWeek))).containsExactly("Mon A", "Tue B");
    assertThat(replan(scenario, Method.SEARCH, later).shifts())
        .singleElement()
        .extracting(Shift::date)
        .isEqualTo(MONDAY);
  }

  @Test
  void itSaysWhatChangedAndWhy() {
    Scenario scenario = new Scenario().truck("T", 5000).tank("A", 30, 300, 30).willCall("B", 30);
    Plan first = scenario.plan(Method.SEARCH);
    Plan next = replan(scenario.holiday(3).order("O", "B", -1, 2, 400), Method.SEARCH, first);

    assertThat(visits(first)).containsExactly("Thu A");
    assertThat(next.notes())
        .contains(
            "A on 2027-10-07 by T moves to 2027-10-06 by T: that truck does not work then.",
            "B on 2027-10-06 by T is new: it is for order O.");
  }

  @Test
  void onRandomRegionsAnEarlierPlanNeverCausesAFault() {
    for (int seed = 0; seed < 8; seed++) {
      Planner planner = new Planner(new CrowRoads(), QUICK);
      Method method = Method.values()[seed % Method.values().length];
      // It was made for another region, so its customers, orders and trucks are all in doubt.
      Plan earlier =
          planner.plan(RandomRegions.of(seed + seed % 2, 50), WEEK, method, Progress.NONE);
      Region region = RandomRegions.of(seed, 45);

      Plan next =
          planner.replan(
              region,
              new Horizon(WEEK.date(seed % 3), 7),
              method,
              List.of(),
              earlier,
              Progress.NONE);

      assertThat(PlanCheck.faults(region, next)).as("seed %d", seed).isEmpty();
    }
  }
}
