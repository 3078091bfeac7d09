package org.ullage.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Invents a rural road network: towns with streets, main roads between them, winding lanes, and a
 * river with few bridges. Junctions lie on a shaken grid, so that no two roads cross elsewhere.
 */
final class Countryside {
  private static final double SPACING_KM = 1.5;
  private static final double KM2_PER_TOWN = 170;
  private static final double KM_PER_BRIDGE = 16;

  /** The share of the lanes that close a loop, of those that could. */
  private static final double LOOPS = 0.3;

  private final Random random;
  private final int side;
  private final double riverPhase;
  private final OsmSketch sketch = new OsmSketch();
  private final List<OsmSketch.Point> junctions = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final Map<Integer, List<Link>> linksAt = new HashMap<>();
  private final Map<Link, String> built = new LinkedHashMap<>();

  private record Link(int a, int b, double km) {
    int other(int end) {
      return end == a ? b : a;
    }
  }

  private Countryside(double sideKm, Random random) {
    this.random = random;
    side = Math.max(10, (int) (1.3 * sideKm / SPACING_KM));
    riverPhase = 6 * random.nextDouble();
  }

  /** About as much land as a square with this side. */
  static OsmSketch draw(double sideKm, Random random) {
    Countryside land = new Countryside(sideKm, random);
    land.layJunctions();
    land.surveyLinks();
    List<Integer> towns = land.foundTowns();
    land.buildMainRoads(towns);
    land.buildLanes();
    land.built.forEach(land::drawRoad);
    towns.forEach(land::drawStreets);
    towns.forEach(town -> land.sketch.towns.add(land.junctions.get(town)));
    land.sketch.way(
        "waterway",
        "river",
        IntStream.rangeClosed(0, 4 * land.side)
            .mapToObj(n -> land.sketch.point(n * SPACING_KM / 4, land.riverAt(n * SPACING_KM / 4)))
            .toList());
    return land.sketch;
  }

  private double riverAt(double x) {
    return side
            * SPACING_KM
            * (0.5 + 0.1 * StrictMath.sin(riverPhase + 5 * x / (side * SPACING_KM)))
        + 1.2 * StrictMath.sin(x / 2.5);
  }

  private void layJunctions() {
    for (int n = 0; n < side * side; n++) {
      int row = n / side;
      junctions.add(
          sketch.point(
              (n % side + 0.75 * random.nextDouble()) * SPACING_KM,
              (row + 0.75 * random.nextDouble()) * SPACING_KM));
    }
  }

  /** Every link that a road could take: the grid, a diagonal in each cell, and the bridges. */
  private void surveyLinks() {
    List<Link> crossings = new ArrayList<>();
    for (int n = 0; n < side * side; n++) {
      boolean east = n % side < side - 1;
      boolean north = n / side < side - 1;
      List<Link> near = new ArrayList<>();
      if (east) {
        near.add(link(n, n + 1));
      }
      if (north) {
        near.add(link(n, n + side));
      }
      if (east && north) {
        near.add(
            Collections.min(
                List.of(link(n, n + side + 1), link(n + 1, n + side)),
                Comparator.comparingDouble(Link::km)));
      }
      near.removeIf(link -> !isInside(link.a) || !isInside(link.b));
      near.forEach(
          link -> (isNorthOfRiver(link.a) == isNorthOfRiver(link.b) ? links : crossings).add(link));
    }
    crossings.sort(Comparator.comparingDouble(link -> junctions.get(link.a).x()));
    int bridges = Math.max(2, (int) (side * SPACING_KM / KM_PER_BRIDGE));
    IntStream.range(0, bridges)
        .forEach(n -> links.add(crossings.get((2 * n + 1) * crossings.size() / (2 * bridges))));
    for (Link link : links) {
      linksAt.computeIfAbsent(link.a, key -> new ArrayList<>()).add(link);
      linksAt.computeIfAbsent(link.b, key -> new ArrayList<>()).add(link);
    }
  }

  private Link link(int a, int b) {
    return new Link(a, b, junctions.get(a).kmTo(junctions.get(b)));
  }

  /** The region is a rough round within the grid. */
  private boolean isInside(int junction) {
    double east = junctions.get(junction).x() / (side * SPACING_KM) - 0.5;
    double north = junctions.get(junction).y() / (side * SPACING_KM) - 0.5;
    double bearing = StrictMath.atan2(north, east);
    return StrictMath.hypot(east, 1.15 * north)
        < 0.46
            + 0.04 * StrictMath.sin(3 * bearing + riverPhase)
            + 0.02 * StrictMath.sin(7 * bearing - riverPhase);
  }

  private boolean isNorthOfRiver(int junction) {
    return junctions.get(junction).y() > riverAt(junctions.get(junction).x());
  }

  private List<Integer> foundTowns() {
    List<Integer> sites = new ArrayList<>(IntStream.range(0, side * side).boxed().toList());
    Collections.shuffle(sites, random);
    double apartKm = Math.min(0.8 * Math.sqrt(KM2_PER_TOWN), side * SPACING_KM / 3);
    List<Integer> towns = new ArrayList<>();
    for (int site : sites) {
      OsmSketch.Point at = junctions.get(site);
      if (linksAt.containsKey(site)
          && Math.abs(at.y() - riverAt(at.x())) > 1.5
          && towns.stream().allMatch(town -> link(town, site).km > apartKm)) {
        towns.add(site);
      }
    }
    return towns;
  }

