package org.ullage.clusters;

/** The thesis's parameters and its alternative designs, by the step that reads them. */
public record ClusterSettings(Seeds seeds, Gathering gathering, Joining joining, Litres litres) {

  /**
   * Which customers are seeds.
   *
   * @param centres so many a depot and day lie at centres of gravity; 0 for must-go seeds
   * @param perDay the must-go seeds that are looked for on each day
   * @param dueLater whether a day may take a must-go seed that is due after it
   * @param toDepot how a seed's distance from a depot is measured
   */
  public record Seeds(int centres, int perDay, boolean dueLater, DistanceType toDepot) {}

  /**
   * How a must-go seed gathers its cluster.
   *
   * @param minSize the least number of members of a cluster, for each delivery of its seed
   * @param maxSize the most, likewise
   * @param maxKm how far from its seed a member may be, once the cluster has its least size
   */
  public record Gathering(DistanceType distance, int minSize, int maxSize, double maxKm) {}

  /**
   * How a member chooses a seed delivery.
   *
   * @param matchTrucks whether it must admit every truck that could make that delivery
   * @param seasonPower how hard the cost of forwarding follows the season; 0 for not at all
   */
  public record Joining(
      DistanceType distance, Objective objective, boolean matchTrucks, double seasonPower) {}

  /**
   * How the workloads are set.
   *
   * @param bandwidth how far a workload may be from its share, as a fraction of it
   * @param forecastWeeks the workload is the mean demand over this many weeks
   * @param byTruckType whether a seed's workload follows the types of truck that it admits
   */
  public record Litres(double bandwidth, int forecastWeeks, boolean byTruckType) {}
}
