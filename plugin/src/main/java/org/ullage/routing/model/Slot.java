package org.ullage.routing.model;

/**
 * The visits of one client that differ only in their litres, so that one scan of the routes finds
 * positions for them all.
 */
public final class Slot {
  /** The id of the first of them. */
  public final int id;

  private double leastLitres = Double.POSITIVE_INFINITY;
  private double mostLitres;

  Slot(int id) {
    this.id = id;
  }

  /** The least that any of them can get. */
  public double leastLitres() {
    return leastLitres;
  }

  /** The most that any of them can get. */
  public double mostLitres() {
    return mostLitres;
  }

  void widen(double least, double most) {
    leastLitres = Math.min(leastLitres, least);
    mostLitres = Math.max(mostLitres, most);
  }
}
