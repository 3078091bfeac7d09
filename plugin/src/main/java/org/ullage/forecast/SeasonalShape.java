package org.ullage.forecast;

import java.util.List;

/**
 * One way in which a tank's year may be spread.
 *
 * @param heating the share of a normal year that follows the degree days; the rest is even
 * @param base which of {@link Climate}'s bases those are counted from
 * @param ownMonths how far each month may depart from this, as the standard deviation of a
 *     logarithm; zero where it may not
 * @param stated whether it is the tank's stated profile instead
 * @param belief its weight before a region's tanks have been seen
 */
record SeasonalShape(double heating, int base, double ownMonths, boolean stated, double belief) {
  static final int USUAL_BASE = 2;

  private static final int FROST_BASE = 0;
  private static final int COOL_BASE = 1;

  /** A house with heating and hot water. */
  static final SeasonalShape USUAL = heated(0.8, USUAL_BASE, 10);

  static final List<SeasonalShape> ALL =
      List.of(
          heated(0, USUAL_BASE, 8),
          heated(0.25, USUAL_BASE, 4),
          heated(0.45, USUAL_BASE, 5),
          heated(0.65, USUAL_BASE, 8),
          USUAL,
          heated(0.91, USUAL_BASE, 8),
          heated(0.99, USUAL_BASE, 5),
          heated(0.6, Climate.TRADE_BASE, 5),
          heated(0.77, Climate.TRADE_BASE, 8),
          heated(0.89, Climate.TRADE_BASE, 10),
          heated(0.99, Climate.TRADE_BASE, 8),
          heated(0.7, COOL_BASE, 3),
          heated(0.93, COOL_BASE, 3),
          heated(0.995, COOL_BASE, 2),
          heated(0.98, FROST_BASE, 1),
          // A house with habits of its own, such as a school; then a holiday park or a grain dryer.
          new SeasonalShape(0.85, USUAL_BASE, 0.35, false, 8),
          new SeasonalShape(0, USUAL_BASE, 1.3, false, 7),
          new SeasonalShape(0, USUAL_BASE, 0, true, 0));

  /** The mean of the shapes of {@link Hypothesis#ALL} that are not stated, by these weights. */
  static SeasonalShape mean(double[] weights) {
    double heating = 0;
    for (int n = 0; n < weights.length; n++) {
      heating += weights[n] * Hypothesis.ALL.get(n).shape().heating();
    }
    return heated(heating, USUAL_BASE, 0);
  }

  private static SeasonalShape heated(double heating, int base, double belief) {
    return new SeasonalShape(heating, base, 0, false, belief);
  }

  /** Its share of a year's litres on any day. */
  double perDay() {
    return (1 - heating) / 365;
  }

  /** And for each degree day. */
  double perDegreeDay(Climate climate) {
    return heating / climate.normalYear(base);
  }

  /** The share of a normal year's litres that it puts in the span. */
  double yearsIn(Span span, Climate climate) {
    return perDay() * span.length() + perDegreeDay(climate) * span.degreeDays[base];
  }
}
