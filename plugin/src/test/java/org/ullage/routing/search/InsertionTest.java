package org.ullage.routing.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ullage.routing.Band;
import org.ullage.routing.Choice;
import org.ullage.routing.LineProblem;
import org.ullage.routing.Problem;
import org.ullage.routing.RandomProblems;
import org.ullage.routing.Result;
import org.ullage.routing.ShiftRules;
import org.ullage.routing.Truck;
import org.ullage.routing.Visit;
import org.ullage.routing.model.ClientData;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;

class InsertionTest {

  @ParameterizedTest
  @CsvSource({"41, D 0 1 D", "39, D 0 D"})
  void aClientIsServedOnlyIfThatBeatsLeavingItOut(double leaveOutPrice, String stops) {
    // Going on from km 10 to km 30 adds 40 km. The first client must come first to be in time.
    ProblemData data =
        new LineProblem()
            .client(10, 0, 0, 10)
            .optional(30, leaveOutPrice, new Choice(List.of(new Visit(0, 100, 0)), 0))
            .truck(1000)
            .data();
    Solution solution = new Solution(data);
    Solutions.addTrip(solution, 0, 0);

    double cost = Insertion.careful(solution).serveIfWorthIt(data.clients[1]);

    assertThat(LineProblem.stops(solution.routes[0])).isEqualTo(stops);
    assertThat(cost).isEqualTo(Math.min(40, leaveOutPrice));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void itFindsTheCheapestOfEveryChoiceTruckAndPosition(int seed) {
    Random random = new Random(seed);
    LineProblem problem = new LineProblem();
    for (int n = 0; n < 30; n++) {
      Choice[] days = new Choice[2];
      Arrays.setAll(
          days,
          day ->
              new Choice(List.of(new Visit(day, 50 + random.nextInt(300), 0)), random.nextInt(30)));
      problem.optional(random.nextInt(100) - 50, random.nextInt(300), days);
    }
    for (int n = 0; n < 4; n++) {
      problem.truck(
          new Truck(
              n % 2, 0, 0, 400 + 100 * n, 50, n < 2 ? 1 : 2, 2, Truck.WorkingDay.ENDLESS, n % 2));
    }
    ProblemData data = problem.data(Collections.nCopies(2, new Band(500, 900, 1e-4)), 0);
    Solution solution = new Solution(data);
    Insertion insertion = Insertion.careful(solution);

    for (ClientData client : data.clients) {
      double least = solution.cost();
      for (int choice = 0; choice < 2; choice++) {
        for (Route route : solution.routes) {
          least = Math.min(least, cheapest(solution, client, choice, route));
        }
      }

      insertion.serveIfWorthIt(client);

      assertThat(solution.settle()).isCloseTo(least, within(1e-3));
      solution.keep();
    }
    assertThat(Solutions.ranks(solution)).contains(Result.LEFT_OUT, 0, 1);
  }

  /** The plan's least cost with the choice's visit on this route, by trying it everywhere. */
  private static double cheapest(Solution solution, ClientData client, int choice, Route route) {
    VisitData visit = client.choices[choice].visits[0];
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0;
        at < route.size && solution.data.trucks[route.index].day() == visit.day;
        at++) {
      for (boolean newTrip : List.of(true, false)) {
        if (newTrip ? route.visit[at] == Route.DEPOT : at < route.size - 1) {
          Solutions.serve(solution, client, choice, new Scope.Gap(route.index, at, newTrip));
          if (route.trips <= route.maxTrips && route.tripLoad[route.tripAt(at)] <= route.capacity) {
            least = Math.min(least, solution.settle());
          }
          solution.takeBack();
        }
      }
    }
    return least;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void whatTheClockAllowsTheTimetableCanTime(int seed) {
    Problem gated = RandomProblems.of(new Random(seed), 60);
    ProblemData data =
        new ProblemData(
            new Problem(
                gated.networks().get(0),
                gated.clients(),
                gated.trucks().subList(0, 3),
                new ShiftRules(20, 720, 780, 1, Map.of()),
                gated.bands(),
                0));
    Solution solution = new Solution(data);
    Insertion insertion = new Insertion(solution, Subproblem.whole(data), new SplitMix64(seed));
    for (ClientData each : data.clients) {
      insertion.serveBy(each, each.choices[each.index % each.choices.length], false);

      assertThat(solution.settle()).isFinite();
      solution.keep();
    }
    assertThat(Solutions.ranks(solution)).as("the trucks filled up").contains(Result.LEFT_OUT);
  }
}
