package org.ullage.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ullage.testing.Scenario.MONDAY;
import static org.ullage.testing.Scenario.hours;
import static org.ullage.testing.Scenario.stops;
import static org.ullage.testing.Scenario.visits;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Cause;
import org.ullage.plan.Plan;
import org.ullage.plan.Shift;
import org.ullage.plan.Shortfall;
import org.ullage.plan.Stop;
import org.ullage.plan.Trip;
import org.ullage.region.Access;
import org.ullage.region.Dates;
import org.ullage.region.Hours;
import org.ullage.region.OpenHours;
import org.ullage.region.OrderTerms;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Vehicle;
import org.ullage.testing.Scenario;

/**
 * Opening hours by day, stated usage and orders' terms, worked by hand. The truck works from 06:00.
 */
class OwnHoursTest {
  private static Scenario truck(double capacityL) {
    return new Scenario().truck("T", capacityL).set("effort", "0.1");
  }

  @Test
  void aDatesHoursReplaceThoseOfItsWeekday() {
    Scenario scenario =
        truck(1000)
            .willCall("A", 10)
            .order("O", "A", -1, 2, 1000)
            .hours(
                new OpenHours(
                    "A", "", "", Dates.weekly(Set.of(DayOfWeek.MONDAY)), hours(9, 10), false))
            .hours(
                new OpenHours(
                    "A", "", "", Dates.weekly(Set.of(DayOfWeek.WEDNESDAY)), hours(15, 16), false));
    Plan usual = scenario.plan(Method.LATEST);
    assertThat(visits(usual)).containsExactly("Wed A");
    assertThat(stops(usual).get(0).start()).isEqualTo(TimeOfDay.of(15, 0));

    Plan shut =
        scenario
            .hours(new OpenHours("A", "", "", Dates.of(MONDAY.plusDays(2)), Hours.ALL_DAY, true))
            .plan(Method.LATEST);
    assertThat(visits(shut)).containsExactly("Mon A");
    assertThat(stops(shut).get(0).start()).isEqualTo(TimeOfDay.of(9, 0));
  }

  @Test
  void aDryerThatStartsBeforeTheTruckCanComeIsFilledTheDayBefore() {
    // 400 l and a safety stock of 200. From 02:00 on Wednesday it uses 100 l an hour, so it is low
    // by 05:00.
    assertThat(
            visits(
                truck(5000)
                    .tank("A", 10, 400, 0)
                    .uses("A", 2, hours(2, 8), 600)
                    .plan(Method.LATEST)))
        .containsExactly("Tue A");
  }

  @Test
  void aDryerThatStartsLaterIsFilledThatMorningBeforeItIsLow() {
    // From 07:00 it is safe until 09:00, so a stop counts if it starts by 09:59. The other tank
    // would have the truck later.
    Plan plan =
        truck(5000)
            .tank("A", 10, 400, 0)
            .uses("A", 2, hours(7, 13), 600)
            .willCall("B", 5)
            .open(hours(14, 15))
            .order("O", "B", -1, 2, 500)
            .terms(OrderTerms.WHOLE)
            .plan(Method.LATEST);

    assertThat(plan.atRisk()).isEmpty();
    assertThat(visits(plan)).containsExactly("Wed A", "Wed B");
    assertThat(stops(plan).get(0).start()).isLessThanOrEqualTo(TimeOfDay.of(9, 59));
  }

  @Test
  void aTankThatIsLowByTheHourIsAtRiskThoughItEndsTheDayFull() {
    Plan plan =
        truck(5000).tank("A", 10, 400, 0).uses("A", 0, hours(1, 4), 300).plan(Method.LATEST);

    assertThat(visits(plan)).containsExactly("Mon A");
    assertThat(plan.atRisk())
        .extracting(AtRisk::shortfall)
        .containsExactly(new Shortfall(Shortfall.Kind.BELOW_SAFETY, MONDAY));
  }

