package org.ullage.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.region.schema.Table;

class StoredMonitorsTest {
  private static final String EXPORT = "Serial Number,Reading Date,Level (%)\n";
  private static final String SEPTEMBER = EXPORT + "42,2027-09-28,80\n42,2027-09-29,79\n";

  private TestDesk desk;

  @BeforeEach
  void open(@TempDir Path home) throws IOException {
    desk = new TestDesk(home);
    desk.upload(
        false,
        "customers.csv",
        "id,lon,lat,tank_l,usage_l_yr,monitor\nA,5,52,1000,3650,0042\nB,5,52.1,1000,3650,\nC,5,52.2,1000,3650,77\n");
    desk.upload(false, "3576162.csv", SEPTEMBER);
  }

  @AfterEach
  void close() {
    desk.close();
  }

  /** Each as "A 09-28". */
  private List<String> readings() {
    desk.restart();
    return desk.state().stored().readings().stream()
        .map(each -> each.customer() + " " + each.date().toString().substring(5))
        .toList();
  }

  private List<String> silent() {
    return desk.state().monitors().silent().stream().map(each -> each.tank().id()).toList();
  }

  @Test
  void aProgramSendsBySerialAndTheClockTellsWhenItHasStopped() {
    String row = "monitor=42 date=2027-10-04T04:30 level_pct=75";
    assertThat(silent()).containsExactly("A", "C");

    Recording.Receipt receipt =
        desk.send(Table.READINGS, row, row, "monitor=9 date=2027-10-04 level_pct=5");

    assertThat(receipt.refused())
        .singleElement()
        .satisfies(
            refused -> assertThat(refused.key()).isEqualTo("9 2027-10-04"),
            refused -> assertThat(refused.text()).contains("no tank has the monitor"));
    assertThat(desk.send(Table.READINGS, row).revision()).isEqualTo(receipt.revision());
    assertThat(readings()).containsExactly("A 09-28", "A 09-29", "A 10-04");
    desk.at(3, 23);
    assertThat(silent()).containsExactly("C");
    desk.at(4, 0);
    assertThat(silent()).containsExactly("A", "C");
  }

  @Test
  void aMovedMonitorLeavesItsOldReadingsWithTheOldTank() throws IOException {
    assertThat(desk.send(Table.CUSTOMERS, "id=B monitor=0042").warnings())
        .anyMatch(remark -> remark.text().contains("is also on tank A"));
    assertThat(desk.send(Table.READINGS, "monitor=42 date=2027-10-03 level_pct=30").refused())
        .hasSize(1);
    desk.record(Table.CUSTOMERS, "id=A monitor=");
    String again = SEPTEMBER + "42,2027-10-03,30\n";

    assertThat(desk.upload(false, "readings.csv", again))
        .anyMatch(warning -> warning.contains("was on tank A on 2027-09-29"));
    desk.upload(false, "readings.csv", again);
    desk.record(Table.READINGS, "monitor=42 date=2027-09-29 level_pct=79");

    assertThat(readings()).containsExactly("A 09-28", "A 09-29", "B 10-03");
    assertThat(desk.send(Table.READINGS, "monitor=42 date=2027-10-01 level_pct=78").refused())
        .anyMatch(remark -> remark.text().contains("went from tank A to tank B"));
  }

  @Test
  void theDayOfFittingKeepsLateReadingsOfTheOldTankFromTheNewOne() throws IOException {
    desk.record(Table.CUSTOMERS, "id=A monitor=", "id=B monitor=42 monitor_on=2027-10-02");

    desk.upload(false, "readings.csv", SEPTEMBER + "42,2027-10-01,78\n42,2027-10-02,30\n");

    assertThat(readings()).containsExactly("A 09-28", "A 09-29", "B 10-02");
  }

  @Test
  void anEarlierDayOfFittingPutsRightASerialThatWasGivenToTheWrongTank() throws IOException {
    desk.record(Table.CUSTOMERS, "id=A monitor=", "id=B monitor=42 monitor_on=2027-01-01");

    desk.upload(false, "readings.csv", SEPTEMBER);

    assertThat(readings()).containsExactly("B 09-28", "B 09-29");
  }

  @Test
  void anExportOfEachMonitorsNewestReadingRemovesNoOlderOne() throws IOException {
    desk.upload(false, "readings.csv", "customer,date,level_pct\nA,2027-09-30,78\n");

    desk.upload(false, "readings.csv", EXPORT + "77,2027-08-01,60\n42,2027-10-03,75\n");

    assertThat(readings()).containsExactly("A 09-28", "A 09-29", "A 09-30", "A 10-03", "C 08-01");
  }
}
