package org.ullage.routing.search;

import java.time.Duration;
import java.util.Arrays;
import org.ullage.routing.Effort;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;

/** How far a search is, by its steps or its deadline, and the temperature that goes with that. */
public final class Cooling {
  // Temperatures, in units of the mean cost of a drive between stops.
  private static final double HOT = 3;
  private static final double COLD = 0.03;

  /** At first a whole truck must be able to come and go. */
  private static final double HOT_PER_FIXED_COST = 0.5;

  /** The clock is ignored for this share of the deadline, so that a slow start changes nothing. */
  private static final double GRACE = 0.1;

  private final Effort effort;
  private final double heat;
  private final long began = System.nanoTime();
  private long steps;

  /** The heat is the share of the whole schedule that the search runs through. */
  public Cooling(Effort effort, double heat) {
    this.heat = heat;
    this.effort = effort;
  }

  public void count(long moreSteps) {
    steps += moreSteps;
  }

  public double shareDone() {
    double bySteps = steps >= effort.steps() ? 1 : (double) steps / effort.steps();
    Duration deadline = effort.deadline();
    if (deadline == null) {
      return bySteps;
    }
    double byTime = (double) (System.nanoTime() - began) / Math.max(1, deadline.toNanos());
    return Math.min(1, Math.max(bySteps, (byTime - GRACE) / (1 - GRACE)));
  }

  /** How far down the whole schedule of temperatures the search is, with this share of it done. */
  public double cooled(double shareDone) {
    return 1 - heat * (1 - shareDone);
  }

  static double temperature(double cooled, Snapshot plan) {
    double cost = 0;
    int drives = 0;
    for (Route route : plan.routes) {
      cost += route.driveFactor * route.drive;
      drives += route.size - 1;
    }
    double unit = drives == 0 ? 1 : Math.max(ProblemData.TINY, cost / drives);
    double fixed =
        Arrays.stream(plan.routes)
            .filter(route -> route.trips > 0)
            .mapToDouble(route -> route.fixedCost)
            .average()
            .orElse(0);
    double hot = HOT * unit + HOT_PER_FIXED_COST * fixed;
    return hot * StrictMath.pow(COLD * unit / hot, cooled);
  }
}
