package org.ullage.routing.search;

import org.jspecify.annotations.Nullable;
import org.ullage.routing.Visit;
import org.ullage.routing.model.ChoiceData;
import org.ullage.routing.model.ClientData;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;

/** Decides where each step strikes and what it takes out. */
final class Ruin {
  /** Steps in a row stay near each other, so that their drives are in the processor's cache. */
  private static final double STAY_NEAR = 0.8;

  private static final int NEAR = 30;
  private static final double TRY_LAST_RESORT = 0.3;

  /** The share of those tries in which every drop is put back at its least. */
  private static final double LEAN = 0.2;

  /** The share of the steps that weigh part fills for every client. */
  private static final double WEIGH_CUTS = 0.05;

  /** The share of shake-ups that move a trip. The others break one up. */
  private static final double TRIP_MOVE = 0.6;

  private static final double SECOND_TRIP = 0.3;
  private static final double NEW_TRIP = 0.5;
  private static final double WHOLE_SHIFT = 0.3;

  // Stops leave a day together or not at all, so some steps and shake-ups bar them from returning.
  private static final double SHUN_IN_STEP = 0.08;
  private static final double SHUN_IN_SHAKE_UP = 0.4;

  /**
   * The share of the steps that begin with a change to a loading, where trucks have a choice of
   * those.
   */
  private static final double MOVE_LOADING = 0.15;

  /**
   * The share of the tries for a last resort in which a truck first loads at the end of an earlier
   * shift.
   */
  private static final double LOAD_BEFORE = 0.3;

  // Where clients have chances, a step takes out visits and adds new ones at most so many days from
  // its own.
  private static final int DAYS_OUT = 3;
  private static final int DAYS_IN = 4;

  /** The clients to put back. */
  final SparseSet pool;

  private final Solution solution;
  private final ProblemData data;
  private final SplitMix64 random;
  private final Insertion insertion;
  private final StringRemoval strings;
  private final TripMove tripMove;
  private final Loadings loadings;
  private int centre;

  /** The day of this step, where clients have chances. */
  private int day;

  Ruin(Solution solution, SplitMix64 random, Insertion insertion, Loadings loadings) {
    this.loadings = loadings;
    this.solution = solution;
    this.random = random;
    this.insertion = insertion;
    data = solution.data;
    pool = new SparseSet(data.clients.length);
    strings = new StringRemoval(solution, random);
    tripMove = new TripMove(solution, random, insertion);
  }

  void beginRound(Subproblem part, Annealer.Round round) {
    strings.adapt(round.stopsATrip(), round.scale().drive(), part.clients.length);
    centre = anyClient(part);
  }

  /** Takes strings of stops out, around any client or one that the plan harms. */
  void anywhere(Subproblem part) {
    centre = random.chance(STAY_NEAR) ? centre : anyClient(part);
    int[] near = data.neighbours[centre];
    int seed = near[random.below(Math.min(NEAR, near.length))];
    seed = part.owns(seed) ? seed : centre;
    int harmed =
        solution.lastResorts > 0 && random.chance(TRY_LAST_RESORT)
            ? nextLastResort(part)
            : Visit.NONE;
    if (harmed == Visit.NONE) {
      around(part, seed, Visit.NONE);
      return;
    }
    // Room may have to be made beside it, or anywhere else on a truck that could take it.
    seed = random.chance(0.5) ? harmed : seed;
    ClientData client = data.clients[harmed];
    begin(
        seed,
        client.chances == null
            ? Visit.NONE
            : Math.max(
                0,
                client.chances.firstShortDay(solution.choices[harmed], solution.litresOf)
                    - random.below(DAYS_IN)));
    if (client.chances == null || random.chance(0.5)) {
      solution.leaveOut(client);
    }
    pool.add(harmed);
    boolean loadsBefore = data.roaming && random.chance(LOAD_BEFORE);
    // The shift that is to load may be among those that the strings would take.
    strings.around(part, seed, loadsBefore ? random.below(2) : strings.anyCount(), pool);
    if (loadsBefore) {
      int[] trucks =
          part.trucksOn[
              client.chances != null || client.choices.length == 0
                  ? day
                  : client.choices[random.below(client.choices.length)].visits[0].day];
      if (trucks.length > 0) {
        loadings.loadBefore(solution.routes[trucks[random.below(trucks.length)]]);
      }
    }
    insertion.lean = data.flexible && random.chance(LEAN);
  }

