package org.ullage.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Order;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.region.Tank;
import org.ullage.region.Usage;
import org.ullage.region.Weather;
import org.ullage.testing.Scenario;

/** One tank of 1,000 l, filled to the brim, with a safety stock of 200 l. */
class LearningTest {
  private static final LocalDate TODAY = LocalDate.of(2028, 1, 10);
  private static final LocalDate FIRST = TODAY.minusYears(4);

  private final List<Delivery> tickets = new ArrayList<>();
  private final List<Reading> readings = new ArrayList<>();
  private List<Weather> weather =
      FIRST.datesUntil(TODAY).map(date -> new Weather(date, meanC(date))).toList();
  private Customer tank = new Scenario().tank("A", 5, 0, 0).region().customer("A").with(null, null);

  /** With cold and mild weeks, and a cold year and a mild one. */
  private static double meanC(LocalDate date) {
    return 9
        - 9 * Math.cos((date.getDayOfYear() - 20) / 58.1)
        + 4 * Math.sin(date.toEpochDay() / 9.0)
        + (date.getYear() % 2 == 0 ? 1.5 : -1.5);
  }

  /** 2 l a day, and 1.5 l for each degree day. */
  private static double house(LocalDate date) {
    return 2 + 1.5 * Math.max(0, 18.3 - meanC(date));
  }

  /** Fills the tank whenever it has used 600 l, and returns today's true level. */
  private double live(ToDoubleFunction<LocalDate> usage) {
    double room = 600;
    for (LocalDate date = FIRST; date.isBefore(TODAY); date = date.plusDays(1)) {
      if (room >= 600) {
        tickets.add(new Delivery("A", date, room, true));
        room = 0;
      }
      room += usage.applyAsDouble(date);
    }
    return 1000 - room;
  }

  private Region region() {
    return Region.builder()
        .customers(List.of(tank))
        .deliveries(tickets)
        .readings(readings)
        .weather(weather)
        .build();
  }

  private TankForecast forecast() {
    return Learning.tanks(region(), TODAY, 0.95).get(0);
  }

  private void read(int daysAgo, double litres) {
    readings.add(new Reading("A", TODAY.minusDays(daysAgo), litres, false));
  }

  private void fill(int daysAgo, double litres, boolean filled) {
    tickets.add(new Delivery("A", TODAY.minusDays(daysAgo), litres, filled));
  }

  /** 10 l a day, and last filled so many days ago. */
  private void steadyUntil(int daysAgo) {
    IntStream.range(0, 20).forEach(n -> fill(daysAgo + 50 * n, 500, true));
  }

  @Test
  void aHouseGetsItsBaseLoadAndItsKFactorInBothSenses() {
    double level = live(LearningTest::house);
    TankForecast forecast = forecast();
    TankForecast.Heating heating = forecast.heating().orElseThrow();
    assertThat(forecast.levelL()).isCloseTo(level, within(10.0));
    assertThat(heating.litresPerDegreeDayC()).isCloseTo(1.5, withinPercentage(5));
    assertThat(heating.baseLPerDay()).isCloseTo(2, within(0.6));
    // 1.5 l is 0.396 gal, for 1.8 degree days Fahrenheit.
    assertThat(heating.degreeDaysFPerGallon()).isCloseTo(4.54, withinPercentage(5));
    assertThat(forecast.basis().usage()).isEqualTo("history");
  }

  @Test
  void gapsInTheWeatherAndDaysBeyondItTakeTheNormals() {
    live(LearningTest::house);
    weather =
        weather.stream()
            .filter(
                day ->
                    day.date().getDayOfYear() % 50 > 5 && day.date().isBefore(TODAY.minusMonths(5)))
            .toList();
    // Normal days: 0 °C on 20 January, and 18 °C half a year on, when a cool day still heats a
    // little.
    assertThat(forecast().usageL(LocalDate.of(2028, 1, 20)))
        .isCloseTo(2 + 1.5 * 18.3, withinPercentage(8));
    assertThat(forecast().usageL(LocalDate.of(2048, 7, 20))).isBetween(2.0, 6.0);
  }

  @Test
  void withNoWeatherAtAllTheSeasonsAreStillLearnt() {
    live(LearningTest::house);
    weather = List.of();
    assertThat(forecast().usageL(TODAY)).isGreaterThan(3 * forecast().usageL(TODAY.plusMonths(6)));
    assertThat(forecast().heating()).isEmpty();
  }

