package org.ullage.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ullage.testing.Scenario.MONDAY;
import static org.ullage.testing.Scenario.hours;
import static org.ullage.testing.Scenario.visits;

import java.time.DayOfWeek;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ullage.duty.Rest;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Cause;
import org.ullage.plan.Plan;
import org.ullage.plan.Shift;
import org.ullage.plan.Totals;
import org.ullage.region.Access;
import org.ullage.region.Closure;
import org.ullage.region.Dates;
import org.ullage.region.DepotKind;
import org.ullage.region.Driver;
import org.ullage.region.Hours;
import org.ullage.region.OpenHours;
import org.ullage.region.OwnLimits;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Vehicle;
import org.ullage.region.Wages;
import org.ullage.testing.Scenario;

/** Worked by hand. A km takes a minute, loading 20 minutes, and a stop of 1,000 l takes 6. */
class DriversTest {
  private static Driver driver(String id, Hours hours) {
    return new Driver(id, Set.of(), Access.ANY.days(), hours);
  }

  private static Scenario orders(double truckL, double km, int latest, String... ids) {
    Scenario scenario =
        new Scenario().truck(Vehicle.builder("T", "D", truckL).build()).set("effort", "0.1");
    for (String id : ids) {
      scenario.willCall(id, km).order("O" + id, id, -1, latest, 1000);
    }
    return scenario;
  }

  private static double cost(Plan plan) {
    return Totals.of(plan.shifts(), plan.rules()).cost();
  }

  @Test
  void aTruckGoesOutTwiceInADayWithTwoDriversAndItsDayIsPaidOnce() {
    // A trip takes 20 + 100 + 6 + 100 = 226 minutes, so four hours hold one.
    Plan plan =
        orders(1000, 100, 0, "A", "B")
            .driver(driver("early", hours(6, 10)))
            .driver(driver("late", hours(9, 14)))
            .plan(Method.LATEST);

    assertThat(plan.shifts())
        .extracting(shift -> shift.crew().driver() + " " + shift.start())
        .containsExactly("early 06:00:00", "late 09:46:00");
    assertThat(Totals.of(plan.shifts(), plan.rules()).vehicleDays()).isEqualTo(1);
    assertThat(cost(plan)).isCloseTo(100 + 2 * (200 + 226), within(0.1));
  }

  @Test
  void aDriverTakesOnlyTheirOwnTrucksAndNotOnADayOff() {
    Plan plan =
        orders(1000, 10, 2, "A")
            .truck(Vehicle.builder("U", "D", 1000).build())
            .driver(new Driver("P", Set.of("U"), Access.ANY.days(), hours(6, 18)))
            .closure(new Closure(MONDAY.plusDays(2), null, null, "P"))
            .plan(Method.LATEST);

    assertThat(visits(plan)).containsExactly("Tue A");
    assertThat(plan.shifts().get(0).vehicle()).isEqualTo("U");
    assertThat(plan.notes()).contains("No driver may take these trucks, so they stay at home: T.");
  }

  @Test
  void aRosterReplacesTheUsualHoursOnItsDate() {
    Plan plan =
        orders(1000, 10, 0, "A")
            .driver(new Driver("P", Set.of(), Set.of(DayOfWeek.FRIDAY), hours(6, 18)))
            .hours(new OpenHours("", "", "P", Dates.of(MONDAY), hours(15, 17), false))
            .plan(Method.LATEST);

    assertThat(plan.shifts()).extracting(Shift::start).containsExactly(TimeOfDay.of(15, 0));
  }

  @Test
  void aShiftPassesMidnightAndItsStopBelongsToTheNextDay() {
    // From 23:00 the truck is there at 01:00. By the next night the order would be late.
    Plan plan =
        orders(1000, 100, 1, "A")
            .driver(
                new Driver(
                    "P",
                    Set.of(),
                    Set.of(DayOfWeek.MONDAY),
                    new Hours(TimeOfDay.of(23, 0), TimeOfDay.of(2, 50))))
            .plan(Method.LATEST);

    assertThat(visits(plan)).containsExactly("Tue A");
    assertThat(plan.shifts().get(0).date()).isEqualTo(MONDAY);
    assertThat(plan.shifts().get(0).end()).isEqualTo(TimeOfDay.of(26, 46));
  }

  @Test
  void theCheaperDriverGoesUnlessOvertimeMakesThemDearer() {
    // 226 minutes cost 226 at a wage of 1. At 0.5 they cost 113, or with overtime at 2 after an
    // hour, 30 + 332.
    Function<Wages, Plan> plan =
        wages ->
            orders(1000, 100, 0, "A")
                .driver(driver("usual", hours(6, 18)))
                .driver(driver("other", hours(6, 18)).with(OwnLimits.NONE, wages))
                .plan(Method.LATEST);

    assertThat(cost(plan.apply(new Wages(0.5, null, null, null))))
        .isCloseTo(300 + 113, within(0.1));
    assertThat(plan.apply(new Wages(0.5, 1.0, 2.0, null)).shifts())
        .extracting(shift -> shift.crew().driver())
        .containsExactly("usual");
    assertThat(cost(plan.apply(new Wages(0.5, 3.0, null, null))))
        .isCloseTo(300 + 90 + 46 * 0.75, within(0.1));
  }

