package org.ullage.forecast;

import org.ullage.region.Tank;

/**
 * A Kalman filter that follows one tank under one hypothesis. It tracks the logarithm of the tank's
 * litres in a normal year, and of the spell that it is in. Logarithms keep every term positive.
 *
 * <p>A span far from what was expected is given little weight. If the next is far off on the same
 * side, the tank has changed, as when a house is left empty, and the filter follows at once.
 */
class Filter {
  /** Standard deviations, twice running, that show a lasting change. */
  private static final double CHANGE = 2;

  /** Any span may be a wrong ticket, so one alone cannot overturn a hypothesis. */
  private static final double NONSENSE = 0.005;

  private static final double SURPRISINGLY_SMALL = -1.5;
  private static final double SHARE_CUT_SHORT = 0.85;

  final SeasonalShape shape;
  final Volatility volatility;
  double year;
  double spell;
  double yearVariance;
  double spellVariance;
  double covariance;

  /** How far below its mark the tank was probably left, at the end of the last span. */
  double shortL;

  private double lastSurprise;

  /** The standard error of the level that a surprisingly small fill left. */
  private double leftErrorL;

  /** What is the same for every filter of a tank in one span. */
  record Step(
      Span span, double elapsedDays, double fade, boolean joined, double usualDropL, Tank tank) {}

  Filter(Hypothesis hypothesis, double year, double yearVariance) {
    shape = hypothesis.shape();
    volatility = hypothesis.volatility();
    this.year = year;
    this.yearVariance = yearVariance;
    spellVariance = volatility.spell * volatility.spell;
  }

  /**
   * Learns from a span, and returns how likely it was, up to a factor that all filters share.
   *
   * @param years the share of a normal year that the shape puts in the span
   */
  final double learn(Step step, double years) {
    Span span = step.span;
    age(step);
    double carried = step.joined ? shortL : 0;
    // A little is added to both sides, so that an empty span has a logarithm.
    double little = 0.01 * step.usualDropL;
    double usage = expectedL(span, years);
    double expected = Math.max(0.2 * usage, usage + carried) + little;
    double error = Logs.ln((span.usedL + little) / expected);
    double startError =
        Math.max(
                step.joined ? leftErrorL : 0,
                Span.errorL(span.from, step.tank, volatility.fill * step.usualDropL))
            / expected;
    double endError =
        Span.errorL(span.until, step.tank, volatility.fill * step.usualDropL) / expected;
    double noise =
        volatility.variance(span.length()) + startError * startError + endError * endError;

    double deviation = Math.sqrt(variance() + noise);
    double surprise = error / deviation;
    double doubt = Math.max(1, (6 + surprise * surprise) / 7);
    if (surprise * lastSurprise > 0
        && Math.min(Math.abs(surprise), Math.abs(lastSurprise)) > CHANGE) {
      loosen(error * error);
      doubt = 1;
    }
    lastSurprise = surprise;
    double unexplained = update(span, error, noise * doubt * doubt);
    double share =
        volatility.cutShort && surprise < SURPRISINGLY_SMALL
            ? SHARE_CUT_SHORT
            : endError * endError / (noise * doubt);
    double missingL = (span.usedL + little) * (Logs.exp(-unexplained) - 1);
    shortL = share * missingL;
    leftErrorL = surprise < SURPRISINGLY_SMALL ? missingL / 2 : 0;
    // Student's t with five degrees of freedom.
    double tail = 1 + surprise * surprise / 5;
    return 1 / (tail * tail * tail * deviation) + NONSENSE;
  }

  /** The factor on the shape in a month. */
  double monthFactor(int month) {
    return 1;
  }

  /**
   * The variance of the logarithm of what it expects in a span that starts where the last ended.
   */
  double varianceAhead(double[] daysByMonth, double elapsedDays, double fade) {
    return yearVariance
        + volatility.driftPerDay() * elapsedDays
        + 2 * fade * covariance
        + fade * fade * spellVariance
        + (1 - fade * fade) * volatility.spell * volatility.spell;
  }

  void age(Step step) {
    yearVariance += volatility.driftPerDay() * step.elapsedDays;
    spell *= step.fade;
    covariance *= step.fade;
    spellVariance +=
        (1 - step.fade * step.fade) * (volatility.spell * volatility.spell - spellVariance);
  }

  double expectedL(Span span, double years) {
    return years * Logs.exp(year + spell);
  }

  /** That of the logarithm of the last {@link #expectedL}. */
  double variance() {
    return yearVariance + 2 * covariance + spellVariance;
  }

  void loosen(double variance) {
    yearVariance += variance;
  }

  /** Returns the part of the error that the new state leaves unexplained. */
  double update(Span span, double error, double noise) {
    double total = variance() + noise;
    double withYear = yearVariance + covariance;
    double withSpell = spellVariance + covariance;
    year += withYear / total * error;
    spell += withSpell / total * error;
    yearVariance -= withYear * withYear / total;
    spellVariance -= withSpell * withSpell / total;
    covariance -= withYear * withSpell / total;
    return error * noise / total;
  }
}
