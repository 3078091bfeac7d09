package org.ullage.roads;

import com.graphhopper.storage.RoutingCHEdgeExplorer;
import com.graphhopper.storage.RoutingCHEdgeIterator;
import com.graphhopper.storage.RoutingCHEdgeIteratorState;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.util.EdgeIteratorState;
import java.util.Arrays;

/**
 * GraphHopper's contraction hierarchy in plain arrays, with nodes numbered by their level.
 *
 * <p>GraphHopper keeps only a shortcut's weight. Its km and minutes are summed here from the two
 * arcs that it skips, which meet at a lower node and so are already known.
 */
final class Hierarchy {
  /** From each node to higher ones. */
  final Arcs up;

  /** Into each node from higher ones. */
  final Arcs down;

  final int nodes;
  private final RoutingCHGraph graph;

  /** Those of node n are from {@code first[n]} until {@code first[n + 1]}. */
  static final class Arcs {
    final int[] first;
    int[] higher = new int[1024];
    int[] edge = new int[1024];
    double[] weight = new double[1024];
    float[] km = new float[1024];
    float[] minutes = new float[1024];
    int size;

    Arcs(int nodes) {
      first = new int[nodes + 1];
    }

    void add(int toHigher, int edgeId, double arcWeight, float arcKm, float arcMinutes) {
      if (size == higher.length) {
        higher = Arrays.copyOf(higher, 2 * size);
        edge = Arrays.copyOf(edge, 2 * size);
        weight = Arrays.copyOf(weight, 2 * size);
        km = Arrays.copyOf(km, 2 * size);
        minutes = Arrays.copyOf(minutes, 2 * size);
      }
      higher[size] = toHigher;
      edge[size] = edgeId;
      weight[size] = arcWeight;
      km[size] = arcKm;
      minutes[size++] = arcMinutes;
    }

    private int skippedBy(RoutingCHEdgeIteratorState shortcut, int node, int toHigher) {
      for (int arc = first[node]; arc < first[node + 1]; arc++) {
        if (higher[arc] == toHigher
            && (edge[arc] == shortcut.getSkippedEdge1()
                || edge[arc] == shortcut.getSkippedEdge2())) {
          return arc;
        }
      }
      throw new IllegalStateException("shortcut " + shortcut.getEdge() + " skips no known arc");
    }
  }

  Hierarchy(RoutingCHGraph graph) {
    this.graph = graph;
    nodes = graph.getNodes();
    up = new Arcs(nodes);
    down = new Arcs(nodes);
    int[] byLevel = new int[nodes];
    for (int node = 0; node < nodes; node++) {
      byLevel[level(node)] = node;
    }
    RoutingCHEdgeExplorer outward = graph.createOutEdgeExplorer();
    RoutingCHEdgeExplorer inward = graph.createInEdgeExplorer();
    for (int level = 0; level < nodes; level++) {
      copy(outward.setBaseNode(byLevel[level]), level, up);
      copy(inward.setBaseNode(byLevel[level]), level, down);
    }
  }

  /** The number here of one of GraphHopper's nodes. */
  int level(int node) {
    return graph.getLevel(node);
  }

  private void copy(RoutingCHEdgeIterator edges, int level, Arcs arcs) {
    boolean inward = arcs == down;
    while (edges.next()) {
      int other = level(edges.getAdjNode());
      if (other <= level) {
        continue;
      }
      if (edges.isShortcut()) {
        RoutingCHEdgeIteratorState skipped =
            graph.getEdgeIteratorState(edges.getSkippedEdge1(), Integer.MIN_VALUE);
        int middle = Math.min(level(skipped.getBaseNode()), level(skipped.getAdjNode()));
        int in = down.skippedBy(edges, middle, inward ? other : level);
        int out = up.skippedBy(edges, middle, inward ? level : other);
        arcs.add(
            other,
            edges.getEdge(),
            edges.getWeight(inward),
            down.km[in] + up.km[out],
            down.minutes[in] + up.minutes[out]);
      } else {
        EdgeIteratorState road =
            graph.getBaseGraph().getEdgeIteratorState(edges.getOrigEdge(), edges.getAdjNode());
        arcs.add(
            other,
            edges.getEdge(),
            edges.getWeight(inward),
            (float) (road.getDistance() / 1000),
            graph.getWeighting().calcEdgeMillis(road, inward) / 60_000f);
      }
    }
    arcs.first[level + 1] = arcs.size;
  }
}
