package org.ullage.routing;

import java.util.List;

/**
 * One way to serve a client: its visits, on different days, and what taking it costs over and above
 * the driving. A price may be negative.
 *
 * @param flexible whether the litres are only nominal, so that the search may deliver less, as the
 *     client's {@link Stock} allows
 */
public record Choice(List<Visit> visits, double price, boolean flexible) {
  public Choice {
    visits = List.copyOf(visits);
    if (visits.isEmpty()) {
      throw new IllegalArgumentException("a choice needs a visit; leaving out has its own price");
    }
  }

  /** One whose litres are fixed. */
  public Choice(List<Visit> visits, double price) {
    this(visits, price, false);
  }
}
