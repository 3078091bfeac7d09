package org.ullage.http.v1;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ullage.region.schema.Table;
import org.ullage.testing.Ullage;
import org.ullage.testing.Wait;
import org.ullage.testing.WebClient;

/** Each test has a region of its own, on one server whose clock starts on Monday at 11:00. */
class RegionApiTest {
  @TempDir static Path home;
  private static Ullage.Server server;
  private static WebClient client;

  @BeforeAll
  static void serve() throws IOException, InterruptedException {
    North.store(
        home, "monitor", "serials", "tables", "stale", "plans", "overdue", "wrong", "Północ_2");
    server = new Ullage.Server("serve", "--home", home, "--now", "2027-10-04T11:00");
    client = new WebClient(server.address + "v1/regions/");
  }

  @AfterAll
  static void stop() throws InterruptedException {
    server.close();
  }

  /** With ' for ". */
  private static WebClient.Answer post(String path, String json) {
    return client.post(path, json.replace('\'', '"'));
  }

  private static void store(String path, String rows) {
    assertThat(post(path, rows).expect(200).json().path("refused")).isEmpty();
  }

  private static List<JsonNode> pages(String first) {
    List<JsonNode> pages = new ArrayList<>();
    for (String next = first; !next.isEmpty(); ) {
      WebClient.Answer page = client.get(next).expect(200);
      pages.add(page.json());
      next = page.header("Link").replaceFirst("^<(.*)>; rel=\"next\"$", "$1");
    }
    return pages;
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }

  @Test
  void aMonitorServiceSendsInItsOwnZoneAndMayRepeatItself() {
    assertThat(post("monitor/settings", "{'time-zone': 'America/New_York'}").expect(200).json())
        .isEqualTo(client.json("monitor/settings"));
    String rows =
        """
        [{'customer': '00042', 'date': '2027-10-04T14:00:00Z', 'level_pct': 5.5},
         {'customer': '00042', 'date': '2027-10-04T02:00:00Z', 'level_gal': 300},
         {'customer': '00042', 'date': '2027-10-04T16:00:00Z', 'level_pct': 80},
         {'customer': 'nobody', 'date': '2027-10-04', 'level_pct': 50},
         {'customer': '00042', 'date': '2027-10-04', 'level_pct': null},
         {'customer': '00042', 'date': '2027-10-04', 'time': 'soon', 'level_pct': 90},
         {'customer': '00042', 'date': '2027-10-04', 'level_pct': 50, 'battery': 3.1},
         7]""";

    WebClient.Answer first = post("monitor/readings", rows).expect(200);
    WebClient.Answer again = post("monitor/readings", rows).expect(200);

    assertThat(first.json().path("refused").findValuesAsText("row"))
        .as(first.body())
        .containsExactly("2", "3", "4", "5", "6", "7");
    assertThat(List.of(again.body(), again.header("ETag")))
        .containsExactly(first.body(), first.header("ETag"));
    assertThat(client.json("monitor/readings"))
        .map(
            row ->
                row.path("date").asText()
                    + " "
                    + row.path("time").asText()
                    + " "
                    + row.path("level_l").asInt())
        .containsExactly("2027-10-03 22:00 1135", "2027-10-04 10:00 0");
    assertThat(client.json("monitor/risks").findValuesAsText("cause"))
        .containsExactly("low-reading");
    assertThat(
            client
                .send("DELETE", "monitor/readings?customer=00042&date=2027-10-04&time=10:00:00", "")
                .body())
        .isEqualTo("{\"removed\":1}");
    assertThat(client.json("monitor/readings")).hasSize(1);
  }

  @Test
  void whatIsReadFromAnyTableCanBeSentBackAndChangesNothing() {
    store(
        "tables/profiles",
        "[{'profile': 'flat', 'jan': 1, 'feb': 1, 'mar': 1, 'apr': 1, 'may': 1, 'jun': 1, 'jul': 1, 'aug': 1, 'sep': 1, 'oct': 1.5, 'nov': 1, 'dec': 1}]");
    store(
        "tables/customers",
        "[{'id': '00042', 'profile': 'flat', 'days': ['Tue', 'Thu'], 'lon': 5.123456789, 'opens': '08:00'}]");
    store(
        "tables/orders",
        "[{'id': 1, 'customer': '00977', 'latest': '2027-10-06', 'gallons': 100}]");
    store("tables/closures", "[{'date': '2027-10-06'}, {'date': '2027-10-07', 'vehicle': 'T'}]");
    store(
        "tables/deliveries",
        "[{'customer': '00977', 'date': '2027-10-04', 'litres': 300.25, 'filled': false}]");
    store(
        "tables/readings",
        "[{'customer': '00042', 'date': '2027-10-03T09:15:07', 'level_pct': 61.5}]");
    store(
        "tables/weather",
        "[{'date': '2027-10-03', 'mean_f': 50}, {'date': '2027-10-09', 'mean_c': -2.5}]");
    JsonNode described = new WebClient(server.address).json("ogc/api").at("/components/schemas");

    for (Table table : Table.values()) {
      WebClient.Answer read = client.get("tables/" + table).expect(200);
      WebClient.Answer sent = client.post("tables/" + table, read.body()).expect(200);

      assertThat(sent.json().path("stored").asInt()).as(sent.body()).isEqualTo(read.json().size());
      assertThat(sent.header("ETag")).as("%s", table).isEqualTo(read.header("ETag"));
      read.json()
          .path(0)
          .forEachEntry(
              (name, cell) ->
                  // An order's litres are one of two types, since they may be the word "fill".
                  assertThat(
                          described
                              .at("/" + table + "/properties/" + name)
                              .findValuesAsText("type"))
                      .as("%s of the %s", name, table)
                      .anyMatch(
                          type ->
                              type.matches(
                                  cell.isNull()
                                      ? "number|string"
                                      : cell.isNumber() ? "number" : "string")));
    }
    assertThat(client.json("tables/orders?status=done")).hasSize(1);
    assertThat(client.json("tables/customers?id=00042").at("/0/lon").asDouble())
        .isEqualTo(5.123456789);
  }

