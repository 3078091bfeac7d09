package org.ullage.routing.search;

import java.util.Arrays;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;

/** Remembers each trip's {@link Squeeze} until its route changes or the step ends. */
final class Squeezes {
  private final Solution solution;
  private final Drops drops;
  private final Survey[][] surveys;
  private final Squeeze scratch = new Squeeze();

  private static final class Survey {
    final Squeeze squeeze = new Squeeze();
    long step = -1;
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
    if (survey.step != solution.step || survey.version != route.version) {
      survey.step = solution.step;
      survey.version = route.version;
      survey.squeeze.survey(part, drops, route, trip);
    }
    return survey.squeeze;
  }

  /** Squeezes the visit's trip until it is not overloaded. Returns whether that could be done. */
  boolean relieve(Subproblem part, VisitData visit) {
    Route route = solution.routeOf(visit);
    return scratch.relieve(part, drops, route, route.tripOf(visit));
  }
}
