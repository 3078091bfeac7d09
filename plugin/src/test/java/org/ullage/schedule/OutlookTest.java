package org.ullage.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ullage.plan.Rules;
import org.ullage.region.Customer;
import org.ullage.region.Horizon;
import org.ullage.region.Level;
import org.ullage.region.Profile;
import org.ullage.region.Region;
import org.ullage.region.Tank;
import org.ullage.region.Usage;
import org.ullage.roads.DriveTable;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.Scenario;

class OutlookTest {
  private static final LocalDate AUTUMN = LocalDate.of(2028, 9, 25);
  private static final LocalDate JULY = LocalDate.of(2028, 7, 3);
  private static final LocalDate JANUARY = LocalDate.of(2028, 1, 3);
  private static final double MEAN_WEEK_L = (100 * 1000 + 100 * 8000) / 52.0;

  /**
   * A hundred slow tanks and a hundred fast ones, which heat houses and are at every stage of their
   * cycles.
   */
  private static Region region(LocalDate start) {
    List<Customer> tanks =
        IntStream.range(0, 200)
            .mapToObj(
                n ->
                    Customer.builder(
                            (n % 2 == 0 ? "slow" : "fast") + n / 2,
                            Scenario.at(10 + Math.floorDiv(n, 20) * 2.0, n / 2 % 10 * 2.0),
                            new Tank(2000, 85, 20))
                        .level(new Level(600 + 11.0 * (n / 2 * 37 % 100), start))
                        .usage(new Usage(n % 2 == 0 ? 1000 : 8000, "heating"))
                        .build())
            .toList();
    Profile heating =
        new Profile(
            "heating", List.of(14.0, 12.0, 11.0, 8.0, 5.0, 4.0, 3.0, 3.0, 5.0, 8.0, 12.0, 14.0));
    return new Scenario()
        .truck("T", 12_000).region().toBuilder()
            .customers(tanks)
            .profiles(List.of(heating))
            .build();
  }

  private static Outlook outlook(LocalDate start, double flatten) {
    return outlook(start, 7, flatten);
  }

  private static Outlook outlook(LocalDate start, int days, double flatten) {
    Region region = region(start);
    Horizon week = new Horizon(start, days);
    Reach reach = new Reach(region, new CrowRoads(), Rules.DEFAULT);
    List<Candidate> candidates =
        new Candidates(region, week, reach, new Locks(List.of(), region, week), Promises.NONE)
            .list(region.customers(), new CandidateScope(0, 0, true));
    return new Outlook(
        region,
        week,
        reach,
        new FleetLoad(region, reach, week),
        candidates,
        new DriveTable(new CrowRoads(), region.depots(), region.customers()),
        flatten);
  }

  @Test
  void flatteningAsksForMoreInAutumnAndLessInWinter() {
    assertThat(outlook(AUTUMN, 1).targetL()).isGreaterThan(1.2 * outlook(AUTUMN, 0).targetL());
    assertThat(outlook(JANUARY, 1).targetL())
        .isBetween(MEAN_WEEK_L, 0.95 * outlook(JANUARY, 0).targetL());
  }

  @Test
  void anAutumnLitreGainsMoreInASlowTankWhichKeepsItUntilWinter() {
    // These two are neighbours, and both have 693 l of room.
    ToDoubleFunction<String> gain =
        id ->
            outlook(AUTUMN, 1).saving(region(AUTUMN).customer(id)).applyAsDouble(690)
                - outlook(AUTUMN, 0).saving(region(AUTUMN).customer(id)).applyAsDouble(690);

    assertThat(gain.applyAsDouble("slow1"))
        .isPositive()
        .isGreaterThan(2 * gain.applyAsDouble("fast1"));
  }

  @Test
  void aLitreIsWorthMoreFarFromTheDepot() {
    Outlook outlook = outlook(JULY, 0);
    ToDoubleFunction<String> worth =
        id -> outlook.saving(region(JULY).customer(id)).applyAsDouble(500);

    // Both have about 700 l of room; one is 10 km out and the other 28.
    assertThat(worth.applyAsDouble("slow93")).isGreaterThan(worth.applyAsDouble("slow1"));
  }

  @Test
  void aShortPlanGetsItsShareByWorkingDays() {
    // The truck works six days a week.
    assertThat(outlook(JULY, 3, 0).targetL())
        .isCloseTo(outlook(JULY, 0).targetL() / 2, withinPercentage(1));
  }
}
