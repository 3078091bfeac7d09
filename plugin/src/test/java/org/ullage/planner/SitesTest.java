package org.ullage.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.ullage.testing.Scenario.MONDAY;
import static org.ullage.testing.Scenario.WEEK;
import static org.ullage.testing.Scenario.stops;
import static org.ullage.testing.Scenario.visits;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Drive;
import org.ullage.plan.Fault;
import org.ullage.plan.Plan;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Rule;
import org.ullage.plan.Stop;
import org.ullage.planner.edit.Change;
import org.ullage.planner.edit.Happened;
import org.ullage.planner.edit.PlanEditor;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.Scenario;

/** Several tanks in one yard are one stop. */
class SitesTest {
  /** Alone, A would be filled on Tuesday and B on Friday. */
  private static Scenario yard() {
    return new Scenario()
        .truck("T", 5000)
        .tank("A", 30, 300, 60)
        .site("Yard")
        .tank("B", 30.1, 400, 45)
        .site("Yard");
  }

  private static List<Rule> broken(Scenario scenario, Plan plan) {
    return PlanCheck.broken(scenario.region(), plan).stream().map(Fault::rule).toList();
  }

  @Test
  void theyShareADayAndATruckAndTheFixedMinutesCountOnce() {
    Plan plan = yard().plan(Method.LATEST);

    assertThat(visits(plan)).containsExactly("Tue A", "Tue B");
    assertThat(stops(plan)).extracting(Stop::litres).containsExactly(760.0, 645.0);
    assertThat(stops(plan).get(1).drive()).isEqualTo(new Drive(0, 0));
    // Loading, 30 km each way, one stop, and 1,405 l.
    assertThat(plan.shifts().get(0).workMinutes()).isCloseTo(20 + 60 + 5 + 1.405, within(0.05));
  }

  @ParameterizedTest
  @EnumSource
  void everyMethodMakesOneStop(Method method) {
    Plan plan = yard().willCall("C", 30).site("Yard").order("O", "C", -1, 4, 300).plan(method);

    assertThat(plan.shifts()).hasSize(1);
    assertThat(stops(plan)).extracting(Stop::customer).containsExactlyInAnyOrder("A", "B", "C");
    assertThat(plan.atRisk()).isEmpty();
  }

  @Test
  void theStopKeepsTheDaysAndTheLongestStopTimeOfAll() {
    Plan plan =
        yard().openOn(DayOfWeek.MONDAY).where(tank -> tank.stopMinutes(15.0)).plan(Method.LATEST);

    assertThat(visits(plan)).containsExactly("Mon A", "Mon B");
    assertThat(plan.shifts().get(0).workMinutes()).isCloseTo(20 + 60 + 15 + 1.3, within(0.05));
  }

  @Test
  void aHeldTankAndAFullOneAreLeftOut() {
    Plan plan = yard().held("yes").tank("C", 30, 990, 1).site("Yard").plan(Method.LATEST);

    assertThat(visits(plan)).containsExactly("Tue A");
    assertThat(plan.atRisk())
        .extracting(AtRisk::customer, risk -> risk.cause().word())
        .containsExactly(tuple("B", "hold"));
  }

  @Test
  void tanksThatStandApartOrHaveNoDayInCommonAreSeparateStops() {
    Scenario apart =
        new Scenario()
            .truck("T", 5000)
            .tank("A", 30, 300, 60)
            .site("Farm")
            .tank("B", 34, 400, 45)
            .site("Farm");
    Scenario clash =
        new Scenario()
            .truck("T", 5000)
            .tank("A", 30, 300, 60)
            .site("Yard")
            .openOn(DayOfWeek.MONDAY)
            .tank("B", 30, 400, 45)
            .site("Yard")
            .openOn(DayOfWeek.FRIDAY);

    assertThat(visits(apart.plan(Method.LATEST))).containsExactly("Tue A", "Fri B");
    assertThat(visits(clash.plan(Method.LATEST))).containsExactly("Mon A", "Fri B");
    assertThat(apart.plan(Method.LATEST).notes()).anyMatch(note -> note.contains("Farm"));
  }

  @Test
  void aSiteThatIsLargerThanTheTruckSharesTheLoad() {
    Plan plan =
        new Scenario()
            .truck("T", 1000)
            .tank("A", 30, 210, 20)
            .site("Yard")
            .tank("B", 30, 210, 20)
            .site("Yard")
            .plan(Method.LATEST);

    assertThat(stops(plan)).extracting(Stop::litres).containsExactly(500.0, 500.0);
    assertThat(plan.atRisk()).isEmpty();
  }

  @Test
  void theCheckFindsTanksOfOneSiteOnTwoDaysOrInTwoTrips() {
    Scenario separate =
        new Scenario().truck("T", 5000).tank("A", 30, 300, 60).tank("B", 30.1, 400, 45);
    Plan twoTrips =
        new Scenario()
            .truck("T", 800)
            .tank("A", 30, 300, 60)
            .tank("B", 30.1, 290, 50)
            .plan(Method.LATEST);
    Scenario together =
        new Scenario()
            .truck("T", 800)
            .tank("A", 30, 300, 60)
            .site("Yard")
            .tank("B", 30.1, 290, 50)
            .site("Yard");

    assertThat(broken(yard(), separate.plan(Method.LATEST))).contains(Rule.SITE_TANK_SKIPPED);
    assertThat(broken(together, twoTrips)).containsExactly(Rule.SITE_SPLIT);
  }

  @Test
  void byHandTheWholeSiteMoves() {
    Scenario yard = yard();
    PlanEditor moved =
        PlanEditor.of(
                new CrowRoads(), yard.region(), yard.plan(Method.LATEST), false, Happened.NOTHING)
            .with(new Change(Change.Kind.PLACE, "B", WEEK.date(1), MONDAY, null));

    assertThat(visits(moved.plan())).containsExactly("Mon A", "Mon B");
    assertThat(stops(moved.plan())).extracting(Stop::litres).containsExactly(700.0, 600.0);
    assertThat(moved.faults()).isEmpty();
  }

  @Test
  void afterAnEmergencyATankKeepsItsLineOnlyForItsLeastDrop() {
    Scenario scenario =
        new Scenario()
            .truck("T", 5000)
            .tank("A", 30, 330, 30)
            .site("Yard")
            .tank("B", 30, 600, 40)
            .site("Yard")
            .where(tank -> tank.minDropL(300.0));
    Plan plan = scenario.plan(Method.LATEST);
    Plan next =
        new Planner(new CrowRoads(), scenario.settings())
            .addEmergency(
                scenario.region(), plan, new Emergency("B", MONDAY, LocalTime.MIN, null, 10.0));

    assertThat(visits(plan)).containsExactly("Fri A", "Fri B");
    assertThat(visits(next)).containsExactly("Mon B", "Fri A");
  }

  @Test
  void overTwoMonthsTheyAreNeverVisitedApart() {
    Plan plan = yard().simulate(Method.SEARCH, 56);

    assertThat(plan.shifts())
        .hasSizeGreaterThan(3)
        .allSatisfy(shift -> assertThat(shift.stops()).hasSize(2));
  }
}
