package org.ullage.planner;

import java.util.List;
import java.util.Locale;
import org.ullage.clusters.ClusterSettings;
import org.ullage.clusters.ClusterWeek;
import org.ullage.clusters.Clustering;
import org.ullage.clusters.DistanceType;
import org.ullage.roads.Atlas;
import org.ullage.schedule.Appetite;
import org.ullage.schedule.Candidate;

/** Hulshof's method: chooses delivery days around the tanks that must be filled, then routes. */
final class ClustersMethod {
  private ClustersMethod() {}

  static Draft plan(Job job) {
    Settings settings = job.settings();
    List<Candidate> selected =
        job.candidates(
            new Appetite(
                settings.number(Setting.ALPHA), settings.number(Setting.MIN_DROP_L), false));
    Atlas atlas = job.atlas(selected);
    job.progress().at("Clustering", 0.1);
    ClusterWeek week =
        new Clustering(job.region(), job.horizon(), clusterSettings(settings), job.reach(), atlas)
            .chooseDays(selected);
    List<Offer> offers = week.choices().stream().map(chosen -> offer(job, chosen)).toList();
    return new Draft(
        new Router(job, atlas).route(offers, Targets.NONE), week.clusters(), notes(week));
  }

  /** The chosen days stand unless the trucks are full; then a may-go tank gives way first. */
  private static Offer offer(Job job, ClusterWeek.Chosen chosen) {
    Candidate candidate = chosen.candidate();
    double price = job.lastResortPrice(candidate);
    return candidate.mustGo()
        ? new Offer(
            candidate,
            candidate.schedules(),
            schedule -> schedule.equals(chosen.schedule()) ? 0 : 2 * price,
            0)
        : new Offer(candidate, List.of(chosen.schedule()), schedule -> 0, price);
  }

  private static ClusterSettings clusterSettings(Settings settings) {
    return new ClusterSettings(
        settings.choice(Setting.DISTANCE, DistanceType.class),
        settings.whole(Setting.CLUSTER_MIN),
        settings.whole(Setting.CLUSTER_MAX),
        settings.number(Setting.CLUSTER_KM),
        settings.whole(Setting.SEEDS_PER_DAY),
        settings.number(Setting.BANDWIDTH),
        settings.whole(Setting.FORECAST_WEEKS));
  }

  private static List<String> notes(ClusterWeek week) {
    return List.of(
        String.format(
            Locale.ROOT,
            "Outside the workload bounds: %.0f seed deliveries, and %.0f l over all clusters.",
            week.seedSlack(),
            week.slackL()));
  }
}
