package org.ullage.routing.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ullage.routing.Band;
import org.ullage.routing.Choice;
import org.ullage.routing.LineProblem;
import org.ullage.routing.Truck;
import org.ullage.routing.Visit;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;

/** A band of 400 to 600 l, outside which a gap of 100 l costs 100, and an area that is worth 70. */
class WorkloadTest {
  private final ProblemData data;
  private final Route route;
  private final VisitData visit;

  WorkloadTest() {
    LineProblem problem =
        new LineProblem().optional(10, 0, new Choice(List.of(new Visit(0, 100, 0, 0, null)), 0));
    for (int truck = 0; truck < 8; truck++) {
      problem.truck(new Truck(0, 0, 0, 1000, 50, 1, 3, Truck.WorkingDay.ENDLESS, 0));
    }
    data = problem.data(List.of(new Band(400, 600, 0.01)), 70);
    route = Route.of(data, 0);
    visit = data.visits[0];
  }

  private Workload withVisits(int count) {
    Workload workload = new Workload(data);
    IntStream.range(0, count).forEach(n -> workload.count(route, visit, 100, 1));
    return workload;
  }

  /** How one of so many parts, each with a truck in the band, sees 100 l in all. */
  private Workload oneOf(int count) {
    List<Subproblem> parts =
        IntStream.range(0, count)
            .mapToObj(n -> new Subproblem(data, new int[] {n}, new int[0], new int[1], n))
            .toList();
    Workload share = new Workload(data);
    share.takeShare(withVisits(1), Workload.Sharing.among(data, parts));
    return share;
  }

  @ParameterizedTest
  @CsvSource({"0, 1670", "1, 900", "3, 100", "4, 0", "6, 0", "8, 400"})
  void theCostIsThatOfTheGapSquaredAndOfAnEmptyArea(int visits, double cost) {
    Workload workload = withVisits(visits);
    assertThat(workload.cost()).isCloseTo(cost, within(1e-9));

    assertThat(workload.addedByLitres(0, 100) + workload.addedInArea(0))
        .isCloseTo(withVisits(visits + 1).cost() - cost, within(1e-9));
    assertThat(workload.addedByLitres(Visit.NONE, 100) + workload.addedInArea(Visit.NONE)).isZero();

    workload.count(route, visit, 100, 1);
    workload.count(route, visit, 100, -1);
    assertThat(workload.cost()).isCloseTo(cost, within(1e-9));
  }

  @Test
  void oneOfTwoPartsLeavesHalfOfTheGapToTheOther() {
    // The middle of the band is 400 l away, so it takes the other part to bring 200 l.
    Workload share = oneOf(2);

    assertThat(share.cost()).isCloseTo(100, within(1e-9));
    assertThat(share.addedByLitres(0, 100)).isCloseTo(-100, within(1e-9));
  }

  @Test
  void oneOfEightPartsExpectsFourOfThemToDoAsItDoes() {
    // Four times 75 l closes the gap of 300 l, and four times 150 l overshoots the band by 100 l.
    Workload share = oneOf(8);

    assertThat(share.addedByLitres(0, 75)).isCloseTo(-900 / 4.0, within(1e-9));
    assertThat(share.addedByLitres(0, 150)).isCloseTo((100 - 900) / 4.0, within(1e-9));
  }
}
