package org.ullage.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.ullage.testing.Scenario.WEEK;
import static org.ullage.testing.Scenario.visits;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ullage.plan.Lock;
import org.ullage.plan.Plan;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.plan.Trip;
import org.ullage.region.BadInputException;
import org.ullage.testing.Scenario;

class LocksTest {
  private final Scenario scenario =
      new Scenario()
          .tank("A", 10, 500, 5)
          .tank("B", 20, 500, 5)
          .tank("C", 30, 500, 5)
          .tank("due", 15, 225, 10)
          .truck("T", 5000)
          .truck("U", 5000);

  @ParameterizedTest
  @EnumSource
  void aLockedStopIsMadeOnItsDayByItsTruck(Method method) {
    Plan plan = scenario.plan(method, new Lock(WEEK.date(4), "C", "U", null));

    assertThat(plan.shifts())
        .filteredOn(shift -> shift.stops().stream().anyMatch(stop -> stop.customer().equals("C")))
        .extracting(Shift::date, Shift::vehicle)
        .containsExactly(tuple(WEEK.date(4), "U"));
  }

  @ParameterizedTest
  @EnumSource
  void aLockedTripKeepsItsOrderAndTakesNoOthers(Method method) {
    // The order zigzags, and the tank that is due that day lies on the way.
    Lock[] trip =
        Stream.of("B", "A", "C")
            .map(id -> new Lock(WEEK.date(2), id, "T", "mine"))
            .toArray(Lock[]::new);
    Plan plan = scenario.plan(method, trip);

    assertThat(
            plan.shifts().stream()
                .filter(shift -> shift.vehicle().equals("T") && shift.date().equals(WEEK.date(2)))
                .flatMap(shift -> shift.trips().stream()))
        .extracting(each -> each.stops().stream().map(Stop::customer).toList())
        .contains(List.of("B", "A", "C"));
    assertThat(plan.atRisk()).isEmpty();
  }

  @Test
  void aLockTooLateForATankAddsAnEarlierVisit() {
    assertThat(visits(scenario.plan(Method.LATEST, new Lock(WEEK.date(5), "due", null, null))))
        .containsExactly("Wed due", "Sat due");
  }

  @Test
  void aLockOnADayOffIsRefused() {
    assertThatThrownBy(() -> scenario.plan(Method.SEARCH, new Lock(WEEK.date(6), "A", "T", null)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(
            "customer A for 2027-10-10 cannot be kept: T cannot serve it that day");
  }

  @Test
  void theTanksOfALockedTripShareItsLoad() {
    Plan plan =
        new Scenario()
            .tank("A", 10, 300, 5)
            .tank("B", 20, 300, 5)
            .truck("T", 1000)
            .plan(
                Method.SEARCH,
                new Lock(WEEK.date(0), "A", "T", "1"),
                new Lock(WEEK.date(0), "B", "T", "1"));

    Trip trip = plan.shifts().get(0).trips().get(0);
    assertThat(trip.stops()).extracting(Stop::customer).containsExactly("A", "B");
    assertThat(trip.stops()).anyMatch(Stop::partial);
    assertThat(trip.litres()).isLessThanOrEqualTo(1000);
  }

  @Test
  void aLockedTripWhoseOrdersAreOverTheCapacityIsRefused() {
    Scenario small =
        new Scenario()
            .willCall("A", 10)
            .order("OA", "A", -1, 3, 700)
            .willCall("B", 20)
            .order("OB", "B", -1, 3, 700)
            .truck("T", 1000);

    assertThatThrownBy(
            () ->
                small.plan(
                    Method.SEARCH,
                    new Lock(WEEK.date(0), "A", "T", "1"),
                    new Lock(WEEK.date(0), "B", "T", "1")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no room or time");
  }
}
