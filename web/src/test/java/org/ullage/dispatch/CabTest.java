package org.ullage.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.ullage.testing.Scenario.MONDAY;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.ullage.plan.AtRisk;
import org.ullage.planner.edit.Incident;
import org.ullage.region.Delivery;
import org.ullage.region.TimeOfDay;
import org.ullage.store.Seat;
import org.ullage.testing.Scenario;

class CabTest extends OnMondayRoute {
  @Test
  void anEntryCountsOnceAtTheTimeWhenItWasMadeAndALaterOneCorrectsIt() {
    desk.at(0, 9);
    long version = desk.state().entry().currentPlan();
    CabEntry waited =
        new CabEntry(
            "first-entry",
            version,
            MONDAY,
            "T",
            "",
            Duration.ofMinutes(90),
            new CabEntry.StopOutcome("A", 670, true, "", null));
    day.send(waited);
    day.send(day.entry(new CabEntry.StopOutcome("A", 760, true, "", 98.0)));
    day.send(waited);

    assertThat(desk.state().stored().deliveries())
        .extracting(Delivery::litres, Delivery::time, Delivery::vehicle)
        .containsExactly(tuple(760.0, TimeOfDay.of(7, 30), "T"));
    assertThat(desk.state().stored().readings()).hasSize(1);
  }

  @Test
  void theTicketsGiveWhatIsOnBoardAndWhenTheNextStopsWillBe() {
    day.leaves("A", 7, 56, 800);
    RouteState route = day.board().routes.get(0);

    assertThat(route.progress().onBoardL()).hasValue(2200);
    assertThat(route.progress().minutesLate()).isCloseTo(30.2, within(0.1));
    assertThat(route.stops().get(1).expected()).isEqualTo(TimeOfDay.of(8, 56));
    assertThat(desk.risks()).isEmpty();
  }

  @Test
  void aStopThatALateTruckCannotReachInItsHoursIsAtRisk() {
    day.leaves("A", 16, 30, 760);

    assertThat(desk.state().risks()).extracting(AtRisk::customer).containsExactly("C");
  }

  @Test
  void aPartFillThatIsTooSmallLeavesItsTankAtRisk() {
    day.leaves("A", 7, 26, 100);

    assertThat(desk.state().risks()).extracting(AtRisk::customer).containsExactly("A");
  }

  @Test
  void aChangedRouteIsOutdatedUntilItsDriverConfirmsIt() {
    RouteState first = day.board().routes.get(0);
    assertThat(day.board().knowledge(first.shift())).isEqualTo(DayBoard.Knowledge.UNHEARD);
    day.send(day.entry(new CabEntry.RouteSeen(first.mark())));
    day.leaves("A", 7, 26, 760);
    assertThat(day.board().knowledge(first.shift())).isEqualTo(DayBoard.Knowledge.CONFIRMED);

    day.decide(new Incident.OutOfGas("R", null));
    assertThat(day.board().knowledge(first.shift())).isEqualTo(DayBoard.Knowledge.OUTDATED);
    day.send(day.entry(new CabEntry.RouteSeen(day.board().routes.get(0).mark())));
    assertThat(day.board().knowledge(first.shift())).isEqualTo(DayBoard.Knowledge.CONFIRMED);
  }

  @Test
  void whatADriverDidWithNoSignalCountsThoughTheStopWasTakenAway() {
    desk.at(0, 7);
    CabEntry waited = day.entry(new CabEntry.StopOutcome("A", 760, true, "", null));
    day.decide(new Incident.DropOut("T", "", MONDAY, ""));
    desk.at(0, 8);
    day.send(waited);

    assertThat(day.board().routes.get(0).stops())
        .filteredOn(stop -> !stop.tickets().isEmpty())
        .extracting(stop -> stop.stop().customer())
        .containsExactly("A");
  }

  @Test
  void aDriverReachesNoOtherTrucksShiftAndNoOtherCustomer() {
    Seat other = new Seat(TestDesk.NAME, "", "U");
    desk.at(0, 8);

    assertThat(desk.dispatch.cab().routes(desk.state(), other)).isEmpty();
    assertThatThrownBy(
            () ->
                desk.dispatch
                    .cab()
                    .enter(
                        other,
                        day.entry(new CabEntry.StopOutcome("A", 1, false, "", null)),
                        MondayRoute.DRIVER))
        .hasMessageContaining("not for one of your stops");
    assertThatThrownBy(() -> day.leaves("R", 8, 0, 50))
        .hasMessageContaining("not for one of your stops");
    assertThatThrownBy(() -> day.send(day.entry(new CabEntry.TankHere("R", Scenario.at(1, 1)))))
        .hasMessageContaining("not for one of your stops");
    assertThat(desk.state().stored().deliveries()).isEmpty();
  }

  @Test
  void aDriversPinMovesTheCustomerOnlyOnceAPlannerAgrees() {
    desk.at(0, 8);
    day.send(day.entry(new CabEntry.TankHere("A", Scenario.at(60, 0.2))));
    String pin = day.board().pins.get(0).id();
    assertThat(desk.state().stored().customer("A").position().lat()).isZero();

    desk.dispatch.cab().answerPin(TestDesk.NAME, "A", pin, true, TestDesk.PLANNER);
    assertThat(desk.state().stored().customer("A").position().straightKmTo(Scenario.at(60, 0.2)))
        .isLessThan(0.001);
    assertThatThrownBy(
            () -> desk.dispatch.cab().answerPin(TestDesk.NAME, "A", pin, false, TestDesk.PLANNER))
        .isInstanceOf(Conflict.class);
  }
}
