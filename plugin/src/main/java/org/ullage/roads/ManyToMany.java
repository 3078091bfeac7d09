package org.ullage.roads;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Drives from any number of places to a fixed set of them, by RPHAST (Delling, Goldberg and
 * Werneck).
 *
 * <p>Every best route climbs the hierarchy and then descends. The nodes from which a target can be
 * reached by descending are picked out once. For each source a short climb is then followed by one
 * sweep down those nodes, in order and with no queue.
 */
final class ManyToMany {
  private static final double OFF_ROAD_MINUTES_PER_KM = 3;
  private static final int ROWS_A_TASK = 32;

  private final Hierarchy hierarchy;
  private final List<Optional<Anchor>> targets;

  /** The picked nodes, lowest first, and the arcs down into them by their index in this list. */
  private final int[] picked;

  private final Hierarchy.Arcs descents;

  /** For each target, its two ways in: from the base of its edge, and from the end. */
  private final Hierarchy.Arcs arrivals;

  /** A place with no anchor can be neither reached nor left. */
  ManyToMany(Hierarchy hierarchy, List<Optional<Anchor>> targets) {
    this.hierarchy = hierarchy;
    this.targets = targets;
    Hierarchy.Arcs down = hierarchy.down;
    BitSet above = new BitSet();
    targets.stream()
        .flatMap(Optional::stream)
        .forEach(
            target -> {
              above.set(hierarchy.level(target.baseNode()));
              above.set(hierarchy.level(target.endNode()));
            });
    for (int node = above.nextSetBit(0); node >= 0; node = above.nextSetBit(node + 1)) {
      for (int arc = down.first[node]; arc < down.first[node + 1]; arc++) {
        above.set(down.higher[arc]);
      }
    }
    picked = above.stream().toArray();
    descents = new Hierarchy.Arcs(picked.length);
    for (int index = 0; index < picked.length; index++) {
      for (int arc = down.first[picked[index]]; arc < down.first[picked[index] + 1]; arc++) {
        descents.add(
            Arrays.binarySearch(picked, down.higher[arc]),
            0,
            down.weight[arc],
            down.km[arc],
            down.minutes[arc]);
      }
      descents.first[index + 1] = descents.size;
    }
    arrivals = new Hierarchy.Arcs(targets.size());
    for (int column = 0; column < targets.size(); column++) {
      targets
          .get(column)
          .ifPresent(
              target -> {
                addArrival(target, target.baseNode(), target.fromBase());
                addArrival(target, target.endNode(), target.fromEnd());
              });
      arrivals.first[column + 1] = arrivals.size;
    }
  }

  /** Rows do not depend on each other, so the number of cores cannot change them. */
  DistanceMatrix from(List<Optional<Anchor>> sources) {
    float[][] km = new float[sources.size()][targets.size()];
    float[][] minutes = new float[sources.size()][targets.size()];
    IntStream.range(0, (sources.size() + ROWS_A_TASK - 1) / ROWS_A_TASK)
        .parallel()
        .forEach(
            task -> {
              Labels labels = new Labels(picked.length);
              Labels row = new Labels(targets.size());
              for (int n = task * ROWS_A_TASK;
                  n < Math.min(sources.size(), (task + 1) * ROWS_A_TASK);
                  n++) {
                row.clear();
                sources.get(n).ifPresent(source -> fill(source, labels, row));
                System.arraycopy(row.km, 0, km[n], 0, targets.size());
                System.arraycopy(row.minutes, 0, minutes[n], 0, targets.size());
              }
            });
    return new DistanceMatrix(km, minutes);
  }

  private void addArrival(Anchor target, int node, Anchor.Leg road) {
    Anchor.Leg leg = withOffRoad(road, target.offRoadKm());
    arrivals.add(
        Arrays.binarySearch(picked, hierarchy.level(node)),
        target.edge(),
        leg.weight(),
        (float) leg.km(),
        (float) leg.minutes());
  }

  private void fill(Anchor source, Labels labels, Labels row) {
    labels.clear();
    climb(source, labels);
    for (int index = picked.length - 1; index >= 0; index--) {
      labels.relax(index, descents, labels);
    }
    for (int column = 0; column < targets.size(); column++) {
      row.relax(column, arrivals, labels);
      if (arrivals.first[column] < arrivals.first[column + 1]
          && arrivals.edge[arrivals.first[column]] == source.edge()) {
        Anchor target = targets.get(column).orElseThrow();
        row.offer(
            column,
            target.equals(source)
                ? new Anchor.Leg(-1, 0, 0)
                : withOffRoad(source.to(target), source.offRoadKm() + target.offRoadKm()));
      }
    }
  }

  /** Arcs lead only upwards, so the lowest node still open is always final. */
  private void climb(Anchor source, Labels labels) {
    Hierarchy.Arcs up = hierarchy.up;
    TreeMap<Integer, Anchor.Leg> open = new TreeMap<>();
    open.put(hierarchy.level(source.baseNode()), withOffRoad(source.toBase(), source.offRoadKm()));
    open.merge(
        hierarchy.level(source.endNode()),
        withOffRoad(source.toEnd(), source.offRoadKm()),
        ManyToMany::lighter);
    while (!open.isEmpty()) {
      Map.Entry<Integer, Anchor.Leg> lowest = open.pollFirstEntry();
      Anchor.Leg leg = lowest.getValue();
      int index = Arrays.binarySearch(picked, lowest.getKey());
      if (index >= 0) {
        labels.offer(index, leg);
      }
      for (int arc = up.first[lowest.getKey()]; arc < up.first[lowest.getKey() + 1]; arc++) {
        open.merge(
            up.higher[arc],
            new Anchor.Leg(
                leg.weight() + up.weight[arc],
                leg.km() + up.km[arc],
                leg.minutes() + up.minutes[arc]),
            ManyToMany::lighter);
      }
    }
  }

  private static Anchor.Leg lighter(Anchor.Leg one, Anchor.Leg other) {
    return other.weight() < one.weight() ? other : one;
  }

  private static Anchor.Leg withOffRoad(Anchor.Leg road, double km) {
    return new Anchor.Leg(
        road.weight(), road.km() + km, road.minutes() + OFF_ROAD_MINUTES_PER_KM * km);
  }

  /** The best drive so far to each of some nodes or targets. */
  private static final class Labels {
    final double[] weight;
    final float[] km;
    final float[] minutes;

    Labels(int size) {
      weight = new double[size];
      km = new float[size];
      minutes = new float[size];
    }

    void clear() {
      Arrays.fill(weight, Double.POSITIVE_INFINITY);
      Arrays.fill(km, Float.POSITIVE_INFINITY);
      Arrays.fill(minutes, Float.POSITIVE_INFINITY);
    }

    void offer(int index, Anchor.Leg leg) {
      if (leg.weight() < weight[index]) {
        weight[index] = leg.weight();
        km[index] = (float) leg.km();
        minutes[index] = (float) leg.minutes();
      }
    }

    void relax(int index, Hierarchy.Arcs arcs, Labels tails) {
      for (int arc = arcs.first[index]; arc < arcs.first[index + 1]; arc++) {
        int tail = arcs.higher[arc];
        if (tails.weight[tail] + arcs.weight[arc] < weight[index]) {
          weight[index] = tails.weight[tail] + arcs.weight[arc];
          km[index] = tails.km[tail] + arcs.km[arc];
          minutes[index] = tails.minutes[tail] + arcs.minutes[arc];
        }
      }
    }
  }
}
