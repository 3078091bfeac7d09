package org.ullage.roads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.shape.fractal.MortonCode;
import org.ullage.region.Position;

/**
 * Decides which drives can matter: those of the depots, and those between neighbours.
 *
 * <p>Neighbours are counted rather than measured, so a neighbourhood is narrow in a town and wide
 * in empty country, as the drives between two stops are. Tiles are cells of a grid that is fixed on
 * the globe, halved until they are small. So a customer who comes or goes moves no other.
 */
final class Tiling {
  private static final double EARTH_RADIUS_KM = 6371;
  private static final double STEPS_A_DEGREE = 100_000;

  /** With so many tiles to a neighbourhood, no place is near the edge of its own. */
  private static final int TILES_A_NEIGHBOURHOOD = 10;

  private Tiling() {}

  /** A ball around a tile's places. */
  private record Ball(Coordinate centre, double radiusKm) {
    static Ball around(List<Coordinate> points) {
      Coordinate centre =
          new Coordinate(
              points.stream().mapToDouble(Coordinate::getX).average().orElse(0),
              points.stream().mapToDouble(Coordinate::getY).average().orElse(0),
              points.stream().mapToDouble(Coordinate::getZ).average().orElse(0));
      return new Ball(centre, points.stream().mapToDouble(centre::distance3D).max().orElse(0));
    }
  }

  /** The order that customers must be in. It keeps each cell of the grid together. */
  static long zOrder(Position position) {
    int east = (int) ((position.lon() + 180) * STEPS_A_DEGREE);
    int north = (int) ((position.lat() + 90) * STEPS_A_DEGREE);
    // The library interleaves 15 bits of each at a time.
    return (long) MortonCode.encode(east >> 15, north >> 15) << 30
        | MortonCode.encode(east & 0x7FFF, north & 0x7FFF);
  }

  /** In km from the earth's centre, where distances need no trigonometry. */
  static Coordinate inSpace(Position position) {
    double lon = Math.toRadians(position.lon());
    double lat = Math.toRadians(position.lat());
    double fromAxis = EARTH_RADIUS_KM * StrictMath.cos(lat);
    return new Coordinate(
        fromAxis * StrictMath.cos(lon),
        fromAxis * StrictMath.sin(lon),
        EARTH_RADIUS_KM * StrictMath.sin(lat));
  }

  /**
   * Tile 0 is the depots, and is linked to all.
   *
   * @param places the depots, and then the customers in {@link #zOrder}
   * @param neighbours the fewest customers that each is linked to
   */
  static Tiles of(List<Position> places, int depots, int neighbours) {
    List<Integer> starts = new ArrayList<>(List.of(0, depots));
    long[] codes = places.stream().mapToLong(Tiling::zOrder).toArray();
    halve(codes, depots, codes.length, Math.max(1, neighbours / TILES_A_NEIGHBOURHOOD), starts);
    int[] first = starts.stream().mapToInt(Integer::intValue).toArray();
    List<Coordinate> points = places.stream().map(Tiling::inSpace).toList();
    Ball[] balls = new Ball[first.length - 1];
    Arrays.setAll(balls, tile -> Ball.around(points.subList(first[tile], first[tile + 1])));
    BitSet[] links = new BitSet[balls.length];
    Arrays.setAll(links, tile -> new BitSet());
    links[0].set(0, links.length);
    for (int tile = 1; tile < links.length; tile++) {
      links[tile].set(0);
      for (int other : near(tile, balls, first, neighbours).toArray()) {
        links[tile].set(other);
        links[other].set(tile);
      }
    }
    return new Tiles(first, links);
  }

  /** Adds the end of each tile that the places of this range make. */
  private static void halve(long[] codes, int from, int until, int most, List<Integer> ends) {
    if (until - from <= most) {
      ends.add(until);
      return;
    }
    long bit = Long.highestOneBit(codes[from] ^ codes[until - 1]);
    int middle =
        IntStream.range(from, until)
            .filter(place -> (codes[place] & bit) != 0)
            .findFirst()
            .orElse((from + until) / 2);
    halve(codes, from, middle, most, ends);
    halve(codes, middle, until, most, ends);
  }

  /**
   * The nearest tiles that hold so many customers, and any that reach in among those. So a wide
   * tile is near to each small one along its border.
   */
  private static IntStream near(int tile, Ball[] balls, int[] first, int neighbours) {
    double[] km =
        Arrays.stream(balls)
            .mapToDouble(ball -> ball.centre.distance3D(balls[tile].centre))
            .toArray();
    int[] sorted =
        IntStream.range(1, km.length)
            .boxed()
            .sorted(
                Comparator.comparingDouble((Integer other) -> km[other])
                    .thenComparingInt(other -> Math.abs(other - tile)))
            .mapToInt(Integer::intValue)
            .toArray();
    int count = 0;
    for (int customers = 0; count < sorted.length && customers < neighbours; count++) {
      customers += first[sorted[count] + 1] - first[sorted[count]];
    }
    double radiusKm = km[sorted[count - 1]];
    return IntStream.concat(
        Arrays.stream(sorted, 0, count),
        Arrays.stream(sorted).filter(other -> km[other] - balls[other].radiusKm < radiusKm));
  }
}
