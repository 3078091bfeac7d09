package org.ullage.planner.method;

import java.util.List;
import java.util.Locale;
import org.ullage.clusters.ClusterSettings;
import org.ullage.clusters.ClusterWeek;
import org.ullage.clusters.Clustering;
import org.ullage.clusters.DistanceType;
import org.ullage.clusters.Objective;
import org.ullage.clusters.Period;
import org.ullage.planner.Settings;
import org.ullage.planner.setting.Setting;
import org.ullage.region.Units;
import org.ullage.roads.DriveTable;
import org.ullage.schedule.Candidate;

/** Hulshof's method: chooses delivery days around the tanks that must be filled, then routes. */
public final class ClustersMethod {
  private ClustersMethod() {}

  public static Draft plan(PlanContext context) {
    List<Candidate> selected = ChosenDays.select(context);
    DriveTable driveTable = context.driveTable(selected);
    context.progress().at("Clustering", 0.1);
    Period period = new Period(context.region(), context.horizon(), context.reach());
    ClusterWeek week =
        new Clustering(period, clusterSettings(context.settings()), context.anyRoads(), driveTable)
            .chooseDays(selected);
    return ChosenDays.route(
        context,
        driveTable,
        week,
        String.format(
            Locale.ROOT,
            "Outside the workload bounds: %.0f seed deliveries, and %s over all clusters.",
            week.seedSlack(),
            Units.of(context.settings().asMap()).volumeText(week.slackL())));
  }

  private static ClusterSettings clusterSettings(Settings settings) {
    return new ClusterSettings(
        new ClusterSettings.Seeds(
            Setting.CENTRE_SEEDS.wholeIn(settings),
            Setting.SEEDS_PER_DAY.wholeIn(settings),
            Setting.LATER_SEEDS.isOnIn(settings),
            distance(settings, Setting.DEPOT_DISTANCE)),
        new ClusterSettings.Gathering(
            distance(settings, Setting.CLUSTER_DISTANCE),
            Setting.CLUSTER_MIN.wholeIn(settings),
            Setting.CLUSTER_MAX.wholeIn(settings),
            Setting.CLUSTER_KM.numberIn(settings)),
        new ClusterSettings.Joining(
            Setting.DISTANCE.choiceIn(settings, DistanceType.class),
            Setting.OBJECTIVE.choiceIn(settings, Objective.class),
            Setting.MATCH_TRUCKS.isOnIn(settings),
            Setting.FORWARD_SEASON.numberIn(settings)),
        new ClusterSettings.Litres(
            Setting.BANDWIDTH.numberIn(settings),
            Setting.FORECAST_WEEKS.wholeIn(settings),
            Setting.TYPE_WORKLOADS.isOnIn(settings)));
  }

  /** A step's own distance, or else that of the second integer program. */
  private static DistanceType distance(Settings settings, Setting step) {
    return (step.textIn(settings).equals("same") ? Setting.DISTANCE : step)
        .choiceIn(settings, DistanceType.class)
        .withoutSeed();
  }
}
