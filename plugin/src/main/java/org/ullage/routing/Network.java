package org.ullage.routing;

/** The drives between places, which need not be the same both ways. */
public final class Network {
  final float[][] cost;
  final float[][] minutes;

  /**
   * Takes the square arrays as its own. A drive that cannot be made is infinite in both.
   *
   * @param cost the whole cost of each drive, the driver's time included
   */
  public Network(float[][] cost, float[][] minutes) {
    this.cost = cost;
    this.minutes = minutes;
  }
}
