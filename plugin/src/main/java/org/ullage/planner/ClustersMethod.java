package org.ullage.planner;

import java.util.List;
import java.util.Locale;
import org.ullage.clusters.ClusterSettings;
import org.ullage.clusters.ClusterWeek;
import org.ullage.clusters.Clustering;
import org.ullage.clusters.DistanceType;
import org.ullage.clusters.Objective;
import org.ullage.clusters.Period;
import org.ullage.roads.Atlas;
import org.ullage.schedule.Candidate;

/** Hulshof's method: chooses delivery days around the tanks that must be filled, then routes. */
final class ClustersMethod {
  private ClustersMethod() {}

  static Draft plan(Job job) {
    List<Candidate> selected = ChosenDays.select(job);
    Atlas atlas = job.atlas(selected);
    job.progress().at("Clustering", 0.1);
    Period period = new Period(job.region(), job.horizon(), job.reach());
    ClusterWeek week =
        new Clustering(period, clusterSettings(job.settings()), job.roads(), atlas)
            .chooseDays(selected);
    return ChosenDays.route(
        job,
        atlas,
        week,
        String.format(
            Locale.ROOT,
            "Outside the workload bounds: %.0f seed deliveries, and %.0f l over all clusters.",
            week.seedSlack(),
            week.slackL()));
  }

  private static ClusterSettings clusterSettings(Settings settings) {
    return new ClusterSettings(
        new ClusterSettings.Seeds(
            settings.whole(Setting.CENTRE_SEEDS),
            settings.whole(Setting.SEEDS_PER_DAY),
            settings.isOn(Setting.LATER_SEEDS),
            distance(settings, Setting.DEPOT_DISTANCE)),
        new ClusterSettings.Gathering(
            distance(settings, Setting.CLUSTER_DISTANCE),
            settings.whole(Setting.CLUSTER_MIN),
            settings.whole(Setting.CLUSTER_MAX),
            settings.number(Setting.CLUSTER_KM)),
        new ClusterSettings.Joining(
            settings.choice(Setting.DISTANCE, DistanceType.class),
            settings.choice(Setting.OBJECTIVE, Objective.class),
            settings.isOn(Setting.MATCH_TRUCKS),
            settings.number(Setting.FORWARD_SEASON)),
        new ClusterSettings.Litres(
            settings.number(Setting.BANDWIDTH),
            settings.whole(Setting.FORECAST_WEEKS),
            settings.isOn(Setting.TYPE_WORKLOADS)));
  }

  /** A step's own distance, or else that of the second integer program. */
  private static DistanceType distance(Settings settings, Setting step) {
    return settings
        .choice(settings.text(step).equals("same") ? Setting.DISTANCE : step, DistanceType.class)
        .withoutSeed();
  }
}
