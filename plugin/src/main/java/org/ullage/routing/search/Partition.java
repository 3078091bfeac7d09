package org.ullage.routing.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ullage.routing.Visit;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;

/**
 * Cuts a plan into parts that can be searched at the same time. Each cut is a new one, between two
 * far-apart stops, so no boundary lasts longer than a round.
 *
 * <p>When there are many parts, one that has all the days covers a small area. If few stops can
 * change their day, a part gains more from a wider area on one day.
 *
 * <p>Trucks that share gates stay together. A client with visits in two parts belongs to neither.
 */
final class Partition {
  /** The chance of cutting between the days first, if no stop could change its day anyway. */
  private static final double BY_DAY = 0.75;

  private final ProblemData data;
  private final Snapshot plan;
  private final SplitMix64 random;
  private final List<Subproblem> parts = new ArrayList<>();

  private Partition(ProblemData data, Snapshot plan, SplitMix64 random) {
    this.data = data;
    this.plan = plan;
    this.random = random;
  }

  static List<Subproblem> of(ProblemData data, Snapshot plan, int count, SplitMix64 random) {
    Partition partition = new Partition(data, plan, random);
    List<List<Integer>> groups = new ArrayList<>();
    boolean byDay = count > Subproblem.FEW && random.chance(BY_DAY * partition.shareOnFixedDays());
    partition.cut(IntStream.range(0, data.yards.length).boxed().toList(), count, byDay, groups);
    partition.share(groups);
    return partition.parts;
  }

  private double shareOnFixedDays() {
    return Arrays.stream(data.clients)
        .filter(client -> plan.choices[client.index] != null)
        .mapToInt(client -> client.sensibleChoices == 1 ? 1 : 0)
        .average()
        .orElse(0);
  }

  private void cut(List<Integer> yards, int count, boolean byDay, List<List<Integer>> groups) {
    int[] places = yards.stream().flatMapToInt(this::stopPlaces).toArray();
    if (count == 1 || yards.size() < 2 || places.length == 0) {
      groups.add(yards);
      return;
    }
    int one = places[random.below(places.length)];
    int other = one;
    for (int attempt = 0; attempt < 3; attempt++) {
      int drawn = places[random.below(places.length)];
      other = data.apart(one, drawn) > data.apart(one, other) ? drawn : other;
    }
    double[] leaning = new double[data.yards.length];
    for (int yard : yards) {
      leaning[yard] = leaning(yard, one, other);
    }
    List<Integer> sorted =
        yards.stream()
            .sorted(
                Comparator.comparingInt(
                        (Integer yard) -> byDay ? data.trucks[data.yards[yard][0]].day() : 0)
                    .thenComparingDouble(yard -> leaning[yard]))
            .toList();
    long stopsWanted = (long) places.length * (count / 2) / count;
    int taken = 0;
    for (long stops = 0;
        taken == 0 || (taken < sorted.size() - 1 && stops < stopsWanted);
        taken++) {
      stops += stopPlaces(sorted.get(taken)).count();
    }
    cut(sorted.subList(0, taken), count / 2, byDay, groups);
    cut(sorted.subList(taken, sorted.size()), count - count / 2, byDay, groups);
  }

  /** How much nearer the yard's stops are to one place than to the other, on average. */
  private double leaning(int yard, int one, int other) {
    IntToDoubleFunction nearer = place -> data.apart(one, place) - data.apart(other, place);
    return stopPlaces(yard)
        .mapToDouble(nearer)
        .average()
        .orElseGet(() -> nearer.applyAsDouble(somewhereNear(yard)));
  }

  /** Idle trucks scatter over the stops of their depot, so that every part there gets some. */
  private int somewhereNear(int yard) {
    int depot = data.trucks[data.yards[yard][0]].depot();
    for (int attempt = 0; attempt < data.trucks.length; attempt++) {
      Route route = plan.routes[random.below(data.trucks.length)];
      if (route.depot == depot && route.trips > 0) {
        return route.place[random.below(route.size)];
      }
    }
    return depot;
  }

  private IntStream stopPlaces(int yard) {
    return Arrays.stream(data.yards[yard])
        .mapToObj(truck -> plan.routes[truck])
        .flatMapToInt(
            route ->
                IntStream.range(0, route.size)
                    .filter(at -> route.visit[at] != Route.DEPOT)
                    .map(at -> route.place[at]));
  }

  private void share(List<List<Integer>> groups) {
    int[][] trucks = new int[groups.size()][];
    Arrays.setAll(
        trucks,
        part ->
            groups.get(part).stream()
                .flatMapToInt(yard -> Arrays.stream(data.yards[yard]))
                .sorted()
                .toArray());
    int[] owners = new int[data.clients.length];
    Arrays.fill(owners, Visit.NONE);
    int contested = groups.size();
    for (int part = 0; part < trucks.length; part++) {
      for (int truck : trucks[part]) {
        Route route = plan.routes[truck];
        for (int at = 0; at < route.size; at++) {
          if (route.visit[at] != Route.DEPOT) {
            int client = data.visits[route.visit[at]].client;
            owners[client] =
                owners[client] == Visit.NONE || owners[client] == part ? part : contested;
          }
        }
      }
    }
    int[] ownersOfServed = owners.clone();
    for (int client = 0; client < owners.length; client++) {
      if (owners[client] == Visit.NONE) {
        owners[client] = ownerOfNeighbour(client, ownersOfServed, groups.size());
      }
    }
    IntStream.Builder[] clients = new IntStream.Builder[contested + 1];
    Arrays.setAll(clients, part -> IntStream.builder());
    for (int client = 0; client < owners.length; client++) {
      clients[owners[client]].add(client);
    }
    for (int part = 0; part < trucks.length; part++) {
      parts.add(new Subproblem(data, trucks[part], clients[part].build().toArray(), owners, part));
    }
  }

  private int ownerOfNeighbour(int client, int[] owners, int count) {
    for (int neighbour : data.neighbours[client]) {
      if (owners[neighbour] != Visit.NONE && owners[neighbour] < count && random.chance(0.5)) {
        return owners[neighbour];
      }
    }
    return random.below(count);
  }
}
