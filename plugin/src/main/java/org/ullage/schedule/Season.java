package org.ullage.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Plans the litres of each week of the coming year, so that the winter peak is flattened.
 *
 * <p>A litre in a week near the peak carries a surcharge. Every tank answers those prices by
 * itself, as a {@link TankYear}; the prices follow the litres that result, until the two agree.
 */
final class Season {
  /** A year, and enough beyond it that the end does not show. */
  static final int WEEKS = 60;

  private static final int ROUNDS = 300;

  /** Prices follow the litres of this many weeks either way, or tanks would just hop a week. */
  private static final int SMOOTHING_WEEKS = 2;

  /** At a flatten of 1, the surcharge for a mean week's litres too many, in stop costs a litre. */
  private static final double STEEPNESS = 200;

  /**
   * A week up to this share above the mean does no harm, and to flatten it would only make drops
   * smaller.
   */
  private static final double HARMLESS = 0.2;

  private static final double DAMPING = 600;

  final double[] surcharge = new double[WEEKS];
  private final double[] litres = new double[WEEKS];

  /** Settles the prices. Will-call orders add to each week, and no price moves them. */
  Season(List<TankYear> tanks, double[] orderedL, double meanWeekL, double flatten) {
    double stopCostPerLitre =
        tanks.stream().mapToDouble(TankYear::stopCost).sum()
            / Math.max(1, tanks.stream().mapToDouble(TankYear::usableL).sum());
    double[][] fillChances = new double[WEEKS][TankYear.STEPS + 1];
    int rounds = flatten > 0 && meanWeekL > 0 ? ROUNDS : 0;
    for (int round = 0; ; round++) {
      Arrays.fill(litres, 0);
      tanks.forEach(tank -> tank.addLitres(surcharge, fillChances, litres));
      if (round == rounds) {

        return;
      }
      // The harder the prices push, the smaller the steps must be for them to settle.
      double step = 1 / (1 + DAMPING * Math.min(flatten, Math.sqrt(flatten)));
      for (int week = 0; week < WEEKS; week++) {
        double over = (around(week, SMOOTHING_WEEKS) + orderedL[week]) / meanWeekL - 1;
        double wanted = flatten * STEEPNESS * stopCostPerLitre * Math.max(0, over - HARMLESS);
        surcharge[week] += step * (wanted - surcharge[week]);
      }
    }
  }

  /** The litres a week to deliver from now on, for so many weeks. */
  double litresAWeek(int weeks) {
    return IntStream.range(0, weeks).mapToDouble(this::litresIn).average().orElse(0);
  }

  double litresIn(int week) {
    return around(week, SMOOTHING_WEEKS);
  }

  private double around(int week, int reach) {
    double sum = 0;
    double weights = 0;
    for (int other = Math.max(0, week - reach);
        other <= Math.min(WEEKS - 1, week + reach);
        other++) {
      double weight = reach + 1 - Math.abs(other - week);
      sum += weight * litres[other];
      weights += weight;
    }
    return sum / weights;
  }
}
