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
  private static final double COOL = 0.1;
  private static final double COLD = 0.02;

  /** Below cool only details change, so the last stretch takes only this share of the steps. */
  private static final double QUENCH = 0.15;

  /** At first a whole truck must be able to come and go. */
  private static final double HOT_PER_FIXED_COST = 0.3;

  /** How much a drive to or from the depot counts in that mean. Few steps change those. */
  private static final double DEPOT_DRIVES = 0.1;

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

  /**
   * The sizes of a plan's costs.
   *
   * @param drive the mean cost of a drive between stops
   * @param truck the mean fixed cost of the trucks that go out
   */
  record Scale(double drive, double truck) {}

  static double temperature(double cooled, Scale scale) {
    double hot = HOT * scale.drive() + HOT_PER_FIXED_COST * scale.truck();
    double cool = COOL * scale.drive();
    return cooled < 1 - QUENCH
        ? hot * StrictMath.pow(cool / hot, cooled / (1 - QUENCH))
        : cool * StrictMath.pow(COLD / COOL, 1 - (1 - cooled) / QUENCH);
  }

  static Scale scale(Snapshot plan) {
    double cost = 0;
    double drives = 0;
    for (Route route : plan.routes) {
      for (int at = 0; at < route.size - 1; at++) {
        double weight =
            route.visit[at] == Route.DEPOT || route.visit[at + 1] == Route.DEPOT ? DEPOT_DRIVES : 1;
        cost += weight * route.driveFactor * route.leg[at];
        drives += weight;
      }
    }
    double unit = drives == 0 ? 1 : Math.max(ProblemData.TINY, cost / drives);
    double fixed =
        Arrays.stream(plan.routes)
            .filter(route -> route.trips > 0)
            .mapToDouble(route -> route.fixedCost)
            .average()
            .orElse(0);
    return new Scale(unit, fixed);
  }
}
