package org.ullage.routing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The trucks and sites that one thread may change. The rest of the plan stands still for it. */
final class Part {
  /** So many parts each hold much of a plan. More need care, to see enough of it. */
  static final int FEW = 4;

  final int[] trucks;
  final int[] sites;

  /** By day, the largest first: where two trucks cost the same, the first is taken. */
  final int[][] trucksOn;

  /** For each truck, the one before it in this part that is equal to it, or {@link Visit#NONE}. */
  final int[] twin;

  private final int[] owners;
  private final int number;

  /** {@code owners} has the number of each site's part. */
  Part(Model model, int[] trucks, int[] sites, int[] owners, int number) {
    this.trucks = trucks;
    this.sites = sites;
    this.owners = owners;
    this.number = number;
    trucksOn = new int[model.days][];
    Arrays.setAll(
        trucksOn,
        day ->
            Arrays.stream(trucks)
                .filter(truck -> model.trucks[truck].day() == day)
                .boxed()
                .sorted(Comparator.comparingDouble(truck -> -model.trucks[truck].capacity()))
                .mapToInt(Integer::intValue)
                .toArray());
    twin = new int[model.trucks.length];
    for (int n = 0; n < trucks.length; n++) {
      boolean equal = n > 0 && model.trucks[trucks[n]].equals(model.trucks[trucks[n - 1]]);
      twin[trucks[n]] = equal ? trucks[n - 1] : Visit.NONE;
    }
  }

  static Part whole(Model model) {
    return new Part(
        model,
        IntStream.range(0, model.trucks.length).toArray(),
        IntStream.range(0, model.sites.length).toArray(),
        new int[model.sites.length],
        0);
  }

  boolean owns(int site) {
    return owners[site] == number;
  }
}
