package org.ullage.planner;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ullage.clusters.ClusterWeek;
import org.ullage.clusters.DistanceType;
import org.ullage.clusters.Period;
import org.ullage.clusters.PeriodScheduler;
import org.ullage.roads.Atlas;
import org.ullage.schedule.Candidate;

/** The Period Scheduler: chooses delivery days around a fixed centre for each, then routes. */
final class PeriodMethod {
  private PeriodMethod() {}

  static Draft plan(Job job) {
    Settings settings = job.settings();
    List<Candidate> selected = ChosenDays.select(job);
    job.progress().at("Finding the centres", 0.06);
    PeriodScheduler scheduler =
        new PeriodScheduler(
            new Period(job.region(), job.horizon(), job.reach()),
            job.roads(),
            settings.byWeekday(Setting.DAY_SHARES));
    Atlas atlas =
        new Atlas(
            job.roads(),
            job.region().depots(),
            Stream.concat(selected.stream().map(Candidate::customer), scheduler.centres().stream())
                .toList());
    job.progress().at("Choosing the days", 0.1);
    ClusterWeek week =
        scheduler.chooseDays(
            selected,
            atlas,
            settings.choice(Setting.DISTANCE, DistanceType.class),
            settings.whole(Setting.FORECAST_WEEKS),
            settings.number(Setting.FORWARD_SEASON));
    return ChosenDays.route(
        job,
        atlas,
        week,
        String.format(Locale.ROOT, "Over the days' shares: %.0f l in all.", week.slackL()));
  }
}
