package org.ullage.clusters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ullage.plan.Rules;
import org.ullage.region.Customer;
import org.ullage.region.Region;
import org.ullage.region.StatedDistance;
import org.ullage.region.Vehicle;
import org.ullage.roads.DriveTable;
import org.ullage.roads.Roads;
import org.ullage.schedule.Candidate;
import org.ullage.schedule.Reach;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.Scenario;

/** The worked examples of Hulshof (2008). Tables 4.2 and H.1 are with the schedules. */
class ThesisExamplesTest {
  private static Selected mustGo(String id, int latestDay, int deliveries, String... types) {
    Customer customer = new Scenario().tank(id, 1, 500, 10).region().customer(id);
    Set<Vehicle> vehicles =
        Arrays.stream(types)
            .map(type -> Vehicle.builder(type, "D", 1).type(type).days(Set.of()).build())
            .collect(Collectors.toSet());
    return new Selected(
        new Candidate(
            customer, List.of(customer), null, List.of(), List.of(), 1, false, null, null, null),
        true,
        latestDay,
        deliveries,
        vehicles);
  }

  @Test
  void table41SortsTheMustGoCustomers() {
    List<Selected> shuffled =
        List.of(
            mustGo("E", 4, 1, "narrow", "wide"),
            mustGo("C", 3, 1, "narrow", "wide"),
            mustGo("B", 3, 2, "narrow", "wide"),
            mustGo("D", 4, 1, "narrow"),
            mustGo("A", 3, 2, "narrow"));

    assertThat(shuffled.stream().sorted(Selected.SEED_ORDER))
        .extracting(each -> each.customer().id())
        .containsExactly("A", "B", "C", "D", "E");
  }

  @Test
  void figure31TheDetourOfCustomerTwoIsTwenty() {
    Region region =
        new Scenario()
            .tank("1", 10, 500, 10).tank("2", 13, 500, 10).region().toBuilder()
                .distances(
                    List.of(
                        new StatedDistance("D", "1", 100, 50),
                        new StatedDistance("D", "2", 90, 90),
                        new StatedDistance("1", "2", 30, 80)))
                .build();
    DriveTable driveTable =
        new DriveTable(Roads.stated(region), region.depots(), region.customers());
    Function<DistanceType, Double> toSeed =
        type ->
            new Distance(type, driveTable)
                .toSeed(region.customer("2"), region.customer("1"), region.depot("D"));

    assertThat(toSeed.apply(DistanceType.DETOUR)).isEqualTo(20);
    assertThat(toSeed.apply(DistanceType.ROAD_KM)).isEqualTo(30);
    assertThat(toSeed.apply(DistanceType.EUCLIDEAN)).isCloseTo(3, within(1e-6));
    // All the drives come to 220 km in 220 minutes, so a minute is scaled to a km.
    assertThat(toSeed.apply(DistanceType.ROAD_TIME)).isEqualTo(80);
  }

  @Test
  void equation46ForwardingIsDearerForAnEmptierTankAndANearerSeed() {
    assertThat(Objective.DISTANCE.ofForwarding(80, 16)).isEqualTo(25.6);
    assertThat(Objective.DISTANCE.ofForwarding(40, 16)).isEqualTo(3.2);
    assertThat(Objective.DISTANCE.ofForwarding(80, 1)).isEqualTo(51.2);
    assertThat(Objective.DISTANCE.ofForwarding(80, 0)).isFinite();
  }

  /** A drop of 50% at 4 km, against 80% next period at 16 km, before the scaling to km. */
  @ParameterizedTest
  @CsvSource({
    "RATIO, 10, 12.5, -5", // 50/4; -80/16
    "SUM, 50, 135, -81", // 0.7*50 + 400/4; -(0.7*80 + 400/16)
    "RATIO_WAIT, 10, 12.5, 0.2", // 16/80
    "SUM_WAIT, 50, 135, 96", // 4*20 + 16
    "SUM_WAIT_STEEP, 50, 135, 18.56", // 20^4/10^4 + 16^2/10^2
    "DISTANCE, 1, -4, -25.6"
  })
  void appendixJGivesTheGainsOfServingAndOfForwarding(
      Objective objective, double scale, double serving, double forwarding) {
    assertThat(-scale * objective.ofServing(50, 4)).isCloseTo(serving, within(1e-9));
    assertThat(-scale * objective.ofForwarding(80, 16)).isCloseTo(forwarding, within(1e-9));
  }

  @Test
  void table42TheForwardedDeliveryIsThatOfTheEndOfTheNextPeriod() {
    // F333 has 50% on Monday and 3% more each day. The thesis's 86% is twelve days on: the next
    // week's Saturday, its last day with a delivery window.
    Region region = new Scenario().tank("F333", 10, 500, 30).truck("T", 5000).region();
    Candidate candidate =
        new Candidate(
            region.customer("F333"),
            List.of(region.customer("F333")),
            null,
            List.of(),
            List.of(),
            0,
            false,
            null,
            null,
            null);

    assertThat(
            new Period(region, Scenario.WEEK, new Reach(region, new CrowRoads(), Rules.DEFAULT))
                .forwardedPercent(candidate))
        .isEqualTo(86);
  }
}
