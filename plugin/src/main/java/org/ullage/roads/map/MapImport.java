package org.ullage.roads.map;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderRelation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.ullage.region.BadInputException;
import org.ullage.region.Position;

/**
 * Cuts an extract's ways into edges at their junctions and barriers, and writes a {@link RoadMap}.
 */
public final class MapImport {
  /** Raise it with any change to what is written, or to which tags are kept. */
  public static final int VERSION = 3;

  private final OsmElements osm;
  private final BitSet isJunction = new BitSet();
  private final Map<Integer, Integer> junctions = new LinkedHashMap<>();
  private final Polylines.Builder lines = new Polylines.Builder();

  /** By directed edge. */
  private final IntArrayList tails = new IntArrayList();

  private final IntArrayList ways = new IntArrayList();
  private final FloatArrayList metres = new FloatArrayList();

  /** For each way of a turn restriction, its directed edges. */
  private final Map<Long, List<Integer>> members = new HashMap<>();

  private MapImport(OsmElements osm) {
    this.osm = osm;
  }

  /**
   * Reads the extract, and writes the file.
   *
   * @throws BadInputException where the extract cannot be read, or has no roads
   */
  public static void write(Path extract, Path file) throws IOException {

    String refusal =
        extract
            + ": no roads could be read from it. Give a whole OpenStreetMap extract (.osm.pbf, .osm.gz or .osm) that has roads.";
    MapImport map;
    try {
      map = new MapImport(new OsmElements(extract));
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new BadInputException(refusal + " GraphHopper says: " + e.getMessage(), e);
    }
    map.findJunctions();
    map.cutWays();
    if (map.ways.isEmpty()) {
      throw new BadInputException(refusal);
    }
    ArrayFile.write(file, map.arrays());
  }

  private void findJunctions() {
    BitSet seen = new BitSet();
    for (OsmElements.Road road : osm.roads) {
      for (List<Integer> run : osm.runs(road.nodes())) {
        isJunction.set(run.get(0));
        isJunction.set(run.get(run.size() - 1));
        for (int node : run) {
          if (seen.get(node) || osm.tagged.containsKey(node)) {
            isJunction.set(node);
          }
          seen.set(node);
        }
      }
    }
    osm.restrictions.stream()
        .flatMap(relation -> relation.getMembers().stream())
        .filter(member -> member.getType() == ReaderElement.Type.WAY)
        .forEach(member -> members.put(member.getRef(), new ArrayList<>()));
  }

  private void cutWays() {
    for (int way = 0; way < osm.roads.size(); way++) {
      for (List<Integer> run : osm.runs(osm.roads.get(way).nodes())) {
        int from = 0;
        for (int to = 1; to < run.size(); to++) {
          if (isJunction.get(run.get(to))) {
            // A loop is cut in two, so that every edge has two ends.
            if (run.get(from).equals(run.get(to))) {
              addEdge(way, run.subList(from, (from + to) / 2 + 1));
              from = (from + to) / 2;
            }
            addEdge(way, run.subList(from, to + 1));
            from = to;
          }
        }
      }
    }
  }

  private void addEdge(int way, List<Integer> nodes) {
    List<Integer> ofWay = members.get(osm.roads.get(way).id());
    for (int node : List.of(nodes.get(0), nodes.get(nodes.size() - 1))) {
      if (ofWay != null) {
        ofWay.add(tails.size());
      }
      tails.add(junctions.computeIfAbsent(node, key -> junctions.size()));
    }
    List<Position> line = osm.line(nodes);
    lines.add(line);
    ways.add(way);
    metres.add(
        (float)
            (1000
                * IntStream.range(1, line.size())
                    .mapToDouble(n -> line.get(n - 1).straightKmTo(line.get(n)))
                    .sum()));
  }

