package org.ullage.planner.method;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ullage.plan.Shift;
import org.ullage.planner.method.Router.Routed;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.routing.Result;
import org.ullage.schedule.Afterwards;
import org.ullage.schedule.Candidate;
import org.ullage.schedule.Candidates;
import org.ullage.schedule.Promises;
import org.ullage.schedule.SoloTrips;

/**
 * Lets a tank wait only if the trucks can serve all that wait. The two weeks after a plan are
 * planned roughly, and those who come short in them are brought forward.
 */
final class WeeksAhead {
  /** Of leaving such a tank: less than a day's real harm, and more than a truck's whole day. */
  static final double HARM = 0.25;

  private static final int DAYS = 14;
  private static final int MOST_ROUNDS = 3;

  // Shares of the effort: for the rough plan, and for bringing tanks forward.
  private static final double ROUGH = 0.02;
  private static final double REPAIR = 0.2;
  private static final double HEAT = 0.5;

  final List<Shift> shifts;

  /** For people. */
  final List<String> notes = new ArrayList<>();

  private final PlanContext context;

  WeeksAhead(PlanContext context, Router router, List<Offer> given, Routed first) {
    this.context = context;
    Routed routed = first;
    List<Offer> offers = given;
    Map<List<String>, LocalDate> unserved = unserved(routed.shifts());
    int forward = 0;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Offer> pressed = new ArrayList<>(offers);
      int before = forward;
      for (int n = 0; n < offers.size(); n++) {
        Candidate candidate = offers.get(n).candidate();
        if (candidate.harmOfWaiting() == 0
            && routed.result().choices().get(n) == Result.LEFT_OUT
            && unserved.containsKey(Promises.key(context.region(), candidate))) {
          pressed.set(n, offers.get(n).harmedByWaiting(HARM));
          forward++;
        }
      }
      if (forward == before) {
        break;
      }
      offers = pressed;
      routed = router.route(offers, routed.targets(), REPAIR, routed.heated(HEAT));
      unserved = unserved(routed.shifts());
    }
    shifts = routed.shifts();
    if (!unserved.isEmpty()) {
      notes.add(
          "The trucks may not be enough in the %d days after this plan: a rough plan of them serves %d of the tanks and orders too late, the first due on %s."
              .formatted(DAYS, unserved.size(), Collections.min(unserved.values())));
    }
  }

  /**
   * Those whom the trucks could not serve in time after these shifts, with the day on which each is
   * due.
   */
  private Map<List<String>, LocalDate> unserved(List<Shift> planned) {
    if (context.progress().isCancelled()) {
      return Map.of();
    }
    Horizon days = new Horizon(context.horizon().last().plusDays(1), DAYS);
    Region region =
        Afterwards.of(context.region(), context.horizon(), context.settings().rules(), planned);
    PlanContext later = context.aside(region, days);
    List<Candidate> due =
        new Candidates(region, days, later.reach(), later.locks(), Promises.NONE).due();
    if (SoloTrips.canServe(region, days, later.reach(), due)) {
      return Map.of();
    }
    List<Offer> offers =
        due.stream()
            .map(candidate -> new Offer(candidate, candidate.schedules(), schedule -> 0, 0))
            .toList();
    Result result =
        new Router(later, later.driveTable(due)).route(offers, Targets.NONE, ROUGH, null).result();
    Map<List<String>, LocalDate> unserved = new HashMap<>();
    for (int n = 0; n < due.size(); n++) {
      int choice = result.choices().get(n);
      if (choice == Result.LEFT_OUT || choice >= due.get(n).schedules().size()) {
        unserved.put(Promises.key(region, due.get(n)), days.date(due.get(n).latest().firstDay()));
      }
    }
    return unserved;
  }
}
