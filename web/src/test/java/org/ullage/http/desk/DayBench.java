package org.ullage.http.desk;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.ullage.region.Customer;
import org.ullage.region.Region;
import org.ullage.testing.BenchArguments;
import org.ullage.testing.Browser;
import org.ullage.testing.Case;
import org.ullage.testing.Cases;
import org.ullage.testing.Scenario;
import org.ullage.testing.Ullage;
import org.ullage.testing.WebClient;

/**
 * {@code plugin/bench day}: how soon remedies come, and how soon many drivers' entries are on the
 * desk's screen.
 */
final class DayBench {
  /** A driver's page asks for its routes so often. */
  private static final int POLL_MILLIS = 5000;

  /** Notes when the count of done stops changes on the screen. */
  private static final String WATCH =
      """
      window.seen = [];
      new MutationObserver(() => {
        const done = /(\\d+) of \\d+ stops done/.exec(document.body.innerText);
        if (done) { window.seen.push([Number(done[1]), Date.now()]); }
      }).observe(document.body, {childList: true, subtree: true});
      """;

  private final WebClient api;
  private final String region;
  private final String path;

  private DayBench(String address, String region) {
    api = new WebClient(address);
    this.region = region;
    path = "api/regions/" + region;
  }

  public static void main(String[] words) throws Exception {
    BenchArguments.run(words, "[REGION] [--drivers 50]", DayBench::run);
  }

  private static void run(BenchArguments arguments) throws Exception {
    Case input = arguments.region(Scenario.MONDAY);
    LocalDate day = arguments.start(input.region());
    Path home = Files.createTempDirectory(Files.createDirectories(Cases.home()), "day");
    Ullage.store(home, input);
    try (Ullage.Server server = new Ullage.Server("serve", "--home", home, "--now", day)) {
      WebClient api = new WebClient(server.address);
      api.post("api/plans/" + DeskBench.plan(api, input.name(), day) + "/approval", "").expect(200);
    }
    try (Ullage.Server server =
            new Ullage.Server("serve", "--home", home, "--now", day + "T08:00");
        Browser browser = new Browser()) {
      browser.driver.get(server.address + "?region=" + input.name());
      browser.find("#running");
      DayBench bench = new DayBench(server.address, input.name());
      bench.runOuts(input.region());
      bench.breakdowns();
      bench.entries(browser, arguments.count("--drivers", 50));
    }
  }

  private void runOuts(Region all) {
    List<Customer> tanks = new ArrayList<>(all.customers());
    Collections.shuffle(tanks, new Random(1));
    List<Double> millis = new ArrayList<>();
    for (Customer tank : tanks.subList(0, Math.min(40, tanks.size()))) {
      long began = System.nanoTime();
      if (api.get(path + "/remedies?kind=out-of-gas&customer=" + tank.id()).status() == 200) {
        millis.add((System.nanoTime() - began) / 1e6);
      }
    }
    System.out.printf("the choices for %d run-outs: %s%n", millis.size(), DeskBench.spread(millis));
  }

  private void breakdowns() {
    List<Double> millis = new ArrayList<>();
    for (JsonNode route : api.json(path + "/today").path("routes")) {
      for (int days : List.of(0, 2)) {
        String truck = route.path("vehicle").asText();
        LocalDate until = LocalDate.parse(route.path("date").asText()).plusDays(days);
        long began = System.nanoTime();
        JsonNode mark =
            api.json(path + "/remedies?kind=drop-out&vehicle=" + truck + "&until=" + until)
                .at("/0/mark");
        JsonNode made =
            api.post(
                    path + "/decisions",
                    Map.of(
                        "kind",
                        "drop-out",
                        "vehicle",
                        truck,
                        "until",
                        until.toString(),
                        "mark",
                        mark))
                .expect(201)
                .json();
        millis.add((System.nanoTime() - began) / 1e6);
        api.post(path + "/decisions/" + made.path("id") + "/undo", "").expect(200);
      }
    }
    System.out.printf(
        "%d breakdowns, chosen and put in force: %s%n", millis.size(), DeskBench.spread(millis));
  }

  /** Each phone has one of the day's stops. All send within ten seconds, and then send it again. */
  private void entries(Browser browser, int drivers) throws Exception {
    browser.driver.executeScript(WATCH);
    Random random = new Random(1);
    List<Callable<Long>> phones = new ArrayList<>();
    for (JsonNode route : api.json(path + "/today").path("routes")) {
      route
          .path("stops")
          .valueStream()
          .limit(drivers - phones.size())
          .forEach(
              stop -> {
                int wait = random.nextInt(2 * POLL_MILLIS);
                phones.add(() -> phone(route, stop, wait));
              });
    }
    ExecutorService threads = Executors.newFixedThreadPool(phones.size());
    List<Long> sent = new ArrayList<>();
    for (Future<Long> phone : threads.invokeAll(phones)) {
      sent.add(phone.get());
    }
    threads.shutdown();
    Collections.sort(sent);
    browser.reads("#running", phones.size() + " of ");
    JsonNode seen = WebClient.JSON.valueToTree(browser.driver.executeScript("return window.seen"));
    List<Double> millis =
        IntStream.range(0, sent.size())
            .mapToObj(
                n ->
                    seen.valueStream()
                            .filter(each -> each.get(0).asInt() > n)
                            .findFirst()
                            .orElseThrow()
                            .get(1)
                            .asDouble()
                        - sent.get(n))
            .toList();
    System.out.printf(
        "%d drivers sent an entry twice, and %d tickets are stored. On the screen: %s%n",
        phones.size(),
        api.json(path + "/tables/deliveries").findValuesAsText("ticket").stream()
            .filter(number -> number.endsWith("/p1") || number.endsWith("/p2"))
            .count(),
        DeskBench.spread(millis));
  }

  /** Gives the moment of its first sending. */
  private long phone(JsonNode route, JsonNode stop, int wait) throws InterruptedException {
    String seat = "?region=" + region + "&truck=" + route.path("vehicle").asText();
    Map<String, Object> entry =
        new HashMap<>(
            Map.of(
                "id",
                UUID.randomUUID().toString(),
                "kind",
                "ticket",
                "age",
                0,
                "customer",
                stop.path("customer"),
                "litres",
                stop.path("litres"),
                "filled",
                stop.path("fills")));
    List.of("version", "date", "vehicle", "driver").forEach(key -> entry.put(key, route.path(key)));
    Thread.sleep(wait % POLL_MILLIS);
    if (wait >= POLL_MILLIS) {
      api.json("api/driver/routes" + seat);
      Thread.sleep(POLL_MILLIS);
    }
    long sent = System.currentTimeMillis();
    for (int times = 0; times < 2; times++) {
      api.json("api/driver/routes" + seat);
      api.post("api/driver/entries" + seat, entry).expect(200);
      api.json("api/driver/routes" + seat);
      Thread.sleep(POLL_MILLIS);
    }
    return sent;
  }
}
