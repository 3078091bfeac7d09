package org.ullage.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ullage.testing.Scenario.MONDAY;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.files.RegionFiles;
import org.ullage.forecast.Forecast;
import org.ullage.forecast.Learning;
import org.ullage.forecast.MonitorStatus;
import org.ullage.forecast.Monitors;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Order;
import org.ullage.region.Region;
import org.ullage.testing.Cases;
import org.ullage.testing.Samples;

class BackOfficeRegionTest {
  private static final Region PLAIN = Samples.read(Cases.small().folder());
  private static final Region REGION = new RegionGenerator(400, 2, 1).withBackOffice(PLAIN, MONDAY);

  @Test
  void aSmallRegionHasEveryKindOfCustomerAndTheSameTanks() {
    assertThat(REGION.customers())
        .anyMatch(each -> each.hold().isOpenEnded())
        .anyMatch(each -> each.hold().covers(MONDAY) && !each.hold().isOpenEnded())
        .anyMatch(each -> !each.site().isEmpty())
        .anyMatch(each -> each.calendar().isAgreed())
        .anyMatch(each -> each.stopMinutes() != null)
        .anyMatch(each -> each.minDropL() != null)
        .zipSatisfy(
            PLAIN.customers(),
            (one, plain) ->
                assertThat(Arrays.asList(one.position(), one.tank(), one.level()))
                    .containsExactly(plain.position(), plain.tank(), plain.level()));
    assertThat(REGION.customers())
        .filteredOn(each -> !Objects.equals(each.usage(), PLAIN.customer(each.id()).usage()))
        .isNotEmpty()
        .allSatisfy(
            each -> {
              assertThat(each.usage().goesByKFactor()).isTrue();
              assertThat(
                      Learning.apply(REGION, MONDAY, 0.5)
                          .customer(each.id())
                          .usage()
                          .litresPerYear())
                  .isCloseTo(
                      PLAIN.customer(each.id()).usage().litresPerYear(), withinPercentage(5));
            });
    assertThat(REGION.orders()).anyMatch(Order::isFill);
    assertThat(new Monitors(REGION, MONDAY).all())
        .hasSizeGreaterThan(5)
        .filteredOn(MonitorStatus::isSilent)
        .hasSize(1);
  }

  @Test
  void itReadsBackWithNoWarningThatThePlainOneLacks(@TempDir Path folder) {
    List<String> warnings = new ArrayList<>();
    RegionFiles.write(REGION, folder);

    Samples.assertSameTables(RegionFiles.read(folder, warnings::add), REGION);

    RegionFiles.read(Cases.small().folder(), warnings::remove);
    assertThat(warnings).isEmpty();
  }

  @Test
  void itsTicketsAndReadingsLeadToItsStatedLevels() {
    Forecast stated = Forecast.of(REGION);
    Map<String, List<Delivery>> tickets =
        REGION.deliveries().stream().collect(Collectors.groupingBy(Delivery::customer));
    assertThat(tickets).hasSizeGreaterThan(50);
    tickets.forEach(
        (id, own) -> {
          Customer tank = REGION.customer(id);
          Map<LocalDate, Double> mornings = new HashMap<>();
          double levelL = tank.tank().fillLimitL();
          for (LocalDate date : own.get(0).date().datesUntil(MONDAY.plusDays(1)).toList()) {
            mornings.put(date, levelL);
            levelL +=
                own.stream()
                        .skip(1)
                        .filter(each -> each.date().equals(date))
                        .mapToDouble(Delivery::litres)
                        .sum()
                    - stated.usageL(tank, date);
            assertThat(levelL).isBetween(0.15 * tank.tank().sizeL(), tank.tank().sizeL());
          }
          // The first fill left it within a day's usage of its limit.
          double slackL =
              1.01 * stated.usageL(tank, own.get(0).date()) + 0.005 * tank.tank().sizeL();
          assertThat(mornings.get(MONDAY)).isCloseTo(stated.levelL(tank, MONDAY), within(slackL));
          REGION.readings().stream()
              .filter(each -> each.customer().equals(id))
              .forEach(
                  each ->
                      assertThat(mornings.get(each.date()))
                          .isCloseTo(each.litres(tank.tank()), within(slackL)));
        });
  }
}
