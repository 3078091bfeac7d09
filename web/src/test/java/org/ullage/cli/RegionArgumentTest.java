package org.ullage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.region.Region;
import org.ullage.testing.Samples;
import org.ullage.testing.Ullage;

class RegionArgumentTest {
  @Test
  void todayIsThatOfTheRegionsZone() {
    // These two are 25 hours apart, so they never have the same date.
    assertThat(RegionArgument.today(in("Pacific/Pago_Pago")))
        .isBefore(RegionArgument.today(in("Pacific/Kiritimati")));
  }

  private static Region in(String zone) {
    return Region.builder().settings(Map.of("time-zone", zone)).build();
  }

  @Test
  void aForecastFlagsASilentMonitorByTheSettingThatItIsGiven(@TempDir Path folder)
      throws IOException {
    Samples.region(
        folder,
        "customers.csv",
        "id,lon,lat,tank_l,usage_l_yr,monitor\nA,-0.77,52.71,1200,2500,7\n",
        "readings.csv",
        "monitor,date,level_pct\n7,2027-09-29,50\n");

    Ullage.Run usual = Ullage.run("forecast", folder, "--date", "2027-10-04");
    Ullage.Run patient =
        Ullage.run("forecast", folder, "--date", "2027-10-04", "--set", "silent-days=5");

    assertThat(usual.err()).contains("Monitor 7 of customer A is silent");
    assertThat(usual.out()).endsWith(",silent,2027-09-29\n");
    assertThat(patient.err()).isEmpty();
    assertThat(patient.out()).endsWith(",reporting,2027-09-29\n");
  }
}
