package org.ullage.http.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.print.PrintOptions;
import org.ullage.files.output.json.PlanJsonReader;
import org.ullage.plan.Plan;
import org.ullage.plan.Reason;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.plan.Totals;
import org.ullage.region.Access;
import org.ullage.region.Region;
import org.ullage.testing.Browser;
import org.ullage.testing.Cases;
import org.ullage.testing.Postgis;
import org.ullage.testing.Samples;
import org.ullage.testing.Scenario;
import org.ullage.testing.Ullage;
import org.ullage.testing.WebClient;
import org.ullage.testing.WrittenPlans;

/**
 * A new user's first morning at the desk, in a real browser, on PostGIS. The levels are of the day
 * after the clock's, so that whole day can be recorded.
 */
class MorningTest {
  @TempDir Path folder;
  private final Region tables = Cases.medium().region();
  private Browser browser;
  private WebClient api;

  private JsonNode region() {
    return api.json("api/regions/north");
  }

  private String workingDocument() {
    return api.get("api/plans/" + region().path("working").asLong() + "/plan.json").body();
  }

  private Plan working() {
    return PlanJsonReader.read(workingDocument());
  }

  private static List<String> visits(Plan plan, Predicate<Shift> filter) {
    return plan.shifts().stream()
        .filter(filter)
        .flatMap(shift -> shift.stops().stream().map(stop -> shift.date() + " " + stop.customer()))
        .toList();
  }

  @Test
  void fromAShapefileToTomorrowsPlan() throws Exception {
    try (Browser opened = new Browser();
        Ullage.Server server =
            new Ullage.Server(
                "serve",
                "--now",
                Scenario.MONDAY.minusDays(1),
                "--osm",
                Cases.medium().osm(),
                "--db",
                Postgis.newDatabase(),
                "--home",
                Cases.home())) {
      browser = opened;
      api = new WebClient(server.address);
      browser.driver.get(server.address);
      uploads();
      plansAndFilters();
      String moved = movesAndLocksAStop();
      browser.plan("search");
      assertThat(visits(working(), shift -> true))
          .as("the locked stop, after planning again")
          .contains(moved);
      Plan approved = approvesAndPrints();
      looksAtTheOtherViews();
      recordsDeliveriesAndPlansTheNextDay(approved);
      assertThat(browser.errors()).isEmpty();
    }
  }

  private void uploads() throws Exception {
    assertThat(browser.find("#empty").getText()).isEqualTo("Start with your customers");
    browser.review("start");
    browser.type("[name=region]", "north");
    browser.upload(Samples.zippedShapefile(Cases.medium(), folder));
    browser.reads("#verdict", "is not a known profile");
    assertThat(browser.value("[data-key='customers.map.tank_l']")).isEqualTo("TANK_L");
    browser.upload(
        Stream.of("depots", "vehicles", "profiles", "orders")
            .map(name -> Cases.medium().folder().resolve(name + ".csv"))
            .toArray(Path[]::new));
    browser.reads("#verdict", "customers: 1,200 added");
    browser.find("#upload .dots canvas");
    browser.review("import");
    browser.click("#import");
    browser.reads(".steps", "1,200 customers");
    browser.review("unplanned");
  }

  private void plansAndFilters() {
    browser.plan("search");
    Plan plan = working();
    assertThat(browser.count("path.stop"))
        .isEqualTo(visits(plan, shift -> true).size())
        .isGreaterThan(50);
    assertThat(List.of(browser.count("path.cluster"), browser.count("path.seed")))
        .containsOnly(plan.clusters().size());
    assertThat(browser.values("path.stop", "fill")).as("a colour a day").hasSize(6);
    assertThat(browser.values("path.route", "d"))
        .as("routes that bend with the roads")
        .anyMatch(line -> line.toString().split("L", -1).length > 60);
    assertThat(browser.find("#figures").getText())
        .contains("Search Weekday zones")
        .containsPattern("Litres per km \\d+ \\d+");
    assertThat(browser.find("img.leaflet-tile-loaded").getDomAttribute("src"))
        .startsWith("tiles/north/");
    browser.review("week");

    Shift first = plan.shifts().get(0);
    browser.click("[data-cell='" + first.date() + "/" + first.depot() + "']");
    browser.driver.navigate().refresh();
    browser.find("#stops table");
    assertThat(
            List.of(
                browser.count("path.stop"),
                browser.count(".stop-number"),
                browser.count("#stops tbody tr")))
        .containsOnly(
            visits(
                    plan,
                    shift ->
                        shift.date().equals(first.date()) && shift.depot().equals(first.depot()))
                .size());
    browser.review("day");
  }

