package org.ullage.roads.map;

import static java.util.Objects.requireNonNull;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMInputFile;
import com.graphhopper.reader.osm.SkipOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Position;
import org.ullage.roads.tags.RoadTags;

/**
 * The elements of an extract that bear on driving. It is read in passes, so that no other is held.
 */
final class OsmElements {
  /** Protobuf warns of GraphHopper's old generated code. Held here, or the level would be lost. */
  private static final Logger PROTOBUF = Logger.getLogger("com.google.protobuf");

  final TagTable wayTags = new TagTable();
  final TagTable nodeTags = new TagTable();
  final TagTable turnTags = new TagTable();
  final List<Road> roads = new ArrayList<>();
  final Map<Long, Outline> divides = new LinkedHashMap<>();
  final List<ReaderRelation> restrictions = new ArrayList<>();

  /** Sorted. A node's place here is its number in the arrays below. */
  private final long[] nodeIds;

  /** Null for a node that the extract has cut off. */
  final @Nullable Position[] positions;

  final Map<Integer, RoadTags> tagged = new HashMap<>();

  private final Map<Long, Divides.Divider> shores = new HashMap<>();

  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  record Road(long id, String name, RoadTags tags, long[] nodes) {}

  @SuppressWarnings("ArrayRecordComponent")
  record Outline(Divides.Divider reason, long[] nodes) {}

  OsmElements(Path osm) throws IOException, XMLStreamException {
    read(osm, new SkipOptions(true, false, false), this::addWayOrRelation);
    shores.keySet().removeAll(divides.keySet());
    if (!shores.isEmpty()) {
      read(osm, new SkipOptions(true, false, true), this::addShore);
    }
    long[] used =
        Stream.concat(
                roads.stream().map(Road::nodes), divides.values().stream().map(Outline::nodes))
            .flatMapToLong(Arrays::stream)
            .sorted()
            .toArray();
    nodeIds =
        IntStream.range(0, used.length)
            .filter(n -> n == 0 || used[n] != used[n - 1])
            .mapToLong(n -> used[n])
            .toArray();
    positions = new Position[nodeIds.length];
    read(osm, new SkipOptions(false, true, true), this::addNode);
  }

  /** Negative for a node that is on none of the ways. */
  int number(long node) {
    return Arrays.binarySearch(nodeIds, node);
  }

  /** The unbroken runs of a way's nodes that the extract has, by their numbers. */
  List<List<Integer>> runs(long[] nodes) {
    List<List<Integer>> runs = new ArrayList<>(List.of(new ArrayList<>()));
    for (long id : nodes) {
      int node = number(id);
      List<Integer> run = runs.get(runs.size() - 1);
      if (positions[node] == null) {
        runs.add(new ArrayList<>());
      } else if (run.isEmpty() || run.get(run.size() - 1) != node) {
        run.add(node);
      }
    }
    return runs.stream().filter(run -> run.size() > 1).toList();
  }

  List<Position> line(List<Integer> run) {
    return run.stream().map(node -> requireNonNull(positions[node])).toList();
  }

  private void addWayOrRelation(ReaderElement element) {
    if (element instanceof ReaderWay way) {
      RoadTags tags = wayTags.read(way);
      if (tags.isRoad()) {
        roads.add(
            new Road(
                way.getId(),
                way.getTag("name", way.getTag("ref", "")),
                tags,
                way.getNodes().toArray()));
      }
      Divides.reason(way, tags)
          .ifPresent(
              reason -> divides.put(way.getId(), new Outline(reason, way.getNodes().toArray())));
    } else if (element instanceof ReaderRelation relation) {
      if (relation.getTag("type", "").startsWith("restriction")) {
        restrictions.add(relation);
      } else if (relation.hasTag("type", "multipolygon")) {
        Divides.reason(relation, wayTags.read(relation))
            .ifPresent(
                reason ->
                    relation.getMembers().stream()
                        .filter(member -> member.getType() == ReaderElement.Type.WAY)
                        .forEach(member -> shores.put(member.getRef(), reason)));
      }
    }
  }

  private void addShore(ReaderElement element) {
    Divides.Divider reason = shores.get(element.getId());
    if (reason != null && element instanceof ReaderWay way) {
      divides.put(way.getId(), new Outline(reason, way.getNodes().toArray()));
    }
  }

  private void addNode(ReaderElement element) {
    int number = element instanceof ReaderNode ? number(element.getId()) : -1;
    if (number >= 0 && element instanceof ReaderNode node) {
      positions[number] = new Position(node.getLon(), node.getLat());
      if (node.hasTags()) {
        RoadTags tags = nodeTags.read(node);
        if (tags.mattersAsNode()) {
          tagged.put(number, tags);
        }
      }
    }
  }

  static void read(Path osm, SkipOptions skip, Consumer<ReaderElement> reader)
      throws IOException, XMLStreamException {
    PROTOBUF.setLevel(java.util.logging.Level.SEVERE);
    try (OSMInputFile in =
        new OSMInputFile(osm.toFile()).setWorkerThreads(2).setSkipOptions(skip).open()) {
      for (ReaderElement next = in.getNext(); next != null; next = in.getNext()) {
        reader.accept(next);
      }
    }
  }
}
