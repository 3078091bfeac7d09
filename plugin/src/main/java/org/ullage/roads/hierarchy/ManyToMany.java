package org.ullage.roads.hierarchy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ullage.roads.DistanceMatrix;

/**
 * Drives from any number of places to a fixed set of them, by RPHAST (Delling, Goldberg and
 * Werneck).
 *
 * <p>Every best route climbs the hierarchy and then descends. The nodes from which a target can be
 * reached by descending are picked out once. For each source a short climb is then followed by one
 * sweep down those nodes, in order and with no queue.
 */
public final class ManyToMany {
  private static final double OFF_ROAD_MINUTES_PER_KM = 3;
  private static final int ROWS_A_TASK = 32;
  private static final int MOST_TASKS = 32;

  private final Hierarchy hierarchy;
  private final List<Optional<RoadPoint>> targets;
  private final SearchSpace picked;

  /** For each target, its ways in. */
  private final Hierarchy.Arcs arrivals;

  /** For each target, its edge; negative if it has none. */
  private final int[] edges;

  /** A place with no road point can be neither reached nor left. */
  public ManyToMany(Hierarchy hierarchy, List<Optional<RoadPoint>> targets) {
    this.hierarchy = hierarchy;
    this.targets = targets;
    picked =
        new SearchSpace(
            hierarchy,
            hierarchy.down,
            targets.stream()
                .flatMap(Optional::stream)
                .flatMap(target -> target.arrivals().stream()));
    edges = targets.stream().mapToInt(target -> target.map(RoadPoint::edge).orElse(-1)).toArray();
    arrivals = new Hierarchy.Arcs(targets.size());
    for (int column = 0; column < targets.size(); column++) {
      targets
          .get(column)
          .ifPresent(target -> target.arrivals().forEach(link -> addArrival(target, link)));
      arrivals.first[column + 1] = arrivals.size;
    }
  }

  /** A drive depends on its two ends alone: not on the other places, nor on the cores. */
  public DistanceMatrix from(List<Optional<RoadPoint>> sources) {
    float[][] km = new float[sources.size()][];
    float[][] minutes = new float[sources.size()][];
    SearchSpace climbed =
        new SearchSpace(
            hierarchy,
            hierarchy.up,
            sources.stream()
                .flatMap(Optional::stream)
                .flatMap(source -> source.departures().stream()));
    int[] asPicked =
        Arrays.stream(climbed.nodes).map(node -> Arrays.binarySearch(picked.nodes, node)).toArray();
    int tasks = Math.min(MOST_TASKS, (sources.size() + ROWS_A_TASK - 1) / ROWS_A_TASK);
    IntStream.range(0, tasks)
        .parallel()
        .forEach(
            task -> {
              Climb climb = new Climb(climbed, asPicked);
              Reached labels = new Reached(picked.nodes.length);
              Reached row = new Reached(targets.size());
              for (int n = task; n < sources.size(); n += tasks) {
                row.clear();
                sources.get(n).ifPresent(source -> fill(source, climb, labels, row));
                km[n] = row.km.clone();
                minutes[n] = row.minutes.clone();
              }
            });
    return new DistanceMatrix(km, minutes);
  }

  private void addArrival(RoadPoint target, RoadPoint.Link link) {
    Leg leg = withOffRoad(link.leg(), target.offRoadKm());
    arrivals.add(
        picked.index(link.node()),
        Hierarchy.NO_MIDDLE,
        leg.weight(),
        (float) leg.km(),
        (float) leg.minutes());
  }

  private void fill(RoadPoint source, Climb climb, Reached labels, Reached row) {
    labels.clear();
    climb.from(source, labels);
    for (int index = picked.nodes.length - 1; index >= 0; index--) {
      labels.relax(index, picked.arcs, labels);
    }
    for (int column = 0; column < targets.size(); column++) {
      row.relax(column, arrivals, labels);
      if (edges[column] == source.edge()) {
        RoadPoint target = targets.get(column).orElseThrow();
        row.offer(
            column,
            target.isSameAs(source)
                ? new Leg(-1, 0, 0)
                : withOffRoad(source.straightTo(target), source.offRoadKm() + target.offRoadKm()));
      }
    }
  }

  private static Leg withOffRoad(Leg road, double km) {
    return new Leg(road.weight(), road.km() + km, road.minutes() + OFF_ROAD_MINUTES_PER_KM * km);
  }

  /** The way up from one source after another. */
  private static final class Climb {
    private final SearchSpace space;
    private final int[] asPicked;
    private final BitSet open = new BitSet();
    private final double[] weight;
    private final double[] km;
    private final double[] minutes;

    /** {@code asPicked} is each node's index among the picked ones, or negative. */
    Climb(SearchSpace space, int[] asPicked) {
      this.space = space;
      this.asPicked = asPicked;
      weight = new double[asPicked.length];
      km = new double[asPicked.length];
      minutes = new double[asPicked.length];
    }

    /** Arcs lead only upwards, so the lowest node still open is always final. */
    void from(RoadPoint source, Reached labels) {
      source
          .departures()
          .forEach(link -> start(link.node(), withOffRoad(link.leg(), source.offRoadKm())));
      Hierarchy.Arcs up = space.arcs;
      for (int node = open.nextSetBit(0); node >= 0; node = open.nextSetBit(node + 1)) {
        if (asPicked[node] >= 0) {
          labels.offer(asPicked[node], new Leg(weight[node], km[node], minutes[node]));
        }
        for (int arc = up.first[node]; arc < up.first[node + 1]; arc++) {
          offer(
              up.higher[arc],
              weight[node] + up.weight[arc],
              km[node] + up.km[arc],
              minutes[node] + up.minutes[arc]);
        }
      }
      open.clear();
    }

    private void start(int node, Leg leg) {
      offer(space.index(node), leg.weight(), leg.km(), leg.minutes());
    }

    private void offer(int node, double newWeight, double newKm, double newMinutes) {
      if (!open.get(node) || newWeight < weight[node]) {
        open.set(node);
        weight[node] = newWeight;
        km[node] = newKm;
        minutes[node] = newMinutes;
      }
    }
  }

  /** The best drive so far to each of some nodes or targets. */
  private static final class Reached {
    final double[] weight;
    final float[] km;
    final float[] minutes;

    Reached(int size) {
      weight = new double[size];
      km = new float[size];
      minutes = new float[size];
    }

    void clear() {
      Arrays.fill(weight, Double.POSITIVE_INFINITY);
      Arrays.fill(km, Float.POSITIVE_INFINITY);
      Arrays.fill(minutes, Float.POSITIVE_INFINITY);
    }

    void offer(int index, Leg leg) {
      if (leg.weight() < weight[index]) {
        weight[index] = leg.weight();
        km[index] = (float) leg.km();
        minutes[index] = (float) leg.minutes();
      }
    }

    /** The innermost loop of every matrix, so it reads each field once. */
    void relax(int index, Hierarchy.Arcs arcs, Reached tails) {
      int[] higher = arcs.higher;
      double[] arcWeight = arcs.weight;
      double[] tailWeight = tails.weight;
      double least = weight[index];
      int best = -1;
      for (int arc = arcs.first[index], end = arcs.first[index + 1]; arc < end; arc++) {
        double through = tailWeight[higher[arc]] + arcWeight[arc];
        if (through < least) {
          least = through;
          best = arc;
        }
      }
      if (best >= 0) {
        weight[index] = least;
        km[index] = tails.km[higher[best]] + arcs.km[best];
        minutes[index] = tails.minutes[higher[best]] + arcs.minutes[best];
      }
    }
  }
}
