package org.ullage.http.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.files.output.json.PlanJsonReader;
import org.ullage.plan.Plan;
import org.ullage.plan.Stop;
import org.ullage.region.Position;
import org.ullage.testing.Browser;
import org.ullage.testing.Cases;
import org.ullage.testing.Scenario;
import org.ullage.testing.Ullage;
import org.ullage.testing.WebClient;

/** From a back office's own exports to a plan, in a real browser, with no file edited. */
class BackOfficeTest {
  private static final LocalDate TODAY = Scenario.MONDAY;
  private static final DateTimeFormatter US = DateTimeFormatter.ofPattern("MM/dd/yyyy");
  private static final int ACCOUNTS = 20;

  @TempDir Path folder;

  @Test
  void aCustomerListTicketsAndANoaaDownloadBecomeAPlan() throws Exception {
    try (Browser browser = new Browser();
        Ullage.Server server =
            new Ullage.Server(
                "serve",
                "--now",
                TODAY.atTime(5, 0),
                "--osm",
                Cases.small().osm(),
                "--addresses",
                addressPoints(),
                "--home",
                folder)) {
      browser.driver.get(server.address);
      browser.find("#upload");
      browser.upload(customerList(), tickets(), noaaDownload());
      browser.reads("#verdict", "customers: 21 added");
      assertThat(browser.find("#verdict").getText())
          .contains(
              "deliveries: 168 added",
              "weather: 400 added",
              "read as gallons",
              "read as °F",
              "\"Tank rent\"");
      browser.reads("#effects", "Tanks due within 7 days");
      browser.review("exports");
      browser.click("#import");
      browser.reads(".steps", "21 customers");
      typesInTheFleet(browser);
      browser.click("#unplaced a");
      browser.reads("#placing", "21 customers to place");
      browser.review("list-to-place");
      browser.click("#confirm-sure");
      browser.submit("21 are placed");
      browser.click("#panel > a");
      browser.plan("search");

      WebClient api = new WebClient(server.address);
      Plan plan = PlanJsonReader.read(api.get("v1/regions/main/plans/current").body());
      List<Stop> stops = plan.shifts().stream().flatMap(shift -> shift.stops().stream()).toList();
      // Each tank takes 300 gallons every 40 days. 1000's were filled 40 days ago, and 1019's 2.
      assertThat(stops)
          .extracting(Stop::customer)
          .contains("1000-1", "1000-2", "1001")
          .doesNotContain("1019");
      assertThat(
              stops.stream()
                  .filter(stop -> stop.customer().equals("1001"))
                  .findFirst()
                  .orElseThrow()
                  .litres())
          .isBetween(950.0, 1400.0);

      browser.tab("import");
      browser.find("#upload");
      browser.upload(
          Files.writeString(
              folder.resolve("today.csv"),
              "Acct #,Delivery Date,Gallons\n1001," + TODAY + ",290\n"));
      browser.reads("#effects", "1001 (House 1) is due on");
      assertThat(browser.errors()).isEmpty();
    }
  }

  private static void typesInTheFleet(Browser browser) {
    Position depot = Cases.small().region().depots().get(0).position();
    browser.tab("fleet");
    browser.click("[data-key='add depot']");
    browser.type("[name=id]", "Yard");
    browser.type("[name=lon]", String.valueOf(depot.lon()));
    browser.type("[name=lat]", String.valueOf(depot.lat()));
    browser.submit();
    browser.reads("#fleet", "Yard");
    browser.click("[data-key='add truck']");
    browser.type("[name=id]", "T1");
    browser.type("[name=capacity_l]", "11000");
    browser.submit();
    browser.reads("#fleet", "T1");
    browser.tab("");
  }

  /** The county's, which the operator gives the server. */
  private Path addressPoints() throws IOException {
    List<String> lines = new ArrayList<>(List.of("LON,LAT,NUMBER,STREET,CITY,REGION,POSTCODE"));
    for (int n = 0; n < ACCOUNTS; n++) {
      Position at = Cases.small().region().customers().get(n).position();
      lines.add("%s,%s,%d,North Main Street,Hill,VT,05701".formatted(at.lon(), at.lat(), n + 1));
    }
    return Files.write(folder.resolve("county.csv"), lines);
  }

  /** It has addresses and no positions. The first account has two tanks. */
  private Path customerList() throws IOException {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Customer List",
                "",
                "Acct #,Customer Name,Tank #,Tank Size (gal),Delivery Type,Service Address,City,State,Zip,Balance"));
    for (int n = 0; n < ACCOUNTS; n++) {
      for (int tank = 1; tank <= tanksOf(n); tank++) {
        lines.add(
            "%d,House %d,%d,500,Automatic,%d N MAIN ST,HILL,VT,5701,$0.00"
                .formatted(1000 + n, n, tank, n + 1));
      }
    }
    return Files.write(folder.resolve("CustList_1004.csv"), lines);
  }

  private Path tickets() throws IOException {
    List<String> lines = new ArrayList<>(List.of("ID,Acct #,Tank #,Invoice Date,Item,Qty,Amount"));
    for (int n = 0; n < ACCOUNTS; n++) {
      for (int fill = 8; fill > 0; fill--) {
        for (int tank = 1; tank <= tanksOf(n); tank++) {
          lines.add(
              "%d,%d,%d,%s,Propane,300.0,840.00"
                  .formatted(
                      lines.size(),
                      1000 + n,
                      tank,
                      US.format(TODAY.minusDays(40L * fill - 2L * n))));
        }
      }
      lines.add(
          "%d,%d,1,%s,Tank rent,1,60.00"
              .formatted(lines.size(), 1000 + n, US.format(TODAY.minusDays(1))));
    }
    lines.add("Total,,,,,\"50,420.0\",");
    return Files.write(folder.resolve("SalesDetail.csv"), lines);
  }

  private Path noaaDownload() throws IOException {
    List<String> lines = new ArrayList<>(List.of("STATION,NAME,DATE,PRCP,TAVG,TMAX,TMIN"));
    for (int ago = 400; ago > 0; ago--) {
      LocalDate date = TODAY.minusDays(ago);
      long mean = Math.round(46 - 26 * Math.cos(2 * Math.PI * (date.getDayOfYear() - 20) / 365));
      lines.add("USC00000001,\"HILL, VT US\",%s,0.00,,%d,%d".formatted(date, mean + 9, mean - 9));
    }
    return Files.write(folder.resolve("3576162.csv"), lines);
  }

  private static int tanksOf(int account) {
    return account == 0 ? 2 : 1;
  }
}
