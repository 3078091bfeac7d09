package org.ullage.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.ullage.testing.Scenario.MONDAY;
import static org.ullage.testing.Scenario.WEEK;
import static org.ullage.testing.Scenario.stops;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Cause;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.plan.Stop;
import org.ullage.region.Customer;
import org.ullage.region.Tank;
import org.ullage.region.Vehicle;
import org.ullage.testing.Scenario;

/** Small weeks in which the obvious plan leaves a tank short, or gives a false reason. */
class HardWeeksTest {
  private static final Tank LARGE = new Tank(10_000, 100, 20);

  /** It has the hours for one trip of 150 km and back. */
  private static Vehicle shortDays(String id, double capacityL) {
    return Vehicle.builder(id, "D", capacityL)
        .days(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY))
        .hours(Scenario.hours(6, 14))
        .build();
  }

  private static UnaryOperator<Customer.Builder> at(double east, double north) {
    return tank -> tank.position(Scenario.at(east, north));
  }

  @Test
  void neighboursShareOneTrip() {
    Scenario street = new Scenario().truck("T", 10_000);
    IntStream.range(0, 5).forEach(n -> street.tank("S" + n, 30 + n / 10.0, 250 + 5 * n, 10));

    assertThat(street.plan(Method.SEARCH).shifts())
        .singleElement()
        .satisfies(shift -> assertThat(shift.stops()).hasSize(5));
  }

  @ParameterizedTest
  @EnumSource
  void theSmallerTruckMakesAPartFill(Method method) {
    Plan plan =
        new Scenario()
            .truck(shortDays("BIG", 9000))
            .truck(shortDays("SMALL", 5000))
            .tank("A", 150, LARGE, 2050, 300)
            .tank("B", 0, LARGE, 2050, 300)
            .where(at(0, 150))
            .plan(method);

    assertThat(plan.atRisk()).isEmpty();
    assertThat(stops(plan))
        .extracting(Stop::litres, Stop::partial)
        .containsExactlyInAnyOrder(tuple(7950.0, false), tuple(5000.0, true));
  }

  @Test
  void theSmallerTruckGoesEvenIfItOnlyLessensTheHarm() {
    Plan plan =
        new Scenario()
            .truck(shortDays("BIG", 9000))
            .truck(shortDays("SMALL", 200))
            .tank("A", 150, LARGE, 100, 250)
            .tank("B", 0, LARGE, 100, 250)
            .where(at(0, 150))
            .plan(Method.SEARCH);

    assertThat(plan.shifts()).filteredOn(shift -> shift.date().equals(MONDAY)).hasSize(2);
  }

  @ParameterizedTest
  @EnumSource
  void oneLoadIsSharedInAShortage(Method method) {
    Scenario far = new Scenario().truck(shortDays("T", 9000));
    IntStream.range(0, 4).forEach(n -> far.tank("F" + n, 150 + n, LARGE, 2100, 300));
    Plan plan = far.plan(method);

    assertThat(plan.atRisk()).isEmpty();
    assertThat(plan.shifts().get(0).stops()).hasSize(4);
    assertThat(plan.shifts().get(0).trips().get(0).litres()).isCloseTo(9000, within(1.0));
  }

  @Test
  void theLastStopTakesWhatIsLeftUnlessPartFillsAreDear() {
    Scenario scenario =
        new Scenario()
            .truck("T", 14_000)
            .tank("due", 100, LARGE, 2000, 100)
            .tank("beside", 101, LARGE, 3000, 100);

    assertThat(stops(scenario.plan(Method.SEARCH)))
        .extracting(Stop::litres)
        .hasSize(2)
        .satisfies(
            litres -> assertThat(litres.get(0) + litres.get(1)).isCloseTo(14_000, within(1.0)));
    assertThat(stops(scenario.set("cost-per-part-fill", "10000").plan(Method.SEARCH)))
        .noneMatch(Stop::partial);
  }

  @Test
  void tanksDoNotAllWaitForADayThatCanServeOnlyOne() {
    // All four are due next Monday, and each takes a whole day.
    Scenario scenario = new Scenario().truck(shortDays("T", 10_000));
    List.of(at(150, 0), at(0, 150), at(110, 110), at(0, -150))
        .forEach(
            place ->
                scenario
                    .tank("K" + scenario.region().customers().size(), 0, LARGE, 2750, 100)
                    .where(place));

    assertThat(scenario.simulate(Method.SEARCH, 14).atRisk()).isEmpty();
    assertThat(scenario.simulate(Method.LATEST, 14).atRisk()).isNotEmpty();
  }

  @Test
  void aPlanWarnsOfAFleetThatWillNotBeEnough() {
    Scenario scenario = new Scenario().truck(shortDays("T", 8000));
    IntStream.range(0, 12)
        .forEach(n -> scenario.tank("K" + n, 150 + n / 10.0, LARGE, 10_000 - 300 * n, 600));
    Plan plan = scenario.plan(Method.SEARCH);

    assertThat(plan.atRisk()).isEmpty();
    assertThat(plan.notes()).anyMatch(note -> note.contains("will not keep up"));
    assertThat(
            scenario
                .truck(shortDays("U", 8000))
                .truck(shortDays("V", 8000))
                .plan(Method.SEARCH)
                .notes())
        .noneMatch(note -> note.contains("will not keep up") || note.contains("may not be enough"));
  }

  @Test
  void tanksAreStockedForWeeksInWhichTheTrucksWillFallBehind() {
    // The truck has little to do now, but is away for three weeks from the fourth on.
    Scenario scenario = new Scenario().truck(shortDays("T", 8000));
    IntStream.range(0, 12)
        .forEach(n -> scenario.tank("K" + n, 150 + n / 10.0, LARGE, 2900 + 400 * n, 280));
    double usualL = stops(scenario.plan(Method.SEARCH)).stream().mapToDouble(Stop::litres).sum();
    IntStream.range(21, 42).forEach(scenario::holiday);
    Plan plan = scenario.plan(Method.SEARCH);

    assertThat(plan.notes()).anyMatch(note -> note.contains("stock the tanks"));
    assertThat(stops(plan).stream().mapToDouble(Stop::litres).sum()).isGreaterThan(usualL);
  }

  @ParameterizedTest
  @EnumSource
  void aLargeTankIsStockedForAKnownClosure(Method method) {
    // Next Monday's one load will not carry it through the closure that follows.
    Scenario scenario =
        new Scenario().truck("T", 1000).tank("A", 20, new Tank(6000, 85, 20), 4000, 300);
    IntStream.rangeClosed(8, 13).forEach(scenario::holiday);

    assertThat(stops(scenario.plan(method))).isNotEmpty();
    assertThat(scenario.simulate(method, 21).atRisk()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aFillMeetsAnOrderWhateverItsLitres(Method method) {
    Plan plan =
        new Scenario()
            .truck("T", 5000)
            .tank("more", 20, 500, 10)
            .order("O1", "more", -3, 0, 900)
            .tank("less", 21, 260, 30)
            .order("O2", "less", -3, 0, 100)
            .order("O3", "less", -2, 4, 100)
            .plan(method);

    assertThat(stops(plan))
        .extracting(Stop::order, Stop::litres)
        .containsExactlyInAnyOrder(tuple("O1", 500.0), tuple("O2", 740.0));
    assertThat(plan.atRisk()).isEmpty();
  }

  @Test
  void anOrderForMoreThanTheTankIsCutWithAWarning() {
    Plan plan =
        new Scenario()
            .truck("T", 9000)
            .willCall("A", 20)
            .order("O", "A", -3, 3, 5000)
            .plan(Method.SEARCH);

    assertThat(stops(plan)).extracting(Stop::litres).containsExactly(1000.0);
    assertThat(plan.notes()).anyMatch(note -> note.contains("Order O is for 5,000 l"));
    assertThat(plan.atRisk()).isEmpty();
  }

  @Test
  void anOrderThatNoTruckHoldsIsAtRiskLongBeforeItIsDue() {
    Plan plan =
        new Scenario()
            .truck("T", 500)
            .willCall("A", 20)
            .order("O", "A", -3, 30, 800)
            .plan(Method.SEARCH);

    assertThat(plan.atRisk())
        .extracting(AtRisk::cause)
        .containsExactly(new Cause.OrderTooLarge(800, 500));
  }

  @Test
  void aLockThatMakesAnOrderLateIsNamed() {
    Plan plan =
        new Scenario()
            .truck("T", 5000)
            .willCall("A", 20)
            .order("O", "A", -3, 1, 500)
            .plan(Method.SEARCH, new Lock(WEEK.date(4), "A", null, null));

    assertThat(plan.atRisk())
        .extracting(AtRisk::cause)
        .containsExactly(new Cause.Locked("A", WEEK.date(4)));
  }

  @Test
  void soIsOneThatTakesAnotherTanksTruck() {
    Plan plan =
        new Scenario()
            .truck(shortDays("T", 5000))
            .tank("due", 150, 205, 10)
            .tank("other", 0, 600, 10)
            .where(at(0, 150))
            .plan(Method.SEARCH, new Lock(MONDAY, "other", "T", null));

    assertThat(plan.atRisk())
        .extracting(AtRisk::customer, AtRisk::cause)
        .containsExactly(tuple("due", new Cause.Locked("other", MONDAY)));
  }
}
