package org.ullage.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ullage.testing.Scenario.MONDAY;
import static org.ullage.testing.Scenario.hours;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.ullage.duty.Rest;
import org.ullage.region.Access;
import org.ullage.region.Closure;
import org.ullage.region.Dates;
import org.ullage.region.DepotKind;
import org.ullage.region.Driver;
import org.ullage.region.Hours;
import org.ullage.region.OpenHours;
import org.ullage.region.OrderTerms;
import org.ullage.region.OwnLimits;
import org.ullage.region.Tank;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Vehicle;
import org.ullage.region.Wages;
import org.ullage.testing.Scenario;

/** Each rule of drivers and loadings, broken in shifts that are written by hand. */
class FleetCheckTest {
  private static final OwnLimits LIMITS = new OwnLimits(4.0, 6.0, 10.0, null, 9.0, 3.0, 5.0, 30.0);

  private final Scenario scenario =
      new Scenario()
          .truck(Vehicle.builder("T", "D", 1000).loadL(400.0).build())
          .truck(Vehicle.builder("U", "D", 1000).build())
          .depot(
              "X",
              0,
              depot ->
                  depot.kind(DepotKind.TERMINAL).hours(hours(8, 12)).admits(Set.of("T")).gates(1))
          .driver(
              new Driver("P", Set.of("T", "U"), Access.ANY.days(), Hours.ALL_DAY)
                  .with(LIMITS, Wages.NONE))
          .driver(new Driver("Q", Set.of("T"), Access.ANY.days(), hours(6, 18)))
          .willCall("A", 10)
          .willCall("R", 10)
          .where(each -> each.remote(true));

  /**
   * It loads at the hour, drives so long each way to a stop of 6 minutes, and takes its rests on
   * the way home.
   */
  private static Shift shift(
      int day,
      String truck,
      String driver,
      double hour,
      String customer,
      double drive,
      Rest... rests) {
    double stop = 60 * hour + 20 + drive;
    Stop made =
        new Stop(
            customer,
            null,
            TimeOfDay.ofMinutes(stop),
            1000,
            false,
            null,
            Reason.EMERGENCY,
            new Drive(drive, drive));
    return new Shift(
        MONDAY.plusDays(day),
        truck,
        "D",
        null,
        TimeOfDay.ofMinutes(
            stop + 6 + drive + Arrays.stream(rests).mapToDouble(Rest::minutes).sum()),
        List.of(new Trip(TimeOfDay.ofMinutes(60 * hour), List.of(made), new Drive(drive, drive))),
        new Crew(driver, null, List.of(rests)),
        null,
        null);
  }

  private static Shift loadingAt(String depot, Shift shift) {
    return shift.withTrips(List.of(shift.trips().get(0).loadedAt(depot)));
  }

  private static Shift withNoLoading(Shift shift) {
    Trip trip = shift.trips().get(0);
    return shift.withTrips(
        List.of(new Trip(trip.loadStart(), trip.stops(), trip.back(), false, "", false)));
  }

  private List<Rule> broken(Shift... shifts) {
    Plan plan =
        new Plan(
            Scenario.WEEK,
            "latest",
            false,
            Map.of(),
            Rules.DEFAULT,
            List.of(shifts),
            List.of(),
            List.of(),
            List.of());
    return PlanCheck.broken(scenario.region(), plan).stream().map(Fault::rule).toList();
  }

  @Test
  void aDriverMustBeKnownAllowedTheTruckAndAtWork() {
    assertThat(broken(shift(0, "T", "Q", 6, "A", 10))).isEmpty();
    assertThat(broken(shift(0, "U", "Q", 6, "A", 10))).containsExactly(Rule.NO_DRIVER);
    assertThat(broken(shift(0, "T", "", 6, "A", 10))).containsExactly(Rule.NO_DRIVER);
    assertThat(broken(shift(0, "T", "Q", 17.5, "A", 10))).containsExactly(Rule.WORKING_HOURS);
    scenario.closure(new Closure(MONDAY, null, null, "Q"));
    assertThat(broken(shift(0, "T", "Q", 6, "A", 10))).containsExactly(Rule.WORKING_HOURS);
  }

  @Test
  void aTruckMustBeBackAndADriverRested() {
    assertThat(broken(shift(0, "T", "Q", 6, "A", 10), shift(0, "T", "P", 7, "R", 10))).isEmpty();
    assertThat(broken(shift(0, "T", "Q", 6, "A", 10), shift(0, "T", "P", 6.5, "R", 10)))
        .containsExactly(Rule.TRUCK_OUT);
    assertThat(broken(shift(0, "T", "P", 22, "A", 10), shift(1, "U", "P", 8, "A", 10)))
        .containsExactly(Rule.SHORT_REST);
  }

  @Test
  void drivingNeedsItsBreakAndHasItsLimit() {
    // The stop ends at 08:06, after 100 minutes of driving, so 80 more are allowed before a break.
    assertThat(broken(shift(0, "T", "P", 6, "A", 100, new Rest(486 + 80, 30, false)))).isEmpty();
    assertThat(broken(shift(0, "T", "P", 6, "A", 100))).containsExactly(Rule.BREAK_LIMIT);
    assertThat(broken(shift(0, "T", "P", 6, "A", 100, new Rest(486 + 80, 29, false))))
        .containsExactly(Rule.BREAK_LIMIT);
    assertThat(broken(shift(0, "T", "P", 6, "A", 100, new Rest(486 + 90, 30, false))))
        .containsExactly(Rule.DRIVE_TIME);
    assertThat(broken(shift(0, "T", "P", 6, "A", 100, new Rest(483, 30, false))))
        .contains(Rule.BREAK_OVERLAP);
    assertThat(broken(shift(0, "T", "P", 6, "A", 121, new Rest(510, 30, false))))
        .containsExactly(Rule.DRIVING_LIMIT);
  }

