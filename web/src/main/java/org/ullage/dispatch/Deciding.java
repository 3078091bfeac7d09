package org.ullage.dispatch;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ullage.files.output.gis.PlanLayers;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.planner.edit.Incident;
import org.ullage.planner.edit.PlanEditor;
import org.ullage.planner.edit.Remedy;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Order;
import org.ullage.region.OrderStatus;
import org.ullage.store.Author;
import org.ullage.store.Decisions;
import org.ullage.store.Plans;
import org.ullage.store.RegionEntry;
import org.ullage.store.Role;
import org.ullage.store.User;

/**
 * The use cases for something that goes wrong during the day. A decision records its facts, changes
 * the approved plan and puts that in force, all in one step.
 */
public final class Deciding {
  private final Dispatch dispatch;
  private final OfferedRemedies offered = new OfferedRemedies();

  /** The remedies for an incident, as things stand. */
  public record Proposal(RegionState state, List<Remedy> remedies) {}

  private record Worked(ApprovedDays approved, PlanEditor editor) {}

  Deciding(Dispatch dispatch) {
    this.dispatch = dispatch;
  }

  /**
   * A customer whose level is not followed gets an order, so that it is at risk until it has its
   * gas.
   */
  public static Incident outOfGas(RegionState state, String id) {
    Customer customer = state.forecast().region().customer(id);
    if (customer.isTracked()) {
      return new Incident.OutOfGas(id, null);
    }
    Stream<String> open =
        state.orders().withStatus().stream()
            .filter(order -> order.customer().equals(id) && order.status() == OrderStatus.OPEN)
            .sorted(Comparator.comparing(Order::latest))
            .map(Order::id);
    Stream<String> unused =
        Stream.iterate(1, n -> n + 1)
            .map(n -> "OUT-" + id + "-" + n)
            .filter(number -> state.stored().order(number).isEmpty());
    return new Incident.OutOfGas(id, open.findFirst().or(unused::findFirst).orElseThrow());
  }

  /** What tells a remedy from the others, and from itself once it would move other stops. */
  public static String mark(Remedy remedy) {
    return Marks.of(remedy.essence());
  }

  /** It changes nothing. */
  public Proposal propose(String region, Function<RegionState, Incident> what) {
    RegionState state = dispatch.state(region);
    Incident incident = what.apply(state);
    List<Remedy> remedies = work(state).editor.remedies(incident);
    remedies.forEach(remedy -> offered.add(state, incident, remedy));
    return new Proposal(state, remedies);
  }

  /**
   * Carries out the remedy with this {@link #mark}, and gives the id of the new version.
   *
   * @param release whether locks that stand in its way may go
   */
  public long decide(
      String region,
      Function<RegionState, Incident> what,
      String mark,
      boolean release,
      Author author) {
    RegionState state = dispatch.state(region);
    Incident incident = what.apply(state);
    Worked worked = work(state);
    Remedy remedy =
        offered
            .find(state, incident, mark, worked.editor)
            .or(
                () ->
                    worked.editor.remedies(incident).stream()
                        .filter(each -> mark(each).equals(mark))
                        .findFirst())
            .orElseThrow(Deciding::movedOn);
    if (!release && !remedy.released().isEmpty()) {
      throw new Conflict(
          "Some locks stand in the way, so nothing was done. Release them, or choose another way.");
    }
    Set<String> known = new HashSet<>(worked.approved.whole().knownTickets());
    Optional<Plans.Made> joined =
        worked.approved.joined()
            ? Optional.of(made(worked.editor.with(List.of()), state, known))
            : Optional.empty();
    known.addAll(ticketsToForget(state, remedy));
    Plans.Made made = made(worked.editor.with(remedy), state, known);
    User user = new User(author.name(), Role.PLANNER);
    return dispatch.change(
        region,
        write -> {
          RegionEntry entry = write.state().entry();
          if (!Objects.equals(entry.currentPlan(), worked.approved.current())
              || entry.epoch() != state.entry().epoch()) {
            throw movedOn();
          }
          Plans plans = write.store.plans();
          long parent = worked.approved.current();
          if (joined.isPresent()) {
            parent =
                plans.addBeside(
                    entry,
                    plans.find(parent).orElseThrow(),
                    joined.get(),
                    user,
                    "Joined the approved versions");
            write.store.versions().putInForce(entry, parent, user, state.today());
          }
          long id =
              plans.addBeside(
                  entry, plans.find(parent).orElseThrow(), made, user, incident.summary());
          write
              .store
              .decisions()
              .add(
                  id,
                  new Decisions.Taken(
                      state.today(), IncidentFacts.record(write, incident, author)));
          write.store.versions().putInForce(entry, id, user, state.today());
          return id;
        });
  }

  /** Puts the version before a decision back in force, and takes back its facts. */
  public void undo(String region, long plan, Author author) {
    dispatch.change(
        region,
        write -> {
          RegionState state = write.state();
          RegionEntry entry = state.entry();
          Decisions.Taken taken =
              write
                  .store
                  .decisions()
                  .find(plan)
                  .filter(
                      each ->
                          Objects.equals(entry.currentPlan(), plan)
                              && each.date().equals(state.today()))
                  .orElseThrow(Deciding::movedOn);
          long parent =
              Objects.requireNonNull(
                  write.store.versions().find(entry, plan).orElseThrow().parent());
          PlanInForce.Day before = state.inForceUnder(parent).on(state.today()).orElseThrow();
          PlanInForce.Day now = state.inForce().on(state.today()).orElseThrow();
          for (Shift shift : now.shifts()) {
            for (Stop stop : shift.stopsOn(now.date())) {
              if (!now.outcome(stop.customer()).isEmpty()
                  && !(before.has(shift.vehicle(), stop.customer())
                      && before.outcome(stop.customer()).equals(now.outcome(stop.customer())))) {
                throw new Conflict(
                    "Truck %s has been to customer %s since, so this cannot be undone."
                        .formatted(shift.vehicle(), stop.customer()));
              }
            }
          }
          IncidentFacts.takeBack(write, taken.facts(), author);
          write.store.decisions().remove(plan);
          write
              .store
              .versions()
              .putInForce(entry, parent, new User(author.name(), Role.PLANNER), state.today());
          return parent;
        });
  }

  private Worked work(RegionState state) {
    ApprovedDays approved =
        ApprovedDays.of(dispatch, state)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "No day from today on has an approved plan. Plan and approve one first."));
    return new Worked(approved, state.asSent(approved.whole()));
  }

  /**
   * Those of a visit that the remedy makes again. The new version takes them to be older than
   * itself.
   */
  static List<String> ticketsToForget(RegionState state, Remedy remedy) {
    return state.stored().deliveries().stream()
        .filter(
            ticket ->
                ticket.customer().equals(remedy.again()) && ticket.date().equals(state.today()))
        .map(Delivery::ticket)
        .toList();
  }

  static Plans.Made made(PlanEditor editor, RegionState state, Set<String> knownTickets) {
    return new Plans.Made(
        editor.plan(),
        editor.figures(),
        PlanLayers.of(editor.plan(), editor.region(), state.roads()),
        Set.copyOf(knownTickets));
  }

  private static Conflict movedOn() {
    return new Conflict(
        "The day has moved on since you looked, so nothing was done. Look at it again.");
  }
}
