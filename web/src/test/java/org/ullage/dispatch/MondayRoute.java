package org.ullage.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.ullage.plan.Plan;
import org.ullage.planner.edit.Change;
import org.ullage.planner.edit.Incident;
import org.ullage.planner.edit.Remedy;
import org.ullage.store.Author;
import org.ullage.store.Seat;
import org.ullage.testing.Scenario;

/**
 * An approved Monday on which truck T, with 3,000 l, brings 760 l each to A, B and C, at km 60, 120
 * and 180. It loads at 06:00, and is at them at 07:20, 08:25 and 09:31. U stays at home. R, at km
 * 130, needs nothing.
 */
final class MondayRoute implements AutoCloseable {
  static final Author DRIVER = new Author("tom", Author.Channel.PHONE);
  static final Seat OF_T = new Seat(TestDesk.NAME, "", "T");

  final TestDesk desk;

  MondayRoute(Path home) throws IOException {
    desk = new TestDesk(home);
    desk.load(
        new Scenario()
            .truck("T", 3000)
            .truck("U", 3000)
            .tank("A", 60, 240, 50)
            .tank("B", 120, 240, 50)
            .tank("C", 180, 240, 50)
            .tank("R", 130, 900, 10));
    desk.plan(0);
    desk.change(place("A", null), place("B", "A"), place("C", "B"));
    desk.approve();
  }

  static Change place(String customer, String after) {
    return new Change(
        Change.Kind.PLACE,
        customer,
        Scenario.MONDAY,
        Scenario.MONDAY,
        "T",
        after == null ? null : new Change.Beside(after, true));
  }

  /** Each as "Mon T 07:20 A". */
  static List<String> stops(Plan plan) {
    return plan.shifts().stream()
        .flatMap(
            shift ->
                shift.stops().stream()
                    .map(
                        stop ->
                            String.format(
                                Locale.ROOT,
                                "%ta %s %.5s %s",
                                shift.date(),
                                shift.vehicle(),
                                stop.start(),
                                stop.customer())))
        .toList();
  }

  Plan current() {
    return desk.store.plans().read(desk.state().entry().currentPlan()).orElseThrow();
  }

  DayBoard board() {
    return new DayBoard(desk.dispatch, desk.state());
  }

  CabEntry entry(CabEntry.Subject subject) {
    return new CabEntry(
        UUID.randomUUID().toString(),
        desk.state().entry().currentPlan(),
        Scenario.MONDAY,
        "T",
        "",
        Duration.ZERO,
        subject);
  }

  void send(CabEntry entry) {
    desk.dispatch.cab().enter(OF_T, entry, DRIVER);
  }

  /** T's driver leaves a customer at this time. */
  void leaves(String customer, int hour, int minute, double litres) {
    desk.at(0, hour, minute);
    send(
        entry(
            new CabEntry.StopOutcome(
                customer, litres, litres >= 760, litres > 0 ? "" : "Gate locked", null)));
  }

  List<Remedy> remedies(Incident incident) {
    return desk.dispatch.deciding().propose(TestDesk.NAME, state -> incident).remedies();
  }

  long decide(Incident incident, Remedy remedy, boolean release) {
    return desk.dispatch
        .deciding()
        .decide(TestDesk.NAME, state -> incident, Deciding.mark(remedy), release, TestDesk.PLANNER);
  }

  /** By the first remedy. The plan must keep every rule afterwards. */
  long decide(Incident incident) {
    long plan = decide(incident, remedies(incident).get(0), false);
    assertThat(desk.dispatch.reviewing().open(desk.store.plans().find(plan).orElseThrow()).faults())
        .isEmpty();
    return plan;
  }

  void undo(long plan) {
    desk.dispatch.deciding().undo(TestDesk.NAME, plan, TestDesk.PLANNER);
  }

  @Override
  public void close() {
    desk.close();
  }
}
