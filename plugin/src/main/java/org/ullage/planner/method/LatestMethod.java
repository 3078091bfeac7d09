package org.ullage.planner.method;

import java.util.List;
import org.ullage.planner.setting.Setting;
import org.ullage.schedule.Candidate;
import org.ullage.schedule.CandidateScope;
import org.ullage.schedule.Schedule;

/** Fills each tank on its last possible day, and earlier only where that day's trucks are full. */
public final class LatestMethod {
  private LatestMethod() {}

  public static Draft plan(PlanContext context) {
    CandidateScope scope =
        CandidateScope.onlyWhatIsNeeded(Setting.MIN_DROP_L.numberIn(context.settings()));
    List<Candidate> due = context.heldCandidates(scope).stream().filter(Candidate::mustGo).toList();
    List<Offer> offers = due.stream().map(candidate -> offer(context, candidate)).toList();
    return new Draft(
        new Router(context, context.driveTable(due)).route(offers), List.of(), List.of());
  }

  private static Offer offer(PlanContext context, Candidate candidate) {
    Schedule latest = candidate.latest();
    double perDayEarlier = context.lastResortPrice(candidate);
    List<Schedule> schedules =
        candidate.schedules().stream()
            .filter(schedule -> schedule.drops().size() == latest.drops().size())
            .toList();
    return new Offer(
        candidate,
        schedules,
        schedule -> perDayEarlier * (latest.lateness() - schedule.lateness()),
        0);
  }
}
