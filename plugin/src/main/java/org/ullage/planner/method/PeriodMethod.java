package org.ullage.planner.method;

import java.util.List;
import java.util.stream.Stream;
import org.ullage.clusters.ClusterWeek;
import org.ullage.clusters.DistanceType;
import org.ullage.clusters.Period;
import org.ullage.clusters.PeriodScheduler;
import org.ullage.planner.Settings;
import org.ullage.planner.setting.Setting;
import org.ullage.region.Units;
import org.ullage.roads.DriveTable;
import org.ullage.schedule.Candidate;

/** The Period Scheduler: chooses delivery days around a fixed centre for each, then routes. */
public final class PeriodMethod {
  private PeriodMethod() {}

  public static Draft plan(PlanContext context) {
    Settings settings = context.settings();
    List<Candidate> selected = ChosenDays.select(context);
    context.progress().at("Finding the centres", 0.06);
    PeriodScheduler scheduler =
        new PeriodScheduler(
            new Period(context.region(), context.horizon(), context.reach()),
            context.anyRoads(),
            Setting.DAY_SHARES.byWeekdayIn(settings));
    DriveTable driveTable =
        new DriveTable(
            context.anyRoads(),
            context.region().depots(),
            Stream.concat(selected.stream().map(Candidate::customer), scheduler.centres().stream())
                .toList());
    context.progress().at("Choosing the days", 0.1);
    ClusterWeek week =
        scheduler.chooseDays(
            selected,
            driveTable,
            Setting.DISTANCE.choiceIn(settings, DistanceType.class),
            Setting.FORECAST_WEEKS.wholeIn(settings),
            Setting.FORWARD_SEASON.numberIn(settings));
    return ChosenDays.route(
        context,
        driveTable,
        week,
        "Over the days' shares: %s in all."
            .formatted(Units.of(context.settings().asMap()).volumeText(week.slackL())));
  }
}
