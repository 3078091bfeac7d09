package org.ullage.clusters;

/**
 * What the second integer program weighs (Hulshof's appendix J, with the weights of table U.2).
 *
 * <p>Each is given as a cost, so those that the thesis maximises have their signs turned. They are
 * also scaled to about the size of km, because the price of leaving a workload's bounds is in km.
 */
public enum Objective {
  /** The distance to the seed; forwarding costs more the emptier the tank (J.6). */
  DISTANCE(1),
  /** Relative delivery per km, which forwarding forfeits (J.1). */
  RATIO(10),
  /** Relative delivery plus nearness, which forwarding forfeits (J.2). */
  SUM(50),
  /** As {@link #RATIO}, but forwarding a far or full tank is a gain (J.3). */
  RATIO_WAIT(10),
  /** As {@link #SUM}, but forwarding a far or full tank is a gain (J.4). */
  SUM_WAIT(50),
  /** As {@link #SUM_WAIT}, with a gain that grows ever faster (J.5). */
  SUM_WAIT_STEEP(50);

  private static final double DROP_WEIGHT = 0.7;
  private static final double NEARNESS_WEIGHT = 400;
  private static final double FULLNESS_WEIGHT = 4;

  private final double unitsPerKm;

  Objective(double unitsPerKm) {
    this.unitsPerKm = unitsPerKm;
  }

  /** Of one drop, of so many percent of the fill limit, so far from its seed. */
  double ofServing(double percent, double km) {
    double cost =
        switch (this) {
          case DISTANCE -> km;
          case RATIO, RATIO_WAIT -> -percent / floored(km);
          case SUM, SUM_WAIT, SUM_WAIT_STEEP -> -sum(percent, km);
        };
    return cost / unitsPerKm;
  }

  /**
   * Of putting a may-go tank off.
   *
   * @param percent its relative delivery at the end of the next period
   * @param km the distance to its nearest seed delivery
   */
  double ofForwarding(double percent, double km) {
    double full = 100 - percent;
    double cost =
        switch (this) {
          case DISTANCE -> percent * percent * percent / (1e4 * Math.sqrt(Math.sqrt(floored(km))));
          case RATIO -> percent / floored(km);
          case SUM -> sum(percent, km);
          case RATIO_WAIT -> -km / Math.max(1, percent);
          case SUM_WAIT -> -(FULLNESS_WEIGHT * full + km);
          case SUM_WAIT_STEEP -> -(full * full * full * full / 1e4 + km * km / 1e2);
        };
    return cost / unitsPerKm;
  }

  private static double sum(double percent, double km) {
    return DROP_WEIGHT * percent + NEARNESS_WEIGHT / floored(km);
  }

  private static double floored(double km) {
    return Math.max(Distance.FLOOR_KM, km);
  }
}
