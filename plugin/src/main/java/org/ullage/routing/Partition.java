package org.ullage.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Cuts a plan into parts that can be searched at the same time. Each cut is a new one, between two
 * far-apart stops, so no seam outlives a round.
 *
 * <p>One of many parts covers little ground, if it has all the days. Where the days are as good as
 * fixed, it gains more from a wider area on one day.
 *
 * <p>Trucks that share gates stay together. A site with visits in two parts belongs to neither.
 */
final class Partition {
  /** The chance of cutting between the days first, if no stop could change its day anyway. */
  private static final double BY_DAY = 0.75;

  private final Model model;
  private final Snapshot plan;
  private final Dice dice;
  private final List<Part> parts = new ArrayList<>();

  private Partition(Model model, Snapshot plan, Dice dice) {
    this.model = model;
    this.plan = plan;
    this.dice = dice;
  }

  static List<Part> of(Model model, Snapshot plan, int count, Dice dice) {
    Partition partition = new Partition(model, plan, dice);
    List<List<Integer>> groups = new ArrayList<>();
    boolean byDay = count > Part.FEW && dice.chance(BY_DAY * partition.shareOnFixedDays());
    partition.cut(IntStream.range(0, model.yards.length).boxed().toList(), count, byDay, groups);
    partition.share(groups);
    return partition.parts;
  }

  private double shareOnFixedDays() {
    return Arrays.stream(model.sites)
        .filter(site -> plan.choices[site.index] != Result.LEFT_OUT)
        .mapToInt(site -> site.sensibleChoices == 1 ? 1 : 0)
        .average()
        .orElse(0);
  }

  private void cut(List<Integer> yards, int count, boolean byDay, List<List<Integer>> groups) {
    int[] places = yards.stream().flatMapToInt(this::stopPlaces).toArray();
    if (count == 1 || yards.size() < 2 || places.length == 0) {
      groups.add(yards);
      return;
    }
    int one = places[dice.below(places.length)];
    int other = one;
    for (int attempt = 0; attempt < 3; attempt++) {
      int drawn = places[dice.below(places.length)];
      other = model.network.apart(one, drawn) > model.network.apart(one, other) ? drawn : other;
    }
    double[] leaning = new double[model.yards.length];
    for (int yard : yards) {
      leaning[yard] = leaning(yard, one, other);
    }
    List<Integer> sorted =
        yards.stream()
            .sorted(
                Comparator.comparingInt(
                        (Integer yard) -> byDay ? model.trucks[model.yards[yard][0]].day() : 0)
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
    IntToDoubleFunction nearer =
        place -> model.network.apart(one, place) - model.network.apart(other, place);
    return stopPlaces(yard)
        .mapToDouble(nearer)
        .average()
        .orElseGet(() -> nearer.applyAsDouble(somewhereNear(yard)));
  }

  /** Idle trucks scatter over the stops of their depot, so that every part there gets some. */
  private int somewhereNear(int yard) {
    int depot = model.trucks[model.yards[yard][0]].depot();
    for (int attempt = 0; attempt < model.trucks.length; attempt++) {
      Route route = plan.routes[dice.below(model.trucks.length)];
      if (route.depot == depot && route.trips > 0) {
        return route.place[dice.below(route.size)];
      }
    }
    return depot;
  }

  private IntStream stopPlaces(int yard) {
    return Arrays.stream(model.yards[yard])
        .mapToObj(truck -> plan.routes[truck])
        .flatMapToInt(
            route ->
                IntStream.range(0, route.size)
                    .filter(at -> route.call[at] != Route.DEPOT)
                    .map(at -> route.place[at]));
  }

  private void share(List<List<Integer>> groups) {
    int[][] trucks = new int[groups.size()][];
    Arrays.setAll(
        trucks,
        part ->
            groups.get(part).stream()
                .flatMapToInt(yard -> Arrays.stream(model.yards[yard]))
                .sorted()
                .toArray());
    int[] owners = new int[model.sites.length];
    Arrays.fill(owners, Visit.NONE);
    int contested = groups.size();
    for (int part = 0; part < trucks.length; part++) {
      for (int truck : trucks[part]) {
        Route route = plan.routes[truck];
        for (int at = 0; at < route.size; at++) {
          if (route.call[at] != Route.DEPOT) {
            int site = model.calls[route.call[at]].site;
            owners[site] = owners[site] == Visit.NONE || owners[site] == part ? part : contested;
          }
        }
      }
    }
    int[] ownersOfServed = owners.clone();
    for (int site = 0; site < owners.length; site++) {
      if (owners[site] == Visit.NONE) {
        owners[site] = ownerOfNeighbour(site, ownersOfServed, groups.size());
      }
    }
    IntStream.Builder[] sites = new IntStream.Builder[contested + 1];
    Arrays.setAll(sites, part -> IntStream.builder());
    for (int site = 0; site < owners.length; site++) {
      sites[owners[site]].add(site);
    }
    for (int part = 0; part < trucks.length; part++) {
      parts.add(new Part(model, trucks[part], sites[part].build().toArray(), owners, part));
    }
  }

  private int ownerOfNeighbour(int site, int[] owners, int count) {
    for (int neighbour : model.neighbours[site]) {
      if (owners[neighbour] != Visit.NONE && owners[neighbour] < count && dice.chance(0.5)) {
        return owners[neighbour];
      }
    }
    return dice.below(count);
  }
}
