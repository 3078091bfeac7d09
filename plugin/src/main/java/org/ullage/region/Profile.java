package org.ullage.region;

import java.time.Month;
import java.util.List;

/**
 * How a year's usage is spread over the months.
 *
 * @param weights January to December, as the user gave them: they need not sum to one
 */
public record Profile(String name, List<Double> weights) {
  public Profile {
    weights = List.copyOf(weights);
    if (weights.size() != 12) {
      throw new IllegalArgumentException("profile " + name + " has " + weights.size() + " months");
    }
  }

  /** The month's share of the year; the twelve sum to one. */
  public double share(Month month) {
    double year = 0;
    for (double weight : weights) {
      year += weight;
    }
    return weights.get(month.getValue() - 1) / year;
  }
}
