package org.ullage.dispatch;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Plan;
import org.ullage.plan.Skip;
import org.ullage.planner.edit.Happened;
import org.ullage.planner.edit.Incident;
import org.ullage.planner.edit.PlanEditor;
import org.ullage.planner.edit.Remedy;
import org.ullage.region.BadInputException;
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

  KeptDay(Dispatch dispatch, RegionState state, PlanInForce.Day today, List<Skip> skips) {
    this.state = state;
    StoredPlans.Parsed parsed =
        dispatch.storedPlans.find(state.entry(), today.version().id()).orElseThrow();
    knownTickets = new HashSet<>(parsed.knownTickets());
    Horizon one = new Horizon(today.date(), 1);
    Plan rest = parsed.plan().from(one, state.stored());
    Plan alone =
        rest.with(
                one,
                rest.shifts().stream().filter(shift -> one.contains(shift.date())).toList(),
                rest.clusters())
            .skipping(skips);
    PlanEditor editor = open(alone);
    Plan repaired = editor.with(editor.remedies(new Incident.Whatever()).get(0)).plan();
    for (String customer :
        repaired.atRisk().stream()
            .map(AtRisk::customer)
            .distinct()
            .filter(id -> !today.outcome(id).isEmpty())
            .toList()) {
      repaired = withSecondVisit(repaired, customer);
    }
    day = repaired;
  }

  private Happened happened(Plan plan) {
    return new StoredPlans.Parsed(plan, knownTickets).happened(state.stored(), state.now());
  }

  private PlanEditor open(Plan plan) {
    return PlanEditor.of(state.roads(), state.forecast().region(), plan, true, happened(plan));
  }

  /** For a customer whose stop has failed or brought too little, and who cannot wait. */
  private Plan withSecondVisit(Plan plan, String customer) {
    PlanEditor editor = open(plan);
    try {
      Remedy remedy = editor.remedies(new Incident.NeedsStop(customer)).get(0);
      if (!remedy.risks().isEmpty() || !remedy.released().isEmpty()) {
        return plan;
      }
      Plan longer = editor.with(remedy).plan();
      knownTickets.addAll(Deciding.ticketsToForget(state, remedy));
      return longer;
    } catch (BadInputException noTruckHasTheTime) {
      return plan;
    }
  }

  /** The region to plan from tomorrow, with the stops to come taken to be made. */
  Region afterwards() {
    LocalDate tomorrow = day.horizon().date(1);
    return state.toPlanFrom(
        tomorrow,
        day.handoverOn(tomorrow, state.stored()),
        PlanInForce.ticketsFor(happened(day).toCome(day.shifts())));
  }

  /** Today, and then the other days if there are any. */
  Plans.Made with(Optional<Plan> later) {
    Plan whole = later.map(day::followedBy).orElse(day);
    PlanEditor joined = state.asSent(new StoredPlans.Parsed(whole, knownTickets));
    // The later days were planned from tomorrow's forecast, which has learnt from today's facts.
    PlanEditor abreast = joined.faults().isEmpty() ? joined : open(whole);
    return Deciding.made(abreast.with(List.of()), state, knownTickets);
  }
}
