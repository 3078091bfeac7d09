package org.ullage.plan;

import java.time.LocalDate;
import java.util.ArrayList;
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

  /** The same clusters with the ids C1, C2 and so on. */
  public static List<Cluster> numbered(List<Cluster> clusters) {
    List<Cluster> numbered = new ArrayList<>();
    for (Cluster each : clusters) {
      numbered.add(
          new Cluster(
              "C" + (numbered.size() + 1), each.date, each.depot, each.seed, each.customers));
    }
    return numbered;
  }
}
