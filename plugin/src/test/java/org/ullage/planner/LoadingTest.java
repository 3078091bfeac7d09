package org.ullage.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ullage.testing.Scenario.MONDAY;
import static org.ullage.testing.Scenario.hours;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.ullage.plan.Plan;
import org.ullage.plan.Shift;
import org.ullage.plan.Totals;
import org.ullage.plan.Trip;
import org.ullage.planner.edit.Change;
import org.ullage.planner.edit.Happened;
import org.ullage.planner.edit.PlanEditor;
import org.ullage.region.Closure;
import org.ullage.region.Depot;
import org.ullage.region.DepotKind;
import org.ullage.region.Horizon;
import org.ullage.region.OrderTerms;
import org.ullage.region.Region;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.Scenario;

/** Worked by hand. A km takes a minute, loading 20 minutes, and a stop of 1,000 l takes 6. */
class LoadingTest {
  private static Depot.Builder terminal(Depot.Builder depot) {
    return depot.kind(DepotKind.TERMINAL);
  }

  private static Scenario truck(double capacityL) {
    return new Scenario()
        .truck("T", capacityL)
        .whose(truck -> truck.breakMinutes(0))
        .set("effort", "0.1");
  }

  private static Scenario twoLoadsAtKm100() {
    return truck(1000)
        .willCall("A", 100)
        .order("OA", "A", -1, 0, 1000)
        .willCall("B", 100)
        .order("OB", "B", -1, 0, 1000);
  }

  private static double km(Plan plan) {
    return Totals.of(plan.shifts(), plan.rules()).km();
  }

  @Test
  void aTruckLoadsAtATerminalInMidShift() {
    // Out 100, to the terminal and back 20, and home 100; from home alone it is 400.
    Plan plan =
        twoLoadsAtKm100()
            .depot("X", 90, depot -> terminal(depot).loadMinutes(30.0))
            .plan(Method.LATEST);

    assertThat(plan.shifts().get(0).trips()).extracting(Trip::source).containsExactly("", "X");
    assertThat(km(plan)).isCloseTo(220, within(0.01));
    assertThat(plan.shifts().get(0).workMinutes()).isCloseTo(20 + 220 + 30 + 12, within(0.1));
  }

  @Test
  void aTerminalThatIsClosedOrAdmitsOtherTrucksIsNotUsed() {
    assertThat(
            km(
                twoLoadsAtKm100()
                    .depot("X", 90, depot -> terminal(depot).admits(Set.of("U")))
                    .plan(Method.LATEST)))
        .isCloseTo(400, within(0.01));
    assertThat(
            km(
                twoLoadsAtKm100()
                    .depot("X", 90, depot -> terminal(depot).hours(hours(19, 22)))
                    .plan(Method.LATEST)))
        .isCloseTo(400, within(0.01));
    assertThat(
            km(
                twoLoadsAtKm100()
                    .depot("X", 90, LoadingTest::terminal)
                    .closure(new Closure(MONDAY, null, "X"))
                    .plan(Method.LATEST)))
        .isCloseTo(400, within(0.01));
  }

  @Test
  void anotherDepotIsUsedOnlyWhereThatIsAllowed() {
    assertThat(km(twoLoadsAtKm100().depot("E", 90, depot -> depot).plan(Method.LATEST)))
        .isCloseTo(400, within(0.01));
    assertThat(
            km(
                twoLoadsAtKm100()
                    .depot("E", 90, depot -> depot)
                    .set("load-at", "any")
                    .plan(Method.LATEST)))
        .isCloseTo(220, within(0.01));
  }

  @Test
  void aTruckKeepsWhatIsLeftForItsNextShift() {
    Plan plan =
        truck(5000)
            .whose(truck -> truck.loadL(2000.0))
            .willCall("A", 10)
            .order("OA", "A", -1, 0, 1000)
            .willCall("B", 10)
            .order("OB", "B", -1, 2, 1000)
            .terms(OrderTerms.WHOLE)
            .plan(Method.LATEST);

    assertThat(plan.shifts())
        .flatExtracting(Shift::trips)
        .extracting(Trip::loads)
        .containsExactly(false, false);
    assertThat(plan.shifts()).extracting(Shift::workMinutes).containsExactly(26.0, 26.0);
  }

