package org.ullage.roads;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which drives are kept between numbered places. A tile is a run of consecutive places, and two
 * tiles that are linked have every drive between them, both ways.
 */
final class Tiles {
  /** The places of tile t are from {@code first[t]} until {@code first[t + 1]}. */
  final int[] first;

  /** For each tile, the tiles that it is linked to, itself among them. */
  final BitSet[] links;

  private final int[] tileOf;
  private final int[][] near;

  /** For two tiles, what to add to a place of the second for its column in a row of the first. */
  private final int[][] shifts;

  /** Takes the arrays as its own. */
  Tiles(int[] first, BitSet[] links) {
    this.first = first;
    this.links = links;
    tileOf = new int[first[links.length]];
    near = new int[links.length][];
    shifts = new int[links.length][links.length];
    for (int tile = 0; tile < links.length; tile++) {
      Arrays.fill(tileOf, first[tile], first[tile + 1], tile);
      near[tile] = links[tile].stream().flatMap(this::places).toArray();
      Arrays.fill(shifts[tile], Integer.MIN_VALUE);
      int column = 0;
      for (int other : links[tile].stream().toArray()) {
        shifts[tile][other] = column - first[other];
        column += first[other + 1] - first[other];
      }
    }
  }

  /** One tile, and so every drive. */
  static Tiles whole(int places) {
    return new Tiles(new int[] {0, places}, new BitSet[] {BitSet.valueOf(new long[] {1})});
  }

  int count() {
    return links.length;
  }

  IntStream places(int tile) {
    return IntStream.range(first[tile], first[tile + 1]);
  }

  int of(int place) {
    return tileOf[place];
  }

  /** The places in the rows of this tile, in order. */
  int[] near(int tile) {
    return near[tile];
  }

  /** Where the drive stands in its row; negative if it is not kept. */
  int column(int from, int to) {
    return shifts[tileOf[from]][tileOf[to]] + to;
  }

  /** With the drives within each group of places as well. It is this one if it has them all. */
  Tiles linking(List<int[]> groups) {
    BitSet[] more = Arrays.stream(links).map(BitSet::clone).toArray(BitSet[]::new);
    for (int[] group : groups) {
      BitSet tiles = new BitSet();
      Arrays.stream(group).map(this::of).forEach(tiles::set);
      tiles.stream().forEach(tile -> more[tile].or(tiles));
    }
    return Arrays.equals(more, links) ? this : new Tiles(first, more);
  }
}
