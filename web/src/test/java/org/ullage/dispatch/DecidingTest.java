package org.ullage.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.ullage.dispatch.MondayRoute.stops;
import static org.ullage.testing.Scenario.MONDAY;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Lock;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.planner.edit.Change;
import org.ullage.planner.edit.Incident;
import org.ullage.planner.edit.Remedy;
import org.ullage.region.schema.Table;
import org.ullage.store.User;
import org.ullage.testing.Scenario;

class DecidingTest extends OnMondayRoute {
  private static final Incident R_IS_OUT = new Incident.OutOfGas("R", null);
  private static final Incident T_BREAKS_DOWN = new Incident.DropOut("T", "", MONDAY, "");

  @Test
  void aRunOutGetsTheTruckThatIsNearestNowAndCanBeUndone() {
    List<String> before = stops(day.current());
    day.leaves("A", 7, 26, 760);
    desk.at(0, 8);

    // T is on its way to B, and then has 10 km to go. U must load first, and has 130.
    assertThat(day.remedies(R_IS_OUT))
        .extracting(
            remedy ->
                remedy.visit().vehicle() + " " + remedy.visit().time().toString().substring(0, 5),
            remedy -> remedy.visit().litres())
        .startsWith(tuple("T 08:41", 1000.0), tuple("U 10:30", 1000.0));
    long decided = day.decide(R_IS_OUT);

    assertThat(stops(day.current()))
        .startsWith("Mon T 07:20 A", "Mon T 08:25 B", "Mon T 08:41 R")
        .anyMatch(stop -> stop.matches("Mon . ..:.. C"));
    assertThat(Scenario.stops(day.current()))
        .filteredOn(Stop::isRunOut)
        .extracting(Stop::customer)
        .containsExactly("R");
    assertThat(desk.state().stored().readings()).hasSize(1);

    day.undo(decided);
    assertThat(stops(day.current())).isEqualTo(before);
    assertThat(desk.state().stored().readings()).isEmpty();
    assertThat(desk.risks()).isEmpty();
  }

  @Test
  void aDecisionThatADriverHasActedOnCannotBeUndone() {
    day.leaves("A", 7, 26, 760);
    long decided = day.decide(R_IS_OUT);
    day.leaves("R", 8, 50, 1000);

    assertThatThrownBy(() -> day.undo(decided)).hasMessageContaining("T has been to customer R");
  }

  @Test
  void afterABreakdownTheSpareTruckLoadsNowAndALockGoesOnlyIfItIsReleased() {
    desk.change(new Change(Change.Kind.LOCK, "C", MONDAY, null, null));
    desk.approve();
    day.leaves("A", 7, 26, 760);
    desk.at(0, 8);
    Remedy remedy = day.remedies(T_BREAKS_DOWN).get(0);

    assertThat(remedy.released()).extracting(Lock::customer).containsExactly("C");
    assertThatThrownBy(() -> day.decide(T_BREAKS_DOWN, remedy, false))
        .hasMessageContaining("locks stand in the way");
    long decided = day.decide(T_BREAKS_DOWN, remedy, true);

    assertThat(day.current().shifts())
        .extracting(
            Shift::vehicle, shift -> shift.start().toString(), shift -> shift.stops().size())
        .containsExactly(tuple("T", "06:00:00", 1), tuple("U", "08:00:00", 2));
    assertThat(desk.risks()).isEmpty();
    assertThat(day.board().withdrawn)
        .extracting(old -> old.shift().vehicle(), DayBoard.Withdrawn::replaced)
        .containsExactly(tuple("T", false));
    assertThat(day.board().added).extracting(route -> route.shift().vehicle()).containsExactly("U");

    day.undo(decided);
    assertThat(desk.state().stored().closures()).isEmpty();
    assertThat(day.current().locks()).hasSize(1);
  }

  @Test
  void withNoTruckLeftTheStopsGoToTomorrowAndAreSaidToBeAtRisk() {
    desk.record(Table.CLOSURES, "vehicle=U date=" + MONDAY);
    desk.at(0, 8);
    Incident afterA = new Incident.DropOut("T", "", MONDAY, "B");
    Remedy remedy = day.remedies(afterA).get(0);

    assertThat(remedy.risks()).extracting(AtRisk::customer).containsExactlyInAnyOrder("B", "C");
    day.decide(afterA, remedy, false);
    assertThat(Scenario.visits(day.current())).containsExactly("Mon A", "Tue B", "Tue C");
    assertThat(desk.state().risks()).extracting(AtRisk::customer).contains("B", "C");
  }