  /**
   * Around a client and, where clients have chances, near a day; with {@link Visit#NONE} near any.
   */
  void around(Subproblem part, int seed, int near) {
    begin(seed, near);
    shakeLoadings(seed, MOVE_LOADING);
    VisitData visit = data.days > 1 && random.chance(SHUN_IN_STEP) ? visitOf(seed) : null;
    insertion.shunnedDay = visit == null ? Visit.NONE : visit.day;
    strings.around(part, seed, pool);
  }

  /**
   * Changes the trips themselves: moves one to another truck, or breaks one up or begins one.
   * Returns its day.
   */
  int shakeUp(Subproblem part) {
    int seed = servedNear(part, anyClient(part));
    begin(seed, Visit.NONE);
    if (!shakeLoadings(seed, MOVE_LOADING)
        && (!random.chance(TRIP_MOVE) || !tripMove.from(part, visitOf(seed), pool))) {
      int depot = breakUp(part, seed);
      if (random.chance(SECOND_TRIP)) {
        breakUp(part, servedNear(part, seed));
      }
      if (insertion.shunnedDay == Visit.NONE && random.chance(NEW_TRIP)) {
        tripMove.begin(part, data.clients[seed], depot);
      }
    }
    strings.around(part, seed, random.below(3), pool);
    return day;
  }

  private boolean shakeLoadings(int client, double chance) {
    VisitData visit = data.roaming && random.chance(chance) ? visitOf(client) : null;
    if (visit != null) {
      loadings.shake(visit);
    }
    return visit != null;
  }

  /** Any one or, where clients have chances, the one nearest to the step's day. */
  private @Nullable VisitData visitOf(int client) {
    ChoiceData choice = solution.choices[client];
    if (choice == null || !data.anyChances) {
      return solution.anyVisit(client, random);
    }
    VisitData nearest = choice.visits[0];
    for (VisitData visit : choice.visits) {
      nearest = Math.abs(visit.day - day) < Math.abs(nearest.day - day) ? visit : nearest;
    }
    return nearest;
  }

  /** Takes out a trip or shift that the client is in, if any. Returns its depot. */
  private int breakUp(Subproblem part, int client) {
    VisitData visit = visitOf(client);
    if (visit == null) {
      return Visit.NONE;
    }
    Route route = solution.routeOf(visit);
    int trip = route.tripOf(visit);
    boolean shift = random.chance(WHOLE_SHIFT);
    strings.wholeTrips(part, route, shift ? 0 : trip, shift ? route.trips : trip + 1, pool);
    insertion.shunnedDay =
        data.days > 1 && random.chance(SHUN_IN_SHAKE_UP) ? route.day : Visit.NONE;
    return route.depot;
  }

  private void begin(int seed, int near) {
    if (data.anyChances) {
      VisitData visit = near == Visit.NONE ? solution.anyVisit(seed, random) : null;
      day = visit != null ? visit.day : near != Visit.NONE ? near : random.below(data.days);
      int out = random.below(DAYS_OUT + 1);
      int in = out + random.below(DAYS_IN);
      strings.firstDay = day - out;
      strings.lastDay = day + out;
      insertion.scope.firstDay = day - in;
      insertion.scope.lastDay = day + in;
    }
    insertion.shunnedDay = Visit.NONE;
    pool.clear();
    insertion.lean = false;
    insertion.weighsCuts = data.flexible && random.chance(WEIGH_CUTS);
    insertion.scope.anchor.moveTo(data.clients[seed].place);
  }

  private int anyClient(Subproblem part) {
    return part.clients[random.below(part.clients.length)];
  }

  /** The nearest client of the part that is served; failing that, the given one. */
  private int servedNear(Subproblem part, int client) {
    for (int other : data.neighbours[client]) {
      if (part.owns(other) && solution.choices[other] != null) {
        return other;
      }
    }
    return client;
  }

  /** Some client that has a last resort, if the part has one. */
  private int nextLastResort(Subproblem part) {
    int from = random.below(Math.max(1, part.required.length));
    for (int n = 0; n < part.required.length; n++) {
      int client = part.required[(from + n) % part.required.length];
      if (data.clients[client].isLastResort(solution.choices[client])) {
        return client;
      }
    }
    return Visit.NONE;
  }
}
