package org.ullage.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ullage.testing.Scenario.MONDAY;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.region.TimeOfDay;
import org.ullage.testing.Scenario;

/** The tank may be filled to 1,000 l. Its ticket of 300 l has no time. */
class DayOrderTest {
  @ParameterizedTest
  @CsvSource({
    // Filled, the reading of 05:00 if any, the hour and the level of the other, the right level.
    "false,    , 16, 500,  500",
    "false,    ,  6, 500,  800",
    "false, 210,  9, 500,  500",
    "false, 510, 16, 500,  800",
    "true,     , 16, 690, 1000",
    "true,     ,  9, 960,  960",
    "true,     , 16, 100,  100",
    "true,     ,  6, 100, 1000",
    "true,  110, 16, 100, 1000",
    "true,  110, 10, 400,  400"
  })
  void theLevelsOrElseTheHourTellWhichCameFirst(
      boolean filled, @Nullable Double earlyL, int hour, double readL, double levelL) {
    List<Reading> readings = new ArrayList<>();
    readings.add(new Reading("A", MONDAY, readL, false, TimeOfDay.of(hour, 0)));
    if (earlyL != null) {
      readings.add(new Reading("A", MONDAY, earlyL, false, TimeOfDay.of(5, 0)));
    }
    Region region = new Scenario().tank("A", 5, 0, 10).region();
    Customer tank = region.customer("A");
    Region recorded =
        region.toBuilder()
            .customers(List.of(tank.with(null, tank.usage())))
            .deliveries(List.of(new Delivery("A", MONDAY, 300, filled)))
            .readings(readings)
            .build();
    assertThat(Learning.tanks(recorded, MONDAY, 0.9).get(0).levelL()).isEqualTo(levelL);
  }
}
