package org.ullage.plan;

import java.time.LocalDate;
import java.util.List;

/**
 * Customers that are served near each other on one day.
 *
 * @param seed the customer that the others gather around; it is among {@code customers}
 */
public record Cluster(
    String id, LocalDate date, String depot, String seed, List<String> customers) {
  public Cluster {
    customers = List.copyOf(customers);
  }
}
