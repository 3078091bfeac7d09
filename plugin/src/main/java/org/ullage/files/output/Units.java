package org.ullage.files.output;

import org.ullage.plan.Plan;

/** The units that people are shown. Files for programs are always metric. */
public enum Units {
  METRIC("litres", "l", 1, "km", "km", 1),
  US("gallons", "gal", 3.785411784, "miles", "mile", 1.609344);

  public final String volumes;
  public final String volumeSymbol;
  public final String distances;
  public final String oneDistance;
  private final double litres;
  private final double km;

  Units(
      String volumes,
      String volumeSymbol,
      double litres,
      String distances,
      String oneDistance,
      double km) {
    this.volumes = volumes;
    this.volumeSymbol = volumeSymbol;
    this.litres = litres;
    this.distances = distances;
    this.oneDistance = oneDistance;
    this.km = km;
  }

  /** By the plan's setting {@code units}. */
  public static Units of(Plan plan) {
    return "us".equals(plan.settings().get("units")) ? US : METRIC;
  }

  public double volume(double inLitres) {
    return inLitres / litres;
  }

  public double distance(double inKm) {
    return inKm / km;
  }
}