  @Test
  void linksLeadThroughEveryRowOnceWhateverTheNames() {
    String region = encoded("Północ_2");
    List<String> numbers = IntStream.range(0, 7).mapToObj(n -> "N/" + n).toList();
    for (String customer : List.of(North.ODD_ID, "00977")) {
      client
          .post(
              region + "/deliveries",
              numbers.stream()
                  .map(
                      n ->
                          Map.of(
                              "ticket",
                              n + customer,
                              "customer",
                              customer,
                              "date",
                              "2027-09-01",
                              "litres",
                              90))
                  .toList())
          .expect(200);
    }
    String own = "?limit=3&customer=" + encoded(North.ODD_ID);

    for (Map.Entry<String, String> list :
        Map.of("/deliveries", "ticket", "/history", "key").entrySet()) {
      List<JsonNode> pages = pages(region + list.getKey() + own);
      assertThat(pages).map(JsonNode::size).containsExactly(3, 3, 1);
      assertThat(
              pages.stream()
                  .flatMap(page -> page.findValuesAsText(list.getValue()).stream())
                  .distinct())
          .hasSize(7)
          .allMatch(number -> number.endsWith(North.ODD_ID));
    }
    assertThat(client.json(server.address + "v1/regions").findValuesAsText("name"))
        .contains("Północ_2");
    assertThat(
            client.json(region + "/customers?id=" + encoded(North.ODD_ID)).at("/0/name").asText())
        .isEqualTo("=1+1, Ltd");
    client.send("DELETE", region + "/customers?id=" + encoded(North.ODD_ID), "").expect(200);
    assertThat(client.json(region + "/customers").findValuesAsText("id"))
        .containsExactly("00042", "00977");
  }

  @Test
  void aWriteThatNamesAnOldRevisionDoesNothing() {
    String seen = client.get("stale/customers").header("ETag");
    WebClient careful = client.with("If-Match", seen);
    String next =
        careful
            .post("stale/customers", List.of(Map.of("id", "00042", "phone", "1")))
            .expect(200)
            .header("ETag");

    careful.post("stale/customers", List.of(Map.of("id", "00042", "phone", "2"))).expect(412);
    careful.send("DELETE", "stale/customers?id=00042", "").expect(412);

    assertThat(client.json("stale/customers").at("/0/phone").asText()).isEqualTo("1");
    assertThat(next).isEqualTo("\"" + client.json("stale").path("revision") + "\"");
    client.with("If-Match", "W/" + next).send("DELETE", "stale/customers?id=00042", "").expect(200);
  }

  @Test
  void aPlanIsMadeAsAJobAndIsCurrentOnceApproved() {
    client.get("plans/plans/current").expect(404);
    store(
        "plans/orders",
        "[{'id': 'O1', 'customer': '00977', 'latest': '2027-10-06', 'litres': 400}]");
    Map<String, ?> quick = Map.of("days", 5, "settings", Map.of("effort", 0.02));
    String job =
        client
            .with("Prefer", "respond-async")
            .post("plans/plans", quick)
            .expect(202)
            .header("Location");
    JsonNode done =
        Wait.until(
            () -> client.json(job),
            now -> !now.path("status").asText().matches("accepted|running"));
    String first = done.path("plan").asText();
    assertThat(client.json(first).path("approved").asBoolean(true)).isFalse();

    client.post(first + "/approval", "").expect(200);
    client.post(first + "/approval", "").expect(200);
    String second = client.post("plans/plans", quick).expect(201).header("Location");

    assertThat(client.json("plans/plans/current")).isEqualTo(client.json(first));
    assertThat(client.json("plans/plans").findValuesAsText("approved"))
        .containsExactly("false", "true");
    assertThat(client.json("plans/risks")).isEmpty();
    store("plans/orders", "[{'id': 'O1', 'status': 'cancelled'}]");
    client.post(second + "/approval", "").expect(409);
    assertThat(client.json("plans").path("current_plan")).isEqualTo(done.path("id"));
    for (String elsewhere : List.of(first, job)) {
      client.get(elsewhere.replaceFirst("/regions/plans/", "/regions/wrong/")).expect(404);
    }
  }

