package org.ullage.clusters;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ullage.roads.Atlas;

/**
 * Gathers customers around the must-go ones. Those that end in no cluster wait for another week.
 */
final class FlexibleClustering {
  private final ClusterSettings.Gathering settings;
  private final Distance distance;
  private final List<Selected> free;
  private final List<Group> groups = new ArrayList<>();

  /** A seed and the others of its cluster, before any of them has a day. */
  record Group(Selected seed, List<Selected> members) {}

  private FlexibleClustering(
      List<Selected> selected, ClusterSettings.Gathering settings, Atlas atlas) {
    this.settings = settings;
    distance = new Distance(settings.distance(), atlas);
    free =
        new ArrayList<>(
            selected.stream().filter(Selected::mustGo).sorted(Selected.SEED_ORDER).toList());
    // A may-go tank is a seed only for want of a must-go one, and then the emptiest is.
    selected.stream()
        .filter(each -> !each.mustGo())
        .sorted(Comparator.comparingDouble(each -> -each.candidate().percent(each.expectedL())))
        .forEach(free::add);
  }

  static List<Group> of(
      List<Selected> selected,
      int days,
      ClusterSettings.Seeds seeds,
      ClusterSettings.Gathering settings,
      Atlas atlas) {
    FlexibleClustering clustering = new FlexibleClustering(selected, settings, atlas);
    // The days take turns, so that the first cannot use up a small region's customers.
    for (int turn = 0; turn < seeds.perDay(); turn++) {
      for (int day = 0; day < days; day++) {
        clustering.seedFor(day, seeds.dueLater()).ifPresent(clustering::gatherAround);
      }
    }
    while (!clustering.free.isEmpty() && clustering.free.get(0).mustGo()) {
      clustering.gatherAround(clustering.free.get(0));
    }
    return clustering.groups;
  }

  private Optional<Selected> seedFor(int day, boolean dueLater) {
    return free.stream()
        .filter(
            each -> (each.mustGo() && !dueLater) ? each.latestDay() == day : each.canStartOn(day))
        .findFirst();
  }

  private void gatherAround(Selected seed) {
    record Neighbour(Selected selected, double km) {}
    removeFromFree(List.of(seed));
    List<Neighbour> nearest =
        free.stream()
            .filter(other -> mayJoin(other, seed))
            .map(other -> new Neighbour(other, distance.between(other.customer(), seed.customer())))
            .sorted(Comparator.comparingDouble(Neighbour::km))
            .limit((long) settings.maxSize() * seed.deliveries())
            .toList();
    List<Selected> members = new ArrayList<>();
    for (Neighbour neighbour : nearest) {
      if (neighbour.km() <= settings.maxKm()
          || members.size() < settings.minSize() * seed.deliveries()) {
        members.add(neighbour.selected());
      }
    }
    removeFromFree(members);
    groups.add(new Group(seed, members));
  }

  /** Whichever truck comes for the seed must suit the member, and must not come too late for it. */
  private static boolean mayJoin(Selected member, Selected seed) {
    return member.vehicles().containsAll(seed.vehicles())
        && (!member.mustGo() || member.latestDay() >= seed.latestDay());
  }

  private void removeFromFree(List<Selected> taken) {
    Set<Selected> gone = Collections.newSetFromMap(new IdentityHashMap<>());
    gone.addAll(taken);
    free.removeIf(gone::contains);
  }
}
