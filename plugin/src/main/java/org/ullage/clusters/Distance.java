package org.ullage.clusters;

import org.ullage.region.Place;
import org.ullage.roads.Atlas;

/** One {@link DistanceType} over a plan's places, in km or scaled to their size. */
final class Distance {
  /** No distance that divides is taken to be less. */
  static final double FLOOR_KM = 0.5;

  private final DistanceType type;
  private final Atlas atlas;
  private final double kmPerMinute;

  Distance(DistanceType type, Atlas atlas) {
    this.type = type;
    this.atlas = atlas;
    kmPerMinute = type == DistanceType.ROAD_TIME ? meanSpeed(atlas) : 1;
  }

  /** Infinite where no road joins the two, whatever the type. */
  double between(Place from, Place to) {
    double km = atlas.km(from, to);
    return switch (type) {
      case EUCLIDEAN -> Double.isFinite(km) ? from.position().straightKmTo(to.position()) : km;
      case ROAD_TIME -> kmPerMinute * atlas.minutes(from, to);
      case ROAD_KM, DETOUR -> km;
    };
  }

  /** What it costs to serve a customer along with a seed that is served from the depot. */
  double toSeed(Place customer, Place seed, Place depot) {
    double direct = between(customer, seed);
    if (type != DistanceType.DETOUR || !Double.isFinite(direct)) {
      return direct;
    }
    return Math.max(0, between(depot, customer) + direct - between(depot, seed));
  }

  /** The forwarding cost is tuned to km, so minutes are scaled to the same size. */
  private static double meanSpeed(Atlas atlas) {
    double km = 0;
    double minutes = 0;
    for (int from = 0; from < atlas.size(); from++) {
      for (int to : atlas.near(from)) {
        if (atlas.matrix().connects(from, to)) {
          km += atlas.matrix().km(from, to);
          minutes += atlas.matrix().minutes(from, to);
        }
      }
    }
    return km > 0 && minutes > 0 ? km / minutes : 1;
  }
}
