package org.ullage.routing.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ullage.routing.Result;
import org.ullage.routing.model.ClientData;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;

/** Turns the search's arrays into a {@link Result}. */
final class ResultBuilder {
  private ResultBuilder() {}

  /** The cost is the one that the solution kept step by step. */
  static Result of(Solution solution) {
    Snapshot plan = solution.plan;
    // A step that was taken back has left its own times in the timetable.
    for (int truck = 0; truck < solution.routes.length; truck++) {
      solution.canBeTimed(truck);
    }
    ProblemData data = solution.data;
    List<Integer> choices = new ArrayList<>();
    for (ClientData client : data.clients) {
      int choice = plan.choices[client.index];
      choices.add(choice == Result.LEFT_OUT ? choice : client.choices[choice].givenIndex);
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
    IntToDoubleFunction start =
        position -> timed ? solution.timetable.start(route.index, position) : 0;
    List<Result.TimedTrip> trips = new ArrayList<>();
    for (int trip = 0; trip < route.trips; trip++) {
      List<Result.TimedStop> stops = new ArrayList<>();
      for (int at = route.tripStart[trip] + 1; at < route.tripStart[trip + 1]; at++) {
        stops.add(
            new Result.TimedStop(
                solution.data.visits[route.visit[at]].client,
                start.applyAsDouble(at),
                route.litresAt(at)));
      }
      trips.add(new Result.TimedTrip(start.applyAsDouble(route.tripStart[trip]), stops));
    }
    double pause = timed ? solution.timetable.breakStart(route.index) : Double.NaN;
    return new Result.TimedShift(
        route.index,
        Double.isNaN(pause) ? null : pause,
        start.applyAsDouble(route.size - 1),
        trips);
  }
}
