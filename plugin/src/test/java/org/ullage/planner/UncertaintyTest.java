package org.ullage.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ullage.testing.Scenario.MONDAY;
import static org.ullage.testing.Scenario.WEEK;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ullage.plan.Plan;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Reason;
import org.ullage.plan.Stop;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Region;
import org.ullage.region.Tank;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.Histories;
import org.ullage.testing.RandomRegions;
import org.ullage.testing.Scenario;

/** Plans for tanks whose usage is learnt, and so may be wrong. */
class UncertaintyTest {
  private static Plan plan(Region region, Method method, String... settings) {
    Map<String, String> values = new HashMap<>(Map.of("effort", "0.04"));
    for (int n = 0; n < settings.length; n += 2) {
      values.put(settings[n], settings[n + 1]);
    }
    return new Planner(new CrowRoads(), Settings.defaults().with(values))
        .plan(region, WEEK, method, Progress.NONE);
  }

  /** Each tank uses about 10 l a day, give or take a fifth, and was full so many days ago. */
  private static Region learnt(Scenario scenario, int daysAgo) {
    Region region = scenario.region();
    Random random = new Random(3);
    List<Delivery> tickets = new ArrayList<>();
    for (Customer tank : region.customers()) {
      IntStream.range(0, 20)
          .forEach(
              n ->
                  tickets.add(
                      new Delivery(
                          tank.id(),
                          MONDAY.minusDays(daysAgo + 50L * n),
                          400 + random.nextInt(200),
                          true)));
    }
    return region.toBuilder()
        .customers(region.customers().stream().map(tank -> tank.with(null, null)).toList())
        .deliveries(tickets)
        .build();
  }

  @Test
  void aServiceLevelBringsADeliveryForwardButTheDropIsTheExpectedOne() {
    // About 620 l used. It would last 18 more days, unless it has used a quarter more than it
    // seems.
    Region region = learnt(new Scenario().tank("A", 10, 0, 0).truck("T", 5000), 62);
    assertThat(plan(region, Method.LATEST, "service-level", "0.5").shifts()).isEmpty();
    Stop stop = Scenario.stops(plan(region, Method.LATEST, "service-level", "0.99")).get(0);
    assertThat(stop.litres()).isBetween(560.0, 740.0);
    assertThat(stop.reason()).isEqualTo(Reason.MUST_GO);
    assertThat(stop.partial()).isFalse();
  }

  @Test
  void aServiceLevelLeavesRoomOnTheTruck() {
    // Four drops of about 850 l fit 3,600 l, but not if they turn out larger.
    Scenario scenario = new Scenario().truck("T", 3600);
    IntStream.range(0, 4).forEach(n -> scenario.tank("A" + n, 30 + n, 0, 0));
    Region region = learnt(scenario, 85);
    assertThat(plan(region, Method.LATEST, "service-level", "0.5").shifts().get(0).trips())
        .hasSize(1);
    assertThat(plan(region, Method.LATEST, "service-level", "0.99").shifts().get(0).trips())
        .hasSize(2);
  }

  @Test
  void theBalanceCustomerOfTheThesisGetsWhatFillsTheTruck() {
    // Table I.2: drops of 500, 300, 400 and 500 l leave 300 of 2,000 for a tank with room for 850.
    Scenario scenario =
        new Scenario()
            .truck("T", 2000)
            .tank("near", 1, new Tank(2000, 100, 0), 1150, 0)
            .tank("far", 60, new Tank(2000, 100, 0), 1150, 0);
    double[] drops = {500, 300, 400, 500};
    for (int n = 0; n < drops.length; n++) {
      scenario.willCall("C" + n, 10 + n).order("O" + n, "C" + n, -1, 0, drops[n]);
    }
    assertThat(Scenario.stops(plan(scenario.region(), Method.LATEST))).hasSize(4);
    assertThat(Scenario.stops(plan(scenario.region(), Method.LATEST, "balance-customers", "on")))
        .hasSize(5)
        .last()
        .extracting(Stop::customer, Stop::litres, Stop::partial, Stop::reason)
        .containsExactly("near", 300.0, true, Reason.BALANCE);
  }

  @ParameterizedTest
  @EnumSource
  void everyPlanOfALearntRegionPassesTheCheck(Method method) {
    int balanced = 0;
    for (int seed = 0; seed < 8; seed++) {
      Region region = Histories.of(RandomRegions.of(seed, 30 + 10 * seed), MONDAY, 2, 1, seed);
      Plan plan =
          plan(
              region,
              method,
              "balance-customers",
              "on",
              "service-level",
              seed % 2 == 0 ? "0.95" : "0.9999");
      assertThat(PlanCheck.faults(region, plan)).as("seed %d", seed).isEmpty();
      balanced +=
          (int)
              Scenario.stops(plan).stream().filter(stop -> stop.reason() == Reason.BALANCE).count();
    }
    assertThat(balanced).isPositive();
  }
}
