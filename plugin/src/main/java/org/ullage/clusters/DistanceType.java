package org.ullage.clusters;

/** How nearness is measured when days are chosen. Trucks always drive by road. */
public enum DistanceType {
  EUCLIDEAN,
  ROAD_KM,
  ROAD_TIME,
  /** The road km that a customer adds to a trip to its seed. Without a seed, plain road km. */
  DETOUR;

  /** The type that stands for this one where there is no seed to make a detour from. */
  public DistanceType withoutSeed() {
    return this == DETOUR ? ROAD_KM : this;
  }
}
