package org.ullage.clusters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ullage.region.Position;
import org.ullage.roads.Roads;
import org.ullage.schedule.Capacity;

/**
 * Takes the customers at the centres of gravity as seeds, in place of the must-go ones.
 *
 * <p>The first integer program still gives them their days. But each is picked as able to go on one
 * particular day, so that there is always an answer with a seed for every depot and day.
 */
final class CentreSeeds {
  private CentreSeeds() {}

  /** Nobody waits for want of a cluster: all who are not seeds are members. */
  static Clustered of(
      Period period, Roads roads, Capacity capacity, List<Selected> selected, int perDepotAndDay) {
    List<Selected> free = new ArrayList<>(selected);
    List<Selected> seeds = new ArrayList<>();
    List<Territory> territories = Territory.all(period, roads);
    double[] litres = capacity.byCell();
    for (Territory territory : territories) {
      int depot = period.region.depots().indexOf(territory.depot());
      int[] days =
          IntStream.range(0, period.horizon.days())
              .filter(day -> litres[capacity.cell(day, depot)] > 0)
              .toArray();
      double[] shares =
          DoubleStream.generate(() -> 1).limit((long) perDepotAndDay * days.length).toArray();
      List<Position> centres = territory.centres(period, shares);
      for (int n = 0; n < centres.size(); n++) {
        Position centre = centres.get(n);
        int day = days[n % days.length];
        Optional<Selected> seed =
            free.stream()
                .filter(
                    each ->
                        each.canGoOn(day)
                            && !period
                                .hub(each.customer(), day, territory.depot())
                                .trucks()
                                .isEmpty())
                .min(
                    Comparator.comparingInt(Selected::deliveries)
                        .thenComparingDouble(
                            each -> centre.straightKmTo(each.customer().position())));
        seed.ifPresent(seeds::add);
        seed.ifPresent(free::remove);
      }
    }
    return new Clustered(seeds, free);
  }

  /** The same number of seed deliveries in each cell that has a truck. */
  static List<Bounds> bounds(Capacity capacity, int perDepotAndDay) {
    return Arrays.stream(capacity.byCell())
        .mapToObj(
            litres -> litres > 0 ? new Bounds(perDepotAndDay, perDepotAndDay) : new Bounds(0, 0))
        .toList();
  }
}
