package org.ullage.http.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.interactions.Actions;
import org.ullage.files.RegionFiles;
import org.ullage.region.Depot;
import org.ullage.region.Region;
import org.ullage.testing.Browser;
import org.ullage.testing.RoadSketch;
import org.ullage.testing.Scenario;
import org.ullage.testing.Ullage;
import org.ullage.testing.WebClient;

/** On {@link RoadSketch#square}, with a private lane to B and a low bridge before C. */
class RoadsAtTheDeskTest {
  @TempDir Path home;

  private void store() throws IOException {
    Region region =
        new Scenario()
                .truck("T", 5000)
                .tank("A", 5, 300, 30)
                .tank("B", 6, 300, 30)
                .tank("C", 7, 300, 30)
                .region()
                .toBuilder()
                .depots(List.of(Depot.builder("D", Scenario.at(0.1, 0)).build()))
                .build();
    RegionFiles.write(region, home.resolve("north"));
    Path osm =
        RoadSketch.square("")
            .way("5,0 6.5,0", "highway=residential|access=private")
            .way("6.5,0 7,0", "highway=residential|maxheight=3.2")
            .write(home);
    Ullage.ok("import", home.resolve("north"), "--name", "north", "--osm", osm, "--home", home);
  }

  /** It runs through the middle of the map, level with the depot. */
  private static void clickTwiceOnTheShortCut(Browser browser) {
    Rectangle depot = browser.find(".depot span").getRect();
    Rectangle map = browser.find("#map").getRect();
    int down = depot.y + depot.height / 2 - map.y - map.height / 2;
    for (int left : List.of(120, 60)) {
      new Actions(browser.driver)
          .moveToElement(browser.find("#map"), -left, down)
          .click()
          .perform();
    }
  }

  @Test
  void aPlannerSeesWhatStopsATruckAndDrawsARuleThatThePlanThenKeeps() throws Exception {
    store();
    try (Browser browser = new Browser();
        Ullage.Server server =
            new Ullage.Server("serve", "--home", home, "--now", Scenario.MONDAY.atTime(5, 0))) {
      browser.driver.get(server.address);
      browser.plan("latest");
      browser.click("#approve");
      browser.reads("#risks", "a height limit (maxheight=3.2) on way 6");
      browser.find(".obstacle");
      assertThat(browser.values(".leaflet-control-attribution a", "href").toString())
          .contains("https://www.openstreetmap.org/copyright");

      browser.driver.get(server.address + "?tank=B");
      browser.reads(
          "#approach", "The way to it passes an access restriction (access=private) on way 5");
      browser.click("#approach button");
      browser.find(".obstacle.mild");
      browser.review("approach");

      browser.tab("fleet");
      browser.click("[data-key='truck T']");
      browser.type("[name=height_m]", "10 ft");
      browser.submit("The truck is saved");
      browser.reads("#fleet", "18 t, 3.05 m high");
      browser.driver.get(server.address + "?tank=C");
      browser.reads("#approach", "A truck can come from D");

      browser.driver.get(server.address + "?view=week");
      browser.click("#open-rules");
      browser.click("#draw");
      browser.submit();
      browser.reads("#panel .alarm", "Click the map");
      clickTwiceOnTheShortCut(browser);
      browser.type("[name=note]", "<b>Works</b>");
      browser.review("drawing");
      browser.submit("The rule is saved");
      browser.reads("#panel .card", "R1: Closed\n<b>Works</b>");
      assertThat(browser.values("path.road-rule", "d")).singleElement().asString().contains("L");
      browser.click("#panel > a");
      browser.reads(".faults", "now meets a closure (road rule R1) on way 2");
      browser.review("barred");

      browser.plan("latest");
      browser.click("#approve");
      browser.reads(".verdict", "No tank or order is at risk");
      assertThat(
              new WebClient(server.address)
                  .json("v1/regions/north/plans/current")
                  .at("/shifts/0/trips/0/stops/0/km")
                  .asDouble())
          .isGreaterThan(10);

      browser.click("#open-rules");
      browser.click("[data-key='remove R1']");
      browser.submit("It is removed");
      browser.lacks("path.road-rule");
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void aTileProviderIsCreditedBesideOpenStreetMap() throws Exception {
    store();
    try (Ullage.Server server =
        new Ullage.Server(
            "serve",
            "--home",
            home,
            "--tiles",
            "https://{s}.tiles.example/{z}/{x}/{y}.png",
            "--tiles-attribution",
            "Example Maps")) {
      assertThat(
              new WebClient(server.address)
                  .json("api/regions/north")
                  .at("/tiles/credits/0")
                  .toString())
          .isEqualTo("{\"text\":\"Example Maps\",\"link\":\"https://tiles.example\"}");
    }
    assertThat(
            Ullage.refused(
                "serve",
                "--home",
                home,
                "--tiles",
                "https://tiles.example/{z}/{x}/{y}.png",
                "--tiles-attribution-link",
                "javascript:1"))
        .contains("not the address of a page");
  }
}
