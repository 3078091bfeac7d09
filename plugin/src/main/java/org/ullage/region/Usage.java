package org.ullage.region;

/**
 * A tank's stated usage.
 *
 * @param profile the name of a {@link Profile}, or empty for the same usage every day
 */
public record Usage(double litresPerYear, String profile) {}
