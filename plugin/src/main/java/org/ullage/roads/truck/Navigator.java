package org.ullage.roads.truck;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.ullage.plan.Cause;
import org.ullage.plan.Limit;
import org.ullage.region.Position;
import org.ullage.roads.hierarchy.BestRoute;
import org.ullage.roads.hierarchy.Hierarchy;
import org.ullage.roads.hierarchy.RoadPoint;
import org.ullage.roads.map.Plane;
import org.ullage.roads.map.RoadMap;
import org.ullage.roads.tags.Passage;
import org.ullage.roads.truck.Passages.Hindrance;

/** Finds one truck's way on one day, and tells what is in it. Safe to use from several threads. */
public final class Navigator {
  /** A route's line is simplified, so it may be this far from its roads. */
  private static final double LINE_METRES = 3;

  private final Passages passages;
  private final RoadMap map;
  private final TurnGraph turns;
  private final TruckGraph graph;
  private final LastMetres lastMetres;
  private final Map<Position, Optional<RoadPoint>> roadPoints = new ConcurrentHashMap<>();

  /** Part of a directed edge, between two shares of its edge. */
  private record Piece(int directed, double from, double to) {}

  public Navigator(TurnGraph turns, TruckGraph graph) {
    this.turns = turns;
    this.graph = graph;
    passages = turns.passages;
    map = passages.map;
    lastMetres = new LastMetres(turns, graph);
  }

  public Hierarchy hierarchy() {
    return graph.hierarchy;
  }

  /** Nothing where the place has no road, or a barred one. */
  public Optional<RoadPoint> roadPoint(Position place) {
    return nearest(place).filter(point -> barsAt(point).isEmpty());
  }

  /** Why the place has no {@link #roadPoint}. */
  public Optional<Cause> obstacle(Position place) {
    if (!place.isKnown()) {
      return Optional.of(new Cause.NoPosition());
    }
    Optional<RoadPoint> point = nearest(place);
    return point.isEmpty()
        ? Optional.of(lastMetres.noRoad(place))
        : barsAt(point.get()).map(passages::limit);
  }

  /** What keeps the truck from driving from the one to the other, or back. */
  public Optional<Cause> barrier(Position from, Position to) {
    Optional<RoadPoint> start = nearest(from);
    Optional<RoadPoint> end = nearest(to);
    if (start.isEmpty() || end.isEmpty()) {
      return obstacle(end.isEmpty() ? to : from);
    }
    // The search is short if it begins behind the bar.
    boolean swap = graph.standing(end.get()) != Passage.BARRED;
    RoadPoint inner = swap ? start.get() : end.get();
    RoadPoint outer = swap ? end.get() : start.get();
    boolean anyMain = graph.standing(outer) != Passage.BARRED;
    return Stream.of(HindranceSearch.Heading.TOWARDS, HindranceSearch.Heading.AWAY)
        .map(
            heading ->
                new HindranceSearch(
                    passages, heading, outer, directed -> anyMain && graph.isMain(directed)))
        .flatMap(search -> search.from(inner, Double.POSITIVE_INFINITY).stream())
        .flatMap(
            met ->
                met.stream()
                    .filter(each -> each.verdict().isBarred())
                    .reduce((near, far) -> far)
                    .stream())
        .findFirst()
        .<Cause>map(passages::limit)
        .or(() -> obstacle(to))
        .or(() -> obstacle(from));
  }

  /** From road point to road point; empty where there is no route. */
  public List<Position> line(Position from, Position to) {
    List<Position> line = new ArrayList<>();
    for (Piece piece : route(from, to)) {
      List<Position> part = map.lines.part(piece.directed / 2, piece.from, piece.to);
      line.addAll(line.isEmpty() ? part : part.subList(1, part.size()));
    }
    return line;
  }

  /**
   * Those on the route, once it has left the roads that are open to all. One for each way and tag.
   */
  public List<Cause.RoadLimit> lastResorts(Position from, Position to) {
    if (roadPoint(to).filter(point -> graph.standing(point) != Passage.OPEN).isEmpty()) {
      return List.of();
    }
    List<Piece> route = route(from, to);
    Map<List<Object>, Hindrance> met = new LinkedHashMap<>();
    for (int n = 0; n < route.size(); n++) {
      Piece piece = route.get(n);
      if (n > 0 && graph.isFreelyReached(piece.directed)) {
        met.clear();
      }
      Stream.concat(
              piece.from == piece.to && !passages.runs(piece.directed)
                  ? Stream.empty()
                  : passages.hindrances(piece.directed, piece.from, piece.to).stream(),
              n + 1 < route.size() ? passages.atHead(piece.directed).stream() : Stream.empty())
          .forEach(each -> met.putIfAbsent(List.of(each.verdict(), map.wayId(each.edge())), each));
    }
    return met.values().stream().map(passages::limit).toList();
  }

