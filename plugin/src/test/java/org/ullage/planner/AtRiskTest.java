package org.ullage.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ullage.testing.Scenario.MON_SAT;
import static org.ullage.testing.Scenario.hours;
import static org.ullage.testing.Scenario.visits;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ullage.plan.Plan;
import org.ullage.region.Access;
import org.ullage.region.Customer;
import org.ullage.region.Hours;
import org.ullage.region.Region;
import org.ullage.region.Service;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.Scenario;

/**
 * Whatever the method, a promise that cannot be kept has its true reason, and the rest is planned.
 */
class AtRiskTest {
  private static void assertReason(Plan plan, String customer, String reason) {
    assertThat(plan.atRisk())
        .singleElement()
        .satisfies(
            risk -> {
              assertThat(risk.customer()).isEqualTo(customer);
              assertThat(risk.reason()).contains(reason);
            });
  }

  @ParameterizedTest
  @EnumSource
  void anIslanderIsListedAndTheRestIsPlanned(Method method) {
    Plan plan =
        new Scenario()
            .tank("island", -10, 200, 10)
            .tank("A", 10, 200, 10)
            .truck("T", 5000)
            .plan(method);

    assertReason(plan, "island", "on an island");
    assertThat(visits(plan)).containsExactly("Mon A");
  }

  @ParameterizedTest
  @EnumSource
  void aTankThatStartsLowIsSavedOnTheFirstDay(Method method) {
    Plan plan = new Scenario().tank("A", 10, 50, 10).truck("T", 5000).plan(method);

    assertThat(visits(plan)).containsExactly("Mon A");
    assertThat(plan.atRisk()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aTankThatIsClosedUntilTooLateIsServedAtItsFirstChance(Method method) {
    Plan plan =
        new Scenario()
            .tank("A", 10, 215, 10)
            .openOn(DayOfWeek.THURSDAY, DayOfWeek.FRIDAY)
            .truck("T", 5000)
            .plan(method);

    assertReason(
        plan,
        "A",
        "falls below its safety stock on 2027-10-05: no truck that it admits works on a day that it is open");
    assertThat(visits(plan)).containsExactly("Thu A");
  }

  @ParameterizedTest
  @EnumSource
  void aTankTooSmallForTheWeekendIsFilledDaily(Method method) {
    Plan plan = new Scenario().tank("A", 10, 300, 450).truck("T", 5000).plan(method);

    assertReason(plan, "A", "2027-10-10: it uses more between two chances");
    assertThat(visits(plan)).hasSize(6);
  }

  @ParameterizedTest
  @EnumSource
  void whatTheFleetCannotDoInTimeItDoesNext(Method method) {
    // The stops are so long that only two fit a day, however little they bring.
    Scenario scenario = new Scenario().truck("T", 5000).set("stop-minutes", "150");
    List.of("A", "B", "C").forEach(id -> scenario.tank(id, 140, 205, 10));
    Plan plan = scenario.plan(method);

    assertThat(visits(plan))
        .extracting(visit -> visit.substring(0, 3))
        .containsExactly("Mon", "Mon", "Tue");
    assertReason(plan, visits(plan).get(2).substring(4), "full or out of hours");
  }

  @Test
  void aCustomerThatAdmitsNoTruckIsListed() {
    Access narrow = new Access(MON_SAT, Hours.ALL_DAY, Set.of("narrow"), Set.of());

    assertReason(
        new Scenario().tank("A", 10, 900, 1).with(narrow).truck("T", 5000).plan(Method.LATEST),
        "A",
        "type and equipment");
  }

  @Test
  void aCustomerThatClosesBeforeATruckCanArriveIsListed() {
    assertReason(
        new Scenario()
            .tank("A", 100, 200, 10)
            .open(hours(6, 7))
            .truck("T", 5000)
            .plan(Method.LATEST),
        "A",
        "opening hours");
  }

  @Test
  void anOrderThatNoTruckHoldsIsListed() {
    assertReason(
        new Scenario()
            .willCall("A", 10)
            .order("O", "A", -1, 3, 900)
            .truck("T", 800)
            .plan(Method.LATEST),
        "A",
        "more than any truck");
  }

  @ParameterizedTest
  @EnumSource
  void anOrderWhoseDaysAreClosedIsServedLate(Method method) {
    Plan plan =
        new Scenario()
            .willCall("A", 10)
            .order("O", "A", -1, 1, 500)
            .truck("T", 5000)
            .holiday(0)
            .holiday(1)
            .plan(method);

    assertReason(plan, "A", "order O is not delivered by 2027-10-05");
    assertThat(visits(plan)).containsExactly("Wed A");
  }

  @ParameterizedTest
  @EnumSource
  void aManagedTankIsFilledWithinTheDaysOfItsOrder(Method method) {
    Plan plan =
        new Scenario()
            .tank("A", 10, 900, 100)
            .order("O", "A", -1, 3, 400)
            .truck("T", 5000)
            .plan(method);

    assertThat(plan.shifts().get(0).date()).isBeforeOrEqualTo(Scenario.WEEK.date(3));
    assertThat(Scenario.stops(plan).get(0).partial()).isFalse();
    assertThat(Scenario.stops(plan).get(0).order()).isEqualTo("O");
    assertThat(plan.atRisk()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aManagedTankWithNoLevelIsListedAndTheRestIsPlanned(Method method) {
    Region known = new Scenario().tank("A", 10, 200, 10).truck("T", 5000).region();
    Customer tank = known.customer("A");
    Customer unknown =
        tank.toBuilder()
            .id("new")
            .name("")
            .service(Service.VMI)
            .level(null)
            .access(Access.ANY)
            .build();
    Region region = known.toBuilder().customers(List.of(tank, unknown)).build();
    Plan plan =
        new Planner(new CrowRoads(), Settings.defaults())
            .plan(region, Scenario.WEEK, method, Progress.NONE);

    assertReason(plan, "new", "its level is not known");
    assertThat(visits(plan)).containsExactly("Mon A");
  }
}
