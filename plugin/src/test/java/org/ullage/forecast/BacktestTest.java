package org.ullage.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ullage.region.Delivery;
import org.ullage.region.Region;
import org.ullage.region.Weather;
import org.ullage.testing.Histories;
import org.ullage.testing.Scenario;

class BacktestTest {
  private static final LocalDate TODAY = Scenario.MONDAY;

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1, 2.5})
  void itBeatsThePlainRuleByAFifthAndItsIntervalsHoldNineInTen(double mess) {
    Region region = Histories.of(Histories.tanks(100), TODAY, 4, mess, (long) (100 * mess));
    Backtest.Score score = new Backtest(region, LocalDate.MIN, TODAY).score().orElseThrow();
    assertThat(score.error()).isLessThan(0.8 * score.plainError());
    assertThat(score.held()).isBetween(0.85, 0.95);
  }

  @Test
  void nothingFromAFillsDayOrLaterChangesItsPrediction() {
    Region region = Histories.of(Histories.tanks(40), TODAY, 3, 1, 7);
    LocalDate cut =
        region.deliveries().stream()
            .map(Delivery::date)
            .filter(date -> date.isAfter(TODAY.minusDays(300)))
            .findFirst()
            .orElseThrow();
    Region other =
        region.toBuilder()
            .deliveries(
                region.deliveries().stream()
                    .filter(each -> !each.date().isAfter(cut))
                    .map(
                        each ->
                            each.date().equals(cut)
                                ? new Delivery(each.customer(), cut, 77, true)
                                : each)
                    .toList())
            .readings(region.readings().stream().filter(each -> each.date().isBefore(cut)).toList())
            .weather(region.weather().stream().filter(each -> each.date().isBefore(cut)).toList())
            .build();
    Function<Region, List<String>> foretold =
        given ->
            new Backtest(given, LocalDate.MIN, TODAY)
                .fills().stream()
                    .filter(fill -> !fill.date().isAfter(cut))
                    .map(
                        fill ->
                            fill.customer()
                                + fill.date()
                                + " "
                                + fill.predictedL()
                                + " "
                                + fill.highL())
                    .toList();
    assertThat(foretold.apply(other)).hasSizeGreaterThan(200).containsAll(foretold.apply(region));
  }

  @Test
  void thePlainRuleIsLitresPerDegreeDayOverTheLastThreeFills() {
    // Ten degree days a day, but twenty before the last fill. 300 + 400 + 500 l took 1,200 of them.
    List<Delivery> tickets =
        IntStream.range(0, 6)
            .mapToObj(n -> new Delivery("T0", TODAY.minusDays(200 - 40L * n), 100 * (n + 1), true))
            .toList();
    List<Weather> weather =
        TODAY
            .minusDays(200)
            .datesUntil(TODAY)
            .map(date -> new Weather(date, date.isBefore(TODAY.minusDays(40)) ? 8.3 : -1.7))
            .toList();
    List<Backtest.Fill> fills =
        new Backtest(
                Histories.tanks(1).toBuilder().deliveries(tickets).weather(weather).build(),
                LocalDate.MIN,
                TODAY)
            .fills();
    assertThat(fills).hasSize(5);
    assertThat(fills.get(4).plainL()).isCloseTo(800, within(1e-6));
  }
}
