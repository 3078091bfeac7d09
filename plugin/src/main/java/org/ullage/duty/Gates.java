package org.ullage.duty;

import java.util.Arrays;

/** The loadings booked at one depot. All take the same time. */
public final class Gates {
  private final double loadMinutes;
  private final double slack;
  private double[] starts = new double[16];
  private int booked;
  private int gates;

  /** Loadings may overlap by the slack, which allows for rounding. */
  public Gates(double loadMinutes, double slack) {
    this.slack = slack;
    this.loadMinutes = loadMinutes;
  }

  public void reset(int gateCount) {
    gates = gateCount;
    booked = 0;
  }

  /** The first moment from {@code time} at which a whole loading finds a gate. */
  public double firstFree(double time) {
    double start = time;
    // Every run of as many overlapping loadings as there are gates blocks one span; in the order
    // of their starts, so do the spans.
    for (int first = 0; first + gates <= booked; first++) {
      double allBusyFrom = starts[first + gates - 1];
      double allBusyUntil = starts[first] + loadMinutes;
      if (allBusyFrom < allBusyUntil - slack
          && start + loadMinutes > allBusyFrom + slack
          && start < allBusyUntil) {
        start = allBusyUntil;
      }
    }
    return start;
  }

  public void book(double start) {
    if (booked == starts.length) {
      starts = Arrays.copyOf(starts, 2 * booked);
    }
    int at = booked++;
    for (; at > 0 && starts[at - 1] > start; at--) {
      starts[at] = starts[at - 1];
    }
    starts[at] = start;
  }
}
