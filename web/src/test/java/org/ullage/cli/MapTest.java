package org.ullage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.files.output.PlanJsonReader;
import org.ullage.plan.Plan;
import org.ullage.plan.PlanCheck;
import org.ullage.plan.Shift;
import org.ullage.store.Store;
import org.ullage.testing.Cases;
import org.ullage.testing.Needs;
import org.ullage.testing.Postgis;

class MapTest {
  @TempDir Path folder;

  private static Plan currentPlan(String database, String region) {
    try (Store store = Store.postgis(database)) {
      return PlanJsonReader.read(
          store
              .plans()
              .find(store.regions().find(region).orElseThrow().currentPlan())
              .orElseThrow()
              .document());
    }
  }

  private static int stops(Plan plan, Predicate<Shift> filter) {
    return plan.shifts().stream().filter(filter).mapToInt(shift -> shift.stops().size()).sum();
  }

  private static void planFromThePage(Browser browser, String method) {
    browser.choose("#method", method);
    browser.driver.executeScript("document.getElementById('start').value = '2027-10-04'");
    browser.find("#plan").click();
    browser.find("#week");
  }

  @Test
  void theIsleOfManFromAShapefileInPostgisIsPlannedShownAndFiltered() throws Exception {
    Path region = Ullage.copyOf("isle-of-man", folder);
    Files.delete(region.resolve("customers.csv"));
    Files.copy(Needs.shared("gis/isle-of-man-customers-bng.zip"), region.resolve("customers.zip"));
    String database = Postgis.newDatabase();
    Ullage.ok(
        "import",
        region,
        "--name",
        "man",
        "--osm",
        Cases.osm("isle-of-man"),
        "--db",
        database,
        "--home",
        Cases.home());

    try (Browser browser = new Browser();
        Ullage.Server server =
            new Ullage.Server("serve", "--db", database, "--home", Cases.home())) {
      browser.driver.get(server.address);
      assertThat(browser.find("#unplanned").getText())
          .isEqualTo("1,200 customers, and no plan yet.");
      planFromThePage(browser, "clusters");
      Plan plan = currentPlan(database, "man");

      assertThat(PlanCheck.faults(Cases.region("isle-of-man"), plan)).isEmpty();
      assertThat(browser.count("path.stop"))
          .isEqualTo(stops(plan, shift -> true))
          .isGreaterThan(50);
      assertThat(List.of(browser.count("path.cluster"), browser.count("path.seed")))
          .containsOnly(plan.clusters().size());
      assertThat(browser.values("path.stop", "fill")).as("a colour a day").hasSize(6);
      assertThat(browser.values("path.route", "d"))
          .as("routes that bend with the roads")
          .anyMatch(line -> line.toString().split("L", -1).length > 60);
      assertThat(browser.find("#figures").getText())
          .contains("clusters latest")
          .containsPattern("Litres per km \\d+ \\d+");
      assertThat(browser.find(".leaflet-tile-loaded").getDomAttribute("src"))
          .startsWith("tiles/man/");

      browser.find("[data-day='2027-10-05']").click();
      assertThat(browser.count("path.stop"))
          .isEqualTo(stops(plan, shift -> shift.date().getDayOfMonth() == 5));
      assertThat(browser.values("path.stop", "fill")).hasSize(1);
      browser.find("[data-day='']").click();
      browser.choose("#depot", "D2");
      browser.driver.navigate().refresh();
      browser.find("#week");
      assertThat(browser.count("path.stop"))
          .isEqualTo(stops(plan, shift -> shift.depot().equals("D2")))
          .isLessThan(stops(plan, shift -> true));
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void anEmptyServerSaysWhatToDoAndUsersTextStaysTextInTheirUnits() throws Exception {
    String markup = "<img src=x onerror=alert(1)>";
    Path region = Ullage.copyOf("bell", folder);
    String customers =
        Files.readString(region.resolve("customers.csv"))
            .replaceAll("(?m)^(\\w),\\w,", "$1," + markup + ",");
    Files.writeString(
        region.resolve("customers.csv"),
        customers + markup + ",Lost,0.1,52.1,1000,85,20,500,2027-10-04,100\n");
    Files.writeString(region.resolve("settings.properties"), "units=us\n");

    try (Browser browser = new Browser();
        Ullage.Server server = new Ullage.Server("serve", "--home", folder)) {
      browser.driver.get(server.address);
      assertThat(browser.find("#empty").getText()).contains("ullage import");
      Ullage.ok("import", region, "--name", "bell", "--home", folder);
      browser.driver.navigate().refresh();
      planFromThePage(browser, "search");
      browser.find("path.stop:last-of-type").click();

      assertThat(browser.find("#risks li").getText())
          .isEqualTo(markup + " it is not in the table of distances");
      assertThat(browser.find(".leaflet-popup-content").getText()).contains(markup, " gal");
      assertThat(browser.find("#figures").getText()).contains("Gallons per mi");
      assertThat(browser.count("img[src=x]")).isZero();
      assertThat(browser.errors()).isEmpty();
    }
  }

  private static void logIn(Browser browser, String name, String password) {
    browser.find("#name").clear();
    browser.find("#name").sendKeys(name);
    browser.find("#password").clear();
    browser.find("#password").sendKeys(password + "\n");
  }

  @Test
  void whereThereAreUsersThePageAsksWhoIsThereAndOnlyAPlannerMayPlan() throws Exception {
    Ullage.store(folder, "bell");
    Ullage.addUser("dispatch", "planner", "propane and butane", "--home", folder);
    Ullage.addUser("sales", "viewer", "butane and propane", "--home", folder);

    try (Browser browser = new Browser();
        Ullage.Server server = new Ullage.Server("serve", "--home", folder)) {
      browser.driver.get(server.address);
      logIn(browser, "dispatch", "methane");
      assertThat(browser.find("#problems").getText()).contains("password is wrong");
      logIn(browser, "dispatch", "propane and butane");
      planFromThePage(browser, "latest");
      browser.find("#log-out").click();
      logIn(browser, "sales", "butane and propane");
      browser.find("#week");

      assertThat(browser.count("path.stop")).isPositive();
      assertThat(browser.count("#planning[hidden]")).isOne();
      assertThat(browser.errors()).singleElement().asString().contains("401");
    }
  }

  @Test
  void theDemoShowsAPlannedWeekOfItsOwnRegion() throws Exception {
    try (Browser browser = new Browser();
        Ullage.Server server = new Ullage.Server("demo", "--home", folder)) {
      browser.driver.get(server.address);

      assertThat(browser.find("#risks").getText()).isEqualTo("No tank or order is at risk.");
      assertThat(browser.count("path.stop")).isGreaterThan(100);
      assertThat(browser.count(".depot")).isEqualTo(3);
      assertThat(browser.errors()).isEmpty();
    }
  }
}
