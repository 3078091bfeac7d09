package org.ullage.routing.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ullage.routing.LineProblem;
import org.ullage.routing.Network;
import org.ullage.routing.RandomProblems;

class RouteTest {
  @Test
  void stopsAndTripsGoWhereTheyArePutAndATripGoesWithItsLastStop() {
    ProblemData data = new LineProblem().client(10).client(30).client(-5).truck(1000).data();
    Route route = Route.of(data, 0);
    assertThat(route.cost()).as("an idle truck").isZero();

    route.insertTripBefore(0, data.visits[1], 0);
    route.insertAfter(0, data.visits[0]);
    route.insertTripBefore(0, data.visits[2], 0);

    assertThat(LineProblem.stops(route)).isEqualTo("D 2 D 0 1 D");
    assertThat(route.cost()).isEqualTo(50 + 2 * 5 + 2 * 30);
    assertThat(route.tripLoad).startsWith(100, 200);

    route.remove(data.visits[2]);
    route.remove(data.visits[1]);

    assertThat(LineProblem.stops(route)).isEqualTo("D 0 D");
    assertThat(route.cost()).isEqualTo(50 + 2 * 10);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void afterAnyChangesItAgreesWithPlainLists(int seed) {
    Random random = new Random(seed);
    ProblemData data = new ProblemData(RandomProblems.of(random, 12));
    Route route = Route.of(data, 0);
    List<List<VisitData>> trips = new ArrayList<>();

    for (int step = 0; step < 500; step++) {
      VisitData stop = data.visits[random.nextInt(data.visits.length)];
      if (trips.stream().anyMatch(trip -> trip.contains(stop))) {
        route.remove(stop);
        trips.forEach(trip -> trip.remove(stop));
        trips.removeIf(List::isEmpty);
      } else if (trips.isEmpty() || random.nextInt(4) == 0) {
        int trip = random.nextInt(trips.size() + 1);
        route.insertTripBefore(route.tripStart[trip], stop, 0);
        trips.add(trip, new ArrayList<>(List.of(stop)));
      } else {
        int trip = random.nextInt(trips.size());
        int before = random.nextInt(trips.get(trip).size() + 1);
        route.insertAfter(route.tripStart[trip] + before, stop);
        trips.get(trip).add(before, stop);
      }
      Route copy = Route.of(data, 0);
      copy.copyFrom(route);
      assertHolds(route, trips, route.network);
      assertHolds(copy, trips, route.network);
    }
  }

  private static void assertHolds(Route route, List<List<VisitData>> trips, Network network) {
    StringBuilder stops = new StringBuilder("D");
    double drive = 0;
    for (int trip = 0; trip < trips.size(); trip++) {
      int here = route.depot;
      double litres = 0;
      for (VisitData stop : trips.get(trip)) {
        stops.append(' ').append(stop.id);
        drive += network.cost(here, stop.place);
        litres += stop.litres;
        here = stop.place;
      }
      stops.append(" D");
      drive += network.cost(here, route.depot);
      assertThat(route.tripLoad[trip]).isEqualTo(litres);
      assertThat(route.stopsIn(trip)).isEqualTo(trips.get(trip).size());
    }
    assertThat(LineProblem.stops(route)).isEqualTo(stops.toString());
    assertThat(route.trips).isEqualTo(trips.size());
    assertThat(route.drive).isCloseTo(drive, within(1e-6));
  }
}
