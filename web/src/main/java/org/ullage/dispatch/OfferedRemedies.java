package org.ullage.dispatch;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ullage.plan.Fault;
import org.ullage.planner.edit.Incident;
import org.ullage.planner.edit.PlanEditor;
import org.ullage.planner.edit.Remedy;
import org.ullage.region.Delivery;
import org.ullage.store.RegionEntry;

/**
 * The remedies that planners have just been shown. Working one out again a moment later can give
 * another, since the trucks have moved on, and the planner means the one that they saw.
 */
final class OfferedRemedies {
  /** Its times may be this far out. */
  private static final Duration FRESH = Duration.ofMinutes(3);

  private static final int MOST = 100;

  private final Cache<List<Object>, Shown> offers =
      Caffeine.newBuilder().maximumSize(MOST).expireAfterWrite(FRESH).build();

  private record Shown(Remedy remedy, LocalDateTime at, Set<String> visited) {}

  void add(RegionState state, Incident incident, Remedy remedy) {
    offers.put(
        key(state, incident, Deciding.mark(remedy)),
        new Shown(remedy, state.now(), visited(state)));
  }

  /**
   * Nothing where it is old, or a driver has since made a stop that it would change. {@code editor}
   * has the plan as it is now.
   */
  Optional<Remedy> find(RegionState state, Incident incident, String mark, PlanEditor editor) {
    Shown offer = offers.getIfPresent(key(state, incident, mark));
    if (offer == null
        || offer.at.plus(FRESH).isBefore(state.now())
        || !offer.at.toLocalDate().equals(state.today())) {
      return Optional.empty();
    }
    Set<String> since = visited(state);
    since.removeAll(offer.visited);
    boolean stands =
        offer.remedy.moves().stream().map(Remedy.Move::customer).noneMatch(since::contains)
            && offer.remedy.delays().stream()
                .map(Remedy.Delay::customer)
                .noneMatch(since::contains);
    return Optional.of(offer.remedy).filter(remedy -> stands && breaksNothingNew(editor, remedy));
  }

  /** A truck may have been marked off since, or a customer put on hold. */
  private static boolean breaksNothingNew(PlanEditor editor, Remedy remedy) {
    List<Fault> before = editor.faults();
    return editor.with(remedy).faults().stream()
        .allMatch(
            fault ->
                before.contains(fault)
                    || remedy.broken().contains(fault)
                    || remedy.risks().stream()
                        .anyMatch(risk -> risk.customer().equals(fault.where().customer())));
  }

  private static Set<String> visited(RegionState state) {
    return state.stored().deliveries().stream()
        .filter(ticket -> ticket.date().equals(state.today()))
        .map(Delivery::customer)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static List<Object> key(RegionState state, Incident incident, String mark) {
    RegionEntry entry = state.entry();
    return List.of(
        entry.id(), entry.epoch(), Objects.toString(entry.currentPlan()), incident, mark);
  }
}