  /** Opens a may-go tank by keyboard, from the search. Returns its new visit. */
  private String movesAndLocksAStop() throws IOException {
    Plan before = working();
    String customer =
        Scenario.stops(before).stream()
            .filter(
                stop ->
                    stop.reason() == Reason.MAY_GO
                        && tables.customer(stop.customer()).access().equals(Access.ANY))
            .findFirst()
            .orElseThrow()
            .customer();
    browser.type("#query", customer);
    browser.reads("#page h2", "1 tank");
    browser.find("#page td a").sendKeys(Keys.ENTER);
    browser.reads("#why", "It could wait until");
    browser.find("#panel .uplot canvas");
    browser.review("tank");

    WebElement move = browser.find("#days button.safe");
    String day = move.getDomAttribute("data-to");
    double price =
        Double.parseDouble(
            move.findElement(By.xpath("../preceding-sibling::td[1]"))
                .getText()
                .replace('\u2212', '-')
                .replaceAll("[€,]", ""));
    move.click();
    browser.reads("#notice", "The stop is now on");
    assertThat(
            Totals.of(working().shifts(), before.rules()).cost()
                - Totals.of(before.shifts(), before.rules()).cost())
        .isCloseTo(price, within(0.51));
    browser.click("#remove");
    browser.reads("#panel", "Not in this plan");
    browser.click("#undo");
    browser.click("#lock");
    browser.reads("#stop", "Locked");
    assertThat(working().locks())
        .extracting(lock -> lock.date() + " " + lock.customer())
        .containsExactly(day + " " + customer);
    assertThat(WrittenPlans.checked(tables, workingDocument()).atRisk()).isEmpty();
    return day + " " + customer;
  }

  private Plan approvesAndPrints() throws IOException {
    browser.click("#approve");
    browser.reads("#bar", "Approved");
    assertThat(region().path("current")).isEqualTo(region().path("working"));
    Plan plan = WrittenPlans.checked(tables, workingDocument());
    browser.click("#bar a[href*=sheets]");
    browser.click(".choices a");
    browser.click("a[data-key*='\"depot\":\"\"']");
    browser.reads("#page h2", plan.shifts().size() + " sheets");
    assertThat(browser.count(".sheet tbody tr:has(td)")).isEqualTo(Scenario.stops(plan).size());
    browser.review("sheets");
    String pdf =
        new String(
            Base64.getDecoder().decode(browser.driver.print(new PrintOptions()).getContent()),
            StandardCharsets.ISO_8859_1);
    assertThat(Pattern.compile("/Type /Page\\b").matcher(pdf).results().count())
        .as("a page or two for each shift")
        .isBetween((long) plan.shifts().size(), 2L * plan.shifts().size());
    return plan;
  }

  private void looksAtTheOtherViews() {
    browser.tab("trucks");
    browser.find("#timeline");
    assertThat(browser.count(".track .unloading")).isEqualTo(Scenario.stops(working()).size());
    browser.review("trucks");
    browser.tab("tanks");
    browser.reads("#page h2", "1,200 tanks");
    browser.review("tanks");
    browser.tab("year");
    browser.find("#year canvas");
    browser.review("year");
    browser.tab("fleet");
    browser.find("#fleet");
    browser.review("fleet");
    browser.tab("versions");
    browser.reads("#page", "Locked ");
    browser.review("versions");
    browser.click("#page .heading a");
    browser.find("#compare .pair > :nth-child(2) path.route");
    browser.review("compare");
  }

  private void recordsDeliveriesAndPlansTheNextDay(Plan approved) {
    LocalDate monday = approved.horizon().start();
    List<Stop> planned =
        approved.shifts().stream()
            .filter(shift -> shift.date().equals(monday))
            .flatMap(shift -> shift.stops().stream())
            .toList();
    String filled =
        planned.stream().filter(stop -> stop.order() == null).findFirst().orElseThrow().customer();
    String amount =
        String.valueOf(
            Math.round(
                    planned.stream()
                        .filter(stop -> stop.customer().equals(filled))
                        .findFirst()
                        .orElseThrow()
                        .litres())
                - 7);
    browser.tab("orders");
    browser.reads("#orders", "Planned");
    browser.review("orders");
    browser.tab("deliveries");
    browser.type("[data-key='amount " + filled + " 1']", amount);
    browser.click("#as-planned");
    browser.click("#save");
    browser.reads("#recorded", planned.size() + " of " + planned.size() + " stops");
    browser.review("deliveries");
    JsonNode tank = api.json("api/regions/north/tank?id=" + filled);
    assertThat(tank.at("/deliveries/0/litres").asText()).isEqualTo(amount);
    assertThat(tank.at("/forecast/levelL").asDouble())
        .isEqualTo(tank.path("fillLimitL").asDouble());

    browser.click("#plan-next");
    browser.review("plan");
    browser.submitPlan();
    Plan next = working();
    assertThat(next.horizon().start()).isEqualTo(monday.plusDays(1));
    assertThat(next.atRisk()).isEmpty();
    assertThat(Scenario.stops(next))
        .extracting(Stop::order)
        .doesNotContainAnyElementsOf(
            Stream.concat(
                    planned.stream().map(Stop::order).filter(Objects::nonNull), Stream.of("none"))
                .toList());
    List<String> promised = visits(approved, shift -> shift.date().isAfter(monday));
    assertThat(visits(next, shift -> true))
        .filteredOn(promised::contains)
        .hasSizeGreaterThan(promised.size() * 9 / 10);
    assertThat(region().path("current"))
        .as("a draft does not replace the approved plan")
        .isNotEqualTo(region().path("working"));
  }
}
