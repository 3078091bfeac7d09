package org.ullage.roads;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ullage.plan.Cause;
import org.ullage.region.Place;
import org.ullage.region.Position;
import org.ullage.region.RoadRule;
import org.ullage.roads.map.RoadMap;
import org.ullage.roads.tags.Condition;
import org.ullage.roads.tags.Journey;
import org.ullage.roads.tags.RoadTags;
import org.ullage.roads.tags.Truth;
import org.ullage.roads.truck.Navigator;
import org.ullage.roads.truck.Passages;
import org.ullage.roads.truck.RuleStretches;
import org.ullage.roads.truck.Stretch;
import org.ullage.roads.truck.TruckGraph;
import org.ullage.roads.truck.TurnGraph;

/** The roads of an extract. By themselves they are those of {@link Driving#STANDARD}. */
final class ExtractRoads extends OsmRoads {
  private static final int VIEWS_KEPT = 64;
  private static final int GRAPHS_KEPT = 8;
  private static final int RULES_KEPT = 20_000;

  final TruckRoads standard;

  private final GraphCache cache;
  private final RoadMap map;
  private final List<Condition> conditions;
  private final TruckGraph standardGraph;
  private final Recent<List<Object>, TruckRoads> views = new Recent<>(VIEWS_KEPT);
  private final Recent<String, TruckGraph> graphs = new Recent<>(GRAPHS_KEPT);
  private final Recent<RoadRule, List<Stretch>> stretches = new Recent<>(RULES_KEPT);

  ExtractRoads(GraphCache cache) {
    this.cache = cache;
    map = cache.map;
    conditions =
        Stream.of(map.wayTags, map.nodeTags, map.turnTags)
            .flatMap(List::stream)
            .flatMap(RoadTags::conditions)
            .distinct()
            .toList();
    standard = under(Driving.STANDARD);
    standardGraph =
        cache.graph(new TurnGraph(standard.passages), standard.passages.signature, null);
  }

  /** Days on which the same conditions and rules hold share their roads. */
  @Override
  public TruckRoads under(Driving driving) {
    Journey journey = new Journey(driving.size(), driving.date(), map.lines.start(0).lat() < 0);
    List<RoadRule> rules =
        driving.rules().stream().filter(rule -> rule.holdsOn(driving.date())).toList();
    List<Truth> truths =
        conditions.stream()
            .flatMap(each -> Stream.of(each.holds(journey, true), each.holds(journey, false)))
            .toList();
    return views.get(
        List.of(driving.size(), driving.date() == null && !conditions.isEmpty(), rules, truths),
        () -> {
          Map<RoadRule, List<Stretch>> placed = new LinkedHashMap<>();
          rules.forEach(rule -> placed.put(rule, stretches(rule)));
          return new TruckRoads(this, new Passages(map, journey, placed));
        });
  }

  @Override
  public List<RoadRule> unplaced(List<RoadRule> rules) {
    return rules.stream().filter(rule -> stretches(rule).isEmpty()).toList();
  }

  @Override
  public Stream<List<Position>> roadsOf(RoadRule rule) {
    return stretches(rule).stream()
        .map(each -> map.lines.part(each.edge(), each.from(), each.to()));
  }

  @Override
  public List<Cause.RoadLimit> unreadable(Driving driving) {
    return under(driving).passages.unreadable();
  }

  @Override
  public Optional<Cause> obstacle(Place place) {
    return standard.obstacle(place);
  }

  @Override
  public DistanceMatrix matrix(List<? extends Place> from, List<? extends Place> to) {
    return standard.matrix(from, to);
  }

  @Override
  public List<Position> shape(Place from, Place to) {
    return standard.shape(from, to);
  }

  @Override
  public void forEachRoad(
      Position southWest,
      Position northEast,
      Set<RoadKind> kinds,
      BiConsumer<RoadKind, List<Position>> visitor) {
    for (int edge :
        map.lines.in(
            new Envelope(southWest.lon(), northEast.lon(), southWest.lat(), northEast.lat()))) {
      map.tags(edge)
          .kind()
          .filter(kinds::contains)
          .ifPresent(kind -> visitor.accept(kind, map.lines.positions(edge)));
    }
  }

  @Override
  public List<MapName> names(Position southWest, Position northEast, Set<RoadKind> kinds) {
    Envelope box = new Envelope(southWest.lon(), northEast.lon(), southWest.lat(), northEast.lat());
    Map<String, MapName> names = new LinkedHashMap<>();
    Arrays.stream(map.lines.in(box))
        .filter(
            edge ->
                !map.name(edge).isEmpty()
                    && map.tags(edge).kind().filter(kinds::contains).isPresent())
        .boxed()
        .sorted(Comparator.comparingDouble(edge -> -map.metres(edge)))
        .forEach(edge -> names.computeIfAbsent(map.name(edge), name -> nameWithin(edge, box)));
    return List.copyOf(names.values());
  }

  /** At the middle one of its pieces in the box. */
  private @Nullable MapName nameWithin(int edge, Envelope box) {
    List<Position> line =
        map.lines.positions(edge).stream().filter(at -> box.contains(at.lon(), at.lat())).toList();
    if (line.size() < 2) {
      return null;
    }
    Position one = line.get(line.size() / 2 - 1);
    Position other = line.get(line.size() / 2);
    Position from = line.get(line.size() / 4);
    Position to = line.get(line.size() - 1 - line.size() / 4);
    double east = (to.lon() - from.lon()) * Math.cos(Math.toRadians(from.lat()));
    double degrees = east == 0 ? 90 : -Math.toDegrees(Math.atan((to.lat() - from.lat()) / east));
    return new MapName(
        map.name(edge),
        new Position((one.lon() + other.lon()) / 2, (one.lat() + other.lat()) / 2),
        0,
        degrees);
  }

  @Override
  public void close() {}

  Navigator navigator(Passages passages) {
    TurnGraph turns = new TurnGraph(passages);
    String signature = passages.signature;
    return new Navigator(
        turns,
        signature.equals(standard.passages.signature)
            ? standardGraph
            : graphs.get(signature, () -> cache.graph(turns, signature, standardGraph)));
  }

  DriveCache drives(Passages passages) {
    return cache.drives(passages.signature);
  }

  private List<Stretch> stretches(RoadRule rule) {
    return stretches.get(rule, () -> RuleStretches.of(map, rule));
  }
}
