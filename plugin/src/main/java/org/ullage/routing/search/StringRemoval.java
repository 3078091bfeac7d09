package org.ullage.routing.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ullage.routing.model.ChoiceData;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;

/**
 * Ruins a plan around one client, by taking strings of consecutive stops out of a few nearby trips
 * on any days (Christiaens and Vanden Berghe's slack induction by string removals). Nearby clients
 * that were left out are also offered to {@link Recreate}.
 */
final class StringRemoval {
  private static final double MEAN_REMOVED = 12;

  /** A step that takes out most of a small plan only builds it again as a greedy one. */
  private static final double MOST_SHARE = 0.25;

  /** The same where clients have chances, since each then takes far longer to put back. */
  private static final double MEAN_RESCHEDULED = 8;

  private static final int USUAL_STRING = 10;

  /** Long trips get longer strings and more of them: this share of a trip, up to a limit. */
  private static final double SHARE_OF_TRIP = 0.5;

  private static final int LONGEST_STRING = 25;
  private static final int MOST_LEFT_OUT = 6;
  private static final int LOOK_FOR_LEFT_OUT = 60;

  /** A client that is left out is offered if it could gain up to so many mean drives, by chance. */
  private static final double CHOOSY = 0.8;

  /** The chance that a neighbour with chances, which loses no visit, is offered another. */
  private static final double OFFER_CHANCES = 0.6;

  private static final double KEEP_MIDDLE = 0.5;
  private static final double KEEP_ONE_MORE = 0.7;

  private final Solution solution;
  private final ProblemData data;
  private final SplitMix64 random;

  /** Visits that share a trip with a string already taken. */
  private final SparseSet spared;

  private final VisitData[] string = new VisitData[LONGEST_STRING];

  /** A client with chances loses only a visit from the one day to the other. */
  int firstDay;

  int lastDay;

  private double longest;
  private double meanRemoved;
  private double meanDrive;

  StringRemoval(Solution solution, SplitMix64 random) {
    this.solution = solution;
    this.random = random;
    data = solution.data;
    spared = new SparseSet(data.visits.length);
  }

  /**
   * Fits the strings to the usual length of a trip, and their number to the clients that there are.
   */
  void adapt(double stopsATrip, double drive, int clients) {
    double ofTrip = Math.min(LONGEST_STRING, SHARE_OF_TRIP * stopsATrip);
    meanRemoved =
        data.anyChances
            ? Math.max(MEAN_RESCHEDULED, ofTrip)
            : Math.min(Math.max(MEAN_REMOVED, ofTrip), 1 + MOST_SHARE * clients);
    meanDrive = drive;
    longest = Math.min(Math.min(Math.max(USUAL_STRING, ofTrip), meanRemoved), stopsATrip);
  }

  /** Ruins a random number of trips, and adds the clients to put back to the pool. */
  void around(Subproblem part, int seed, SparseSet pool) {
    around(part, seed, anyCount(), pool);
  }

  /** A number of strings, drawn at random. */
  int anyCount() {
    return 1 + (int) (random.fraction() * (4 * meanRemoved / (1 + longest) - 1));
  }

  void around(Subproblem part, int seed, int strings, SparseSet pool) {
    spared.clear();
    int stringsLeft = strings;
    int leftOutWanted = anyLeftOut(pool);
    double leastGain = CHOOSY * meanDrive * random.fraction() - solution.workload.areaReward();
    double perLitre = solution.workload.steepestReward();
    int[] near = data.neighbours[seed];
    for (int n = 0;
        n < near.length && (stringsLeft > 0 || (leftOutWanted > 0 && n < LOOK_FOR_LEFT_OUT));
        n++) {
      int client = near[n];
      if (!part.owns(client) || pool.contains(client)) {
        continue;
      }
      ChoiceData choice = solution.choices[client];
      boolean hasChances = data.clients[client].chances != null;
      VisitData visit = choice == null || stringsLeft == 0 ? null : visitToRemove(choice);
      if (choice == null || (hasChances && visit == null)) {
        if (leftOutWanted > 0
            && (hasChances
                ? random.chance(OFFER_CHANCES)
                : data.prizes[client] + perLitre * data.mostLitres[client] > leastGain)) {
          leftOutWanted--;
          pool.add(client);
        }
      } else if (visit != null && !spared.contains(visit.id)) {
        removeString(part, visit, pool);
        stringsLeft--;
      }
    }
  }

  /** How many of the clients that are left out to try again. */
  private int anyLeftOut(SparseSet pool) {
    return data.anyOptional || data.anyChances || solution.lastResorts > pool.size()
        ? 1 + random.below(MOST_LEFT_OUT)
        : 0;
  }

  private @Nullable VisitData visitToRemove(ChoiceData choice) {
    VisitData[] visits = choice.visits;
    if (!data.anyChances) {
      return visits[visits.length == 1 ? 0 : random.below(visits.length)];
    }
    int first = random.below(visits.length);
    for (int n = 0; n < visits.length; n++) {
      VisitData visit = visits[(first + n) % visits.length];
      if (visit.day >= firstDay && visit.day <= lastDay) {
        return visit;
      }
    }
    return null;
  }

  /** Takes out every stop of a route's trips, from one until another. */
  void wholeTrips(Subproblem part, Route route, int fromTrip, int untilTrip, SparseSet pool) {
    List<VisitData> stops = stopsOf(route, fromTrip, untilTrip, part, data);
    stops.forEach(stop -> pool.add(stop.client));
    for (int n = stops.size() - 1; n >= 0; n--) {
      solution.takeOut(stops.get(n));
    }
  }

  /** Those that the part may take out. */
  static List<VisitData> stopsOf(
      Route route, int fromTrip, int untilTrip, Subproblem part, ProblemData data) {
    List<VisitData> stops = new ArrayList<>();
    for (int at = route.tripStart[fromTrip]; at < route.tripStart[untilTrip]; at++) {
      if (route.visit[at] != Route.DEPOT && part.owns(data.visits[route.visit[at]].client)) {
        stops.add(data.visits[route.visit[at]]);
      }
    }
    return stops;
  }

  private void removeString(Subproblem part, VisitData through, SparseSet pool) {
    Route route = solution.routeOf(through);
    int position = route.positionOf(through);
    int trip = route.tripAt(position);
    int first = route.tripStart[trip] + 1;
    int stops = route.stopsIn(trip);
    int length = Math.min(stops, 1 + (int) (random.fraction() * Math.min(stops, longest)));
    int kept = 0;
    if (length > 1 && length < stops && random.chance(KEEP_MIDDLE)) {
      kept = 1;
      while (length + kept < stops && random.chance(KEEP_ONE_MORE)) {
        kept++;
      }
    }
    int span = length + kept;
    int lowest = Math.max(first, position - span + 1);
    int start = lowest + random.below(Math.min(position, first + stops - span) - lowest + 1);
    int beforeKept = kept == 0 ? length : 1 + random.below(length - 1);
    for (int n = 0; n < length; n++) {
      string[n] = data.visits[route.visit[start + n + (n < beforeKept ? 0 : kept)]];
    }
    for (int at = first; at < first + stops; at++) {
      spared.add(route.visit[at]);
    }
    for (int n = 0; n < length; n++) {
      if (part.owns(string[n].client)) {
        solution.takeOut(string[n]);
        pool.add(string[n].client);
      }
    }
  }
}
