package org.ullage.region;

/** A point on the earth, in WGS 84 degrees. */
public record Position(double lon, double lat) {
  /**
   * That of a customer who has not been placed yet. Its numbers, and any distance to it, are NaN.
   */
  public static final Position UNKNOWN = new Position(Double.NaN, Double.NaN);

  private static final double EARTH_DIAMETER_KM = 12_742;

  public boolean isKnown() {
    return !Double.isNaN(lon + lat);
  }

  /** The great-circle distance. Strict arithmetic keeps it the same on every machine. */
  public double straightKmTo(Position other) {
    double north = StrictMath.sin(Math.toRadians(other.lat - lat) / 2);
    double east = StrictMath.sin(Math.toRadians(other.lon - lon) / 2);
    double narrowing =
        StrictMath.cos(Math.toRadians(lat)) * StrictMath.cos(Math.toRadians(other.lat));
    return EARTH_DIAMETER_KM
        * StrictMath.asin(Math.sqrt(Math.min(1, north * north + narrowing * east * east)));
  }
}
