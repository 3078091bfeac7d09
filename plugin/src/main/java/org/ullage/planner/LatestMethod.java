package org.ullage.planner;

import java.util.List;
import org.ullage.schedule.Appetite;
import org.ullage.schedule.Candidate;
import org.ullage.schedule.Schedule;

/** Fills each tank on its last possible day, and earlier only where that day's trucks are full. */
final class LatestMethod {
  private LatestMethod() {}

  static Draft plan(Job job) {
    Appetite appetite = Appetite.onlyWhatIsNeeded(job.settings().number(Setting.MIN_DROP_L));
    List<Candidate> due = job.candidates(appetite).stream().filter(Candidate::mustGo).toList();
    List<Offer> offers = due.stream().map(candidate -> offer(job, candidate)).toList();
    return new Draft(
        new Router(job, job.atlas(due)).route(offers, Targets.NONE), List.of(), List.of());
  }

  private static Offer offer(Job job, Candidate candidate) {
    Schedule latest = candidate.latest();
    double perDayEarlier = job.lastResortPrice(candidate);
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
