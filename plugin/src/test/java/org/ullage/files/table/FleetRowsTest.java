package org.ullage.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.DayOfWeek;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ullage.duty.HoursLaw;
import org.ullage.duty.Interval;
import org.ullage.region.BadInputException;
import org.ullage.region.Driver;
import org.ullage.region.Region;

class FleetRowsTest {
  private ExportFiles files;

  @BeforeEach
  void start(@TempDir Path folder) {
    files = new ExportFiles(folder);
  }

  @Test
  void aRosterIsReadUnderAnOfficesOwnHeadings() {
    Driver driver =
        files
            .region(
                "drivers.csv",
                "Employee No,Driver Name,Truck,Work Days,Shift Start,Shift End,limits|007,Night driver,T1,Sun-Thu,10:00 PM,6:00 AM,FMCSA")
            .drivers()
            .get(0);

    assertThat(driver.id()).isEqualTo("007");
    assertThat(driver.vehicles()).containsExactly("T1");
    assertThat(driver.days()).hasSize(5).doesNotContain(DayOfWeek.FRIDAY, DayOfWeek.SATURDAY);
    assertThat(driver.hours().interval()).isEqualTo(new Interval(22 * 60, 30 * 60));
    assertThat(driver.law()).isEqualTo(HoursLaw.US);
  }

  @Test
  void usageWithOneTimeARowIsByTheHour() {
    Region region =
        files.region(
            "stated_usage.csv",
            "customer,date,time,gallons|A,2027-10-04,22:00,10|A,2027-10-04,23:00,20");

    assertThat(region.statedUsage())
        .extracting(row -> row.hours().interval())
        .containsExactly(new Interval(22 * 60, 23 * 60), new Interval(23 * 60, 24 * 60));
    assertThat(region.statedUsage().get(1).litres()).isBetween(75.7, 75.8);
  }

  @Test
  void anUnknownTruckAndAnHourlyWageAreWarnedOf() {
    files.region("drivers.csv", "id,vehicles,wage|P,T7,28");

    assertThat(files.said()).contains("there is no truck \"T7\"", "divide it by 60");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "drivers # id,drive_h|P,540 # Write 9.5 for nine and a half",
        "drivers # id,limits|P,canada # limits",
        "drivers # id|P|P # Give each driver its own id",
        "opening_hours # customer,depot,opens,closes|A,D1,08:00,12:00 # Give each its own row",
        "opening_hours # customer,opens,closes|Z,08:00,12:00 # \"Z\"",
        "opening_hours # customer,until,opens|A,2027-10-04,08:00 # Give the first day in date",
        "opening_hours # customer,date,days|A,2027-10-04,Tue # does not have the weekday",
        "opening_hours # customer,opens,closes|A,08:00,12:00|A,08:00,16:00 # Remove one",
        "stated_usage # customer,start,end,litres|A,08:00,08:00,50 # Give the usage some time",
        "closures # date,driver|2027-10-04,P # \"P\""
      })
  void aBadRowIsRefusedWithItsPlaceAndItsFix(String table, String text, String advice) {
    assertThatThrownBy(() -> files.region(table + ".csv", text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(table + ".csv", advice);
  }
}