  @Test
  void aTruckLoadsInTheEveningForAStopBeforeTheTerminalOpens() {
    Plan plan =
        truck(1000)
            .base()
            .depot("X", 5, depot -> terminal(depot).hours(hours(12, 17)))
            .willCall("A", 10)
            .order("OA", "A", -1, 0, 1000)
            .willCall("B", 10)
            .open(hours(6, 7))
            .order("OB", "B", -1, 1, 1000)
            .plan(Method.LATEST);

    assertThat(plan.atRisk()).isEmpty();
    assertThat(plan.shifts().get(0).reload().depot()).isEqualTo("X");
    assertThat(plan.shifts().get(1).trips().get(0).loads()).isFalse();
    assertThat(km(plan)).isCloseTo(40, within(0.01));
  }

  @Test
  void aLaterPlanStartsWithWhatTheEarlierOneLeftUnlessTheLoadIsStatedForItsDay() {
    Scenario scenario =
        truck(5000)
            .whose(truck -> truck.loadL(1500.0))
            .willCall("A", 10)
            .order("OA", "A", -1, 0, 1000)
            .willCall("B", 10)
            .order("OB", "B", 0, 1, 1000);
    Plan monday = scenario.plan(Method.LATEST);
    Function<Region, Plan> tuesday =
        region ->
            new Planner(new CrowRoads(), scenario.settings())
                .replan(
                    region,
                    new Horizon(MONDAY.plusDays(1), 7),
                    Method.LATEST,
                    List.of(),
                    monday,
                    Progress.NONE);

    Plan next = tuesday.apply(scenario.region());
    assertThat(next.handover().onBoardL()).containsEntry("T", 500.0);
    assertThat(next.shifts().get(0).trips().get(0).loads()).isTrue();
    assertThat(
            tuesday
                .apply(scenario.whose(truck -> truck.loadDate(MONDAY.plusDays(1))).region())
                .shifts()
                .get(0)
                .trips()
                .get(0)
                .loads())
        .isFalse();
  }

  @Test
  void aLoadStatedForAnEarlierDayIsNotCountedOn() {
    Plan plan =
        truck(5000)
            .whose(truck -> truck.loadL(2000.0).loadDate(MONDAY.minusDays(3)))
            .willCall("A", 10)
            .order("OA", "A", -1, 0, 1000)
            .plan(Method.LATEST);

    assertThat(plan.shifts().get(0).trips().get(0).loads()).isTrue();
  }

  @Test
  void eachTruckPumpsAtItsOwnRate() {
    Scenario slow =
        truck(1000)
            .whose(truck -> truck.pumpLMin(100.0))
            .willCall("A", 10)
            .order("OA", "A", -1, 0, 1000);

    assertThat(slow.plan(Method.LATEST).shifts().get(0).workMinutes())
        .isCloseTo(20 + 20 + 5 + 10, within(0.1));
    assertThat(slow.truck("U", 1000).plan(Method.LATEST).shifts())
        .extracting(Shift::vehicle)
        .containsExactly("U");
  }

  @Test
  void takingOutTheStopThatATruckLoadedForLetsItsNextShiftLoad() {
    Scenario scenario =
        truck(5000)
            .whose(truck -> truck.loadL(0.0))
            .willCall("A", 10)
            .order("OA", "A", -1, 0, 1000)
            .willCall("B", 10)
            .order("OB", "B", -1, 2, 1000)
            .terms(OrderTerms.WHOLE);
    Plan plan = scenario.plan(Method.LATEST);
    assertThat(plan.shifts().get(1).trips().get(0).loads()).isFalse();

    PlanEditor changed =
        PlanEditor.of(new CrowRoads(), scenario.region(), plan, false, Happened.NOTHING)
            .with(new Change(Change.Kind.REMOVE, "A", MONDAY, null, null));

    assertThat(changed.plan().shifts())
        .flatExtracting(Shift::trips)
        .extracting(Trip::loads)
        .containsExactly(true);
    assertThat(changed.faults()).isEmpty();
  }
}