  @Test
  void aGrainDryerAndAHolidayParkGetSeasonsOfTheirOwn() {
    live(date -> date.getMonthValue() == 9 || date.getMonthValue() == 10 ? 60 : 1);
    assertThat(forecast().usageL(LocalDate.of(2028, 9, 25))).isCloseTo(60, withinPercentage(25));
    assertThat(forecast().usageL(LocalDate.of(2028, 3, 1))).isLessThan(3);
    assertThat(forecast().basis().usage()).isEqualTo("own season");
    tickets.clear();
    live(date -> 20 - 15 * Math.cos((date.getDayOfYear() - 20) / 58.1));
    assertThat(forecast().usageL(LocalDate.of(2028, 7, 20))).isCloseTo(35, withinPercentage(15));
    assertThat(forecast().usageL(TODAY)).isLessThan(10);
  }

  @Test
  void recentFillsCountMoreButOneOddFillDoesNot() {
    live(date -> date.isBefore(TODAY.minusMonths(7)) ? 10 : 15);
    assertThat(forecast().usageL(TODAY)).isCloseTo(15, withinPercentage(10));
    tickets.clear();
    steadyUntil(60);
    fill(40, 950, true);
    assertThat(forecast().usageL(TODAY)).isCloseTo(10, withinPercentage(12));
  }

  @Test
  void partFillsAndTwoTicketsOnADayAreAddedUp() {
    steadyUntil(90);
    fill(60, 100, false);
    fill(30, 350, true);
    fill(30, 150, false);
    fill(10, 50, false);
    // Full 30 days ago; 300 l used since, and 50 l brought.
    assertThat(forecast().levelL()).isCloseTo(750, within(6.0));
    assertThat(forecast().usageL(TODAY)).isCloseTo(10, withinPercentage(2));
  }

  @Test
  void aReadingResetsTheLevelAndAWrongOneBetweenFillsDoesNoHarm() {
    steadyUntil(30);
    read(55, 40);
    read(105, 1000);
    assertThat(forecast().usageL(TODAY)).isCloseTo(10, withinPercentage(2));
    read(0, 640);
    assertThat(forecast().levelL()).isEqualTo(640);
    assertThat(forecast().basis().level()).isEqualTo("reading");
  }

  @Test
  void aMonitorsSpikeIsPassedOverAndAStuckOneIsNotBelieved() {
    steadyUntil(60);
    IntStream.rangeClosed(40, 59)
        .forEach(ago -> read(ago, ago == 50 ? 20 : ago == 45 ? 1000 : 400 + 10 * ago));
    assertThat(forecast().levelL()).isCloseTo(400, within(15.0));
    IntStream.range(0, 40).forEach(ago -> read(ago, 800));
    assertThat(forecast().levelL()).isCloseTo(400, within(30.0));
    assertThat(forecast().basis().note()).contains("stuck");
  }

  @Test
  void readingsAloneAreEnoughThoughTheTicketsAreMissing() {
    IntStream.range(0, 200).forEach(ago -> read(ago, 300 + 10 * ((ago + 20) % 60)));
    assertThat(forecast().levelL()).isEqualTo(500);
    assertThat(forecast().usageL(TODAY)).isCloseTo(10, withinPercentage(15));
  }

  @Test
  void anEmptyHouseIsFollowedButStillWatched() {
    steadyUntil(160);
    fill(110, 40, true);
    fill(60, 40, true);
    fill(10, 40, true);
    assertThat(forecast().usageL(TODAY)).isLessThan(2.5);
    assertThat(forecast().basis().note()).contains("may be empty");
    // At 0.8 l a day it would last for years.
    assertThat(forecast().dueDate().orElseThrow()).isBefore(TODAY.plusDays(300));
  }

  @Test
  void aStatedUsageIsTheWholeAnswerWithNoHistoryAndThePriorWithSome() {
    tank = tank.with(null, new Usage(7300, ""));
    fill(10, 500, true);
    // 20 l a day: 800 l now, 200 l after 30 days, and so below that on the 31st.
    assertThat(forecast().levelL()).isCloseTo(800, within(1e-6));
    assertThat(forecast().dueDate()).contains(TODAY.plusDays(30));
    assertThat(forecast().emptyDate()).contains(TODAY.plusDays(39));
    assertThat(forecast().basis().usage()).isEqualTo("stated");
    fill(45, 500, true);
    assertThat(forecast().usageL(TODAY)).isStrictlyBetween(500.0 / 35, 20.0);
  }

