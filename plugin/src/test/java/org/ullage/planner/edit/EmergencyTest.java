package org.ullage.planner.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.ullage.testing.Scenario.MONDAY;
import static org.ullage.testing.Scenario.WEEK;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Reason;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.plan.Totals;
import org.ullage.planner.Emergency;
import org.ullage.planner.Method;
import org.ullage.planner.Planner;
import org.ullage.planner.Progress;
import org.ullage.planner.Settings;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;
import org.ullage.region.Vehicle;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.RandomRegions;
import org.ullage.testing.Scenario;

class EmergencyTest {
  private final Planner planner =
      new Planner(new CrowRoads(), Settings.defaults().with(Map.of("effort", "0.04")));

  /**
   * On Monday: load at 06:00, then A at km 10 and B at km 30, in either order, and home by 07:32.
   */
  private static Scenario monday() {
    return new Scenario()
        .truck("T", 5000)
        .tank("A", 10, 250, 100)
        .tank("B", 30, 250, 100)
        .tank("E", 20, 700, 1);
  }

  private Plan call(Scenario scenario, Plan plan, String customer, String time) {
    return planner.addEmergency(
        scenario.region(), plan, new Emergency(customer, MONDAY, LocalTime.parse(time), null, 5.0));
  }

  private static double cost(Plan plan) {
    return Totals.of(plan.shifts(), plan.rules()).cost();
  }

  @Test
  void beforeTheTruckLeavesATankOnItsWayCostsOnlyItsStop() {
    Plan before = monday().plan(Method.LATEST);
    Plan after = call(monday(), before, "E", "05:00");
    assertThat(after.shifts().get(0).trips()).hasSize(1);
    assertThat(Scenario.stops(after))
        .filteredOn(stop -> stop.customer().equals("E"))
        .extracting(Stop::litres, Stop::reason)
        .containsExactly(tuple(950.0, Reason.EMERGENCY));
    assertThat(cost(after) - cost(before)).isCloseTo(5.95, within(0.1));
  }

  @Test
  void afterTheLastStopItIsANewTripAndWhatWasDrivenStays() {
    Plan before = monday().plan(Method.LATEST);
    Shift shift = call(monday(), before, "E", "09:00").shifts().get(0);
    assertThat(shift.trips().get(0)).isEqualTo(before.shifts().get(0).trips().get(0));
    assertThat(shift.trips().get(1).loadStart()).isEqualTo(TimeOfDay.of(9, 0));
    assertThat(shift.trips().get(1).stops().get(0).start()).isEqualTo(TimeOfDay.of(9, 40));
  }

  @Test
  void aLockedTripIsNotEntered() {
    Plan before =
        monday()
            .plan(Method.LATEST, new Lock(MONDAY, "A", "T", "x"), new Lock(MONDAY, "B", "T", "x"));
    assertThat(call(monday(), before, "E", "05:00").shifts().get(0).trips())
        .extracting(trip -> trip.stops().stream().map(Stop::customer).toList())
        .containsExactlyInAnyOrder(List.of("A", "B"), List.of("E"));
  }

  @Test
  void aLaterStopThatIsNoLongerNeededGoes() {
    Scenario scenario = new Scenario().truck("T", 5000).tank("E", 20, 300, 30);
    Plan before = scenario.plan(Method.LATEST);
    assertThat(Scenario.visits(before)).containsExactly("Thu E");
    assertThat(Scenario.visits(call(scenario, before, "E", "10:00"))).containsExactly("Mon E");
  }

  @Test
  void aMayGoStopGivesWayWhenNothingElseHelps() {
    // The truck has time for one trip, and room for one tank.
    Scenario scenario =
        new Scenario()
            .truck(
                Vehicle.builder("T", "D", 1300)
                    .days(Set.of(DayOfWeek.MONDAY))
                    .hours(Scenario.hours(6, 8))
                    .build())
            .willCall("W", 30)
            .order("O", "W", -1, 0, 300)
            .tank("M", 5, 300, 1)
            .tank("E", 30, 900, 1)
            .set("balance-customers", "on");
    Plan before = scenario.plan(Method.LATEST);
    assertThat(Scenario.visits(before)).containsExactly("Mon M", "Mon W");
    Plan after = call(scenario, before, "E", "05:00");
    assertThat(Scenario.visits(after)).containsExactly("Mon E", "Mon W");
    assertThat(after.notes()).anyMatch(note -> note.contains("M gave way"));
  }

  @Test
  void whatCannotBeDoneIsRefusedWithTheReason() {
    Plan plan = monday().plan(Method.LATEST);
    assertThatThrownBy(() -> call(monday(), plan, "E", "17:30"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no truck has the time");
    assertThatThrownBy(() -> call(monday(), plan, "A", "09:00"))
        .hasMessageContaining("locked or under way");
    assertThatThrownBy(() -> call(monday().holiday(0), plan, "E", "09:00"))
        .hasMessageContaining("does not fit the region");
  }

  @Test
  void onRandomRegionsEveryRuleHoldsAndNothingBegunMoves() {
    int served = 0;
    for (int seed = 0; seed < 22; seed++) {
      Region region = RandomRegions.of(seed, 60);
      Plan plan = planner.plan(region, WEEK, Method.SEARCH, Progress.NONE);
      Random random = new Random(seed);
      for (int day = 0; day < 6; day++) {
        Customer customer = region.customers().get(random.nextInt(60));
        Emergency call =
            new Emergency(
                customer.id(),
                WEEK.date(day),
                LocalTime.of(4 + random.nextInt(12), 7),
                150.0,
                null);
        List<String> begun = begun(plan, call);
        try {
          plan = planner.addEmergency(region, plan, call);
          served++;
        } catch (BadInputException refused) {
          assertThat(refused).hasMessageContaining("cannot get an emergency delivery");
        }
        assertThat(PlanCheck.faults(region, plan)).isEmpty();
        assertThat(begun(plan, call)).isEqualTo(begun);
      }
    }
    assertThat(served).isGreaterThan(50);
  }

  private static List<String> begun(Plan plan, Emergency call) {
    return plan.shifts().stream()
        .flatMap(
            shift ->
                shift.stops().stream()
                    .filter(
                        stop ->
                            shift
                                .date()
                                .atStartOfDay()
                                .plusSeconds(stop.start().seconds())
                                .isBefore(call.date().atTime(call.now())))
                    .map(stop -> shift.date() + shift.vehicle() + stop))
        .toList();
  }
}
