package org.ullage.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ullage.region.Region;
import org.ullage.region.Usage;
import org.ullage.region.schema.Table;

class KFactorCellsTest {
  private ExportFiles files;

  @BeforeEach
  void start(@TempDir Path folder) {
    files = new ExportFiles(folder);
  }

  /** 5 degree days (°F) are 2.778 (°C), and a US gallon is 3.785 l, or 0.833 imperial gallons. */
  @ParameterizedTest
  @CsvSource({
    "k_factor, 5",
    "K-Factor, 5.00",
    "KFactor, 5",
    "K, 5",
    "Winter K, 5",
    "K Factor (DD/gal), 5",
    "K Factor (gal/DD), 0.2",
    "Degree days per gallon, 5",
    "Gallons per degree day, 0.2",
    "k_degree_days_f_per_gal, 5",
    "K (DD/imp gal), 6.005",
    "K factor (DD/L), 0.7338",
    "Metric K factor, 0.7338",
    "K factor (L/HDD), 1.3627",
    "Litres per degree day, 1.3627",
    "k_l_per_degree_day_c, 1.3627"
  })
  void theHeadingTellsTheUnitAndWhichWayUpItIs(String heading, String cell) {
    assertThat(read(heading, cell)).isCloseTo(5, within(0.001));
    assertThat(files.said()).doesNotContain("K-factor", "not used");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "0.00", "n/a"})
  void zeroOrBlankIsNone(String cell) {
    assertThat(read("K Factor", cell)).isNull();
    assertThat(files.said()).doesNotContain("K-factor");
  }

  @ParameterizedTest
  @ValueSource(strings = {"999", "-4", "AUTO"})
  void whatIsNoKFactorIsNoneWithAWarning(String cell) {
    assertThat(read("K Factor", cell)).isNull();
    assertThat(files.said()).contains("is no K-factor");
  }

  @Test
  void gallonsADayAreNoKFactor() {
    assertThat(read("Gallons per day", "2.5")).isNull();
  }

  private @Nullable Double read(String heading, String cell) {
    Region region =
        files.table(Table.CUSTOMERS, "id,lon,lat,tank_gal," + heading + "|A,-73.1,44,500," + cell);
    return Usage.kFactorOf(region.customer("A").usage());
  }
}
