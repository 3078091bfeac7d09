package org.ullage.dispatch;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ullage.plan.Plan;
import org.ullage.plan.Skip;
import org.ullage.planner.edit.Happened;
import org.ullage.planner.edit.Incident;
import org.ullage.planner.edit.PlanEditor;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.store.Plans;

/**
 * Today, for a plan that is made while its approved routes are under way. They stay as they are,
 * but for the stops that they can no longer make and those that cannot wait for tomorrow.
 */
final class KeptDay {
  private final RegionState state;
  private final Set<String> knownTickets;
  private final Plan day;
  private final Happened happened;

  KeptDay(Dispatch dispatch, RegionState state, PlanInForce.Day today, List<Skip> skips) {
    this.state = state;
    StoredPlans.Parsed parsed =
        dispatch.storedPlans.find(state.entry(), today.version().id()).orElseThrow();
    knownTickets = parsed.knownTickets();
    happened = parsed.happened(state.stored(), state.now());
    Horizon one = new Horizon(today.date(), 1);
    Plan rest = parsed.plan().from(one, state.stored());
    Plan alone =
        rest.with(
                one,
                rest.shifts().stream().filter(shift -> one.contains(shift.date())).toList(),
                rest.clusters())
            .skipping(skips);
    PlanEditor editor =
        PlanEditor.of(state.roads(), state.forecast().region(), alone, true, happened);
    day = editor.with(editor.remedies(new Incident.Whatever()).get(0)).plan();
  }

  /** The region to plan from tomorrow, with the stops to come taken to be made. */
  Region afterwards() {
    LocalDate tomorrow = day.horizon().date(1);
    return state.toPlanFrom(
        tomorrow,
        day.handoverOn(tomorrow, state.stored()),
        PlanInForce.ticketsFor(happened.toCome(day.shifts())));
  }

  /** Today, and then the other days if there are any. */
  Plans.Made with(Optional<Plan> later) {
    Plan whole = later.map(day::followedBy).orElse(day);
    return Deciding.made(
        state.asSent(new StoredPlans.Parsed(whole, knownTickets)).with(List.of()),
        state,
        knownTickets);
  }
}