  @Test
  void aLockedGateIsAtRiskUntilItHasAnotherStop() {
    day.leaves("A", 7, 26, 0);
    assertThat(desk.state().risks()).extracting(AtRisk::customer).containsExactly("A");

    day.decide(new Incident.NeedsStop("A"));
    assertThat(desk.risks()).isEmpty();
    assertThat(day.board().routes.get(0).stops())
        .filteredOn(stop -> stop.tickets().isEmpty())
        .extracting(stop -> stop.stop().customer())
        .containsExactlyInAnyOrder("A", "B", "C");
  }

  @Test
  void aTruckThatRunsShortKeepsOnlyWhatItsGasIsEnoughFor() {
    day.leaves("A", 7, 26, 760);
    day.decide(new Incident.RunsShort("T", 800.0, ""));

    assertThat(day.current().shifts().get(0).trips().get(0).stops())
        .extracting(Stop::customer)
        .containsExactly("A", "B");
    assertThat(Scenario.visits(day.current())).containsExactly("Mon A", "Mon B", "Mon C");
    assertThat(day.board().routes.get(0).progress().onBoardL().orElseThrow())
        .isCloseTo(800, within(1.0));
  }

  @Test
  void aTruckThatIsHeldUpHandsOverWhatNoLongerFitsItsDay() {
    day.leaves("A", 7, 26, 760);
    // It goes on at 13:26, and is at B an hour later. From C it would not be back by 18:00.
    day.decide(new Incident.RunsLate("T", 360.0, ""));

    assertThat(stops(day.current()))
        .containsExactly("Mon T 07:20 A", "Mon T 14:26 B", "Mon U 10:46 C");
  }

  @Test
  void aChoiceIsCarriedOutAsItWasShownThoughAMinuteHasPassed() {
    desk.at(0, 8);
    Remedy seen = day.remedies(T_BREAKS_DOWN).get(0);
    desk.at(0, 8, 1);
    day.decide(T_BREAKS_DOWN, seen, false);

    assertThat(day.current().shifts()).isEqualTo(seen.shifts());
  }

  @Test
  void aChoiceOfATruckThatHasSinceBeenMarkedOffIsRefused() {
    desk.at(0, 8);
    Remedy seen = day.remedies(T_BREAKS_DOWN).get(0);
    desk.record(Table.CLOSURES, "vehicle=U date=" + MONDAY);

    assertThatThrownBy(() -> day.decide(T_BREAKS_DOWN, seen, false)).isInstanceOf(Conflict.class);
  }

  @Test
  void aChoiceThatTheDayHasOvertakenIsRefused() {
    desk.at(0, 7, 25);
    Remedy seen = day.remedies(T_BREAKS_DOWN).get(0);
    day.leaves("A", 7, 26, 760);

    assertThatThrownBy(() -> day.decide(T_BREAKS_DOWN, seen, true)).isInstanceOf(Conflict.class);
    assertThat(desk.state().stored().closures()).isEmpty();
  }

  @Test
  void aNewPlanAtNoonKeepsTheMorningAndAnOlderVersionCannotUndoIt() throws IOException {
    long morning = desk.state().entry().currentPlan();
    day.leaves("A", 7, 26, 760);
    day.decide(R_IS_OUT);
    List<String> running = stops(day.current());
    desk.at(0, 8);

    assertThat(stops(desk.planAndApprove(0))).containsAll(running);
    assertThatThrownBy(
            () ->
                desk.dispatch
                    .reviewing()
                    .approve(desk.store.plans().find(morning).orElseThrow(), false, User.LOCAL))
        .hasMessageContaining("older than today's stop");
  }

  @Test
  void thePlanFromTomorrowCountsOnAnEmergencyStopThatIsStillToCome() throws IOException {
    day.leaves("A", 7, 26, 760);
    day.leaves("B", 8, 31, 760);
    day.leaves("C", 9, 37, 760);
    desk.at(0, 12, 30);
    day.decide(R_IS_OUT);

    assertThat(Scenario.visits(desk.plan(1))).isEmpty();
  }

  @Test
  void todayCanStillBeFixedOnceTomorrowsPlanIsApproved() throws IOException {
    day.leaves("A", 7, 26, 760);
    desk.planAndApprove(1);
    day.decide(T_BREAKS_DOWN);

    assertThat(Scenario.visits(day.current())).containsExactly("Mon A", "Mon B", "Mon C");
    assertThat(day.current().horizon().last()).isEqualTo(MONDAY.plusDays(7));
    assertThat(desk.risks()).isEmpty();
  }
}
