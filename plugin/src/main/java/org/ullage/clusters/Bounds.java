package org.ullage.clusters;

/** The least and the most of a workload. */
record Bounds(double min, double max) {
  /** The two are worked out apart, and where they cross the most holds. */
  Bounds {
    min = Math.min(min, max);
  }

  /** How far an amount is outside. */
  double slack(double amount) {
    return Math.max(0, Math.max(min - amount, amount - max));
  }
}
