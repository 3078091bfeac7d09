package org.ullage.forecast;

import java.util.Arrays;

/**
 * A {@link Filter} that also learns a factor for each month, for a tank with a year of its own.
 * Neighbouring months are taken to be alike until the spans show otherwise.
 */
final class SeasonalFilter extends Filter {
  private static final int MONTHS = 12;

  /** The correlation of a month with itself, the next, and so on round the year. */
  private static final double[] LIKENESS = {1, 0.62, 0.25, 0.06, 0, 0, 0};

  private final double perDay;
  private final double perDegreeDay;

  /** Logarithms of the factors, and the factors. */
  private final double[] months = new double[MONTHS];

  private final double[] factors = new double[MONTHS];
  private final double[][] among = new double[MONTHS][MONTHS];
  private final double[] withYear = new double[MONTHS];
  private final double[] withSpell = new double[MONTHS];

  /** Each month's share of what is expected in the span, and its covariance with the whole. */
  private final double[] shares = new double[MONTHS];

  private final double[] gains = new double[MONTHS];
  private double yearGain;
  private double spellGain;

  SeasonalFilter(Hypothesis hypothesis, double year, double yearVariance, Climate climate) {
    super(hypothesis, year, yearVariance);
    perDay = shape.perDay();
    perDegreeDay = shape.perDegreeDay(climate);
    Arrays.fill(factors, 1);
    for (int month = 0; month < MONTHS; month++) {
      for (int other = 0; other < MONTHS; other++) {
        int apart = Math.abs(month - other);
        among[month][other] =
            shape.ownMonths() * shape.ownMonths() * LIKENESS[Math.min(apart, MONTHS - apart)];
      }
    }
  }

  @Override
  double monthFactor(int month) {
    return factors[month];
  }

  @Override
  double varianceAhead(double[] daysByMonth, double elapsedDays, double fade) {
    weigh(daysByMonth, daysByMonth, 1, 0);
    return super.varianceAhead(daysByMonth, elapsedDays, fade) + variance() - super.variance();
  }

  @Override
  void age(Step step) {
    super.age(step);
    for (int month = 0; month < MONTHS; month++) {
      withSpell[month] *= step.fade();
    }
  }

  @Override
  double expectedL(Span span, double years) {
    return super.expectedL(span, weigh(span.days, span.heat, perDay, perDegreeDay));
  }

  @Override
  double variance() {
    double variance = yearGain + spellGain;
    for (int month = 0; month < MONTHS; month++) {
      variance += shares[month] * gains[month];
    }
    return variance;
  }

  /** A surprise may as well be a season that has not been seen, so its months share it. */
  @Override
  void loosen(double variance) {
    super.loosen(variance / 2);
    yearGain += variance / 2;
    for (int month = 0; month < MONTHS; month++) {
      if (shares[month] > 0) {
        among[month][month] += variance / 2;
        gains[month] += shares[month] * variance / 2;
      }
    }
  }

  @Override
  double update(Span span, double error, double noise) {
    double total = variance() + noise;
    year += yearGain / total * error;
    spell += spellGain / total * error;
    yearVariance -= yearGain * yearGain / total;
    spellVariance -= spellGain * spellGain / total;
    covariance -= yearGain * spellGain / total;
    for (int month = 0; month < MONTHS; month++) {
      double gain = gains[month] / total;
      months[month] += gain * error;
      factors[month] = Logs.exp(months[month]);
      withYear[month] -= gain * yearGain;
      withSpell[month] -= gain * spellGain;
      double[] row = among[month];
      for (int other = 0; other < MONTHS; other++) {
        row[other] -= gain * gains[other];
      }
    }
    return error * noise / total;
  }

  /** Sets the shares and gains for some days, and returns the share of a year that they hold. */
  private double weigh(double[] days, double[] heat, double forDay, double forDegreeDay) {
    double sum = 0;
    for (int month = 0; month < MONTHS; month++) {
      shares[month] = factors[month] * (forDay * days[month] + forDegreeDay * heat[month]);
      sum += shares[month];
      gains[month] = withYear[month] + withSpell[month];
    }
    yearGain = yearVariance + covariance;
    spellGain = spellVariance + covariance;
    for (int month = 0; month < MONTHS; month++) {
      if (shares[month] > 0) {
        shares[month] /= sum;
        yearGain += shares[month] * withYear[month];
        spellGain += shares[month] * withSpell[month];
        double[] row = among[month];
        for (int other = 0; other < MONTHS; other++) {
          gains[other] += shares[month] * row[other];
        }
      }
    }
    return sum;
  }
}
