package org.ullage.roads.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ullage.plan.Cause;
import org.ullage.region.Position;
import org.ullage.roads.tags.RoadTags;
import org.ullage.roads.tags.Verdict;

/**
 * Edges between junctions. Edge e is driven as the <em>directed edge</em> 2e along its way, and as
 * 2e + 1 against it. A node that can stop a truck is a junction. It is never changed.
 */
public final class RoadMap {
  public static final int NO_TAGS = -1;

  /** By edge. */
  public final Polylines lines;

  public final List<RoadTags> wayTags;
  public final List<RoadTags> nodeTags;
  public final List<RoadTags> turnTags;
  public final List<TurnRestriction> restrictions;
  public final Divides divides;

  private final int[] tails;
  private final int[] wayOf;
  private final float[] metres;
  private final long[] wayIds;
  private final String[] names;
  private final int[] tagsOfWay;
  private final int[] tagsOfJunction;

  /**
   * The directed edges that leave junction j are from {@code first[j]} until {@code first[j + 1]}.
   */
  private final int[] first;

  private final int[] leaving;

  /**
   * One turn restriction.
   *
   * @param tags their number in {@link #turnTags}
   * @param path the directed edges from the one before the turn to the one after it
   */
  public record TurnRestriction(int tags, List<Integer> path) {}

  /** From what {@link MapImport} wrote. */
  public RoadMap(ArrayFile file) {
    lines = new Polylines(file);
    tails = file.ints();
    wayOf = file.ints();
    metres = file.floats();
    wayIds = file.longs();
    names = file.strings();
    tagsOfWay = file.ints();
    tagsOfJunction = file.ints();
    restrictions = restrictions(file.ints());
    wayTags = TagTable.read(file);
    nodeTags = TagTable.read(file);
    turnTags = TagTable.read(file);
    divides = new Divides(file);
    first = new int[tagsOfJunction.length + 1];
    for (int tail : tails) {
      first[tail]++;
    }
    for (int junction = 1; junction < first.length; junction++) {
      first[junction] += first[junction - 1];
    }
    leaving = new int[tails.length];
    for (int directed = tails.length - 1; directed >= 0; directed--) {
      leaving[--first[tails[directed]]] = directed;
    }
  }

  public static boolean isForward(int directed) {
    return directed % 2 == 0;
  }

  /** Where a directed edge begins, as a share of its edge's length. It ends at 1 less that. */
  public static double startOf(int directed) {
    return directed % 2;
  }

  public int edges() {
    return wayOf.length;
  }

  public int junctions() {
    return tagsOfJunction.length;
  }

  public int tail(int directed) {
    return tails[directed];
  }

  public int head(int directed) {
    return tails[directed ^ 1];
  }

  /** The directed edges that begin at it. */
  public int[] leaving(int junction) {
    return Arrays.copyOfRange(leaving, first[junction], first[junction + 1]);
  }

  public double metres(int edge) {
    return metres[edge];
  }

  /** Empty where its way has none. */
  public String name(int edge) {
    return names[wayOf[edge]];
  }

  public long wayId(int edge) {
    return wayIds[wayOf[edge]];
  }

  /** In {@link #wayTags}. */
  public int tagNumber(int edge) {
    return tagsOfWay[wayOf[edge]];
  }

  public RoadTags tags(int edge) {
    return wayTags.get(tagNumber(edge));
  }

  /** In {@link #nodeTags}, or {@link #NO_TAGS}. */
  public int nodeTagNumber(int junction) {
    return tagsOfJunction[junction];
  }

  /** A verdict as it is told to people, at a share of an edge's length. */
  public Cause.RoadLimit limit(Verdict verdict, int edge, double along) {
    return limit(verdict, wayId(edge), names[wayOf[edge]], lines.at(edge, along));
  }

  static Cause.RoadLimit limit(Verdict verdict, long way, String name, Position spot) {
    return new Cause.RoadLimit(
        verdict.limit(),
        verdict.tag(),
        verdict.rule(),
        way,
        name,
        Math.round(1e6 * spot.lon()) / 1e6,
        Math.round(1e6 * spot.lat()) / 1e6);
  }

  private static List<TurnRestriction> restrictions(int[] packed) {
    List<TurnRestriction> all = new ArrayList<>();
    for (int at = 0; at < packed.length; at += 2 + packed[at + 1]) {
      all.add(
          new TurnRestriction(
              packed[at], Arrays.stream(packed, at + 2, at + 2 + packed[at + 1]).boxed().toList()));
    }
    return List.copyOf(all);
  }
}
