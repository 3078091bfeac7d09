package org.ullage.http.desk;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.interactions.Actions;
import org.ullage.files.output.json.PlanJsonReader;
import org.ullage.plan.Shift;
import org.ullage.region.Customer;
import org.ullage.testing.Browser;
import org.ullage.testing.Cases;
import org.ullage.testing.Scenario;
import org.ullage.testing.Ullage;
import org.ullage.testing.WebClient;

/** The rest of the page, in a real browser. {@link MorningTest} has the usual morning. */
class DeskTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  @TempDir Path folder;

  private Ullage.Server serve() throws InterruptedException {
    return new Ullage.Server("serve", "--home", folder, "--now", Scenario.MONDAY.atTime(5, 0));
  }

  @Test
  void usersTextStaysTextInTheirUnitsAndABadMappingIsFixed() throws Exception {
    Path region = Cases.tiny().copyInto(folder);
    String customers =
        Files.readString(region.resolve("customers.csv"))
            .replaceAll("(?m)^(\\w),\\w,", "$1," + MARKUP + ",")
            .replace("tank_l", MARKUP)
            .replace("usage_l_yr\n", "usage_l_yr,address,phone,notes\n")
            .replaceAll(
                "(?m)(?<=\\d)$", ",\"1 Mill Lane\n<b>Ely</b>\",+31 20 555 0100,Dog! " + MARKUP);
    Files.writeString(
        region.resolve("customers.csv"),
        customers + MARKUP + ",Lost,5.1,52.1,1000,500,2027-10-04,100,,,\n");
    Files.writeString(region.resolve("settings.properties"), "units=us\n");
    try (Browser browser = new Browser();
        Ullage.Server server = serve();
        Stream<Path> files = Files.list(region)) {
      browser.driver.get(server.address);
      browser.reads("#upload", "ullage serve --osm");
      browser.upload(files.toArray(Path[]::new));
      browser.reads("#verdict", "has no column tank_l");
      browser.review("mapping");
      browser.choose("[data-key='customers.map.tank_l']", MARKUP);
      browser.click("#import");
      browser.plan("search");
      browser.reads("#risks li", "Lost: it is not in the table of distances");
      browser.reads("#figures", "Gallons per mi");
      browser.review("risk");
      browser.click("path.stop:last-of-type");
      browser.reads("#tank", MARKUP);
      browser.reads("#level", " gal");
      browser.reads(
          "#panel",
          "Address: 1 Mill Lane\n<b>Ely</b>\nPhone: +31 20 555 0100\nNotes: Dog! " + MARKUP);
      browser.review("tank-us");
      correctsOnlyThePhone(browser);
      browser.click("#order");
      browser.type("[name=litres]", "100");
      browser.type("[name=id]", MARKUP);
      browser.submit("The order is saved for " + MARKUP);
      assertThat(
              new WebClient(server.address)
                  .json("v1/regions/main/orders")
                  .at("/0/litres")
                  .asDouble())
          .isBetween(378.5, 378.6);
      for (String view : List.of("tanks", "orders", "deliveries")) {
        browser.tab(view);
        browser.reads("#page table", MARKUP);
        assertThat(browser.count("img[src=x]")).isZero();
      }
      browser.type("[data-key='amount B 1']", "290");
      browser.click("#save");
      browser.reads("#notice", "1 ticket saved");
      assertThat(
              new WebClient(server.address)
                  .json("v1/regions/main/deliveries")
                  .at("/0/litres")
                  .asDouble())
          .isBetween(1097.7, 1097.8);
      browser.review("deliveries-us");
      printsTheDetailsAsText(browser);
      showsAHoldInThePanelAndOnTheSheet(browser);

      assertThat(browser.errors()).isEmpty();

      browser.driver.executeScript("document.body.append(document.createElement('button'))");
      assertThat(browser.seriousFindings()).as("the check can fail").isNotEmpty();
    }
  }

  private static void correctsOnlyThePhone(Browser browser) {
    browser.click("#edit");
    assertThat(browser.value("[name=address]")).isEqualTo("1 Mill Lane\n<b>Ely</b>");
    browser.type("[name=phone]", "555 0199");
    browser.submit("is saved");
    browser.click("#corrections summary");
    browser.reads("#corrections", "Phone: +31 20 555 0100 \u2192 555 0199");
    assertThat(browser.find("#corrections").getText()).doesNotContain("Address", "Tank");
  }

  private static void showsAHoldInThePanelAndOnTheSheet(Browser browser) {
    browser.tab("");
    browser.click("path.stop:last-of-type");
    browser.click("#edit");
    browser.type("[name=hold]", "yes");
    browser.type("[name=hold_note]", MARKUP);
    browser.submit("is saved");
    browser.reads("#panel", "On hold. " + MARKUP);
    browser.review("hold");
    browser.click("#bar a[href*=sheets]");
    browser.reads("#page", "On hold: do not deliver");
  }

  private static void printsTheDetailsAsText(Browser browser) {
    browser.click("#bar a[href*=sheets]");
    browser.reads(".sheet", MARKUP);
    browser.driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
    browser.lacks("header");
    browser.reads(".sheet", "1 Mill Lane\n<b>Ely</b>\n+31 20 555 0100\nDog! " + MARKUP);
    browser.reads(".sheet", "555 0199");
    assertThat(browser.count("img[src=x], .sheet .detail b")).isZero();
    browser.driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
    browser.review("sheets-us");
  }

  @Test
  void aPlannerMendsTheRegionAndSeesWhatThatDoesToThePlan() throws Exception {
    Ullage.store(folder, Cases.small());
    try (Browser browser = new Browser();
        Ullage.Server server = serve()) {
      WebClient api = new WebClient(server.address);
      browser.driver.get(server.address);
      browser.plan("latest");
      Shift shift = PlanJsonReader.read(api.get("api/plans/1/plan.json").body()).shifts().get(0);
      Customer tank =
          Cases.small().region().customers().stream()
              .filter(Customer::isManaged)
              .findFirst()
              .orElseThrow();

      browser.driver.get(server.address + "?tank=" + tank.id());
      browser.click("#edit");
      browser.review("edit");
      new Actions(browser.driver)
          .clickAndHold(browser.find(".pin"))
          .moveByOffset(10, 0)
          .moveByOffset(30, 0)
          .release()
          .perform();
      browser.submit("is saved");
      browser.click("#reading");
      browser.type("[name=level_pct]", "140");
      browser.submit();
      browser.reads("dialog .alarm", "not between empty and the tank's size");
      browser.type("[name=level_pct]", "10");
      browser.submit();
      browser.reads("#level", "10%");
      browser.click("#order");
      browser.type("[name=litres]", "250");
      browser.submit();
      browser.reads("#notice", "The order is saved");
      JsonNode saved = api.json("api/regions/small/tank?id=" + tank.id());
      assertThat(saved.at("/row/lon").asDouble() - tank.position().lon()).isBetween(0.001, 0.003);
      assertThat(saved.at("/orders/0/litres").asText()).isEqualTo("250");

      addsATruckAndMarksOneOff(browser, shift);
      browser.tab("");
      browser.reads(".faults", "does not work that day");
      browser.click("#approve");
      browser.reads("#problems", "plan again");
      browser.plan("latest");
      assertThat(PlanJsonReader.read(api.get("api/plans/2/plan.json").body()).shifts())
          .noneMatch(
              each -> each.vehicle().equals(shift.vehicle()) && each.date().equals(shift.date()))
          .anyMatch(
              each -> each.stops().stream().anyMatch(stop -> stop.customer().equals(tank.id())));

      browser.tab("trucks");
      browser.reads("#page", MARKUP);
      browser.review("trucks-drivers");
      browser.tab("");

      browser.click("#plan");
      browser.type("[name='set.effort']", "1000");
      browser.submit();
      browser.click("#cancel");
      browser.reads("#notice", "Planning was cancelled.");
      assertThat(browser.errors()).as("the two refusals").hasSize(2);
    }
  }

  private static void addsATruckAndMarksOneOff(Browser browser, Shift shift) {
    browser.tab("fleet");
    browser.click("[data-key='add truck']");
    browser.type("[name=id]", "T9");
    browser.type("[name=capacity_l]", "9000");
    browser.submit();
    browser.reads("#fleet", "T9");
    browser.click("[data-key='add driver']");
    browser.type("[name=id]", "P1");
    browser.type("[name=name]", MARKUP);
    assertThat(browser.value("[name=limits]")).isEmpty();
    browser.choose("[name=limits]", "eu");
    browser.submit("The driver is saved");
    browser.reads("#fleet", MARKUP);
    browser.click("[data-key='Add hours']");
    browser.type("[name=driver]", "P1");
    browser.set("[name=date]", Scenario.WEEK.last().toString());
    browser.click("[name=closed]");
    browser.submit("It is saved");
    browser.reads("#fleet", "Driver P1");
    browser.click("[data-key=off]");
    browser.choose("[name=who]", "vehicle:" + shift.vehicle());
    browser.set("[name=date]", shift.date().toString());
    browser.submit();
    browser.reads("#fleet", "Truck " + shift.vehicle());
    browser.review("fleet-drivers");
  }

  @Test
  void twoPeopleCannotOverwriteEachOtherUnawaresAndAViewerOnlyLooks() throws Exception {
    Ullage.store(folder, Cases.tiny());
    Ullage.addUser("dispatch", "planner", "propane and butane", "--home", folder);
    Ullage.addUser("night", "planner", "propane at night", "--home", folder);
    Ullage.addUser("sales", "viewer", "butane and propane", "--home", folder);
    try (Browser browser = new Browser();
        Ullage.Server server = serve()) {
      browser.driver.get(server.address);
      browser.review("login");
      logIn(browser, "dispatch", "methane");
      browser.reads("form .alarm", "password is wrong");
      logIn(browser, "dispatch", "propane and butane");
      browser.plan("latest");
      browser.click("path.stop:last-of-type");
      browser.find("#lock");
      browser.inBackground(true);

      WebClient other = new WebClient(server.address).as("night", "propane at night");
      JsonNode shift = other.json("api/plans/1/plan.json").at("/shifts/0");
      Map<String, String> lock =
          Map.of(
              "kind",
              "lock",
              "customer",
              shift.at("/trips/0/stops/0/customer").asText(),
              "from",
              shift.path("date").asText());
      other.post("api/plans/1/changes", lock).expect(201);
      browser.click("#remove");
      browser.reads("#problems", "Someone else has changed the plan");
      browser.reads("#version", "Version 2");
      other.post("api/regions/tiny/working", Map.of("from", 1, "plan", 1)).expect(409);
      other.post("api/plans/1/approval", Map.of()).expect(409);
      assertThat(other.json("api/regions/tiny").path("versions").findValuesAsText("author"))
          .containsExactly("night", "dispatch");

      browser.click("#log-out");
      logIn(browser, "sales", "butane and propane");
      browser.find("#days");
      assertThat(browser.count("#plan, #approve, #undo, #panel button")).isZero();
      assertThat(browser.errors())
          .satisfiesExactly(
              line -> assertThat(line).contains("401"), line -> assertThat(line).contains("409"));
    }
  }

  private static void logIn(Browser browser, String name, String password) {
    browser.type("form [name=password]", password);
    browser.type("form [name=name]", name);
    browser.submit();
  }

  @Test
  void aRegionWithNoRoadsAndNoPlanIsNotCalledSafeAndItsDaysCanBeRecorded() throws Exception {
    Path region = Cases.tiny().copyInto(folder);
    try (Browser browser = new Browser();
        Ullage.Server server = serve()) {
      browser.driver.get(server.address);
      browser.find("#upload");
      browser.upload(
          Stream.of("customers", "depots", "vehicles")
              .map(name -> region.resolve(name + ".csv"))
              .toArray(Path[]::new));
      browser.click("#import");
      browser.reads("#risks", "The risks are not known");
      browser.reads("#at-risk", "Risks not known");
      browser.review("no-plan");

      browser.tab("deliveries");
      browser.reads("#recorded", "No plan was in force");
      browser.click("#other-day");
      browser.set("[name=date]", "2026-12-30");
      browser.submit();
      browser.reads("#page h2", "Wed 30 Dec 2026");
      browser.click("#add-ticket");
      browser.type("[name=customer]", "A");
      browser.type("[name=amount]", "900");
      browser.submit("The line is added");
      browser.click("#save");
      browser.reads("#recorded", "It has 1 ticket.");
      browser.review("no-plan-deliveries");

      browser.tab("settings");
      browser.click("#change");
      browser.type("[name=time-zone]", "Mars/Olympus");
      browser.type("[name=keep-versions-days]", "90");
      browser.submit();
      browser.reads("dialog .alarm", "time-zone");
      browser.type("[name=time-zone]", "America/New_York");
      browser.submit("The settings are saved.");
      browser.reads("#settings", "America/New_York");
      assertThat(
              new WebClient(server.address)
                  .json("v1/regions/main/settings")
                  .path("keep-versions-days")
                  .asText())
          .isEqualTo("90");
      browser.review("settings");
      assertThat(browser.errors()).singleElement().asString().contains("400");
    }
  }

  @Test
  void aCustomerIsErasedAndARegionDeletedOnlyOnceConfirmed() throws Exception {
    Path region = Cases.tiny().copyInto(folder);
    Path customers = region.resolve("customers.csv");
    Files.writeString(customers, Files.readString(customers).replace("B,B,", "B,Birch Dairy,"));
    Ullage.ok("import", region, "--name", "tiny", "--home", folder);
    try (Browser browser = new Browser();
        Ullage.Server server = serve()) {
      WebClient api = new WebClient(server.address);
      browser.driver.get(server.address);
      browser.plan("latest");
      browser.click("#bar a[href*=sheets]");
      browser.reads(".sheet", "Birch Dairy");
      browser.tab("settings");
      browser.click("#erase");
      browser.type("[name=customer]", "B");
      browser.type("[name=again]", "C");
      browser.submit();
      browser.reads("dialog .alarm", "nothing was erased");
      browser.review("erase");
      assertThat(api.json("v1/regions/tiny/customers")).hasSize(4);
      browser.type("[name=again]", "B");
      browser.submit("Customer B is erased, also from 1 plan.");
      browser.click("#bar a[href*=sheets]");
      browser.find(".sheet");
      assertThat(browser.find("#page").getText()).doesNotContain("Birch");

      browser.tab("settings");
      browser.click("#delete");
      browser.type("[name=name]", "small");
      browser.submit();
      browser.reads("dialog .alarm", "nothing was deleted");
      assertThat(browser.errors()).isEmpty();
      browser.type("[name=name]", "tiny");
      browser.submit();
      browser.find("#empty");
      assertThat(api.json("v1/regions")).isEmpty();
    }
  }

  @Test
  void theDemoShowsAPlannedWeekOfItsOwnRegion() throws Exception {
    try (Browser browser = new Browser();
        Ullage.Server server = new Ullage.Server("demo", "--home", folder)) {
      browser.driver.get(server.address);
      browser.reads("#running", "stops done at 10:0");
      browser.reads("#concerns", "The gate is locked");
      browser.review("demo-today");
      browser.driver.get(browser.find("[data-route] a[href^=driver]").getDomProperty("href"));
      browser.reads("#work", "Stop ");
      browser.driver.get(server.address + "&view=week");
      browser.reads("#risks", "it has no position yet");
      browser.reads("#unplaced", "3 customers");
      assertThat(
              new WebClient(server.address.replaceFirst("\\?.*", ""))
                  .json("v1/regions/demo/risks")
                  .findValuesAsText("cause"))
          .containsOnly("no-position", "not-delivered");
      assertThat(browser.count("path.stop")).isGreaterThan(100);
      assertThat(browser.count(".depot")).isEqualTo(3);
      browser.review("demo");
      new PlacingSteps(browser).placeTheDemosThree();
      showsWhatSetsTanksApart(browser, server.address);
      assertThat(browser.errors()).isEmpty();
    }
  }

  private static void showsWhatSetsTanksApart(Browser browser, String address) {
    browser.driver.get(address + "&view=week");
    browser.reads("#silent", "1 silent monitor");
    browser.click("#silent a");
    browser.reads("#monitor", "Monitor M400001: silent.");
    browser.reads("#panel .note", "the monitor is silent, and was last heard on");
    browser.review("silent");
    browser.driver.get(address + "&view=tanks&show=site");
    browser.review("sites");
    browser.click("#page td a");
    browser.reads("#site", "one stop with");
    browser.driver.get(address + "&view=tanks&show=calendar");
    browser.click("#page td a");
    browser.reads("#calendar", "give or take 3. The next fill is due on");
  }
}
