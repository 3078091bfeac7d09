package org.ullage.roads;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ch.CHRoutingAlgorithmFactory;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PMap;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.BBox;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ullage.plan.Cause;
import org.ullage.region.BadInputException;
import org.ullage.region.Place;
import org.ullage.region.Position;
import org.ullage.roads.hierarchy.Hierarchy;
import org.ullage.roads.hierarchy.ManyToMany;
import org.ullage.roads.hierarchy.RoadPoint;

/** The roads of a caller's own GraphHopper. Its profile alone says where trucks may go. */
final class HopperRoads extends OsmRoads {
  private final GraphHopper hopper;

  private final RoutingCHGraph graph;
  private final Hierarchy hierarchy;
  private final HopperSnapper snapper;
  private final Map<Position, Optional<RoadPoint>> roadPoints = new ConcurrentHashMap<>();

  HopperRoads(GraphHopper hopper, String profile) {
    this.hopper = hopper;
    graph = hierarchyOf(hopper, profile);
    hierarchy = new Hierarchy(graph);
    snapper = new HopperSnapper(hopper, profile, graph.getWeighting());
  }

  private static RoutingCHGraph hierarchyOf(GraphHopper hopper, String profile) {
    RoutingCHGraph graph = hopper.getCHGraphs().get(profile);
    if (graph == null || graph.isEdgeBased()) {
      throw new BadInputException(
          "GraphHopper has no contraction hierarchy without turn costs for the profile \""
              + profile
              + "\". Give it a CHProfile of that name, and call importOrLoad first.");
    }
    if (!hopper.getEncodingManager().hasEncodedValue(HopperSnapper.ACCESS)) {
      throw new BadInputException(
          "GraphHopper has no "
              + HopperSnapper.ACCESS
              + ". Add it to the encoded values, and import again.");
    }
    return graph;
  }

  @Override
  public Optional<Cause> obstacle(Place place) {
    if (roadPoint(place).isPresent()) {
      return Optional.empty();
    }
    if (!place.isPlaced()) {
      return Optional.of(new Cause.NoPosition());
    }
    return Optional.of(
        snapper.snap(place.entrance()).isEmpty()
            ? new Cause.NoRoad(HopperSnapper.FARTHEST_METRES / 1000)
            : new Cause.RoadClosed());
  }

  @Override
  public DistanceMatrix matrix(List<? extends Place> from, List<? extends Place> to) {
    return new ManyToMany(hierarchy, to.parallelStream().map(this::roadPoint).toList())
        .from(from.parallelStream().map(this::roadPoint).toList());
  }

  /** A straight line where there is no route. */
  @Override
  public List<Position> shape(Place from, Place to) {
    List<Position> line = new ArrayList<>();
    List<Snap> ends =
        Stream.of(from, to).flatMap(place -> snapper.snap(place.entrance()).stream()).toList();
    if (ends.size() == 2) {
      QueryGraph withEnds = QueryGraph.create(hopper.getBaseGraph(), ends);
      line.addAll(
          positions(
              new CHRoutingAlgorithmFactory(graph, withEnds)
                  .createAlgo(new PMap())
                  .calcPath(ends.get(0).getClosestNode(), ends.get(1).getClosestNode())
                  .calcPoints()));
    }
    return withEnds(from, line, to);
  }

  @Override
  public void forEachRoad(
      Position southWest,
      Position northEast,
      Set<RoadKind> kinds,
      BiConsumer<RoadKind, List<Position>> visitor) {
    BitSet edges = new BitSet();
    hopper
        .getLocationIndex()
        .query(
            new BBox(southWest.lon(), northEast.lon(), southWest.lat(), northEast.lat()),
            edges::set);
    edges.stream()
        .mapToObj(edge -> hopper.getBaseGraph().getEdgeIteratorStateForKey(2 * edge))
        .filter(edge -> snapper.isRoad(edge) && kinds.contains(kind(edge)))
        .forEach(
            edge -> visitor.accept(kind(edge), positions(edge.fetchWayGeometry(FetchMode.ALL))));
  }

  @Override
  public void close() {
    // The graph is the caller's to close.
  }

  private Optional<RoadPoint> roadPoint(Place place) {
    if (!place.isPlaced()) {
      return Optional.empty();
    }
    return roadPoints.computeIfAbsent(
        place.entrance(),
        position ->
            snapper
                .snap(position)
                .filter(snap -> snapper.isDrivable(snap.getClosestEdge()))
                .map(snapper::roadPoint));
  }

  private RoadKind kind(EdgeIteratorState edge) {
    return switch (snapper.classOf(edge)) {
      case MOTORWAY, TRUNK, PRIMARY -> RoadKind.MAIN;
      case SECONDARY, TERTIARY -> RoadKind.SECONDARY;
      case SERVICE, TRACK -> RoadKind.TRACK;
      default -> RoadKind.LANE;
    };
  }

  private static List<Position> positions(PointList points) {
    return IntStream.range(0, points.size())
        .mapToObj(n -> new Position(points.getLon(n), points.getLat(n)))
        .toList();
  }
}