  @Test
  void dutyHasItsLimitInAShiftAndInAWeek() {
    Rest lengthy = new Rest(400, 240, false);
    assertThat(broken(shift(0, "T", "P", 6, "A", 10, new Rest(400, 315, false))))
        .containsExactly(Rule.DUTY_LIMIT);
    // Each is 286 minutes, and the week has 540.
    assertThat(
            broken(
                shift(0, "T", "P", 6, "A", 10, lengthy), shift(6, "T", "P", 6, "A", 10, lengthy)))
        .containsExactly(Rule.WEEK_LIMIT);
  }

  @Test
  void aNightAwayNeedsARemoteCustomerAndAWholeRest() {
    assertThat(broken(shift(0, "T", "P", 6, "R", 150, new Rest(540, 600, true)))).isEmpty();
    assertThat(broken(shift(0, "T", "P", 6, "A", 150, new Rest(540, 600, true))))
        .containsExactly(Rule.NIGHT_AWAY);
    assertThat(broken(shift(0, "T", "P", 6, "R", 150, new Rest(540, 590, true))))
        .containsExactly(Rule.NIGHT_AWAY);
  }

  @Test
  void aLoadingMustBeAllowedInHoursAndAtAFreeGate() {
    assertThat(broken(loadingAt("X", shift(0, "T", "P", 8, "A", 10)))).isEmpty();
    assertThat(broken(loadingAt("X", shift(0, "U", "P", 8, "A", 10))))
        .containsExactly(Rule.MAY_NOT_LOAD);
    assertThat(broken(loadingAt("X", shift(0, "T", "P", 11.8, "A", 10))))
        .containsExactly(Rule.LOADING_HOURS);
    assertThat(
            broken(
                loadingAt("X", shift(0, "U", "P", 8, "A", 10)),
                loadingAt("X", shift(0, "T", "Q", 8.2, "R", 10))))
        .contains(Rule.GATES);
  }

  @Test
  void aTripWithNoLoadingNeedsItsGasOnBoard() {
    Shift monday = shift(0, "T", "Q", 6, "A", 10);
    Shift tuesday = withNoLoading(shift(1, "T", "Q", 6, "A", 10));
    Shift reloaded =
        new Shift(
            MONDAY,
            "T",
            "D",
            null,
            TimeOfDay.of(7, 6),
            monday.trips(),
            monday.crew(),
            null,
            new Reload("D", monday.end(), new Drive(0, 0)));

    assertThat(broken(reloaded, tuesday)).isEmpty();
    assertThat(broken(monday, tuesday)).containsExactly(Rule.NOT_ON_BOARD);
    assertThat(broken(tuesday)).containsExactly(Rule.NOT_ON_BOARD);
    assertThat(broken(withNoLoading(shift(1, "U", "P", 6, "A", 10))))
        .containsExactly(Rule.NOT_ON_BOARD);
  }

  @Test
  void aStopAfterMidnightKeepsTheHoursOfItsOwnDay() {
    scenario.hours(new OpenHours("A", "", "", Dates.of(MONDAY.plusDays(1)), hours(8, 9), false));

    assertThat(broken(shift(0, "T", "P", 23, "A", 10))).isEmpty();
    assertThat(broken(shift(0, "T", "P", 23.8, "A", 10))).containsExactly(Rule.CUSTOMER_HOURS);
    assertThat(broken(shift(6, "T", "P", 23.8, "A", 10))).containsExactly(Rule.OUTSIDE_PLAN);
  }

  @Test
  void aTankWithAScheduleIsCheckedByTheHour() {
    // It takes 1,000 l from a level of 1,000. By 07:00 it has used 900, and its safety stock is
    // 400.
    scenario.tank("H", 10, new Tank(2000, 100, 20), 1000, 0).uses("H", 0, hours(4, 7), 900);

    assertThat(broken(shift(0, "T", "P", 5, "H", 10))).isEmpty();
    assertThat(broken(shift(0, "T", "P", 7, "H", 10))).containsExactly(Rule.SAFETY_STOCK);
  }

  @Test
  void anOrdersHoursAndToleranceAreChecked() {
    scenario
        .willCall("B", 10)
        .order("O", "B", -1, 0, 1000)
        .terms(new OrderTerms(80, TimeOfDay.of(8, 0), TimeOfDay.of(10, 0)));
    BiFunction<Double, Double, Shift> serving =
        (hour, litres) -> {
          Shift shift = shift(0, "T", "P", hour, "B", 10);
          return shift.withTrips(
              shift.tripsWith(
                  stop ->
                      new Stop(
                          "B",
                          "O",
                          stop.start(),
                          litres,
                          false,
                          null,
                          Reason.ORDER,
                          stop.drive())));
        };

    assertThat(broken(serving.apply(8.0, 800.0))).isEmpty();
    assertThat(broken(serving.apply(8.0, 790.0))).containsExactly(Rule.NOT_AS_ORDERED);
    assertThat(broken(serving.apply(7.0, 800.0))).containsExactly(Rule.ORDER_EARLY);
    assertThat(broken(serving.apply(10.0, 800.0))).containsExactly(Rule.ORDER_MISSED);
  }
}
