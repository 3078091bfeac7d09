package org.ullage.region;

import org.jspecify.annotations.Nullable;

/**
 * How exactly an order must be met.
 *
 * @param leastPct the share of its litres that is enough
 * @param from the earliest start on its first day; null for any
 * @param until the latest start on its last day; null for any
 */
public record OrderTerms(double leastPct, @Nullable TimeOfDay from, @Nullable TimeOfDay until) {
  public static final OrderTerms WHOLE = new OrderTerms(100, null, null);

  public boolean hasHours() {
    return from != null || until != null;
  }
}
