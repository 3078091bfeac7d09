package org.ullage.forecast;

/**
 * Logarithms from plain arithmetic. {@code Math}'s may differ between machines, and {@code
 * StrictMath}'s would take most of a forecast's time. Good to about one part in a million.
 */
final class Logs {
  private static final double LN_2 = 0.6931471805599453;

  private Logs() {}

  /** Of a number above zero. */
  static double ln(double x) {
    int exponent = Math.getExponent(x * 1.4142135623730951);
    double mantissa = x * powerOfTwo(-exponent);
    double t = (mantissa - 1) / (mantissa + 1);
    double square = t * t;
    return exponent * LN_2 + 2 * t * (1 + square * (1.0 / 3 + square * (0.2 + square * (1.0 / 7))));
  }

  static double exp(double x) {
    double bounded = x < -700 ? -700 : x > 700 ? 700 : x;
    int exponent = (int) Math.rint(bounded * (1 / LN_2));
    double r = bounded - exponent * LN_2;
    return powerOfTwo(exponent)
        * (1
            + r
                * (1
                    + r
                        * (0.5
                            + r * (1.0 / 6 + r * (1.0 / 24 + r * (1.0 / 120 + r * (1.0 / 720)))))));
  }

  private static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((exponent + 1023L) << 52);
  }
}
