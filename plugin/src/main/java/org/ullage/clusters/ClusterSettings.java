package org.ullage.clusters;

/**
 * The thesis's parameters.
 *
 * @param minSize the least number of members of a cluster, for each delivery of its seed
 * @param maxSize the most, likewise
 * @param maxKm how far from its seed a member may be, once the cluster has its least size
 * @param bandwidth how far a workload may be from its share, as a fraction of it
 * @param forecastWeeks the workload is the mean demand over this many weeks
 */
public record ClusterSettings(
    DistanceType distance,
    int minSize,
    int maxSize,
    double maxKm,
    int seedsPerDay,
    double bandwidth,
    int forecastWeeks) {}
