package org.ullage.planner;

import static org.assertj.core.api.Assertions.assertThat;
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
import org.ullage.plan.Cause;
import org.ullage.plan.Fault;
import org.ullage.plan.Plan;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Rule;
import org.ullage.plan.Shortfall;
import org.ullage.region.Delivery;
import org.ullage.region.FillCalendar;
import org.ullage.region.Region;
import org.ullage.region.Service;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.Scenario;

/** A calendar customer is filled every so many days, whatever its level. */
class CalendarsTest {
  /** It has months of gas. */
  private static Scenario slow() {
    return new Scenario().truck("T", 5000).tank("A", 30, 900, 5);
  }

  private static List<Rule> broken(Scenario scenario, Plan plan) {
    return PlanCheck.broken(scenario.region(), plan).stream().map(Fault::rule).toList();
  }

  @ParameterizedTest
  @EnumSource
  void everyMethodFillsItOnItsDay(Method method) {
    Plan plan = slow().every(14, 0, -11).plan(method);

    assertThat(visits(plan)).containsExactly("Thu A");
    assertThat(plan.atRisk()).isEmpty();
  }

  @Test
  void itsSlackLetsItShareATripButGoesNoFurther() {
    assertThat(visits(slow().every(14, 2, -11).tank("B", 31, 300, 60).plan(Method.SEARCH)))
        .containsExactly("Tue A", "Tue B");
    assertThat(visits(slow().every(14, 1, -11).tank("B", 31, 300, 60).plan(Method.LATEST)))
        .containsExactly("Tue B", "Fri A");
  }

  @Test
  void itIsNotToppedUpEarlyThoughATruckPasses() {
    Scenario scenario =
        new Scenario()
            .truck("T", 5000)
            .tank("A", 30, 400, 5)
            .every(28, 2, -7)
            .tank("B", 31, 300, 60);

    assertThat(visits(scenario.plan(Method.SEARCH))).containsExactly("Tue B");
  }

  @Test
  void itIsFilledSoonerIfItWouldRunLow() {
    Plan plan =
        new Scenario().truck("T", 5000).tank("A", 30, 300, 40).every(28, 0, -7).plan(Method.LATEST);

    assertThat(visits(plan)).containsExactly("Wed A");
  }

  @Test
  void aFillThatNoTruckCanMakeInTimeIsAtRisk() {
    Plan plan = slow().every(14, 0, -11).holiday(3).plan(Method.SEARCH);

    assertThat(visits(plan)).containsExactly("Fri A");
    assertThat(plan.atRisk())
        .containsExactly(
            new AtRisk(
                "A",
                null,
                new Shortfall(Shortfall.Kind.LATE, WEEK.date(3)),
                new Cause.NoDay(false)));
  }

  @Test
  void anOverdueFillComesAtOnce() {
    assertThat(visits(slow().every(14, 1, -30).plan(Method.SEARCH))).containsExactly("Mon A");
  }

  @Test
  void itCountsFromTheNewestTicketThatWasAFill() {
    Scenario scenario = slow().every(14, 0, -30);
    Region region =
        scenario.region().toBuilder()
            .deliveries(
                List.of(
                    new Delivery("A", WEEK.date(-12), 300, true),
                    new Delivery("A", WEEK.date(-3), 20, false)))
            .build();

    assertThat(
            visits(
                new Planner(new CrowRoads(), scenario.settings())
                    .plan(region, WEEK, Method.SEARCH, Progress.NONE)))
        .containsExactly("Wed A");
  }

  @Test
  void withNoKnownFillItCountsFromWhenTheTankMustHaveBeenFull() {
    // 100 l of room at 5 l a day are 20 days.
    assertThat(
            visits(
                slow()
                    .where(tank -> tank.calendar(new FillCalendar(21, 0, null)))
                    .plan(Method.SEARCH)))
        .containsExactly("Tue A");
  }

  @Test
  void aLastFillStandsInForALevel() {
    Plan plan =
        slow()
            .every(14, 0, -10)
            .where(tank -> tank.level(null).service(Service.WILL_CALL))
            .plan(Method.LATEST);

    assertThat(visits(plan)).containsExactly("Fri A");
    assertThat(stops(plan).get(0).litres()).isEqualTo(70);
  }

  @Test
  void anEmergencyFillStartsTheCountAgain() {
    Scenario scenario =
        new Scenario()
            .truck("T", 5000)
            .tank("A", 30, 500, 20)
            .every(14, 4, -7)
            .tank("B", 31, 330, 30)
            .openOn(DayOfWeek.FRIDAY);
    Plan plan = scenario.plan(Method.SEARCH);
    Plan next =
        new Planner(new CrowRoads(), scenario.settings())
            .addEmergency(
                scenario.region(),
                plan,
                new Emergency("A", Scenario.MONDAY, LocalTime.MIN, null, 10.0));

    assertThat(visits(plan)).containsExactly("Fri A", "Fri B");
    assertThat(visits(next)).containsExactly("Mon A", "Fri B");
  }

  @Test
  void aSimulationKeepsTheRhythm() {
    Plan plan = slow().every(14, 0, -11).simulate(Method.SEARCH, 49);

    assertThat(plan.shifts())
        .extracting(shift -> WEEK.day(shift.date()))
        .containsExactly(3, 17, 31, 45);
  }

  @Test
  void theCheckFindsAFillThatIsMissedOrEarly() {
    Scenario plain = new Scenario().truck("T", 5000).tank("B", 31, 300, 60).tank("A", 30, 400, 5);
    Plan both = plain.plan(Method.SEARCH);

    assertThat(visits(both)).containsExactly("Tue A", "Tue B");
    assertThat(broken(plain.every(28, 2, -7), both)).containsExactly(Rule.CALENDAR_EARLY);
    assertThat(broken(slow().every(14, 0, -11), slow().plan(Method.LATEST)))
        .containsExactly(Rule.CALENDAR_MISSED);
  }
}
