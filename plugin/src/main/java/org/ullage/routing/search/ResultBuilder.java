package org.ullage.routing.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ullage.routing.Result;
import org.ullage.routing.Visit;
import org.ullage.routing.model.ChoiceData;
import org.ullage.routing.model.ClientData;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;
import org.ullage.routing.timing.Walk;

/** Turns the search's arrays into a {@link Result}. */
final class ResultBuilder {
  private ResultBuilder() {}

  /** The cost is the one that the solution kept step by step. */
  static Result of(Solution solution) {
    Snapshot plan = solution.plan;
    // A step that was taken back has left its own times in the timetable.
    for (int[] yard : solution.data.yards) {
      solution.canBeTimed(yard[0]);
    }
    ProblemData data = solution.data;
    List<Integer> choices = new ArrayList<>();
    for (ClientData client : data.clients) {
      ChoiceData choice = plan.choices[client.index];
      choices.add(choice == null ? Result.LEFT_OUT : choice.givenIndex);
    }
    List<Result.TimedShift> shifts = new ArrayList<>();
    for (Route route : solution.routes) {
      if (route.trips > 0) {
        shifts.add(shift(solution, route));
      }
    }
    List<Double> bands = solution.workload.penalties();
    double penalty =
        bands.stream().mapToDouble(band -> band).sum()
            + Arrays.stream(solution.routes).mapToDouble(solution.timetable::lengthPenalty).sum();
    return new Result(choices, shifts, plan.cost, penalty, bands);
  }

  /** Where time plays no part in the problem, every time is zero. */
  private static Result.TimedShift shift(Solution solution, Route route) {
    boolean timed = solution.data.timed;
    Walk times = solution.timetable.times(route.index);
    IntToDoubleFunction start = position -> timed ? times.starts[position] : 0;
    List<Result.TimedTrip> trips = new ArrayList<>();
    for (int trip = 0; trip < route.trips; trip++) {
      List<Result.TimedStop> stops = new ArrayList<>();
      for (int at = route.tripStart[trip] + 1; at < route.tripStart[trip + 1]; at++) {
        VisitData visit = solution.data.visits[route.visit[at]];
        ClientData client = solution.data.clients[visit.client];
        stops.add(
            new Result.TimedStop(
                visit.client,
                start.applyAsDouble(at),
                route.litresAt(at),
                visit.day,
                client.chances == null ? Visit.NONE : visit.id - client.firstVisit));
      }
      trips.add(
          new Result.TimedTrip(
              start.applyAsDouble(route.tripStart[trip]), stops, route.pointOf(trip)));
    }
    return new Result.TimedShift(
        route.index,
        times.begin,
        !timed || Double.isNaN(times.breakStart) ? null : times.breakStart,
        times.end,
        trips,
        route.loads(route.trips)
            ? new Result.TimedTrip(
                start.applyAsDouble(route.size - 1), List.of(), route.pointOf(route.trips))
            : null,
        times.rests());
  }
}
