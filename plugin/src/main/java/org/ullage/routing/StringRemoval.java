package org.ullage.routing;

/**
 * Ruins a plan around one site, by taking strings of consecutive stops out of a few nearby trips on
 * any days (Christiaens and Vanden Berghe's slack induction by string removals). Nearby sites that
 * were left out join those to put back.
 */
final class StringRemoval {
  private static final double MEAN_REMOVED = 10;
  private static final int LONGEST_STRING = 10;
  private static final int MOST_LEFT_OUT = 12;
  private static final double KEEP_MIDDLE = 0.5;
  private static final double KEEP_ONE_MORE = 0.7;

  private final Solution solution;
  private final Model model;
  private final Dice dice;

  /** Sites that share a trip with a string already taken. */
  private final Marks spared;

  private final int[] string = new int[LONGEST_STRING];
  private double longest;

  StringRemoval(Solution solution, Dice dice) {
    this.solution = solution;
    this.dice = dice;
    model = solution.model;
    spared = new Marks(model.calls.length);
  }

  /** Fits the strings to the usual length of a trip. */
  void adapt(double stopsATrip) {
    longest = Math.min(LONGEST_STRING, stopsATrip);
  }

  /** Ruins a usual number of trips, and adds the sites to put back to the pool. */
  void around(Part part, int seed, Marks pool) {
    around(part, seed, 1 + (int) (dice.fraction() * (4 * MEAN_REMOVED / (1 + longest) - 1)), pool);
  }

  void around(Part part, int seed, int strings, Marks pool) {
    spared.clear();
    int stringsLeft = strings;
    int leftOutWanted = 1 + dice.below(MOST_LEFT_OUT);
    int[] near = model.neighbours[seed];
    for (int n = 0;
        n < near.length && (stringsLeft > 0 || (leftOutWanted > 0 && n < 3 * MOST_LEFT_OUT));
        n++) {
      int site = near[n];
      if (!part.owns(site) || pool.contains(site)) {
        continue;
      }
      int choice = solution.choices[site];
      if (choice == Result.LEFT_OUT) {
        if (leftOutWanted-- > 0) {
          pool.add(site);
        }
      } else if (stringsLeft > 0) {
        Call[] calls = model.sites[site].choices[choice];
        Call call = calls[calls.length == 1 ? 0 : dice.below(calls.length)];
        if (!spared.contains(call.id)) {
          removeString(part, call, pool);
          stringsLeft--;
        }
      }
    }
  }

  private void removeString(Part part, Call through, Marks pool) {
    Route route = solution.routes[solution.truckOf[through.id]];
    int position = route.positionOf(through);
    int trip = route.tripAt(position);
    int first = route.tripStart[trip] + 1;
    int stops = route.stopsIn(trip);
    int length = Math.min(stops, 1 + (int) (dice.fraction() * Math.min(stops, longest)));
    int kept = 0;
    if (length > 1 && length < stops && dice.chance(KEEP_MIDDLE)) {
      kept = 1;
      while (length + kept < stops && dice.chance(KEEP_ONE_MORE)) {
        kept++;
      }
    }
    int span = length + kept;
    int lowest = Math.max(first, position - span + 1);
    int start = lowest + dice.below(Math.min(position, first + stops - span) - lowest + 1);
    int beforeKept = kept == 0 ? length : 1 + dice.below(length - 1);
    for (int n = 0; n < length; n++) {
      string[n] = model.calls[route.call[start + n + (n < beforeKept ? 0 : kept)]].site;
    }
    for (int at = first; at < first + stops; at++) {
      spared.add(route.call[at]);
    }
    for (int n = 0; n < length; n++) {
      if (part.owns(string[n])) {
        solution.leaveOut(model.sites[string[n]]);
        pool.add(string[n]);
      }
    }
  }
}
