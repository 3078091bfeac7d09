package org.ullage.region;

/**
 * What a customer says that they will use on each of some dates, evenly over some hours.
 *
 * @param hours they run into the next day if they close before they open
 */
public record StatedUsage(String customer, Dates dates, Hours hours, double litres) {}
