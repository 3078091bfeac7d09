package org.ullage.forecast;

/**
 * One way in which a tank may stray from its shape. The numbers are standard deviations of
 * logarithms, so 0.1 is about a tenth.
 */
enum Volatility {
  EXACT(0.02, 0.02, 0.004, false, 1),
  STEADY(0.05, 0.1, 0.015, false, 3),
  WANDERING(0.07, 0.22, 0.015, false, 2),
  NOISY(0.18, 0.08, 0.015, false, 3),
  ERRATIC(0.32, 0.25, 0.03, false, 1),
  SHORT_FILLED(0.07, 0.1, 0.02, true, 1),
  LOOSELY_FILLED(0.08, 0.15, 0.2, true, 1);

  /** The days in which a spell fades to 1/e. */
  static final double SPELL_DAYS = 180;

  /** Of one span, with no bearing on the next. */
  final double noise;

  /** Of spells of more or less use, which pass. */
  final double spell;

  /** Of the level that a fill leaves, as a share of the usual drop. */
  final double fill;

  /** Whether a very small fill was most likely cut short, and leaves room for the next. */
  final boolean cutShort;

  /** Its weight before a region's tanks have been seen. */
  final double belief;

  Volatility(double noise, double spell, double fill, boolean cutShort, double belief) {
    this.noise = noise;
    this.spell = spell;
    this.fill = fill;
    this.cutShort = cutShort;
    this.belief = belief;
  }

  /** The variance that lasting change adds in a day. This is what makes recent spans count more. */
  double driftPerDay() {
    double perYear = 0.01 + spell / 4;
    return perYear * perYear / 365;
  }

  /** The variance of what is used in so many days. Days differ, and even out over a long span. */
  double variance(double days) {
    return noise * noise * (1 + 1 / Math.max(1, days));
  }
}
