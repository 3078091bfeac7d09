package org.ullage.forecast;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Tank;

/**
 * Follows one tank under every {@link Hypothesis}, and weighs each by how well it foretold the
 * spans so far.
 */
final class Fit {
  /** After each span this share of the weight is dealt out afresh, so that a tank can change. */
  private static final double SECOND_CHANCE = 0.0003;

  private static final int COUNT = Hypothesis.ALL.size();

  private final Tank tank;
  private final Climate climate;
  private final Prior prior;
  private final Filter[] filters = new Filter[COUNT];
  private final double[] weights;

  /** How likely each made the spans, with no regard to the prior weights; the best is 1. */
  private final double[] evidence = new double[COUNT];

  private @Nullable Span last;
  private int spans;
  private double allUsedL;

  /** Litres and normal years of the spans, with the old ones fading. */
  private double recentL;

  private double recentYears;

  Fit(Tank tank, Climate climate, Prior prior) {
    this.tank = tank;
    this.climate = climate;
    this.prior = prior;
    weights = prior.weights().clone();
    Arrays.fill(evidence, 1);
    for (int n = 0; n < COUNT; n++) {
      Hypothesis hypothesis = Hypothesis.ALL.get(n);
      filters[n] =
          hypothesis.shape().ownMonths() > 0
              ? new SeasonalFilter(hypothesis, prior.year(), prior.yearVariance(), climate)
              : new Filter(hypothesis, prior.year(), prior.yearVariance());
    }
  }

  void learn(Span span) {
    spans++;
    allUsedL += span.usedL;
    double elapsed = last == null ? 0 : span.middle() - last.middle();
    Filter.Step step =
        new Filter.Step(
            span,
            elapsed,
            Logs.exp(-elapsed / Volatility.SPELL_DAYS),
            last != null && last.until.equals(span.from),
            usualDropL(),
            tank);

    double sum = 0;
    double best = 0;
    double years = 0;
    for (int n = 0; n < COUNT; n++) {
      Filter filter = filters[n];
      if (weights[n] > 0) {
        if (n == 0 || !filter.shape.equals(filters[n - 1].shape)) {
          years = yearsIn(filter.shape, span);
        }
        double likelihood = filter.learn(step, years);
        weights[n] *= likelihood;
        evidence[n] *= likelihood;
        sum += weights[n];
        best = Math.max(best, evidence[n]);
      }
    }
    for (int n = 0; n < COUNT; n++) {
      weights[n] = (1 - SECOND_CHANCE) * weights[n] / sum + SECOND_CHANCE * prior.weights()[n];
      evidence[n] = weights[n] > 0 ? Math.max(1e-30, evidence[n] / best) : 0;
    }
    double kept = Logs.exp(-span.length() / 1000.0);
    recentL = kept * recentL + span.usedL;
    recentYears = kept * recentYears + span.length() / 365.0;
    last = span;
  }

  int spans() {
    return spans;
  }

  double[] evidence() {
    return evidence;
  }

  /** The mean of the last years, whatever has happened lately. */
  double usualYearL() {
    return recentYears < 1 ? 0 : recentL / recentYears;
  }

  /** The weight of the hypotheses in which the tank has a year of its own, and no heating. */
  double ownSeason() {
    return mean(filter -> filter.shape.ownMonths() > 0 && filter.shape.heating() == 0 ? 1 : 0);
  }

  /** How far below the mark the tank was probably left. */
  double shortL(KnownLevel mark) {
    return last != null && last.until.equals(mark) && !mark.isGauged()
        ? Math.max(0, mean(filter -> filter.shortL))
        : 0;
  }

  /** The standard error of the litres that a fill leaves and the next one finds. */
  double fillErrorL() {
    return usualDropL()
        * Math.sqrt(mean(filter -> filter.volatility.fill * filter.volatility.fill));
  }

  /** The weighted mean of what the filters expect. */
  Curve curve() {
    Curve curve =
        new Curve(climate, last == null ? 0 : last.middle(), mean(filter -> filter.spell));
    for (int n = 0; n < COUNT; n++) {
      Filter filter = filters[n];
      double litres = weights[n] * Logs.exp(filter.year);
      double perDegreeDay = filter.shape.perDegreeDay(climate);
      for (int month = 0; month < 12 && litres > 0; month++) {
        double ofMonth = litres * filter.monthFactor(month);
        curve.add(
            month,
            ofMonth * (filter.shape.stated() ? prior.statedPerDay()[month] : filter.shape.perDay()),
            filter.shape.base(),
            ofMonth * perDegreeDay);
      }
    }
    return curve;
  }

  /** The variance of the logarithm of the tank's true rate in the span, about the curve's. */
  double rateVariance(Span span) {
    double elapsed = last == null ? 0 : Math.max(0, span.middle() - last.middle());
    double fade = Logs.exp(-elapsed / Volatility.SPELL_DAYS);
    double mean = 0;
    double square = 0;
    for (int n = 0; n < COUNT; n++) {
      Filter filter = filters[n];
      if (weights[n] > 0) {
        double expected = Logs.ln(1e-9 + filter.expectedL(span, yearsIn(filter.shape, span)));
        mean += weights[n] * expected;
        square +=
            weights[n] * (expected * expected + filter.varianceAhead(span.days, elapsed, fade));
      }
    }
    return Math.max(0, square - mean * mean);
  }

  /** The same for what it uses in so many days, about its true rate. */
  double noiseVariance(int days) {
    return mean(filter -> filter.volatility.variance(days));
  }

  private double yearsIn(SeasonalShape shape, Span span) {
    double years = shape.stated() ? 0 : shape.yearsIn(span, climate);
    for (int month = 0; month < 12 && shape.stated(); month++) {
      years += prior.statedPerDay()[month] * span.days[month];
    }
    return years;
  }

  /** From the tickets, since a tank's size is often a guess. */
  private double usualDropL() {
    return spans == 0 ? tank.fillLimitL() / 2 : Math.max(1, allUsedL / spans);
  }

  private double mean(ToDoubleFunction<Filter> figure) {
    double sum = 0;
    for (int n = 0; n < COUNT; n++) {
      sum += weights[n] * figure.applyAsDouble(filters[n]);
    }
    return sum;
  }
}
