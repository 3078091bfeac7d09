package org.ullage.http.desk;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openqa.selenium.By;
import org.ullage.testing.BenchArguments;
import org.ullage.testing.Browser;
import org.ullage.testing.Case;
import org.ullage.testing.Cases;
import org.ullage.testing.Scenario;
import org.ullage.testing.Ullage;
import org.ullage.testing.WebClient;

/** {@code plugin/bench desk}: the page in a real browser, on one region and on a large one. */
final class DeskBench {

  /** Drags the map about for 300 frames, and gives the milliseconds of each. */
  private static final String PAN =
      """
      const done = arguments[0], map = document.getElementById('map'), frames = [];
      const send = (target, type, n) => target.dispatchEvent(new MouseEvent(type, {bubbles: true,
          buttons: 1, clientX: 900 + 300 * Math.sin(n / 20), clientY: 450 + 200 * Math.cos(n / 31)}));
      let last = 0;
      const frame = (now) => {
        const n = frames.length;
        if (n % 60 === 0) { send(map, 'mouseup', n); send(map, 'mousedown', n); }
        send(map, 'mousemove', n);
        frames.push(now - (last || now));
        last = now;
        if (n < 300) { requestAnimationFrame(frame); } else { send(map, 'mouseup', n); done(frames.slice(1)); }
      };
      requestAnimationFrame(frame);
      """;

  /** The milliseconds from the request for the page to the first frame with its week. */
  private static final String WHEN_SHOWN =
      """
      const look = () => document.querySelector('#grid') ? setTimeout(() => window.shown = performance.now()) : requestAnimationFrame(look);
      requestAnimationFrame(look);
      """;

  private DeskBench() {}

  public static void main(String[] words) throws Exception {
    BenchArguments.run(words, "[REGION] [--large 31000]", DeskBench::run);
  }

  private static void run(BenchArguments arguments) throws IOException, InterruptedException {
    try (Browser browser = new Browser()) {
      Case usual = arguments.region(Scenario.MONDAY);
      Case large = BenchArguments.generated(arguments.count("--large", 31_000), 1, Scenario.MONDAY);
      Path home = Files.createTempDirectory(Files.createDirectories(Cases.home()), "desk");
      Ullage.store(home, usual, large);
      browser.driver.executeCdpCommand(
          "Page.addScriptToEvaluateOnNewDocument", Map.of("source", WHEN_SHOWN));
      try (Ullage.Server server =
          new Ullage.Server("serve", "--home", home, "--now", arguments.start(usual.region()))) {

        measure(
            browser, new WebClient(server.address), usual.name(), arguments.start(usual.region()));
      }
      try (Ullage.Server server =
          new Ullage.Server("serve", "--home", home, "--now", Scenario.MONDAY)) {
        measure(browser, new WebClient(server.address), large.name(), Scenario.MONDAY);
      }
    }
  }

  /** Gives the plan's id. */
  static long plan(WebClient api, String region, LocalDate start) throws InterruptedException {
    String job =
        api.post(
                "api/regions/" + region + "/plans?start=" + start + "&method=search&set.effort=0.1",
                "")
            .expect(202)
            .json()
            .path("id")
            .asText();
    while (api.json("api/jobs/" + job).path("running").asBoolean()) {
      Thread.sleep(500);
    }
    return api.json("api/regions/" + region).path("working").asLong();
  }

  private static void measure(Browser browser, WebClient api, String region, LocalDate start)
      throws InterruptedException {
    long plan = plan(api, region, start);
    List<Double> shown = new ArrayList<>();
    for (int load = 0; load < 5; load++) {
      browser.driver.get(api.address() + "?region=" + region);
      browser.find("#grid");
      shown.add(((Number) browser.driver.executeScript("return window.shown")).doubleValue());
    }
    List<Double> priced = new ArrayList<>();
    JsonNode shifts = api.json("api/plans/" + plan + "/plan.json").path("shifts");
    for (int n = 0; n < 40; n++) {
      JsonNode shift = shifts.get(n % shifts.size());
      JsonNode stops = shift.at("/trips/0/stops");
      long began = System.nanoTime();
      api.json(
          "api/plans/"
              + plan
              + "/prices?customer="
              + stops.get(n % stops.size()).path("customer").asText()
              + "&from="
              + shift.path("date").asText());
      priced.add((System.nanoTime() - began) / 1e6);
    }
    System.out.printf(
        "%s%n  week on screen: %s%n  a stop priced for all seven days: %s%n  a frame while panning: %s%n  a reading from a program on screen: %s%n",
        region,
        spread(shown),
        spread(priced),
        spread(frames(browser)),
        spread(news(browser, api, region, start)));
  }

  /** From sending an empty tank's reading until the week, left alone, counts it as at risk. */
  private static List<Double> news(Browser browser, WebClient api, String region, LocalDate today) {
    List<Double> millis = new ArrayList<>();
    List<String> calm =
        api.json("api/regions/" + region + "/tanks")
            .path("tanks")
            .valueStream()
            .filter(tank -> tank.path("due").asInt() > 30)
            .map(tank -> tank.path("id").asText())
            .limit(5)
            .toList();
    for (String tank : calm) {
      long began = System.nanoTime();
      api.post(
              "v1/regions/" + region + "/readings",
              List.of(Map.of("customer", tank, "date", today.toString(), "level_pct", 0)))
          .expect(200);
      int risks = api.json("v1/regions/" + region + "/risks").size();
      browser.reads("#live h3", String.format(Locale.ROOT, "%,d at risk", risks));
      millis.add((System.nanoTime() - began) / 1e6);
    }
    return millis;
  }

  private static List<Double> frames(Browser browser) {
    String pane = browser.find(".leaflet-map-pane .depot span").getRect().getPoint().toString();
    List<?> frames = (List<?>) browser.driver.executeAsyncScript(PAN);
    if (browser
        .driver
        .findElement(By.cssSelector(".depot span"))
        .getRect()
        .getPoint()
        .toString()
        .equals(pane)) {
      throw new IllegalStateException("The map did not move");
    }
    return frames.stream().map(frame -> ((Number) frame).doubleValue()).toList();
  }

  static String spread(List<Double> millis) {
    List<Double> sorted = millis.stream().sorted().toList();
    return String.format(
        Locale.ROOT,
        "first %.0f ms, median %.0f, 95th percentile %.0f, most %.0f",
        millis.get(0),
        sorted.get(sorted.size() / 2),
        sorted.get((sorted.size() - 1) * 95 / 100),
        sorted.get(sorted.size() - 1));
  }
}
