package org.ullage.routing.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ullage.routing.LineProblem;
import org.ullage.routing.ShiftRules;
import org.ullage.routing.Truck;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;

/** Days worked by hand, in minutes after midnight. Noon is 720, and the break takes 45 minutes. */
class TimetableTest {
  private static final Truck.WorkingDay SIX_TO_SIX = new Truck.WorkingDay(360, 1080, 45);

  private Timetable timetable;
  private double cost;

  /** Times the first yard, with each truck on one trip to the client of its own number. */
  private void time(LineProblem problem) {
    ProblemData data = problem.data();
    Route[] routes = new Route[data.trucks.length];
    RouteClock[] clocks = new RouteClock[routes.length];
    for (int truck = 0; truck < routes.length; truck++) {
      routes[truck] = Route.of(data, truck);
      routes[truck].insertTripBefore(0, data.visits[truck], 0);
      clocks[truck] = new RouteClock(data, routes[truck]);
    }
    timetable = new Timetable(data, routes, clocks);
    cost = timetable.cost(0);
  }

  private void timeOneStop(double km, double opens, double closes) {
    time(new LineProblem(LineProblem.TIMED).client(km, 10, opens, closes).truck(1000, SIX_TO_SIX));
  }

  /** When the truck loads, stops and is back. */
  private double[] times(int truck) {
    return IntStream.range(0, 3).mapToDouble(at -> timetable.times(truck).starts[at]).toArray();
  }

  @Test
  void aMorningShiftLeavesJustInTimeAndHasNoBreak() {
    timeOneStop(30, 540, 600);

    assertThat(times(0)).containsExactly(490, 540, 580);
    assertThat(timetable.times(0).breakStart).isNaN();
    assertThat(cost).as("the truck, 60 km, and 30 minutes standing").isEqualTo(50 + 60 + 30);
  }

  @Test
  void aShiftOverMiddayHasItsBreakOnTheRoad() {
    timeOneStop(100, 700, 700);

    assertThat(times(0)).containsExactly(580, 700, 710 + 100 + 45);
    assertThat(timetable.times(0).breakStart).isEqualTo(720);
    assertThat(cost).isEqualTo(50 + 200 + 30 + 45);
  }

  @Test
  void theBreakWaitsForTheEndOfAStop() {
    timeOneStop(100, 715, 715);

    assertThat(timetable.times(0).breakStart).isEqualTo(725);
  }

  @Test
  void anAfternoonShiftHasNoBreak() {
    timeOneStop(30, 900, 900);

    assertThat(times(0)).containsExactly(850, 900, 940);
    assertThat(timetable.times(0).breakStart).isNaN();
  }

  @Test
  void aDayThatFitsOnlyWithoutItsBreakCannotBeTimed() {
    // Of 720 minutes, loading, the stop and the break leave 645 for driving.
    timeOneStop(322.5, 0, 1440);
    assertThat(times(0)[2]).isEqualTo(1080);

    timeOneStop(323, 0, 1440);
    assertThat(cost).isInfinite();
  }

  @Test
  void theTruckWithTheLeastSlackLoadsFirstAtASharedGate() {
    time(
        new LineProblem(new ShiftRules(20, 720, 780, 1, Map.of(0, 1)))
            .client(30, 10, 0, 600)
            .client(30, 10, 0, 410)
            .truck(1000, SIX_TO_SIX)
            .truck(1000, SIX_TO_SIX));

    assertThat(times(1)).containsExactly(360, 410, 450);
    assertThat(times(0)).containsExactly(380, 430, 470);
    assertThat(cost).isEqualTo(2 * (50 + 60 + 30));
  }
}
