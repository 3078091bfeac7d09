package org.ullage.routing.search;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ullage.routing.model.Route;

/** Where the next insertion may look, and how thoroughly. */
final class Scope {
  /** The chance of skipping a position, which keeps greedy insertion from repeating itself. */
  private static final double BLINK = 0.01;

  private static final int ANYWHERE = -1;

  final Roster roster;
  final Anchor anchor;

  /** Whether no position is skipped, and every timetable is checked. */
  boolean careful;

  /**
   * The days among which a client with chances gets new visits, unless it is short without others.
   */
  int firstDay;

  int lastDay = Integer.MAX_VALUE;

  private final SplitMix64 random;
  private final Set<Gap> refused = new HashSet<>();
  private final SparseSet wantedDays;
  private final Gap[] wanted;

  /** After a position of a route, or as a new trip before it. */
  record Gap(int truck, int index, boolean newTrip) {}

  Scope(Solution solution, Subproblem part, SplitMix64 random) {
    this.random = random;
    roster = new Roster(solution, part);
    anchor = new Anchor(solution);
    wantedDays = new SparseSet(solution.data.days);
    wanted = new Gap[solution.data.days];
  }

  /** Allows the next client only this position on the day. */
  void want(int day, Gap position) {
    wantedDays.add(day);
    wanted[day] = position;
  }

  @Nullable Gap wanted(int day) {
    return wantedDays.size() > 0 && wantedDays.contains(day) ? wanted[day] : null;
  }

  /** One from the first day to the last, drawn at random. */
  int anyDay() {
    int first = Math.max(0, firstDay);
    return first + random.below(Math.min(wanted.length - 1, lastDay) - first + 1);
  }

  /** Bars a position that turned out not to fit, and in a hurry all the others of its truck. */
  void refuse(Gap position) {
    refused.add(careful ? position : new Gap(position.truck(), ANYWHERE, false));
  }

  /** Whether to pass over a position that would do. */
  boolean skips(Route route, int position, boolean newTrip) {
    if (!refused.isEmpty()
        && refused.contains(
            new Gap(route.index, careful ? position : ANYWHERE, careful && newTrip))) {
      return true;
    }
    return !careful && wantedDays.size() == 0 && random.chance(BLINK);
  }

  /** Forgets what was wanted and refused for the last client. */
  void reset() {
    wantedDays.clear();
    if (!refused.isEmpty()) {
      refused.clear();
    }
  }
}
