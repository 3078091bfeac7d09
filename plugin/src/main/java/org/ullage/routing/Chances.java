package org.ullage.routing;

import java.util.List;

/**
 * The visits from which the search may make up a client's schedule, one a day at most, where there
 * are too many schedules to list. The client's {@link Stock} says what it needs and what a litre is
 * worth, which must be the same on every day.
 *
 * @param shortPrice the cost of each day on which it has had less than it needs
 */
public record Chances(List<Chance> visits, double shortPrice) {
  /**
   * A visit with no litres of its own, and the limits on the running total.
   *
   * @param leastBefore what the client must have had before it, to last until its latest start
   * @param mostTotal the most that it can have had after it
   */
  public record Chance(Visit visit, double leastBefore, double mostTotal) {}

  public Chances {
    visits = List.copyOf(visits);
  }
}
