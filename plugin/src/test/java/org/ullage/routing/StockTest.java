package org.ullage.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The litres that the search chooses, in cases worked by hand. A part fill has a price of 30. */
class StockTest {
  private static final Choice FILL = new Choice(List.of(new Visit(0, 1000, 0)), 0, true);

  private static Stock needing(double least, double worth) {
    return new Stock(new double[] {least}, new double[] {worth}, 30, 50, 0);
  }

  private static Truck oneTrip(int day, double capacity) {
    return new Truck(day, 0, 0, capacity, 50, 1, 1, Truck.WorkingDay.ENDLESS, Visit.NONE);
  }

  /** By day, and then by client. */
  private static List<Double> litres(Result result) {
    return result.shifts().stream()
        .flatMap(
            shift ->
                shift.trips().stream()
                    .flatMap(trip -> trip.stops().stream())
                    .sorted(Comparator.comparingInt(Result.TimedStop::client)))
        .map(Result.TimedStop::litres)
        .toList();
  }

  @Test
  void aTruckSmallerThanTheDropBringsAllThatItHolds() {
    Result result = new LineProblem().tank(10, needing(200, 0.1), FILL).truck(600).solved();
    assertThat(litres(result)).containsExactly(600.0);
    assertThat(result.cost()).isEqualTo(50 + 20 + 30 + 40);
  }

  @Test
  void aTruckSmallerThanTheLeastStaysAtHome() {
    assertThat(new LineProblem().tank(10, needing(700, 0.1), FILL).truck(600).solved().shifts())
        .isEmpty();
  }

  @Test
  void oneLoadIsSharedEvenlyAmongEqualTanks() {
    LineProblem problem = new LineProblem().truck(oneTrip(0, 1000));
    IntStream.range(0, 4).forEach(n -> problem.tank(10 + n, needing(100, 0.1), FILL));
    assertThat(litres(problem.solved())).containsExactly(250.0, 250.0, 250.0, 250.0);
  }

  @Test
  void whatIsLeftOfASharedLoadGoesWhereItIsWorthMost() {
    LineProblem problem = new LineProblem().truck(oneTrip(0, 1000));
    DoubleStream.of(0.1, 0.3, 0.2).forEach(worth -> problem.tank(10, needing(100, worth), FILL));
    assertThat(litres(problem.solved())).containsExactly(100.0, 800.0, 100.0);
  }

  @Test
  void aDayThatIsTooShortToFillThemAllIsSharedToo() {
    // After 20 minutes' driving, 100 are left in which to pump 10 l a minute.
    LineProblem problem = new LineProblem().truck(10_000, new Truck.WorkingDay(0, 120, 0));
    Stock stock = new Stock(new double[] {100}, new double[] {0.1}, 30, 50, 0.1);
    IntStream.range(0, 4)
        .forEach(
            n -> problem.tank(10, stock, new Choice(List.of(new Visit(0, 1000, 100)), 0, true)));
    assertThat(litres(problem.solved()))
        .hasSize(4)
        .allMatch(litres -> litres >= 249 && litres <= 251);
  }

  @ParameterizedTest
  @CsvSource({"0.1, 700", "0.9, 1000"})
  void theLastStopTakesWhatIsLeftUnlessTheRestIsWorthAnotherTrip(double worth, double last) {
    Result result =
        new LineProblem()
            .tank(100, needing(100, 1), FILL)
            .tank(100, needing(100, worth), FILL)
            .truck(1700)
            .solved();
    assertThat(litres(result)).containsExactly(1000.0, last);
  }

  @Test
  void aFillIsSqueezedToMakeRoomForFixedLitres() {
    Result result =
        new LineProblem()
            .tank(10, needing(100, 0.1), FILL)
            .client(10)
            .truck(oneTrip(0, 1000))
            .solved();
    assertThat(litres(result)).containsExactly(900.0, 100.0);
  }

  @Test
  void aLaterVisitMakesUpForAnEarlierOneThatWasCut() {
    Stock stock = new Stock(new double[] {100, 200}, new double[] {0.1, 0.1}, 30, 50, 0);
    Choice twice = new Choice(List.of(new Visit(0, 1000, 0), new Visit(1, 100, 0)), 0, true);
    Result result =
        new LineProblem()
            .tank(10, stock, twice)
            .truck(oneTrip(0, 400))
            .truck(oneTrip(1, 2000))
            .solved();
    assertThat(litres(result)).containsExactly(400.0, 700.0);
    assertThat(result.cost()).isEqualTo(2 * 70 + 30);
  }

  @Test
  void whereLitresCostMoneyTheyComeAsFewAndAsLateAsTheyMay() {
    Stock stock = new Stock(new double[] {100, 500}, new double[] {-2, -1}, 0, 0, 0);
    Choice twice = new Choice(List.of(new Visit(0, 1000, 0), new Visit(1, 100, 0)), 0, true);
    Result result =
        new LineProblem()
            .tank(10, stock, twice)
            .truck(oneTrip(0, 2000))
            .truck(oneTrip(1, 300))
            .solved();
    assertThat(litres(result)).containsExactly(200.0, 300.0);
  }
}
