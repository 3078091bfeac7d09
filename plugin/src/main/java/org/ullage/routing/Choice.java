package org.ullage.routing;

import java.util.List;

/**
 * One way to serve a client: its visits, on different days, and what taking it costs over and above
 * the driving. A price may be negative.
 */
public record Choice(List<Visit> visits, double price) {
  public Choice {
    visits = List.copyOf(visits);
    if (visits.isEmpty()) {
      throw new IllegalArgumentException("a choice needs a visit; leaving out has its own price");
    }
  }
}
