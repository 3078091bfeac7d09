package org.ullage.http.desk;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.ullage.testing.Browser;
import org.ullage.testing.Samples;
import org.ullage.testing.Ullage;
import org.ullage.testing.WebClient;

/**
 * Three days on which things go wrong, with one browser at the desk and one as a driver's phone.
 * Every drive takes half an hour. Nine tanks are due on Monday, three on Tuesday and three on
 * Wednesday. Truck U does not work on Mondays.
 */
class RunningTheDayTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final String PASSWORD = "propane and butane";
  private static final String TODAY = "api/regions/valley/today";
  private static final List<String> TANKS = List.of("ABCDEFGHIJKLMNOR".split(""));

  @TempDir Path folder;
  private Browser desk;
  private Browser phone;
  private WebClient api;
  private int port;

  /** Each stop that has a ticket, with its day, truck and time. */
  private final Set<String> finished = new HashSet<>();

  @Test
  void nothingThatIsDoneMovesAndNoEntryIsLost() throws Exception {
    importRegion();
    Ullage.addUser("pat", "planner", PASSWORD, "--home", folder);
    Ullage.addUser(
        "tom", "driver", PASSWORD, "--region", "valley", "--truck", "T", "--home", folder);
    try (Browser one = new Browser();
        Browser other = new Browser()) {
      desk = one;
      phone = other;
      try (Ullage.Server unused = serve("2027-10-04T05:00")) {
        logIn(desk, "", "pat");
        desk.plan("latest");
        approve();
      }
      try (Ullage.Server unused = serve("2027-10-04T11:00")) {
        desk.driver.get(api.address());
        desk.reads("#running", "0 of 9 stops done");
        logIn(phone, "driver", "tom");
        List<String> route = api.json(TODAY).at("/routes/0/stops").findValuesAsText("customer");
        fiveStopsWithNoSignal(route);
        aLockedGateAndAPartFillGetOtherStops(route.get(3), route.get(4));
        aRunOutGoesNextAndItsDriverIsTold();
        theDriverReadsNothingElse();
        ticketWhatIsLeft();
      }
      try (Ullage.Server unused = serve("2027-10-05T07:10")) {
        aTruckBreaksDown();
        ticketWhatIsLeft();
      }
      try (Ullage.Server unused = serve("2027-10-06T05:00")) {
        routesAreEdited();
      }
      assertThat(Stream.concat(desk.errors().stream(), phone.errors().stream()))
          .allMatch(line -> line.matches(".*(status of (401|503)|net::ERR_).*"));
    }
  }

  private void fiveStopsWithNoSignal(List<String> route) {
    phone.reads("#customer", name(route.get(0)));
    phone.reads("#work", "Dog " + MARKUP);
    phone.reads("#keeping", "also opens with no signal");
    phone.review("driver");
    phone.offline(true);
    for (String customer : route.subList(0, 3)) {
      deliver(customer, "1250", "#full");
    }
    deliver(route.get(3), "100", "#part");
    phone.reads("#customer", name(route.get(4)));
    phone.click("#none");
    phone.click("dialog [value='Gate locked']");
    phone.reads("#signal", "5 entries wait");
    phone.driver.navigate().refresh();
    phone.reads("#signal", "No signal. 5 entries wait");
    phone.reads("#customer", name(route.get(5)));
    assertThat(api.json("api/regions/valley/tables/deliveries")).isEmpty();

    phone.offline(false);
    desk.reads("#running", "5 of 9 stops done");
    phone.reads("#signal", "Up to date.");
    assertThat(api.json("api/regions/valley/tables/deliveries").findValuesAsText("litres"))
        .containsExactlyInAnyOrder("1250", "1250", "1250", "100", "0");
    assertThat(api.get("api/regions/valley/days/2027-10-04/tickets.csv").body())
        .contains("Gate locked")
        .hasLineCount(6);
    desk.reads("[data-route=T]", "10,150 l");
    isSound(route.get(3), route.get(4));
  }

  private void aLockedGateAndAPartFillGetOtherStops(String part, String gate) {
    desk.reads("#concerns", "Gate locked");
    desk.review("today");
    desk.click(key("find " + gate));
    desk.reads("#remedies", "T comes again today");
    choose();
    // A plan has one stop a day for a tank, so the visit that failed is now known by its ticket.
    desk.reads("#other-visits", "Not delivered: Gate locked");
    finished.removeIf(stop -> stop.endsWith(gate));
    isSound(part);
    desk.click(key("find " + part));
    choose();
    isSound();
    phone.reads("#changes", "The route of T has changed.");
    phone.click(key("confirm"));
    desk.reads("#concerns", "Nothing needs a decision");
  }

  private void aRunOutGoesNextAndItsDriverIsTold() {
    desk.click("#out-of-gas");
    desk.type("dialog [name=customer]", "R");
    desk.submit();
    desk.reads("#remedies", "T comes today at 12:0");
    desk.review("run-out");
    choose();
    desk.reads("#concerns", "is out of gas, and T is due there at 12:0");
    isSound();
    desk.click("#undo-decision");
    desk.reads("#notice", "Undone");
    isSound();

    desk.click("#out-of-gas");
    desk.type("dialog [name=customer]", "R");
    desk.submit();
    choose();
    desk.reads("#concerns", "has not confirmed");
    phone.reads("#changes", "New: " + name("R") + ", out of gas");
    phone.click(key("confirm"));
    desk.reads("#decided", "The driver has confirmed it.");
    phone.click("[data-customer=R]");
    phone.reads("#work", "A leak check is needed, and someone must be at home.");
    deliver("R", "1700", "#full");
    desk.reads("#at-risk", "None at risk");
    isSound();
  }

  private void theDriverReadsNothingElse() {
    WebClient driver = new WebClient(api.address()).as("tom", PASSWORD);
    driver.get(TODAY).expect(403);
    assertThat(driver.json("api/driver/routes?region=valley&truck=U").path("routes"))
        .isNotEmpty()
        .allMatch(route -> route.path("vehicle").asText().equals("T"));
    assertThat(desk.count("img[src=x]") + phone.count("img[src=x]")).isZero();
  }

  private void aTruckBreaksDown() {
    JsonNode route = api.json(TODAY).at("/routes/0");
    String truck = route.path("vehicle").asText();
    ticket(route, route.at("/stops/0"));
    isSound();
    desk.driver.get(api.address() + "?view=week&day=2027-10-05");
    desk.click(key("lock route " + truck));
    desk.reads("#notice", "is locked");
    approve();
    desk.tab("today");
    desk.click(key("out " + truck));
    desk.submit();
    desk.reads("#remedies", "These locks stand in the way");
    choose();
    desk.reads("#decided", "is called out");
    assertThat(api.json(TODAY).path("routes"))
        .filteredOn(each -> each.path("added").asBoolean())
        .singleElement()
        .matches(spare -> spare.path("start").asText().startsWith("07:1"));
    isSound();
    desk.click("#decided a[href*='truck=" + truck + "']");
    desk.reads(".sheet", "Withdrawn");
    desk.review("withdrawn");
  }

  private void routesAreEdited() {
    desk.driver.get(api.address() + "?view=week&day=2027-10-06");
    desk.find("[data-stop]");
    List<?> order = desk.values("[data-stop]", "data-stop");
    desk.find(key("handle " + order.get(0))).sendKeys(Keys.ARROW_DOWN);
    desk.find("[data-stop=" + order.get(1) + "] + [data-stop=" + order.get(0) + "]");
    new Actions(desk.driver)
        .dragAndDrop(desk.find(key("handle " + order.get(0))), desk.find(".idle [data-truck]"))
        .perform();
    desk.lacks(".idle");
    desk.click("[data-stop=" + order.get(1) + "] [data-select]");
    desk.review("routes");
    desk.click(key("selected skip"));
    desk.reads("#skips", order.get(1).toString());
    desk.plan("latest");
    approve();
    isSound(order.get(1).toString());
  }

  /** No finished stop has moved, the plan in force keeps every rule, and just these are at risk. */
  private void isSound(String... atRisk) {
    JsonNode today = api.json(TODAY);
    Set<String> now = new HashSet<>();
    for (JsonNode route : today.path("routes")) {
      route
          .path("stops")
          .valueStream()
          .filter(stop -> !stop.path("tickets").isEmpty())
          .forEach(
              stop ->
                  now.add(
                      Stream.of(
                              stop.path("date"),
                              route.path("vehicle"),
                              stop.path("planned"),
                              stop.path("customer"))
                          .map(JsonNode::asText)
                          .collect(Collectors.joining(" "))));
    }
    String date = today.at("/routes/0/date").asText();
    assertThat(now).containsAll(finished.stream().filter(stop -> stop.startsWith(date)).toList());
    finished.addAll(now);
    JsonNode standing = api.json("api/plans/" + today.at("/routes/0/version") + "/standing");
    assertThat(standing.has("problem")).isFalse();
    assertThat(standing.path("faults")).isEmpty();
    assertThat(api.json("v1/regions/valley/risks").findValuesAsText("customer"))
        .containsExactlyInAnyOrder(atRisk);
  }

  private void choose() {
    desk.click("[data-remedy='0']");
    desk.lacks("dialog[open]");
  }

  private void deliver(String customer, String litres, String button) {
    phone.reads("#customer", name(customer));
    phone.type("#amount", litres);
    phone.click(button);
  }

  private void ticketWhatIsLeft() {
    for (JsonNode route : api.json(TODAY).path("routes")) {
      route
          .path("stops")
          .valueStream()
          .filter(stop -> stop.path("tickets").isEmpty())
          .forEach(stop -> ticket(route, stop));
    }
    isSound();
  }

  private void ticket(JsonNode route, JsonNode stop) {
    api.post(
            "v1/regions/valley/deliveries",
            List.of(
                Map.of(
                    "customer",
                    stop.path("customer"),
                    "date",
                    stop.path("date"),
                    "litres",
                    stop.path("litres"),
                    "vehicle",
                    route.path("vehicle"))))
        .expect(200);
  }

  private void approve() {
    desk.click("#approve");
    desk.reads("#notice", "is approved");
  }

  private void logIn(Browser browser, String page, String name) {
    browser.driver.get(api.address() + page);
    browser.type("[name=name]", name);
    browser.type("[name=password]", PASSWORD + Keys.ENTER);
  }

  private Ullage.Server serve(String now) throws InterruptedException {
    Ullage.Server server =
        new Ullage.Server("serve", "--home", folder, "--now", now, "--port", port);
    port = URI.create(server.address).getPort();
    api = new WebClient(server.address).as("pat", PASSWORD);
    return server;
  }

  private void importRegion() throws IOException {
    StringBuilder customers =
        new StringBuilder("id,name,notes,lon,lat,tank_l,level_l,level_date,usage_l_yr\n");
    StringBuilder distances = new StringBuilder("from,to,km,minutes\n");
    for (int n = 0; n < TANKS.size(); n++) {
      String id = TANKS.get(n);
      int level = n < 9 ? 450 : n < 12 ? 550 : n < 15 ? 650 : 1600;
      customers.append(
          "%s,%s,Dog %s,5.%02d,52.0%d,2000,%d,2027-10-04,36500\n"
              .formatted(id, name(id), MARKUP, n, 1 + n % 4, level));
      Stream.concat(Stream.of("P"), TANKS.subList(0, n).stream())
          .forEach(to -> distances.append(id + "," + to + ",20,30\n"));
    }
    Path region =
        Samples.region(
            folder.resolve("valley"),
            "customers.csv",
            customers.toString(),
            "depots.csv",
            "id,name,lon,lat\nP,Plant,5,52\n",
            "vehicles.csv",
            "id,depot,capacity_l,days,start,end\nT,P,14000,Mon-Sat,06:00,18:00\nU,P,14000,Tue-Sat,06:00,18:00\n",
            "distances.csv",
            distances.toString());
    Ullage.ok("import", region, "--name", "valley", "--home", folder);
  }

  private static String name(String id) {
    return "Farm " + id + " " + MARKUP;
  }

  private static String key(String key) {
    return "[data-key='" + key + "']";
  }
}
