package org.ullage.roads;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Drives from some places (rows) to others (columns). Infinite where there is no route. */
public final class DistanceMatrix {
  final float[][] km;
  final float[][] minutes;

  /** Which drives the rows hold; null for all of them. */
  private final @Nullable Tiles kept;

  /** Takes the arrays as its own: they are too large to copy. */
  public DistanceMatrix(float[][] km, float[][] minutes) {
    this(km, minutes, null);
  }

  /** A drive that is not kept is infinite too. */
  DistanceMatrix(float[][] km, float[][] minutes, @Nullable Tiles kept) {
    this.km = km;
    this.minutes = minutes;
    this.kept = kept;
  }

  public double km(int from, int to) {
    return read(km, from, to);
  }

  public double minutes(int from, int to) {
    return read(minutes, from, to);
  }

  public boolean connects(int from, int to) {
    return km(from, to) != Double.POSITIVE_INFINITY;
  }

  /** A copy of these rows and columns of a matrix that has every drive. */
  DistanceMatrix part(int[] rows, int[] columns) {
    return new DistanceMatrix(part(km, rows, columns), part(minutes, rows, columns));
  }

  private static float[][] part(float[][] all, int[] rows, int[] columns) {
    float[][] part = new float[rows.length][columns.length];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < columns.length; column++) {
        part[row][column] = all[rows[row]][columns[column]];
      }
    }
    return part;
  }

  boolean hasGaps() {
    return Arrays.stream(km)
        .anyMatch(row -> IntStream.range(0, row.length).anyMatch(n -> Float.isInfinite(row[n])));
  }

  /** Takes each drive that it lacks from a matrix of the same places. */
  void fillGapsFrom(DistanceMatrix other) {
    for (int row = 0; row < km.length; row++) {
      for (int column = 0; column < km[row].length; column++) {
        if (Float.isInfinite(km[row][column])) {
          km[row][column] = other.km[row][column];
          minutes[row][column] = other.minutes[row][column];
        }
      }
    }
  }

  private double read(float[][] rows, int from, int to) {
    int column = kept == null ? to : kept.column(from, to);
    return column < 0 ? Double.POSITIVE_INFINITY : rows[from][column];
  }
}
