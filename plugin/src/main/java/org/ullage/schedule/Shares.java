package org.ullage.schedule;

/**
 * Shares a workload out by vehicle capacity, where some shares are bound from one side. What one
 * share gains or loses to its bound is spread over the others, so the total stays the same
 * (Hulshof's appendix H).
 */
public final class Shares {
  private Shares() {}

  /** No share is below its floor. Where the floors exceed the total, they are the answer. */
  public static double[] atLeast(double total, double[] capacity, double[] floors) {
    return share(total, capacity, floors, 1);
  }

  /**
   * No share is above its ceiling. Where the ceilings fall short of the total, they are the answer.
   */
  public static double[] atMost(double total, double[] capacity, double[] ceilings) {
    return share(total, capacity, ceilings, -1);
  }

  private static double[] share(double total, double[] capacity, double[] bounds, int side) {
    double[] shares = new double[capacity.length];
    boolean[] bound = new boolean[capacity.length];
    boolean settled = false;
    while (!settled) {
      double left = total;
      double free = 0;
      for (int n = 0; n < shares.length; n++) {
        left -= bound[n] ? bounds[n] : 0;
        free += bound[n] ? 0 : capacity[n];
      }
      settled = true;
      for (int n = 0; n < shares.length; n++) {
        shares[n] = bound[n] ? bounds[n] : free == 0 ? 0 : left * capacity[n] / free;
        if (!bound[n] && side * (bounds[n] - shares[n]) > 0) {
          bound[n] = true;
          settled = false;
        }
      }
    }
    return shares;
  }
}