  /** In the order in which {@link RoadMap} reads them. */
  private List<Object> arrays() {
    List<Object> arrays = new ArrayList<>(lines.arrays());
    arrays.addAll(List.of(tails.toArray(), ways.toArray(), metres.toArray()));
    arrays.add(osm.roads.stream().mapToLong(OsmElements.Road::id).toArray());
    arrays.add(osm.roads.stream().map(OsmElements.Road::name).toArray(String[]::new));
    arrays.add(osm.roads.stream().mapToInt(road -> osm.wayTags.number(road.tags())).toArray());
    arrays.add(
        junctions.keySet().stream()
            .mapToInt(
                node ->
                    Optional.ofNullable(osm.tagged.get(node))
                        .map(osm.nodeTags::number)
                        .orElse(RoadMap.NO_TAGS))
            .toArray());
    IntArrayList turns = new IntArrayList();
    for (ReaderRelation relation : osm.restrictions) {
      for (List<Integer> path : paths(relation)) {
        turns.add(osm.turnTags.number(osm.turnTags.read(relation)), path.size());
        path.forEach(turns::add);
      }
    }
    arrays.addAll(
        List.of(turns.toArray(), osm.wayTags.array(), osm.nodeTags.array(), osm.turnTags.array()));
    Divides.Builder divides = new Divides.Builder();
    osm.divides.forEach(
        (way, outline) ->
            osm.runs(outline.nodes())
                .forEach(run -> divides.add(way, outline.reason(), osm.line(run))));
    arrays.addAll(divides.arrays());
    return arrays;
  }

  /**
   * The runs of directed edges that a restriction speaks of. None if its members do not join up.
   */
  private List<List<Integer>> paths(ReaderRelation relation) {
    List<Integer> via = edges(relation, "via");
    Set<Integer> viaNodes =
        relation.getMembers().stream()
            .filter(
                member ->
                    member.getRole().equals("via") && member.getType() == ReaderElement.Type.NODE)
            .map(member -> junctions.getOrDefault(osm.number(member.getRef()), -1))
            .collect(Collectors.toSet());
    List<Integer> from = edges(relation, "from");
    List<Integer> to = edges(relation, "to");
    boolean uTurn =
        relation.getTags().values().stream()
            .anyMatch(value -> value.toString().contains("_u_turn"));
    List<List<Integer>> paths = new ArrayList<>();
    for (int first : from) {
      List<Integer> path = new ArrayList<>(List.of(first));
      boolean joined = via.isEmpty() ? viaNodes.contains(tails.get(first ^ 1)) : follow(path, via);
      int last = path.get(path.size() - 1);
      for (int next : joined ? to : List.<Integer>of()) {
        // Where one way is both "from" and "to", the restriction's kind tells on from back.
        boolean meant = !via.isEmpty() || !from.equals(to) || uTurn == (next == (last ^ 1));
        if (meant && tails.get(next) == tails.get(last ^ 1)) {
          paths.add(Stream.concat(path.stream(), Stream.of(next)).toList());
        }
      }
    }
    return paths;
  }

  /** Lengthens the path by each of the via edges, in whatever order and direction they join it. */
  private boolean follow(List<Integer> path, List<Integer> via) {
    List<Integer> left = new ArrayList<>(via);
    while (!left.isEmpty()) {
      int junction = tails.get(path.get(path.size() - 1) ^ 1);
      Optional<Integer> next =
          left.stream().filter(edge -> tails.get(edge) == junction).findFirst();
      if (next.isEmpty()) {
        return false;
      }
      path.add(next.get());
      left.removeAll(List.of(next.get(), next.get() ^ 1));
    }
    return true;
  }

  private List<Integer> edges(ReaderRelation relation, String role) {
    return relation.getMembers().stream()
        .filter(
            member -> member.getRole().equals(role) && member.getType() == ReaderElement.Type.WAY)
        .flatMap(member -> members.getOrDefault(member.getRef(), List.of()).stream())
        .toList();
  }
}