  @Test
  void aNewTankLeansOnTanksOfItsSize() {
    List<Customer> tanks = new ArrayList<>();
    for (int n = 0; n < 42; n++) {
      String id = "T" + n;
      double size = n % 2 == 0 ? 1000 : 4000;
      tanks.add(Customer.builder(id, tank.position(), new Tank(size, 100, 20)).build());
      // Small tanks use 10 l a day, and large ones 12. The last two have had one fill.
      IntStream.range(0, n < 40 ? 20 : 1)
          .forEach(
              fill ->
                  tickets.add(
                      new Delivery(
                          id, TODAY.minusDays(5 + 50L * fill), size == 1000 ? 500 : 600, true)));
    }
    List<TankForecast> all =
        Learning.tanks(region().toBuilder().customers(tanks).build(), TODAY, 0.95);
    assertThat(all.get(40).usageL(TODAY)).isCloseTo(10, withinPercentage(15));
    assertThat(all.get(41).usageL(TODAY)).isCloseTo(12, withinPercentage(20));
    assertThat(all.get(40).basis().usage()).isEqualTo("similar tanks");
    assertThat(all.get(40).dueDate().orElseThrow()).isBefore(all.get(0).dueDate().orElseThrow());
  }

  @Test
  void aTankSizeThatIsFarTooLargeDoesNotBlurWhatTheTicketsShow() {
    live(LearningTest::house);
    double usage = forecast().usageL(TODAY);
    tank = Customer.builder("A", tank.position(), new Tank(100_000, 100, 20)).build();
    assertThat(forecast().usageL(TODAY)).isCloseTo(usage, withinPercentage(2));
    assertThat(forecast().highL() - forecast().lowL()).isLessThan(150);
  }

  @Test
  void aHigherServiceLevelBringsTheDueDateForward() {
    Random random = new Random(1);
    IntStream.range(0, 20).forEach(n -> fill(20 + 50 * n, 400 + random.nextInt(200), true));
    List<LocalDate> due =
        Stream.of(0.999, 0.95, 0.5)
            .map(level -> Learning.tanks(region(), TODAY, level).get(0).dueDate().orElseThrow())
            .toList();
    assertThat(due).isSorted().doesNotHaveDuplicates();
    assertThat(due.get(2)).isBetween(TODAY.plusDays(52), TODAY.plusDays(68));
  }

  @Test
  void anOrderWithATicketIsOver() {
    Region region =
        new Scenario()
                .willCall("W", 5)
                .order("early", "W", -5, 4, 300)
                .order("open", "W", -1, 5, 300)
                .region()
                .toBuilder()
                .deliveries(List.of(new Delivery("W", Scenario.MONDAY.minusDays(2), 300, false)))
                .build();
    assertThat(Learning.apply(region, Scenario.MONDAY, 0.95).orders())
        .filteredOn(order -> !order.latest().isBefore(Scenario.MONDAY))
        .extracting(Order::id)
        .containsExactly("open");
  }

  @Test
  void willCallDemandFollowsPastOrders() {
    Scenario scenario = new Scenario().willCall("W", 5).tank("A", 5, 900, 10);
    // 700 l a week, and twice that in December.
    IntStream.rangeClosed(1, 104)
        .forEach(
            week ->
                scenario.order(
                    "O" + week,
                    "W",
                    -7 * week,
                    -7 * week + 5,
                    Scenario.MONDAY.minusWeeks(week).getMonthValue() == 12 ? 1400 : 700));
    WillCallDemand demand = new WillCallDemand(scenario.region(), Scenario.MONDAY);
    assertThat(demand.litresOn(LocalDate.of(2028, 5, 1))).isCloseTo(100, withinPercentage(15));
    assertThat(demand.litresOn(LocalDate.of(2027, 12, 1))).isBetween(160.0, 220.0);
    assertThat(
            new WillCallDemand(scenario.region(), Scenario.MONDAY.minusWeeks(100)).litresOn(TODAY))
        .isZero();
  }

  @Test
  void theQuickLogarithmsAgreeWithTheExactOnes() {
    for (double x = -30; x < 30; x += 0.037) {
      assertThat(Logs.exp(x)).isCloseTo(Math.exp(x), withinPercentage(1e-4));
      assertThat(Logs.ln(Math.exp(x))).isCloseTo(x, within(1e-6));
    }
  }

  @Test
  void theNormalsAreThoseOfTheLastTwentyYears() {
    List<Weather> century =
        TODAY
            .minusYears(100)
            .datesUntil(TODAY)
            .map(date -> new Weather(date, date.isBefore(TODAY.minusYears(20)) ? 5 : 8))
            .toList();
    assertThat(new Normals(century, 50).meanC(TODAY.toEpochDay())).isCloseTo(8, within(0.1));
  }
}
