package org.ullage.routing.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ullage.routing.LineProblem;
import org.ullage.routing.Truck;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;

/** The clock's quick answers, against the {@link Timetable} of the route with the stop put in. */
class RouteClockTest {
  private static final int CLIENTS = 25;

  private static ProblemData randomDay(Random random, double breakMinutes) {
    LineProblem problem = new LineProblem(LineProblem.TIMED);
    for (int n = 0; n < CLIENTS; n++) {
      boolean anyTime = random.nextBoolean();
      int opens = 360 + random.nextInt(600);
      problem.client(
          random.nextInt(80) - 40,
          5 + random.nextInt(10),
          anyTime ? 0 : opens,
          anyTime ? 1440 : opens + 45 + random.nextInt(120));
    }
    return problem
        .truck(1e6, new Truck.WorkingDay(360, 800 + random.nextInt(300), breakMinutes))
        .data();
  }

  /** The minutes of waiting and of break that a timetable gives it; infinite if there is none. */
  private static double idle(ProblemData data, Route route) {
    RouteClock[] clock = {new RouteClock(data, route)};
    double busy = route.trips * data.rules.loadMinutes();
    for (int at = 0; at < route.size; at++) {
      busy += route.visit[at] == Route.DEPOT ? 0 : data.visits[route.visit[at]].minutes;
    }
    return new Timetable(data, new Route[] {route}, clock).cost(0) - route.cost() - busy;
  }

  private static Route copy(ProblemData data, Route route) {
    Route copy = Route.of(data, 0);
    copy.copyFrom(route);
    return copy;
  }

  /**
   * Fills random days stop by stop, and gives both answers for every place that a stop could go.
   */
  private static List<double[]> answers(double breakMinutes) {
    Random random = new Random(1);
    List<double[]> answers = new ArrayList<>();
    for (int day = 0; day < 60; day++) {
      ProblemData data = randomDay(random, breakMinutes);
      Route route = Route.of(data, 0);
      RouteClock clock = new RouteClock(data, route);
      for (VisitData stop : data.visits) {
        double before = idle(data, copy(data, route));
        List<Route> feasible = new ArrayList<>();
        for (int at = 0; at < route.size; at++) {
          for (boolean newTrip : List.of(true, false)) {
            if (newTrip ? route.visit[at] != Route.DEPOT : at == route.size - 1) {
              continue;
            }
            Route tried = copy(data, route);
            if (newTrip) {
              tried.insertTripBefore(at, stop, 0);
            } else {
              tried.insertAfter(at, stop);
            }
            double quick = clock.costAdded(at, newTrip ? 0 : Route.JOIN, stop, stop.litres);
            double exact = idle(data, tried) - before;
            answers.add(new double[] {quick, exact});
            if (Double.isFinite(quick + exact)) {
              feasible.add(tried);
            }
          }
        }
        if (!feasible.isEmpty()) {
          route.copyFrom(feasible.get(random.nextInt(feasible.size())));
        }
      }
    }
    assertThat(answers).as("refusals").anyMatch(pair -> Double.isInfinite(pair[0]));
    assertThat(answers).as("added waiting").anyMatch(pair -> pair[0] > 0 && pair[0] < 1440);
    assertThat(answers).as("waiting put to use").anyMatch(pair -> pair[0] < 0);
    return answers;
  }

  @Test
  void withNoBreakItsAnswerIsTheTimetablesOwn() {
    assertThat(answers(0)).allMatch(pair -> pair[0] == pair[1]);
  }

  @Test
  void withABreakItAllowsOnlyWhatTheTimetableCanTime() {
    assertThat(answers(45))
        .allMatch(pair -> Double.isInfinite(pair[0]) || Double.isFinite(pair[1]));
  }

  @Test
  void theStopThatTakesAShiftOverMiddayPaysForTheBreak() {
    ProblemData data =
        new LineProblem(LineProblem.TIMED)
            .client(10, 10, 600, 600)
            .client(10, 10, 0, 1440)
            .client(100, 10, 0, 1440)
            .truck(1000, new Truck.WorkingDay(360, 1080, 45))
            .data();
    Route route = Route.of(data, 0);
    route.insertTripBefore(0, data.visits[0], 0);
    RouteClock clock = new RouteClock(data, route);

    // After the stop at 10:00, the near one has the truck home at 10:30, and the far one at 13:30.
    assertThat(clock.costAdded(1, Route.JOIN, data.visits[1], data.visits[1].litres)).isZero();
    assertThat(clock.costAdded(1, Route.JOIN, data.visits[2], data.visits[2].litres)).isEqualTo(45);
  }

  @Test
  void aClockThatCatchesUpOnlyAsFarAsItIsAskedAgreesWithANewOne() {
    Random random = new Random(1);
    ProblemData data = randomDay(random, 45);
    Route route = Route.of(data, 0);
    RouteClock clock = new RouteClock(data, route);
    List<VisitData> served = new ArrayList<>();
    for (int step = 0; step < 2000; step++) {
      VisitData stop = data.visits[random.nextInt(data.visits.length)];
      if (served.remove(stop)) {
        route.remove(stop);
        continue;
      }
      boolean newTrip = route.trips == 0 || random.nextInt(4) == 0;
      int at =
          newTrip
              ? route.tripStart[random.nextInt(route.trips + 1)]
              : random.nextInt(route.size - 1);
      double added = clock.costAdded(at, newTrip ? 0 : Route.JOIN, stop, stop.litres);
      assertThat(added)
          .isEqualTo(
              new RouteClock(data, copy(data, route))
                  .costAdded(at, newTrip ? 0 : Route.JOIN, stop, stop.litres));
      if (Double.isFinite(added)) {
        served.add(stop);
        if (newTrip) {
          route.insertTripBefore(at, stop, 0);
        } else {
          route.insertAfter(at, stop);
        }
      }
    }
  }
}
