package org.ullage.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ullage.files.RegionFiles;
import org.ullage.files.TableFiles;
import org.ullage.region.Reading;
import org.ullage.region.schema.Table;
import org.ullage.testing.Samples;

class MonitorExportsTest {
  private static final String CUSTOMERS =
      """
      id,name,lon,lat,tank_l,Monitor Serial,monitor_on
      1,Mill,-0.77,52.71,1000,0042,
      2,Farm,-0.77,52.72,1000,AB-7,2027-09-20
      3,Barn,-0.77,52.73,1000,No,
      """;

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  /** Each as "1 2027-10-01 40". */
  private List<String> read(String customers, String readings) throws IOException {
    Samples.region(folder, "customers.csv", customers, "readings.csv", readings);
    return RegionFiles.read(folder, warnings::add).readings().stream()
        .map(each -> each.customer() + " " + each.date() + " " + Math.round(each.level()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "monitor",
        "Serial Number",
        "SerialNumber",
        "Serial #",
        "S/N",
        "Device ID",
        "RTU ID"
      })
  void aSerialFindsItsTankInAnySpelling(String heading) throws IOException {
    assertThat(
            read(
                CUSTOMERS,
                heading + ",Reading Date,Level (%)\n42,2027-10-01,40\nab7,2027-10-01,50\n"))
        .containsExactly("1 2027-10-01 40", "2 2027-10-01 50");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aPortalsOwnIdsAndNamesAndItsUnheardMonitorsDoNotGetInTheWay() throws IOException {
    String export =
        """
        ID,Tank Name,Serial Number,Last Reading Date,Level %,Battery
        3,Barn,0099,,,
        2,Yard,0042,2027-10-01 06:10,40,Good
        4,Shed,0098,Never,0,Good
        1,Mill,AB-7,2027-10-02 06:12,50,Low
        """;

    assertThat(read(CUSTOMERS, export)).containsExactly("1 2027-10-01 40", "2 2027-10-02 50");
  }

  @Test
  void aRowThatCannotBePlacedIsLeftOutAndSaysWhy() throws IOException {
    String export =
        """
        Account No,Serial,date,level_pct
        ,77,2027-10-01,10
        ,AB-7,2027-09-19,20
        3,0042,2027-10-01,30
        3,88,2027-10-02,40
        1,,2027-10-03,50
        """;

    assertThat(read(CUSTOMERS, export)).containsExactly("3 2027-10-02 40", "1 2027-10-03 50");
    assertThat(String.join("\n", warnings))
        .contains(
            "no tank has the monitor \"77\"",
            "was not fitted to tank 2 until 2027-09-20",
            "is on tank 1, but the row is for 3");
  }

  @Test
  void aSerialOnTwoTanksServesNeitherUnlessTheRowSaysWhich() throws IOException {
    String export = "Account No,Serial,date,level_pct\n,42,2027-10-01,80\n3,42,2027-10-02,70\n";

    assertThat(read(CUSTOMERS.replace(",No,", ",42,"), export)).containsExactly("3 2027-10-02 70");
    assertThat(String.join("\n", warnings)).contains("is also on tank 1", "is on the tanks 1, 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Yes", "3.52E+14"})
  void whatIsNoSerialIsNotTakenForOne(String cell) throws IOException {
    Samples.region(folder, "customers.csv", CUSTOMERS.replace("0042", cell));

    assertThat(RegionFiles.read(folder, warnings::add).customers())
        .map(each -> each.monitor().serial())
        .containsExactly("", "AB-7", "");
    assertThat(warnings).anyMatch(each -> each.contains(cell) && each.contains("taken as blank"));
  }

  @Test
  void anExportCanBeShownByItself() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("export.csv"),
            "Serial,date,level_pct\n7,2027-10-02,40\n8,2027-10-02,50\n7,2027-10-01,41\n");

    assertThat(TableFiles.read(Table.READINGS, file, Map.of(), warnings::add).readings())
        .map(Reading::monitor)
        .containsExactly("7", "8", "7");
  }

  @Test
  void aRowNeedsACustomerOrAMonitor() {
    assertThatThrownBy(() -> read(CUSTOMERS, "date,level_pct\n2027-10-01,40\n"))
        .hasMessageContaining("has no column customer");
  }
}
