package org.ullage.dispatch.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ullage.dispatch.model.PlainTable.DELIVERIES;

import java.io.IOException;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ullage.dispatch.Conflict;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.planner.edit.Change;
import org.ullage.region.BadInputException;
import org.ullage.region.TimeOfDay;
import org.ullage.testing.Scenario;

/** The steps of a sequence that make, change or approve a plan. */
final class PlanSteps {
  private final Stage stage;
  private final Draws draws;
  private final TestedDesk desk;
  private final PlainBook book;
  private final PlainPlans plans;

  PlanSteps(Stage stage) {
    this.stage = stage;
    draws = stage.draws;
    desk = stage.desk;
    book = stage.book;
    plans = stage.plans;
  }

  void plan() throws IOException {
    LocalDate start = stage.today().plusDays(draws.oneIn(4) ? draws.between(1, 5) : 0);
    int days = draws.between(3, 7);
    boolean keepApproved = draws.oneIn(2);
    stage.note("plan", days + " days from " + start);
    try {
      PlainPlans.Made made =
          desk.read(desk.plan(start, days, keepApproved), Set.copyOf(book.of(DELIVERIES).keySet()));
      plans.working = underWay(start).map(kept -> keeping(kept, made)).orElse(made);
    } catch (BadInputException refused) {
      stage.note("plan refused", refused.getMessage());
      assertThat(plans.working != null && !plans.working.plan().locks().isEmpty())
          .as("only a lock may be in the way")
          .isTrue();
      return;
    }
    stage.log.add("    " + Scenario.visits(plans.working.plan()));
    if (!draws.oneIn(4)) {
      approve(true);
    }
  }

  /**
   * Tickets still tell how a stop that is kept went, but not how a second visit will. Before a
   * stop's time the two can look alike, and only the store can say which it is.
   */
  private PlainPlans.Made keeping(PlainPlans.Made kept, PlainPlans.Made made) {
    Set<String> known = new HashSet<>(kept.knownTickets());
    book.rows(DELIVERIES).stream()
        .filter(
            ticket ->
                !startsToday(kept, ticket).equals(startsToday(made, ticket))
                    || (startsToday(made, ticket).stream()
                            .anyMatch(
                                start -> start.seconds() > stage.now.toLocalTime().toSecondOfDay())
                        && desk.ticketsKnownTo(made.id()).contains(ticket.text("ticket"))))
        .forEach(ticket -> known.add(ticket.text("ticket")));
    return new PlainPlans.Made(made.id(), made.plan(), known);
  }

  private List<TimeOfDay> startsToday(PlainPlans.Made made, PlainRow ticket) {
    return made.plan().shifts().stream()
        .flatMap(shift -> shift.stopsOn(stage.today()).stream())
        .filter(stop -> ticket.is("customer", stop.customer()))
        .map(Stop::start)
        .toList();
  }

  /** The approved plan whose routes a new one keeps, with the tickets that they have had. */
  private Optional<PlainPlans.Made> underWay(LocalDate start) {
    return plans
        .inForce(start)
        .filter(made -> plans.hasApproved() && start.equals(stage.today()))
        .filter(
            made ->
                made.plan().shifts().stream()
                    .filter(shift -> shift.date().equals(start))
                    .anyMatch(
                        shift ->
                            shift.start().seconds() < stage.now.toLocalTime().toSecondOfDay()
                                || book.rows(DELIVERIES).stream()
                                    .anyMatch(
                                        ticket ->
                                            ticket.is("date", start.toString())
                                                && !made.knownTickets()
                                                    .contains(ticket.text("ticket"))
                                                && shift.stops().stream()
                                                    .anyMatch(
                                                        stop ->
                                                            ticket.is(
                                                                "customer", stop.customer())))));
  }

  void changeByHand(PlainRow otherwise) {
    PlainPlans.Made before = plans.working;
    if (before == null) {
      return;
    }
    Shift shift = draws.any(before.plan().shifts()).filter(each -> !draws.oneIn(3)).orElse(null);
    Change change =
        new Change(
            shift == null
                ? Change.Kind.PLACE
                : draws
                    .any(
                        List.of(
                            Change.Kind.PLACE,
                            Change.Kind.REMOVE,
                            Change.Kind.LOCK,
                            Change.Kind.UPDATE))
                    .orElseThrow(),
            shift == null
                ? otherwise.text("id")
                : draws.any(shift.stops()).orElseThrow().customer(),
            shift == null ? null : shift.date(),
            stage.today().plusDays(draws.between(0, 3)),
            null);
    stage.note("change by hand", change);
    try {
      plans.working = desk.read(desk.change(before.id(), change), before.knownTickets());
    } catch (BadInputException refused) {
      stage.note("change refused", refused.getMessage());
      return;
    }
    stage.log.add("    " + Scenario.visits(plans.working.plan()));
    if (draws.oneIn(2)) {
      approve(false);
    }
  }

  /** A plan that has just been made must be approved. Any other may have been overtaken. */
  void approve(boolean fresh) {
    if (plans.working != null) {
      stage.note("approval", plans.working.id());
      try {
        desk.approve(plans.working.id());
        plans.approveWorking();
      } catch (BadInputException | Conflict refused) {
        stage.note("approval refused", refused.getMessage());
        assertThat(fresh).as("a new plan was refused").isFalse();
      }
    }
  }
}