  /**
   * Each town is joined to the nearest older one by a main road, and to two more by lesser ones.
   */
  private void buildMainRoads(List<Integer> towns) {
    for (int n = 1; n < towns.size(); n++) {
      int town = towns.get(n);
      int older =
          Collections.min(
              towns.subList(0, n), Comparator.comparingDouble(other -> link(town, other).km));
      route(town, older).forEach(link -> built.put(link, "primary"));
    }
    for (int town : towns) {
      towns.stream()
          .sorted(Comparator.comparingDouble(other -> link(town, other).km))
          .skip(1)
          .limit(3)
          .forEach(
              other -> route(town, other).forEach(link -> built.putIfAbsent(link, "tertiary")));
    }
  }

  /** The shortest way, where a road that is there already counts for less. */
  private List<Link> route(int from, int to) {
    record Step(int junction, @Nullable Link by, double km) {}
    Map<Integer, Step> reached = new HashMap<>();
    PriorityQueue<Step> open = new PriorityQueue<>(Comparator.comparingDouble(Step::km));
    open.add(new Step(from, null, 0));
    while (!open.isEmpty() && !reached.containsKey(to)) {
      Step step = open.remove();
      if (reached.putIfAbsent(step.junction, step) == null) {
        linksAt
            .getOrDefault(step.junction, List.of())
            .forEach(
                link ->
                    open.add(
                        new Step(
                            link.other(step.junction),
                            link,
                            step.km + link.km * (built.containsKey(link) ? 0.7 : 1))));
      }
    }
    List<Link> way = new ArrayList<>();
    for (Step step = reached.get(to);
        step != null && step.by != null;
        step = reached.get(step.by.other(step.junction))) {
      way.add(step.by);
    }
    return way;
  }

  /** Lanes join every junction to the rest, short ones first, and now and then close a loop. */
  private void buildLanes() {
    int[] joinedTo = IntStream.range(0, side * side).toArray();
    built.keySet().forEach(link -> joinedTo[root(joinedTo, link.a)] = root(joinedTo, link.b));
    for (Link link : links.stream().sorted(Comparator.comparingDouble(Link::km)).toList()) {
      boolean bridge = isNorthOfRiver(link.a) != isNorthOfRiver(link.b);
      if (bridge
          || root(joinedTo, link.a) != root(joinedTo, link.b)
          || random.nextDouble() < LOOPS * SPACING_KM / link.km / 1.5) {
        joinedTo[root(joinedTo, link.a)] = root(joinedTo, link.b);
        built.putIfAbsent(link, "unclassified");
      }
    }
  }

  private static int root(int[] joinedTo, int junction) {
    int root = junction;
    while (joinedTo[root] != root) {
      joinedTo[root] = joinedTo[joinedTo[root]];
      root = joinedTo[root];
    }
    return root;
  }

  private void drawRoad(Link link, String highway) {
    OsmSketch.Point a = junctions.get(link.a);
    OsmSketch.Point b = junctions.get(link.b);
    double winding = highway.equals("primary") ? 0.03 : 0.07;
    double bow = winding * random.nextGaussian();
    double bends = 0.6 * winding * random.nextGaussian();
    List<OsmSketch.Point> line = new ArrayList<>(List.of(a));
    for (int eighth = 1; eighth < 8; eighth++) {
      double along = eighth / 8.0;
      double aside =
          bow * StrictMath.sin(Math.PI * along) + bends * StrictMath.sin(2 * Math.PI * along);
      line.add(
          sketch.point(
              a.x() + along * (b.x() - a.x()) - aside * (b.y() - a.y()),
              a.y() + along * (b.y() - a.y()) + aside * (b.x() - a.x())));
    }
    line.add(b);
    sketch.way("highway", highway, line);
  }

  /** A turned grid of streets, trimmed to a rough circle around the town's junction. */
  private void drawStreets(int town) {
    OsmSketch.Point centre = junctions.get(town);
    int radius = 3 + random.nextInt(3);
    double turn = Math.PI * random.nextDouble();
    double cos = 0.2 * StrictMath.cos(turn);
    double sin = 0.2 * StrictMath.sin(turn);
    Map<List<Integer>, OsmSketch.Point> corners = new HashMap<>(Map.of(List.of(0, 0), centre));
    Function<List<Integer>, OsmSketch.Point> corner =
        at ->
            corners.computeIfAbsent(
                at,
                key ->
                    sketch.point(
                        centre.x()
                            + cos * at.get(0)
                            - sin * at.get(1)
                            + 0.02 * random.nextGaussian(),
                        centre.y()
                            + sin * at.get(0)
                            + cos * at.get(1)
                            + 0.02 * random.nextGaussian()));
    for (int offset = 1 - radius; offset < radius; offset++) {
      int street = offset;
      int half = (int) Math.sqrt(radius * radius - offset * offset);
      sketch.way(
          "highway",
          "residential",
          IntStream.rangeClosed(-half, half)
              .mapToObj(n -> corner.apply(List.of(street, n)))
              .toList());
      sketch.way(
          "highway",
          "residential",
          IntStream.rangeClosed(-half, half)
              .mapToObj(n -> corner.apply(List.of(n, street)))
              .toList());
    }
  }
}