  /** What a line runs through that is barred, or that a rule says to avoid, in the line's order. */
  public List<Cause.RoadLimit> breaches(List<Position> positions) {
    Plane plane = new Plane(positions.get(0));
    LineString line =
        Plane.SHAPES.createLineString(
            positions.stream()
                .map(at -> plane.point(at.lon(), at.lat()))
                .toArray(Coordinate[]::new));
    LengthIndexedLine walk = new LengthIndexedLine(line);
    Map<Double, Cause.RoadLimit> found = new TreeMap<>();
    for (int edge : map.lines.near(plane, line.getEnvelopeInternal(), LINE_METRES)) {
      for (int directed : new int[] {2 * edge, 2 * edge + 1}) {
        for (Hindrance each : forbidden(directed)) {
          // A spot is given some length, to tell a road that is followed from one that is crossed.
          double step =
              (1 - 2 * RoadMap.startOf(directed)) * Math.min(1, 3 * LINE_METRES / map.metres(edge));
          double middle = (each.begins() + each.ends()) / 2;
          List<Coordinate> ends =
              Stream.of(middle - step, middle + step)
                  .map(share -> map.lines.at(edge, Math.max(0, Math.min(1, share))))
                  .map(at -> plane.point(at.lon(), at.lat()))
                  .toList();
          if (ends.stream()
                  .allMatch(at -> line.isWithinDistance(Plane.SHAPES.createPoint(at), LINE_METRES))
              && walk.project(ends.get(0)) < walk.project(ends.get(1))) {
            found.putIfAbsent(walk.project(ends.get(0)), passages.limit(each));
          }
        }
      }
    }
    return List.copyOf(found.values());
  }

  private List<Hindrance> forbidden(int directed) {
    double start = RoadMap.startOf(directed);
    return passages.runs(directed)
        ? Stream.concat(
                passages.hindrances(directed, start, 1 - start).stream(),
                passages.atHead(directed).stream())
            .filter(each -> each.verdict().isBarred() || each.verdict().limit() == Limit.AVOIDED)
            .toList()
        : List.of();
  }

  private Optional<RoadPoint> nearest(Position place) {
    return place.isKnown()
        ? roadPoints.computeIfAbsent(place, lastMetres::roadPoint)
        : Optional.empty();
  }

  /** A bar, if the point's road has one there in each direction that it runs. */
  private Optional<Hindrance> barsAt(RoadPoint point) {
    if (!point.arrivals().isEmpty()) {
      return Optional.empty();
    }
    List<Optional<Hindrance>> bars =
        Stream.of(2 * point.edge(), 2 * point.edge() + 1)
            .filter(passages::runs)
            .map(
                directed ->
                    passages.hindrances(directed, point.along(), point.along()).stream()
                        .filter(each -> each.verdict().isBarred())
                        .findFirst())
            .toList();
    return bars.isEmpty() || bars.contains(Optional.<Hindrance>empty())
        ? Optional.empty()
        : bars.get(0);
  }

  private List<Piece> route(Position from, Position to) {
    RoadPoint start = roadPoint(from).orElse(null);
    RoadPoint end = roadPoint(to).orElse(null);
    BestRoute best =
        start == null || end == null
            ? null
            : BestRoute.of(graph.hierarchy, start, end).orElse(null);
    if (start == null || end == null || best == null) {
      return List.of();
    }
    List<Integer> edges = new ArrayList<>(List.of(2 * start.edge() + (best.forward() ? 0 : 1)));
    best.nodes().forEach(node -> edges.add(turns.directed(node)));
    return IntStream.range(0, edges.size())
        .mapToObj(
            n -> {
              double begins = RoadMap.startOf(edges.get(n));
              return new Piece(
                  edges.get(n),
                  n == 0 ? start.along() : begins,
                  n == edges.size() - 1 ? end.along() : 1 - begins);
            })
        .toList();
  }
}
