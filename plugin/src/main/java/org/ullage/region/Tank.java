package org.ullage.region;

/** A tank's size, with its fill limit and safety stock as percentages of that size. */
public record Tank(double sizeL, double fillPct, double safetyPct) {
  public static final double DEFAULT_FILL_PCT = 85;
  public static final double DEFAULT_SAFETY_PCT = 20;

  public double fillLimitL() {
    return sizeL * fillPct / 100;
  }

  public double safetyStockL() {
    return sizeL * safetyPct / 100;
  }
}
