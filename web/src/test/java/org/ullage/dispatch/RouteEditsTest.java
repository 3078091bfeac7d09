package org.ullage.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ullage.dispatch.MondayRoute.stops;
import static org.ullage.testing.Scenario.MONDAY;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ullage.plan.Plan;
import org.ullage.plan.Totals;
import org.ullage.planner.edit.Change;
import org.ullage.planner.edit.RouteChange;
import org.ullage.region.BadInputException;
import org.ullage.region.schema.Table;
import org.ullage.testing.Scenario;

class RouteEditsTest extends OnMondayRoute {
  private static RouteChange route(RouteChange.Action action, String toVehicle) {
    return new RouteChange(action, MONDAY, "T", "", toVehicle, "");
  }

  @Test
  void aRouteThatWasPutOutOfOrderIsTidied() {
    assertThat(stops(day.current()))
        .containsExactly("Mon T 07:20 A", "Mon T 08:25 B", "Mon T 09:31 C");
    Plan zigzag = desk.change(MondayRoute.place("A", "B"));

    assertThat(stops(zigzag)).containsExactly("Mon T 08:20 B", "Mon T 09:25 A", "Mon T 11:31 C");
    assertThat(
            Totals.of(desk.change(route(RouteChange.Action.TIDY, "")).shifts(), zigzag.rules())
                .km())
        .isCloseTo(360, within(0.1));
  }

  @Test
  void aRouteThatIsGivenAwayLeavesItsDoneStopsBehind() {
    day.leaves("A", 7, 26, 760);
    desk.at(0, 8);

    assertThat(stops(desk.change(route(RouteChange.Action.GIVE, "U"))))
        .containsExactly("Mon T 07:20 A", "Mon U 10:20 B", "Mon U 11:25 C");
    assertThatThrownBy(() -> desk.change(MondayRoute.place("A", null)))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void aLockedRouteKeepsItsOrderThroughANewPlan() throws IOException {
    List<String> zigzag =
        stops(desk.change(MondayRoute.place("A", "B"), route(RouteChange.Action.LOCK, "")));

    assertThat(stops(desk.plan(0))).isEqualTo(zigzag);
  }

  @Test
  void aStopThatIsLockedToItsDayGoesToAnotherTruckWhenItMust() throws IOException {
    LocalDate friday = MONDAY.plusDays(4);
    desk.change(
        new Change(Change.Kind.PLACE, "R", null, friday, "T"),
        new Change(Change.Kind.LOCK_DAY, "R", friday, null, null));
    desk.record(Table.CLOSURES, "vehicle=T date=" + friday);

    assertThat(stops(desk.plan(0))).contains("Fri U 08:30 R");
  }

  @Test
  void aCustomerLeftOutOfTheWeekStaysOutOfItsNextPlanAndAtRisk() throws IOException {
    desk.change(new Change(Change.Kind.SKIP, "C", MONDAY, null, null));

    assertThat(Scenario.visits(desk.planAndApprove(0))).containsExactly("Mon A", "Mon B");
    assertThat(desk.risks()).containsExactly("C skipped");
    desk.change(new Change(Change.Kind.UNSKIP, "C", null, null, null));
    assertThat(Scenario.visits(desk.plan(0))).contains("Mon C");
  }
}
