package org.ullage.forecast;

/**
 * What is believed of a tank before its own history is read.
 *
 * @param year the logarithm of its litres in a normal year
 * @param statedPerDay for each month, the share of a year on one day by its stated profile
 * @param weights of each of {@link Hypothesis#ALL}; they sum to one
 * @param source where {@code year} comes from, for people
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the inner loop.
record Prior(
    double year, double yearVariance, double[] statedPerDay, double[] weights, String source) {
  static final String BY_SIZE = "tank size";
  static final String BY_PEERS = "similar tanks";
}
