package org.ullage.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ullage.plan.Rules;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.Scenario;

class SchedulesTest {
  private static List<Candidate> candidates(Scenario scenario, int days, CandidateScope scope) {
    Region region = scenario.region();
    Horizon horizon = new Horizon(Scenario.MONDAY, days);
    return new Candidates(
            region,
            horizon,
            new Reach(region, new CrowRoads(), Rules.DEFAULT),
            new Locks(List.of(), region, horizon),
            Promises.NONE)
        .list(region.customers(), scope);
  }

  /** Each schedule as a row of the thesis's table 4.2: the percentage on each day. */
  private static List<String> rows(Scenario scenario, int days) {
    Candidate candidate =
        candidates(scenario.truck("T", 5000), days, new CandidateScope(0.4, 0, false)).get(0);
    return candidate.schedules().stream()
        .map(
            schedule ->
                IntStream.range(0, days)
                    .mapToObj(
                        day ->
                            String.valueOf(
                                Math.round(
                                    candidate.percent(
                                        schedule.dropOn(day).map(Drop::litres).orElse(0.0)))))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  @Test
  void table42AMustGoTankThatIsClosedOnWednesday() {
    // F222: 60% on Monday and 5% more each day, due on Thursday.
    Scenario scenario =
        new Scenario()
            .tank("F222", 10, 400, 50)
            .openOn(DayOfWeek.MONDAY, DayOfWeek.TUESDAY, DayOfWeek.THURSDAY);

    assertThat(rows(scenario, 7))
        .containsExactlyInAnyOrder("60 0 0 0 0 0 0", "0 65 0 0 0 0 0", "0 0 0 75 0 0 0");
  }

  @Test
  void table42AMayGoTankThatIsClosedOnSunday() {
    assertThat(rows(new Scenario().tank("F333", 10, 500, 30), 7))
        .containsExactlyInAnyOrder(
            "50 0 0 0 0 0 0",
            "0 53 0 0 0 0 0",
            "0 0 56 0 0 0 0",
            "0 0 0 59 0 0 0",
            "0 0 0 0 62 0 0",
            "0 0 0 0 0 65 0");
  }

  @Test
  void table42ATankThatNeedsTwoDeliveries() {
    // F111 has 75% on Monday and a second drop that grows by 15% a day. The thesis starts that at
    // 35% on Tuesday, which no tank filled on Monday can take; these are the drops that it can.
    assertThat(rows(new Scenario().tank("F111", 10, 250, 150), 7))
        .containsExactlyInAnyOrder(
            "75 0 30 0 0 0 0", "75 0 0 45 0 0 0", "75 0 0 0 60 0 0", "75 0 0 0 0 75 0");
  }

  @Test
  void alphaSelectsOnlyTheDaysOnWhichTheDropIsLargeEnough() {
    Scenario scenario = new Scenario().tank("in", 10, 640, 10).tank("out", 10, 660, 10);

    assertThat(rows(scenario, 7)).containsExactlyInAnyOrder("0 0 0 0 40 0 0", "0 0 0 0 0 41 0");
    assertThat(candidates(scenario, 7, new CandidateScope(0.4, 0, false))).hasSize(1);
  }

  @Test
  void aWeeksSchedulesAreExactlyTheSetsOfDaysThatKeepTheSafetyStock() {
    Random random = new Random(1);
    for (int tank = 0; tank < 100; tank++) {
      int level = 200 + random.nextInt(700);
      int perDay = 5 + random.nextInt(390);
      Scenario scenario = new Scenario().tank("A", 10, level, perDay).truck("T", 5000);
      List<Integer> listed =
          candidates(scenario, 7, new CandidateScope(0, 0, true)).get(0).schedules().stream()
              .map(schedule -> schedule.drops().stream().mapToInt(drop -> 1 << drop.day()).sum())
              .toList();

      assertThat(listed)
          .containsExactlyInAnyOrderElementsOf(
              IntStream.range(1, 64).filter(days -> isSafe(days, level, perDay)).boxed().toList());
    }
  }

  private static boolean isSafe(int days, int startL, int perDayL) {
    int level = startL;
    for (int day = 0; day < 7 && level >= 200; day++) {
      level = (((days >> day) & 1) == 1 ? 1000 : level) - perDayL;
    }
    return level >= 200;
  }

  @Test
  void aLongPlanKeepsASampleOfAThirstyTanksSchedules() {
    Candidate candidate =
        candidates(
                new Scenario().tank("A", 10, 500, 200).truck("T", 5000),
                35,
                new CandidateScope(0.2, 0, true))
            .get(0);

    assertThat(candidate.schedules()).hasSizeBetween(20, 300);
    assertThat(candidate.latest().drops()).extracting(Drop::day).startsWith(1, 5, 9, 12, 16);
  }

  @Test
  void tableH1TheRaiseOfSomeWorkloadsIsTakenFromTheOthers() {
    double[] capacity = {12.5, 12.5, 6.25, 18.75, 12.5, 12.5, 12.5, 12.5};
    double[] mustGo = {1200, 1200, 300, 300, 1100, 1100, 900, 900};

    assertThat(Shares.atLeast(8000, capacity, mustGo))
        .containsExactly(1200, 1200, 400, 1200, 1100, 1100, 900, 900);
  }

  @Test
  void aLeastWorkloadThatCannotBeMetGoesToTheOthers() {
    assertThat(Shares.atMost(600, new double[] {1, 1, 1, 0}, new double[] {100, 240, 900, 0}))
        .containsExactly(100, 240, 260, 0);
  }
}
