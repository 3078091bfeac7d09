package org.ullage.forecast;

import java.util.Arrays;
import java.util.List;

/** Finds how common each shape and each volatility is in a region, by expectation maximisation. */
final class HypothesisShares {
  private static final int ROUNDS = 15;

  /** For each hypothesis, the place of its shape among all shapes. */
  private static final int[] SHAPE =
      Hypothesis.ALL.stream().mapToInt(each -> SeasonalShape.ALL.indexOf(each.shape())).toArray();

  private HypothesisShares() {}

  /**
   * A weight for each hypothesis. Those with the stated shape sum to one, and so do the others.
   *
   * @param evidence for each tank, how likely each hypothesis made its spans
   * @param believed how many tanks the built-in beliefs count for
   */
  static double[] weights(List<double[]> evidence, double believed) {
    double[] weights = new double[SHAPE.length];
    for (int round = 0; round <= ROUNDS; round++) {
      double[] shapes =
          scaled(
              SeasonalShape.ALL.stream().mapToDouble(SeasonalShape::belief).toArray(),
              believed + 0.1 * evidence.size());
      double[] volatilities =
          scaled(
              Arrays.stream(Volatility.values())
                  .mapToDouble(volatility -> volatility.belief)
                  .toArray(),
              believed + 0.05 * evidence.size());
      for (double[] tank : round == 0 ? List.<double[]>of() : evidence) {
        double[] chances = new double[SHAPE.length];
        for (int n = 0; n < chances.length; n++) {
          chances[n] = Hypothesis.ALL.get(n).shape().stated() ? 0 : weights[n] * tank[n];
        }
        scaled(chances, 1);
        for (int n = 0; n < chances.length; n++) {
          shapes[SHAPE[n]] += chances[n];
          volatilities[volatility(n)] += chances[n];
        }
      }
      scaled(shapes, 1);
      double[] offered = new double[shapes.length];
      for (int n = 0; n < weights.length; n++) {
        offered[SHAPE[n]] += volatilities[volatility(n)];
      }
      for (int n = 0; n < weights.length; n++) {
        weights[n] =
            (Hypothesis.ALL.get(n).shape().stated() ? 1 : shapes[SHAPE[n]])
                * volatilities[volatility(n)]
                / offered[SHAPE[n]];
      }
    }
    return weights;
  }

  @SuppressWarnings("EnumOrdinal") // Only an index into an array of this class.
  private static int volatility(int hypothesis) {
    return Hypothesis.ALL.get(hypothesis).volatility().ordinal();
  }

  static double[] scaled(double[] values, double total) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    for (int n = 0; n < values.length; n++) {
      values[n] *= total / sum;
    }
    return values;
  }
}
