package org.ullage.routing.search;

import java.util.Arrays;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;

/** Remembers each trip's {@link Squeeze} while it is good enough as a guide. */
final class Squeezes {
  /** The survey of a long trip is slow, and is little spoilt by one change for so many stops. */
  private static final int STOPS_A_CHANGE = 4;

  private final Solution solution;
  private final Drops drops;
  private final Survey[][] surveys;

  private static final class Survey {
    final Squeeze squeeze = new Squeeze();
    long epoch = -1;
    int trips;
    long version;
  }

  Squeezes(Solution solution) {
    this.solution = solution;
    drops = new Drops(solution);
    surveys = new Survey[solution.routes.length][0];
  }

  /** It may count on room in other trips that has since been taken. */
  Squeeze of(Subproblem part, int truck, int trip) {
    if (surveys[truck].length <= trip) {
      Survey[] fewer = surveys[truck];
      surveys[truck] = new Survey[trip + 1];
      Arrays.setAll(surveys[truck], each -> each < fewer.length ? fewer[each] : new Survey());
    }
    Survey survey = surveys[truck][trip];
    Route route = solution.routes[truck];
    int changesAllowed =
        route.stopsIn(trip) > Squeeze.MOST_WAYS ? route.stopsIn(trip) / STOPS_A_CHANGE : 0;
    if (survey.epoch != solution.epoch
        || survey.trips != route.trips
        || route.version - survey.version > changesAllowed) {
      survey.epoch = solution.epoch;
      survey.trips = route.trips;
      survey.version = route.version;
      survey.squeeze.survey(part, drops, route, trip);
    }
    return survey.squeeze;
  }

  /** Squeezes the visit's trip until it is not overloaded. Returns whether that could be done. */
  boolean relieve(Subproblem part, VisitData visit) {
    Route route = solution.routeOf(visit);
    return relieve(part, route, route.tripOf(visit));
  }

  boolean relieve(Subproblem part, Route route, int trip) {
    return route.room(trip) >= -ProblemData.TINY
        || of(part, route.index, trip).relieve(part, drops, route, trip);
  }
}
