package org.ullage.roads;

/** Drives from some places (rows) to others (columns). Infinite where there is no route. */
public final class DistanceMatrix {
  private final float[][] km;
  private final float[][] minutes;

  /** Takes the arrays as its own: they are too large to copy. */
  public DistanceMatrix(float[][] km, float[][] minutes) {
    this.km = km;
    this.minutes = minutes;
  }

  public double km(int from, int to) {
    return km[from][to];
  }

  public double minutes(int from, int to) {
    return minutes[from][to];
  }

  public boolean connects(int from, int to) {
    return km[from][to] != Float.POSITIVE_INFINITY;
  }
}
