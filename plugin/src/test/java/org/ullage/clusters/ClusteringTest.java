package org.ullage.clusters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ullage.testing.Scenario.MON_SAT;
import static org.ullage.testing.Scenario.WEEK;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.ullage.plan.Reason;
import org.ullage.region.Access;
import org.ullage.region.Hours;
import org.ullage.region.Vehicle;
import org.ullage.schedule.Capacity;
import org.ullage.schedule.Drop;
import org.ullage.schedule.Schedule;
import org.ullage.schedule.TankDrop;
import org.ullage.testing.Scenario;

class ClusteringTest {
  private static Scenario seedAndThreeMayGos() {
    return new Scenario()
        .truck("T", 5000)
        .tank("seed", 50, 205, 10)
        .tank("14km", 64, 500, 1)
        .tank("2km", 48, 500, 1)
        .tank("16km", 34, 500, 1);
  }

  @Test
  void theNearestJoinFirstUpToTheThresholdAndTheSize() {
    Week week = Week.of(seedAndThreeMayGos());

    assertThat(week.clusters(0, 15, 0)).containsExactly("seed: 2km 14km");
    assertThat(week.clusters(0, 1, 0)).containsExactly("seed: 2km");
    assertThat(week.clusters(3, 15, 0)).containsExactly("seed: 2km 14km 16km");
  }

  @Test
  void aSeedWithTwoDeliveriesGetsTwiceTheMembers() {
    Week week =
        Week.of(
            new Scenario()
                .truck("T", 5000)
                .tank("seed", 50, 250, 150)
                .tank("A", 51, 500, 1)
                .tank("B", 52, 500, 1)
                .tank("C", 53, 500, 1));

    assertThat(week.clusters(0, 1, 0)).containsExactly("seed: A B");
  }

  @Test
  void aDayWithNoMustGoGetsAMayGoSeed() {
    assertThat(Week.of(seedAndThreeMayGos()).clusters(0, 15, 1))
        .containsExactly("seed: 2km 14km", "16km:");
  }

  @Test
  void aMemberMustSuitEveryTruckThatCouldComeForTheSeed() {
    Access narrow = new Access(MON_SAT, Hours.ALL_DAY, Set.of("narrow"), Set.of());
    Supplier<Scenario> fleet =
        () ->
            new Scenario()
                .truck("T", 5000)
                .truck(Vehicle.builder("N", "D", 5000).type("narrow").days(MON_SAT).build());

    assertThat(
            Week.of(fleet.get().tank("any", 50, 205, 10).tank("narrow", 51, 500, 1).with(narrow))
                .clusters(0, 15, 0))
        .containsExactly("any:");
    assertThat(
            Week.of(fleet.get().tank("narrow", 50, 205, 10).with(narrow).tank("any", 51, 500, 1))
                .clusters(0, 15, 0))
        .containsExactly("narrow: any");
  }

  @Test
  void anOrderThatCouldWaitIsAMustGo() {
    assertThat(
            Week.of(new Scenario().truck("T", 5000).willCall("A", 10).order("O", "A", -1, 12, 300))
                .clusters(0, 15, 0))
        .containsExactly("A:");
  }

  @Test
  void seedsTakeTheirLargestDeliveryThatTheBoundsAllow() {
    // Both are due on Wednesday. With one seed a day, the one that gains less from waiting gives
    // way.
    Week week =
        Week.of(
            new Scenario().truck("T", 5000).tank("slow", 10, 225, 10).tank("fast", 10, 350, 60));
    SeedAssignment assignment = week.seedAssignment();

    assertThat(
            assignment.solve(
                week.selected(), List.of(Quota.forAll(Collections.nCopies(7, new Bounds(0, 1))))))
        .extracting(SeedDelivery::day)
        .containsExactly(1, 2);
    assertThat(
            assignment.solve(
                week.selected(), List.of(Quota.forAll(Collections.nCopies(7, new Bounds(0, 0))))))
        .as("bounds that cannot hold give way")
        .hasSize(2);
  }

  @Test
  void theExpectedWorkloadTakesEachScheduleAsEquallyLikely() {
    // One is due on Monday, and one may go on any of the first three days.
    Week week =
        Week.of(new Scenario().truck("T", 5000).tank("A", 10, 205, 10).tank("B", 10, 225, 10));

    assertThat(
            new Workloads(new Capacity(week.region(), WEEK)).expected(week.selected(), drop -> 1))
        .containsExactly(new double[] {4 / 3.0, 1 / 3.0, 1 / 3.0, 0, 0, 0, 0}, within(1e-9));
  }

  @Test
  void theWeeksLitresAreTheForecastBetweenMustGoAndSelected() {
    // 795 l must go, and 500 l more may.
    List<Selected> selected =
        Week.of(new Scenario().truck("T", 5000).tank("A", 10, 205, 10).tank("B", 10, 500, 0))
            .selected();

    assertThat(
            DoubleStream.of(100, 1000, 9000).map(forecast -> Workloads.totalL(selected, forecast)))
        .containsExactly(795.0, 1000.0, 1295.0);
  }

  @Test
  void theRepairMendsWhatRoundingBroke() {
    // Each of two seed deliveries has room for 0.6 of a drop at no cost, so the relaxation splits
    // the drop. Rounding puts it whole on one; the third seed takes it within bounds for 5 km.
    Schedule schedule =
        new Schedule(
            List.of(
                new Drop(
                    0,
                    List.of(
                        new TankDrop(
                            new Scenario().willCall("A", 1).region().customer("A"),
                            1000,
                            null,
                            false,
                            null,
                            0,
                            Reason.ORDER)))),
            0);
    List<MemberOption> options =
        List.of(
            new MemberOption(schedule, List.of(0), 0),
            new MemberOption(schedule, List.of(1), 1),
            new MemberOption(schedule, List.of(2), 5));
    MemberAssignment assignment =
        new MemberAssignment(
            List.of(options), List.of(new Bounds(0, 600), new Bounds(0, 600), new Bounds(0, 1000)));

    assertThat(assignment.slackL()).isEqualTo(400);
    assertThat(assignment.repair().slackL()).isZero();
    assertThat(assignment.chosen()).containsExactly(options.get(2));
  }
}
