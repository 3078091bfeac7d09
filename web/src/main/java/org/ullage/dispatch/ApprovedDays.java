package org.ullage.dispatch;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ullage.plan.Plan;
import org.ullage.region.Horizon;

/**
 * All that is approved from today on, as one plan. That is the current one, unless next week has
 * been approved while this week runs.
 *
 * @param current the version that is current
 * @param joined whether it is made of several versions, or of days that none has
 */
record ApprovedDays(StoredPlans.Parsed whole, long current, boolean joined) {
  /** Nothing where no day from today on is approved. */
  static Optional<ApprovedDays> of(Dispatch dispatch, RegionState state) {
    List<PlanInForce.Day> days =
        state.inForce().ahead().stream().filter(PlanInForce.Day::isApproved).toList();
    if (days.isEmpty()) {
      return Optional.empty();
    }
    PlanInForce.Day first = days.get(0);
    long current = days.get(days.size() - 1).version().id();
    StoredPlans.Parsed parsed =
        dispatch.storedPlans.find(state.entry(), first.version().id()).orElseThrow();
    boolean coversToday = first.date().equals(state.today());
    if (coversToday && first.version().id() == current) {
      return Optional.of(new ApprovedDays(parsed, current, false));
    }
    Horizon today = new Horizon(state.today(), 1);
    Plan plan =
        coversToday
            ? first.plan().from(today, state.stored())
            : first.plan().with(today, List.of(), List.of());
    Long version = coversToday ? Long.valueOf(first.version().id()) : null;
    for (PlanInForce.Day day : days) {
      if (!Objects.equals(version, day.version().id())) {
        plan =
            plan.followedBy(
                day.plan()
                    .from(day.plan().horizon().from(day.date()).orElseThrow(), state.stored()));
        version = day.version().id();
      }
    }
    return Optional.of(
        new ApprovedDays(
            new StoredPlans.Parsed(plan, coversToday ? parsed.knownTickets() : Set.of()),
            current,
            true));
  }
}
