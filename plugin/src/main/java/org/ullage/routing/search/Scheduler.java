package org.ullage.routing.search;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ullage.routing.Visit;
import org.ullage.routing.model.ChanceData;
import org.ullage.routing.model.ChoiceData;
import org.ullage.routing.model.ClientData;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;

/**
 * Chooses the days and positions of a client with chances, around the visits that it still has. It
 * is a dynamic program over the days, on each day's {@link Openings}, as in Zhao, Archetti and
 * others (2025).
 */
final class Scheduler {
  private final Solution solution;
  private final Scope scope;
  private final Squeezes squeezes;
  private final PartFills partFills;
  private final Openings openings;
  private final Labels labels = new Labels();

  /** By day, stands for a visit that the client has. */
  private final Openings.Opening[] kept;

  private final Openings.Opening[] picked;

  Scheduler(Solution solution, Scope scope, Squeezes squeezes, PartFills partFills) {
    this.solution = solution;
    this.scope = scope;
    this.squeezes = squeezes;
    this.partFills = partFills;
    openings = new Openings(solution, scope);
    kept = new Openings.Opening[solution.data.days];
    Arrays.setAll(kept, day -> new Openings.Opening());
    picked = new Openings.Opening[solution.data.days];
  }

  /**
   * Makes the best schedule the placement, unless that is the one which the client has.
   *
   * @param day one on which it must have a visit, or {@link Visit#NONE}
   * @param notOn one on which it gets no new visit unless it would be short, or {@link Visit#NONE}
   */
  void find(ClientData client, ChanceData chances, int day, int notOn, Placement placement) {
    ChoiceData now = solution.choices[client.index];
    double total = 0;
    for (int n = 0; now != null && n < now.visits.length; n++) {
      total += solution.litresOf[now.visits[n].id];
    }
    boolean isShort = client.isLastResort(now);
    double limit =
        isShort || day != Visit.NONE
            ? Double.POSITIVE_INFINITY
            : chances.worth * (chances.mostOfAll - total) - chances.leastStopCost;
    if (limit <= 0) {
      return;
    }
    openings.begin(client);
    Labels.Label best = search(chances, now, limit, day, notOn, scope.firstDay, scope.lastDay);
    boolean narrow =
        notOn != Visit.NONE || scope.firstDay > 0 || scope.lastDay < chances.least.length - 1;
    if (narrow && best != null && best.isShort) {
      best = search(chances, now, limit, day, Visit.NONE, 0, Integer.MAX_VALUE);
    }
    if (best != null
        && best.visits > 0
        && (now == null || best.visits > now.visits.length || isShort)) {
      place(chances, best, placement);
    }
  }

  private Labels.@Nullable Label search(
      ChanceData chances,
      @Nullable ChoiceData now,
      double limit,
      int wanted,
      int notOn,
      int firstDay,
      int lastDay) {
    labels.begin(chances);
    int next = 0;
    for (int day = 0; day < chances.least.length; day++) {
      if (now != null && next < now.visits.length && now.visits[next].day == day) {
        labels.beginDay(false);
        keep(now.visits[next++]);
      } else if (day == wanted || (day >= firstDay && day <= lastDay && day != notOn)) {
        labels.beginDay(day != wanted);
        for (VisitData visit : chances.visitsOn[day]) {
          tryOpenings(chances, visit, limit);
        }
      }
      labels.endDay(day);
    }
    return labels.best();
  }

  private void keep(VisitData visit) {
    Route route = solution.routeOf(visit);
    Openings.Opening opening = kept[visit.day];
    opening.truck = route.index;
    opening.position = Placement.KEPT;
    opening.point = Route.JOIN;
    opening.free = solution.litresOf[visit.id] + Math.max(0, solution.roomAt(visit));
    opening.most = opening.free;
    for (int n = 0; n < labels.before(); n++) {
      labels.extend(labels.before(n), visit, opening, 0, opening.free);
    }
  }

  private void tryOpenings(ChanceData chances, VisitData visit, double limit) {
    double lacking = chances.mostTotal(visit) - labels.leastTotal();
    if (chances.mostTotal(visit) - labels.leastNeeded() < chances.leastDrop) {
      return;
    }
    openings.cheapest(
        visit, limit, Math.max(chances.leastDrop, Math.min(lacking, solution.data.mostCapacity)));
    double standing = solution.data.rules.costPerMinute() * visit.minutes;
    for (int index = openings.first(visit); index < openings.end(visit); index++) {
      Openings.Opening opening = openings.get(index);
      double cost = opening.cost + standing;
      Squeeze squeeze =
          opening.free < opening.most
              ? squeezes.of(scope.roster.part(), opening.truck, opening.trip)
              : null;
      double cheap = squeeze == null ? 0 : squeeze.totalBelow(chances.worth / 2);
      for (int n = 0; n < labels.before(); n++) {
        Labels.Label from = labels.before(n);
        double wanted =
            Math.max(
                    chances.leastDrop,
                    Math.min(opening.most, chances.mostTotal(visit) - from.total))
                - opening.free;
        if (squeeze == null || wanted <= 0) {
          labels.extend(from, visit, opening, cost, opening.free);
          continue;
        }
        // Either what costs next to nothing, or all that can be taken from the other stops.
        double some = Math.min(wanted, cheap);
        labels.extend(from, visit, opening, cost + squeeze.cost(some), opening.free + some);
        double all = Math.min(wanted, squeeze.total);
        if (all > some) {
          labels.extend(from, visit, opening, cost + squeeze.cost(all), opening.free + all);
        }
      }
    }
  }

  private void place(ChanceData chances, Labels.Label last, Placement placement) {
    VisitData[] visits = new VisitData[last.visits];
    double[] totals = new double[last.visits];
    for (Labels.Label label = last;
        label.visits > 0;
        label = Objects.requireNonNull(label.parent)) {
      visits[label.visits - 1] = Objects.requireNonNull(label.visit);
      totals[label.visits - 1] = label.total;
      picked[label.visits - 1] = Objects.requireNonNull(label.opening);
    }
    partFills.place(chances.choice(visits, totals), picked, placement);
  }
}