  @Test
  void underEuLimitsABreakComesAfterFourAndAHalfHoursOfDriving() {
    // 200 minutes out, and 70 of the way back: at 06:00 + 20 + 200 + 6 + 70.
    Plan plan =
        orders(1000, 200, 0, "A")
            .driver(driver("P", hours(6, 18)))
            .set("driver-limits", "eu")
            .plan(Method.LATEST);

    assertThat(plan.shifts().get(0).crew().rests()).containsExactly(new Rest(360 + 296, 45, false));
    assertThat(plan.shifts().get(0).workMinutes()).isCloseTo(426 + 45, within(0.1));
  }

  @Test
  void underEuLimitsSixHoursOfWorkAskForABreakThoughLittleIsDriven() {
    // Three stops of 150 minutes: the third would end 481 minutes into the shift.
    Plan plan =
        orders(3000, 8, 0, "A", "B", "C")
            .set("stop-minutes", "150")
            .set("driver-limits", "eu")
            .plan(Method.LATEST);

    assertThat(plan.shifts().get(0).crew().rests())
        .containsExactly(new Rest(plan.shifts().get(0).start().minutes() + 330, 45, false));
  }

  @Test
  void theUsAllowsElevenHoursOfDrivingAndTheEuNine() {
    Function<String, Plan> plan =
        law -> orders(1000, 300, 0, "A").set("driver-limits", law).plan(Method.LATEST);

    assertThat(plan.apply("us").shifts().get(0).crew().rests())
        .extracting(Rest::minutes)
        .containsExactly(30.0);
    assertThat(plan.apply("eu").atRisk())
        .extracting(AtRisk::cause)
        .containsExactly(new Cause.OpeningHours());
  }

  @Test
  void aRemoteCustomerIsReachedWithANightAway() {
    // Four hours of driving a day: 200 minutes out, 40 back, the night until 06:00, and 160 more.
    Driver driver =
        driver("P", hours(6, 18))
            .with(
                new OwnLimits(4.0, null, 10.0, null, null, null, null, null),
                new Wages(null, null, null, 75.0));
    Plan plan =
        orders(1000, 200, 0, "A")
            .where(each -> each.remote(true))
            .driver(driver)
            .plan(Method.LATEST);

    Shift shift = plan.shifts().get(0);
    assertThat(shift.crew().nights()).extracting(Rest::end).containsExactly(1440.0 + 360);
    assertThat(shift.end()).isEqualTo(TimeOfDay.of(24 + 8, 40));
    assertThat(cost(plan)).isCloseTo(100 + 400 + 426 + 75, within(0.1));
    assertThat(orders(1000, 200, 0, "A").driver(driver).plan(Method.LATEST).shifts()).isEmpty();
  }

  @Test
  void aDriverRestsBetweenShiftsAndKeepsToTheWeeksHours() {
    // A shift of four hours holds one trip of 226 minutes, and eight hours a week hold two.
    Plan plan =
        orders(1000, 100, 3, "A", "B", "C")
            .driver(
                driver("P", Hours.ALL_DAY)
                    .with(new OwnLimits(null, 4.0, 23.0, null, 8.0, null, null, null), Wages.NONE))
            .plan(Method.LATEST);

    assertThat(plan.shifts()).hasSize(2);
    Shift first = plan.shifts().get(0);
    Shift second = plan.shifts().get(1);
    assertThat(
            1440 * ChronoUnit.DAYS.between(first.date(), second.date())
                + second.start().minutes()
                - first.end().minutes())
        .isGreaterThanOrEqualTo(23 * 60);
    assertThat(plan.atRisk()).extracting(AtRisk::cause).containsExactly(new Cause.FleetFull());
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void everyMethodTakesDriversAndTerminals(Method method) {
    Plan plan =
        new Scenario()
            .base()
            .depot("X", 5, depot -> depot.kind(DepotKind.TERMINAL))
            .truck("T", 5000)
            .driver(driver("P", hours(8, 16)))
            .tank("A", 10, 450, 100)
            .tank("B", 12, 450, 100)
            .set("effort", "0.05")
            .plan(method);

    assertThat(plan.atRisk()).isEmpty();
    assertThat(plan.shifts()).allMatch(shift -> shift.crew().driver().equals("P"));
    assertThat(plan.shifts().get(0).trips().get(0).source()).isEqualTo("X");
  }
}
