package org.ullage.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.ullage.region.Position;
import org.ullage.region.Region;

/**
 * Makes a plan's clusters agree with its shifts: every stop is in one cluster of its day.
 *
 * <p>A stop that the router moved to another day joins the cluster of the stop before or after it.
 * A trip with no such stop, and so each trip of a method with no seeds, is a cluster of its own
 * around its most central must-go stop.
 */
public final class DrivenClusters {
  private final Region region;
  private final List<Cluster> meant;

  /** For each date and customer, the index of its cluster among {@link #meant}. */
  private final Map<List<Object>, Integer> meantFor = new HashMap<>();

  private DrivenClusters(Region region, List<Cluster> meant) {
    this.region = region;
    this.meant = meant;
    for (int n = 0; n < meant.size(); n++) {
      for (String customer : meant.get(n).customers()) {
        meantFor.putIfAbsent(List.of(meant.get(n).date(), customer), n);
      }
    }
  }

  public static List<Cluster> of(Region region, List<Shift> shifts, List<Cluster> meant) {
    return new DrivenClusters(region, meant).gather(shifts);
  }

  private List<Cluster> gather(List<Shift> shifts) {
    Map<Integer, Set<String>> served = new TreeMap<>();
    List<Cluster> clusters = new ArrayList<>();
    for (Shift shift : shifts) {
      for (Trip trip : shift.trips()) {
        Integer current =
            trip.stops().stream()
                .map(stop -> meantFor.get(List.of(shift.date(), stop.customer())))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (current == null) {
          clusters.add(ofTrip(shift, trip));
          continue;
        }
        for (Stop stop : trip.stops()) {
          current = meantFor.getOrDefault(List.of(shift.date(), stop.customer()), current);
          served.computeIfAbsent(current, cluster -> new LinkedHashSet<>()).add(stop.customer());
        }
      }
    }
    served.forEach(
        (index, customers) -> {
          Cluster cluster = meant.get(index);
          String seed =
              customers.contains(cluster.seed()) ? cluster.seed() : customers.iterator().next();
          clusters.add(
              new Cluster("", cluster.date(), cluster.depot(), seed, List.copyOf(customers)));
        });
    clusters.sort(Comparator.comparing(Cluster::date).thenComparing(Cluster::depot));
    return Cluster.numbered(clusters);
  }

  private Cluster ofTrip(Shift shift, Trip trip) {
    Function<Stop, Position> at = stop -> region.customer(stop.customer()).position();
    Stop seed =
        Collections.min(
            trip.stops(),
            Comparator.comparing((Stop stop) -> stop.reason().canWait())
                .thenComparingDouble(
                    stop ->
                        trip.stops().stream()
                            .map(at)
                            .mapToDouble(at.apply(stop)::straightKmTo)
                            .sum()));
    return new Cluster(
        "",
        shift.date(),
        shift.depot(),
        seed.customer(),
        trip.stops().stream().map(Stop::customer).distinct().toList());
  }
}