  @Test
  void theProcessAndTheDeskAgreeOnAnOverdueOrder() {
    store(
        "overdue/orders",
        """
        [{'id': 'late', 'customer': '00977', 'placed': '2027-09-27', 'latest': '2027-09-30', 'litres': 400},
         {'id': 'met', 'customer': '00977', 'placed': '2027-09-20', 'latest': '2027-09-22', 'litres': 400}]""");
    store(
        "overdue/deliveries",
        "[{'ticket': '1', 'customer': '00977', 'date': '2027-09-24', 'litres': 400}]");

    JsonNode desk =
        client.json(post("overdue/plans", "{'method': 'latest'}").expect(201).header("Location"));
    JsonNode process =
        post(
                server.address + "ogc/processes/plan/execution",
                "{'inputs': {'region': 'overdue', 'method': 'latest'}, 'outputs': {'plan': {}}}")
            .expect(200)
            .json();

    assertThat(desk.path("shifts").findValuesAsText("order")).containsExactly("late");
    // Only the desk's plan starts at the present time.
    assertThat(process.path("totals")).isEqualTo(desk.path("totals"));
    assertThat(process.path("shifts").findValuesAsText("order")).containsExactly("late");
    assertThat(desk.at("/shifts/0/trips/0/load_start").asText()).startsWith("11:1");
    assertThat(process.path("at_risk"))
        .isEqualTo(desk.path("at_risk"))
        .isEqualTo(client.json("overdue/risks"));
    assertThat(process.path("at_risk").findValuesAsText("cause")).containsExactly("overdue");
  }

  @Test
  void aMisspeltStatusIsRefused() {
    JsonNode receipt =
        post(
                "wrong/orders",
                "[{'id': 'O', 'customer': '00977', 'latest': '2027-10-06', 'litres': 400, 'status': 'canceld'}]")
            .json();

    assertThat(receipt.path("refused")).as("%s", receipt).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          GET    | nowhere/risks                  |                             | 404 | nothing
          POST   | nowhere/readings               | []                          | 404 | nothing
          GET    | wrong/tanks                    |                             | 404 | nothing
          GET    | wrong/plans/first              |                             | 404 | nothing
          POST   | wrong/plans/999/approval       |                             | 404 | nothing
          PUT    | wrong/readings                 | []                          | 405 | POST
          POST   | wrong/readings                 | {'customer': '00042'}       | 400 | array
          POST   | wrong/readings                 | [{'customer':               | 400 | line 1
          GET    | wrong/orders?colour=red        |                             | 400 | colour
          GET    | wrong/orders?limit=0           |                             | 400 | limit
          GET    | wrong/history?before=noon      |                             | 400 | before
          DELETE | wrong/orders                   |                             | 400 | id
          DELETE | wrong/readings?customer=00042  |                             | 400 | date
          DELETE | wrong/depots?id=D              |                             | 400 | Truck T
          POST   | wrong/settings                 | {'efort': 2}                | 400 | efort
          POST   | wrong/plans                    | {'dayz': 2}                 | 400 | days
          POST   | wrong/plans                    | {'days': 0}                 | 400 | day
          POST   | wrong/plans                    | {'days': 9999}              | 400 | 35
          POST   | wrong/plans                    | {'start': 'Monday'}         | 400 | 2027-10-04
          POST   | wrong/plans                    | {'method': 'best'}          | 400 | latest
          POST   | wrong/plans                    | {'keep_approved': 'no'}     | 400 | false
          POST   | wrong/plans                    | {'settings': {'effort': -1}}| 400 | effort
          """)
  void aRefusalSaysWhatIsWrong(String method, String path, String body, int status, String told) {
    JsonNode refusal =
        client
            .send(method, path, body == null ? "" : body.replace('\'', '"'))
            .expect(status)
            .json();

    assertThat(refusal.at("/problems/0").asText()).contains(told);
  }

  @Test
  void aMonitorIsKnownByItsSerialAndIsSilentUntilItIsHeard() {
    post("serials/customers", "[{'id': '00042', 'monitor': '0077'}]").expect(200);
    assertThat(client.json("serials").path("silent_monitors").asInt()).isOne();
    assertThat(client.json("serials/monitors").findValuesAsText("state")).containsExactly("silent");

    post("serials/readings", "[{'monitor': 77, 'date': '2027-10-03', 'level_pct': 40}]")
        .expect(200);

    assertThat(client.json("serials/monitors").toString().replace('"', '\''))
        .isEqualTo(
            "[{'monitor':'0077','customer':'00042','state':'reporting','last_heard':'2027-10-03'}]");
  }
}
