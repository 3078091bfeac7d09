package org.ullage.clusters;

import static org.ullage.testing.Scenario.WEEK;

import java.util.List;
import java.util.stream.Collectors;
import org.ullage.plan.Rules;
import org.ullage.region.Region;
import org.ullage.roads.DriveTable;
import org.ullage.schedule.CandidateScope;
import org.ullage.schedule.Candidates;
import org.ullage.schedule.Capacity;
import org.ullage.schedule.Locks;
import org.ullage.schedule.Promises;
import org.ullage.schedule.Reach;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.Scenario;

/** A scenario's candidates and distances. */
record Week(Region region, Period period, List<Selected> selected, DriveTable driveTable) {
  static Week of(Scenario scenario) {
    return of(scenario.region());
  }

  static Week of(Region region) {
    Reach reach = new Reach(region, new CrowRoads(), Rules.DEFAULT);
    return new Week(
        region,
        new Period(region, WEEK, reach),
        Selected.all(
            new Candidates(region, WEEK, reach, new Locks(List.of(), region, WEEK), Promises.NONE)
                .list(region.customers(), new CandidateScope(0.4, 0, false)),
            reach),
        new DriveTable(new CrowRoads(), region.depots(), region.customers()));
  }

  Selected selected(String id) {
    return selected.stream()
        .filter(each -> each.customer().id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  SeedAssignment seedAssignment() {
    return new SeedAssignment(
        region, WEEK, new Capacity(region, WEEK), new Distance(DistanceType.ROAD_KM, driveTable));
  }

  Hub hub(String id, int day) {
    return period.hub(region.customer(id), day, region.depots().get(0));
  }

  List<String> clusters(int minSize, int maxSize, int seedsPerDay) {
    return clusters(minSize, maxSize, seedsPerDay, false);
  }

  /** Each as "seed: members". */
  List<String> clusters(int minSize, int maxSize, int seedsPerDay, boolean dueLater) {
    return FlexibleClustering.of(
            selected,
            7,
            new ClusterSettings.Seeds(0, seedsPerDay, dueLater, DistanceType.ROAD_KM),
            new ClusterSettings.Gathering(DistanceType.ROAD_KM, minSize, maxSize, 15),
            driveTable)
        .stream()
        .map(
            group ->
                group.seed().customer().id()
                    + ":"
                    + group.members().stream()
                        .map(member -> " " + member.customer().id())
                        .collect(Collectors.joining()))
        .toList();
  }
}
