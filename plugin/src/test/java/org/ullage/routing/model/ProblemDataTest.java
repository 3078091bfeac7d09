package org.ullage.routing.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ullage.routing.Choice;
import org.ullage.routing.LineProblem;
import org.ullage.routing.ShiftRules;
import org.ullage.routing.Truck;
import org.ullage.routing.Visit;

class ProblemDataTest {
  private static Truck on(int day) {
    return new Truck(day, 0, 0, 1000, 50, 1, 3, Truck.WorkingDay.ENDLESS, Visit.NONE);
  }

  @Test
  void choicesGoFromCheapToDearAndShareTheVisitsThatTheyHaveInCommon() {
    Visit monday = new Visit(0, 100, 5);
    Visit friday = new Visit(4, 300, 5);
    ProblemData data =
        new LineProblem()
            .optional(
                10,
                7,
                new Choice(List.of(monday), 500),
                new Choice(List.of(monday, friday), -3),
                new Choice(List.of(friday), 20))
            .truck(1000)
            .data();
    ClientData client = data.clients[0];

    assertThat(client.choices)
        .extracting(choice -> choice.price)
        .containsExactly(-3.0, 20.0, 500.0);
    assertThat(client.choices).extracting(choice -> choice.givenIndex).containsExactly(1, 2, 0);
    assertThat(client.price(null)).isEqualTo(7);
    assertThat(client.sensibleChoices).as("500 is far more than a trip of 20 km").isEqualTo(2);
    assertThat(data.visits)
        .containsExactly(client.choices[2].visits[0], client.choices[1].visits[0]);
    assertThat(data.days).isEqualTo(5);
  }

  @Test
  void aClientIsItsOwnFirstNeighbourEvenWhereAnotherSharesItsPlace() {
    ProblemData data =
        new LineProblem().client(10).client(50).client(10).client(14).truck(1000).data();

    assertThat(data.neighbours[2]).containsExactly(2, 0, 3, 1);
  }

  @Test
  void trucksAreTimedTogetherOnlyOnADayWithMoreOfThemThanGates() {
    LineProblem problem = new LineProblem(new ShiftRules(20, 720, 780, 1, Map.of(0, 2)));
    IntStream.of(0, 1, 0, 1, 0).forEach(day -> problem.truck(on(day)));

    assertThat(problem.data().yards).isDeepEqualTo(new int[][] {{0, 2, 4}, {1}, {3}});
  }

  @Test
  void trucksAreTwinsWhereverTheyStandUnlessSomethingTellsTheirKindsApart() {
    Visit promised = new Visit(0, 100, 0, Visit.NONE, null, new Visit.Promise(2, 10));
    LineProblem problem = new LineProblem().optional(10, 0, new Choice(List.of(promised), 0));
    for (int kind : new int[] {0, 2, 1, 2}) {
      problem.truck(new Truck(0, kind, 0, 1000, 50, 1, 3, Truck.WorkingDay.ENDLESS, Visit.NONE));
    }
    assertThat(problem.truck(on(1)).data().twinOf).containsExactly(0, 1, 0, 1, 4);
  }
}
