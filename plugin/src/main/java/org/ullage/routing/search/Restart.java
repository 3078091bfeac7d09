package org.ullage.routing.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ullage.routing.Result;
import org.ullage.routing.model.ChoiceData;
import org.ullage.routing.model.ClientData;
import org.ullage.routing.model.DutyRoute;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;

/**
 * Makes a solution what an earlier search of the same trucks and clients came to. Stop by stop it
 * could not be rebuilt, where a stop needs another's loading or night away.
 */
final class Restart {
  private Restart() {}

  /**
   * Returns false, with the solution still empty, where there is no need or the result breaks a
   * rule.
   */
  static boolean restores(Solution solution, @Nullable Result result) {
    ProblemData data = solution.data;
    if (result == null || !(data.duties || data.anyChances)) {
      return false;
    }
    Snapshot plan = new Snapshot(data);
    Map<Integer, List<Result.TimedStop>> byClient =
        result.shifts().stream()
            .flatMap(shift -> shift.trips().stream())
            .flatMap(trip -> trip.stops().stream())
            .sorted(Comparator.comparingInt(Result.TimedStop::day))
            .collect(Collectors.groupingBy(Result.TimedStop::client));
    byClient.forEach(
        (client, stops) ->
            plan.choices[client] =
                choice(data, data.clients[client], result.choices().get(client), stops));
    result.shifts().forEach(shift -> drive(plan, shift));
    solution.load(plan);
    if (Double.isFinite(solution.cost())) {
      return true;
    }
    solution.load(new Snapshot(data));
    return false;
  }

  private static ChoiceData choice(
      ProblemData data, ClientData client, int given, List<Result.TimedStop> stops) {
    if (client.chances == null) {
      return Arrays.stream(client.choices)
          .filter(choice -> choice.givenIndex == given)
          .findFirst()
          .orElseThrow();
    }
    double[] totals = stops.stream().mapToDouble(Result.TimedStop::litres).toArray();
    Arrays.parallelPrefix(totals, Double::sum);
    return client.chances.choice(
        stops.stream()
            .map(stop -> data.visits[client.firstVisit + stop.chance()])
            .toArray(VisitData[]::new),
        totals);
  }

  private static void drive(Snapshot plan, Result.TimedShift shift) {
    Route route = plan.routes[shift.truck()];
    for (Result.TimedTrip trip : shift.trips()) {
      for (Result.TimedStop stop : trip.stops()) {
        VisitData visit =
            Arrays.stream(Objects.requireNonNull(plan.choices[stop.client()]).visits)
                .filter(each -> each.day == stop.day())
                .findFirst()
                .orElseThrow();
        if (stop.equals(trip.stops().get(0))) {
          route.insertTripBefore(route.size - 1, visit, trip.loadingPoint());
        } else {
          route.insertAfter(route.size - 2, visit);
        }
        if (stop.litres() != visit.litres) {
          route.setLitres(visit, stop.litres());
        }
      }
    }
    Result.TimedTrip reload = shift.reload();
    if (reload != null) {
      ((DutyRoute) route).addLoading(route.size - 1, reload.loadingPoint());
    }
  }
}
