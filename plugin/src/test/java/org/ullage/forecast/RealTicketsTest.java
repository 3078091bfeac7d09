package org.ullage.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ullage.files.RegionFiles;
import org.ullage.region.Region;
import org.ullage.testing.Reference;
import org.ullage.testing.ReferenceData;
import org.ullage.testing.Scenario;

/** The backtests on real tickets that docs/figures.md quotes. */
class RealTicketsTest {
  @Reference
  @ParameterizedTest
  @CsvSource({"truro, 1892, 0.18", "boston-homes, 43, 0.09"})
  void theForecastBeatsThePlainRuleAndItsIntervalsHoldNineInTen(
      String name, int fills, double mostError, ReferenceData data) {
    Region region = RegionFiles.read(data.file("tickets/" + name), warning -> {});
    Backtest.Score score =
        new Backtest(region, LocalDate.MIN, Scenario.MONDAY).score().orElseThrow();
    assertThat(score.fills()).isEqualTo(fills);
    assertThat(score.error()).isLessThanOrEqualTo(mostError).isLessThan(0.8 * score.plainError());
    assertThat(score.held()).isBetween(0.85, 0.95);
  }
}
