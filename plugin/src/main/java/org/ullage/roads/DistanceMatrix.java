package org.ullage.roads;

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

  private double read(float[][] rows, int from, int to) {
    int column = kept == null ? to : kept.column(from, to);
    return column < 0 ? Double.POSITIVE_INFINITY : rows[from][column];
  }
}