  @Test
  void aTankWithOnlyAScheduleIsPlannedAndTheDaysThatItLeavesOutAreNamed() {
    Plan plan =
        truck(5000)
            .tank("A", 10, 400, 0)
            .where(tank -> tank.usage(null))
            .uses("A", 3, hours(12, 18), 600)
            .plan(Method.LATEST);

    assertThat(visits(plan)).containsExactly("Thu A");
    assertThat(plan.notes()).anyMatch(note -> note.endsWith("taken to use nothing: A."));
  }

  @Test
  void anOrderWithAToleranceTakesWhatTheTruckHolds() {
    Function<Double, Plan> plan =
        least ->
            truck(850)
                .willCall("A", 10)
                .order("O", "A", -1, 1, 1000)
                .terms(new OrderTerms(least, null, null))
                .plan(Method.SEARCH);

    assertThat(stops(plan.apply(80.0))).extracting(Stop::litres).containsExactly(850.0);
    assertThat(plan.apply(80.0).atRisk()).isEmpty();
    assertThat(plan.apply(90.0).atRisk())
        .extracting(AtRisk::cause)
        .containsExactly(new Cause.OrderTooLarge(1000, 850));
  }

  @Test
  void twoOrdersShareOneLoadWithinTheirTolerance() {
    OrderTerms terms = new OrderTerms(80, null, null);
    Plan plan =
        truck(1700)
            .willCall("A", 100)
            .order("OA", "A", -1, 1, 1000)
            .terms(terms)
            .willCall("B", 100)
            .order("OB", "B", -1, 1, 1000)
            .terms(terms)
            .plan(Method.SEARCH);

    assertThat(plan.shifts())
        .flatExtracting(Shift::trips)
        .extracting(Trip::litres)
        .containsExactly(1700.0);
  }

  @Test
  void anOrderIsDeliveredWithinItsHoursOrIsAtRisk() {
    Function<Hours, Plan> plan =
        hours ->
            truck(1000)
                .willCall("A", 10)
                .order("O", "A", -1, 1, 1000)
                .terms(new OrderTerms(100, hours.opens(), hours.closes()))
                .plan(Method.LATEST);

    assertThat(stops(plan.apply(hours(14, 15))))
        .extracting(Stop::start)
        .containsExactly(TimeOfDay.of(14, 0));
    assertThat(plan.apply(hours(3, 5)).atRisk())
        .extracting(AtRisk::cause)
        .containsExactly(new Cause.NoOrderDay());
  }

  @Test
  void theCostALitreWithinThePlanIsLeastWithOneFullLoadAtTheEnd() {
    // Neither tank is due. On Saturday they take 500 + 200 l each, the most of any day.
    Plan plan =
        truck(5000)
            .tank("A", 10, 500, 40)
            .tank("B", 11, 500, 40)
            .set("aim", "plan")
            .plan(Method.SEARCH);

    assertThat(visits(plan)).containsExactly("Sat A", "Sat B");
    assertThat(stops(plan)).extracting(Stop::litres).containsExactly(700.0, 700.0);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void twoTanksThatNeedGasDailyShareTheHoursBeforeAndAfterLunch(Method method) {
    // A trip takes 226 minutes, so one truck is there once in the morning and once after lunch.
    Scenario scenario =
        new Scenario()
            .truck(Vehicle.builder("T", "D", 1000).hours(Scenario.hours(6, 18)).build())
            .set("effort", "0.05");
    for (String id : List.of("A", "B")) {
      scenario
          .tank(id, 100, 1000, 700)
          .hours(
              new OpenHours(
                  id, "", "", Dates.weekly(Access.ANY.days()), Scenario.hours(7, 10), false))
          .hours(
              new OpenHours(
                  id, "", "", Dates.weekly(Access.ANY.days()), Scenario.hours(13, 14), false));
    }

    assertThat(scenario.plan(method).atRisk()).isEmpty();
  }
}
