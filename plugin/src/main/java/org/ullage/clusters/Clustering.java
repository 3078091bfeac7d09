package org.ullage.clusters;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ullage.forecast.Forecast;
import org.ullage.plan.Cluster;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.roads.Atlas;
import org.ullage.schedule.Candidate;
import org.ullage.schedule.Capacity;
import org.ullage.schedule.Reach;
import org.ullage.schedule.Schedule;

/** Steps 2, 4 and 5 of the thesis. Selection and schedules come with the candidates. */
public final class Clustering {
  private final Region region;
  private final Horizon horizon;
  private final ClusterSettings settings;
  private final Reach reach;
  private final Distance distance;

  /** The atlas must have every candidate that {@link #chooseDays} is given. */
  public Clustering(
      Region region, Horizon horizon, ClusterSettings settings, Reach reach, Atlas atlas) {
    this.region = region;
    this.horizon = horizon;
    this.settings = settings;
    this.reach = reach;
    distance = new Distance(settings.distance(), atlas);
  }

  /** Chooses who is served on which day, around the tanks that must be filled. */
  public ClusterWeek chooseDays(List<Candidate> candidates) {
    List<Selected> selected =
        candidates.stream().map(candidate -> Selected.of(candidate, reach)).toList();
    List<FlexibleClustering.Group> groups =
        FlexibleClustering.of(selected, horizon.days(), settings, distance);
    if (groups.isEmpty()) {
      return new ClusterWeek(List.of(), List.of(), 0, 0);
    }
    List<Selected> seeds = groups.stream().map(FlexibleClustering.Group::seed).toList();
    List<Selected> members = groups.stream().flatMap(group -> group.members().stream()).toList();
    List<Selected> clustered = Stream.concat(seeds.stream(), members.stream()).toList();

    Capacity capacity = new Capacity(region, horizon);
    Workloads workloads = new Workloads(capacity);
    List<Bounds> seedBounds = workloads.seedDeliveries(seeds);
    List<SeedDelivery> deliveries =
        new SeedAssignment(region, horizon, capacity, distance).solve(seeds, seedBounds);

    double totalL = Workloads.totalL(clustered, meanDemandL(selected));
    MemberOptions options = new MemberOptions(region, horizon, reach, distance, deliveries);
    MemberAssignment assignment =
        new MemberAssignment(
                members.stream().map(options::of).toList(),
                workloads.memberLitres(deliveries, clustered, totalL, settings.bandwidth()))
            .repair();

    List<MemberOption> chosen = assignment.chosen();
    return new ClusterWeek(
        choices(deliveries, members, chosen),
        clusters(deliveries, members, chosen),
        seedSlack(deliveries, seedBounds, capacity),
        assignment.slackL());
  }

  /** The tanks' mean usage in a period as long as the plan, and the orders at hand. */
  private double meanDemandL(List<Selected> selected) {
    Forecast forecast = Forecast.of(region);
    List<LocalDate> dates = new Horizon(horizon.start(), 7 * settings.forecastWeeks()).dates();
    double usage =
        region.customers().stream()
            .filter(customer -> customer.isTracked() && !reach.vehicles(customer).isEmpty())
            .mapToDouble(
                customer ->
                    dates.stream().mapToDouble(date -> forecast.usageL(customer, date)).sum())
            .sum();
    double ordered =
        selected.stream()
            .filter(each -> each.candidate().order() != null)
            .mapToDouble(Selected::expectedL)
            .sum();
    return usage * horizon.days() / dates.size() + ordered;
  }

  private static List<ClusterWeek.Chosen> choices(
      List<SeedDelivery> deliveries, List<Selected> members, List<MemberOption> chosen) {
    List<ClusterWeek.Chosen> choices = new ArrayList<>();
    deliveries.stream()
        .filter(delivery -> delivery.day() == delivery.schedule().firstDay())
        .forEach(
            delivery ->
                choices.add(
                    new ClusterWeek.Chosen(delivery.seed().candidate(), delivery.schedule())));
    for (int member = 0; member < members.size(); member++) {
      Schedule schedule = chosen.get(member).schedule();
      if (schedule != null) {
        choices.add(new ClusterWeek.Chosen(members.get(member).candidate(), schedule));
      }
    }
    return choices;
  }

  /** One for each seed delivery. They get their ids once the router has had its say. */
  private List<Cluster> clusters(
      List<SeedDelivery> deliveries, List<Selected> members, List<MemberOption> chosen) {
    List<Cluster> clusters = new ArrayList<>();
    for (int seed = 0; seed < deliveries.size(); seed++) {
      SeedDelivery delivery = deliveries.get(seed);
      List<String> customers = new ArrayList<>(List.of(delivery.seed().customer().id()));
      for (int member = 0; member < members.size(); member++) {
        if (chosen.get(member).seeds().contains(seed)) {
          customers.add(members.get(member).customer().id());
        }
      }
      clusters.add(
          new Cluster(
              "",
              horizon.date(delivery.day()),
              region.depots().get(delivery.depot()).id(),
              customers.get(0),
              customers));
    }
    return clusters;
  }

  private static double seedSlack(
      List<SeedDelivery> deliveries, List<Bounds> bounds, Capacity capacity) {
    int[] counts = new int[bounds.size()];
    deliveries.forEach(delivery -> counts[capacity.cell(delivery.day(), delivery.depot())]++);
    return IntStream.range(0, counts.length)
        .mapToDouble(cell -> bounds.get(cell).slack(counts[cell]))
        .sum();
  }
}
