package org.ullage.http.ogc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ullage.files.RegionFiles;
import org.ullage.region.Customer;
import org.ullage.region.Region;
import org.ullage.testing.Browser;
import org.ullage.testing.Cases;
import org.ullage.testing.Histories;
import org.ullage.testing.Samples;
import org.ullage.testing.Ullage;
import org.ullage.testing.WebClient;
import org.ullage.testing.WrittenPlans;

class OgcProcessesTest {
  private static final String PLAN = "ogc/processes/plan/execution";
  private static final Map<String, Object> TINY = Map.of("region", "tiny", "days", 2);
  private static final List<String> FETCHED = new CopyOnWriteArrayList<>();

  @TempDir static Path home;
  private static HttpServer files;
  private static Ullage.Server server;
  private static WebClient client;

  @BeforeAll
  static void serve() throws IOException, InterruptedException {
    Ullage.store(home, Cases.tiny(), Cases.medium());
    files = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    files.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          FETCHED.add(path);
          byte[] body =
              path.equals("/large")
                  ? new byte[3 << 20]
                  : Files.readAllBytes(Cases.tiny().folder().resolve("customers.csv"));
          exchange.getResponseHeaders().add("Location", "/customers");
          exchange.sendResponseHeaders(path.equals("/moved") ? 302 : 200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    files.start();
    server =
        new Ullage.Server(
            "serve",
            "--home",
            home,
            "--max-body-mb",
            2,
            "--fetch-from",
            "127.0.0.1:" + files.getAddress().getPort());
    client = new WebClient(server.address);
  }

  @AfterAll
  static void stop() throws InterruptedException {
    if (server != null) {
      server.close();
      files.stop(0);
    }
  }

  private static WebClient.Answer planOnly(Map<String, ?> inputs) {
    return client.post(PLAN, Map.of("inputs", inputs, "outputs", Map.of("plan", Map.of())));
  }

  @Test
  void everyLinkOfTheLandingPageAnswersWithItsTypeAndTheOpenApiDocumentIsValid() {
    for (JsonNode link : client.json("ogc/").path("links")) {
      assertThat(client.get(link.path("href").asText()).expect(200).header("Content-Type"))
          .startsWith(link.path("type").asText());
    }
    var read = new OpenAPIV3Parser().readContents(client.get("ogc/api").body());

    assertThat(read.getMessages()).isEmpty();
    assertThat(read.getOpenAPI().getPaths())
        .containsKeys("/processes/plan/execution", "/collections/{collectionId}/items");
    assertThat(client.json("ogc/processes/plan").at("/inputs/days/schema").toString())
        .isEqualTo("{\"type\":\"integer\",\"minimum\":1,\"maximum\":35,\"default\":7}");
    assertThat(client.json("ogc/processes?limit=1").path("processes")).hasSize(1);
  }

  @Test
  void thePageForTryingRunsAProcessInABrowser() {
    try (Browser browser = new Browser()) {
      browser.driver.get(server.address + "ogc/api.html");
      browser.find("#operations-processes-get_processes .opblock-summary-control").click();
      browser.find("button.execute").click();

      assertThat(browser.find(".live-responses-table .highlight-code").getText())
          .contains("\"Plan deliveries\"");
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void anAnalystsOwnTablesArePlannedOnAStoredRegionsRoads(@TempDir Path folder) throws Exception {
    Map<String, Object> inputs =
        new HashMap<>(
            Map.of("roads", "medium", "start", "2027-10-04", "method", "latest", "effort", 0.1));
    for (String table : List.of("vehicles", "profiles", "orders")) {
      inputs.put(table, Files.readString(Cases.medium().folder().resolve(table + ".csv")));
    }
    inputs.put("depots", client.json("ogc/collections/medium-depots/items"));
    inputs.put(
        "customers",
        Map.of(
            "value",
                Base64.getEncoder()
                    .encodeToString(
                        Files.readAllBytes(Samples.zippedShapefile(Cases.medium(), folder))),
            "encoding", "base64",
            "mediaType", "application/zip"));

    WebClient.Answer plan = planOnly(inputs).expect(200);

    WrittenPlans.checked(Cases.medium().region(), plan.body());
    assertThat(plan.json().at("/totals/stops").asInt()).isGreaterThan(30);
  }

  @Test
  void resultsComeRawAsADocumentOrByReference() {
    JsonNode plan = planOnly(TINY).expect(200).json();
    WebClient.Answer all = client.post(PLAN, Map.of("inputs", TINY)).expect(200);
    Map<String, Object> stops = Map.of("stops", Map.of("transmissionMode", "reference"));
    JsonNode linked =
        client.post(PLAN, Map.of("inputs", TINY, "outputs", stops, "response", "document")).json();
    String results = all.header("Link").replaceAll("^<|>.*", "") + "/results";

    assertThat(all.header("Content-Type")).startsWith("multipart/related; boundary=");
    assertThat(all.body())
        .containsSubsequence("Content-ID: <plan>", "Content-ID: <clusters>", "FeatureCollection");
    assertThat(client.with("Accept", "application/json").json(results).at("/plan/value"))
        .isEqualTo(plan);
    assertThat(client.json(linked.at("/stops/href").asText()).path("features"))
        .hasSize(plan.at("/totals/stops").asInt());
    assertThat(
            client.post(PLAN, Map.of("inputs", TINY, "outputs", stops)).expect(204).header("Link"))
        .contains("/results/stops>");
  }

  @Test
  void aJobIsListedAndHasNoResultsBeforeItEndsOrAfterItIsDismissed() {
    String job = client.start("simulate", Map.of("region", "medium", "days", 3000));

    assertThat(client.get(job + "/results").expect(404).json().path("type").asText())
        .endsWith("/result-not-ready");
    assertThat(
            client
                .json("ogc/jobs?processID=simulate&status=accepted,running")
                .findValuesAsText("href"))
        .contains(job);
    assertThat(client.send("DELETE", job, "").expect(200).json().path("status").asText())
        .isEqualTo("dismissed");
    for (String filter :
        List.of("status=running", "processID=none", "minDuration=9999", "datetime=../2001-01-01")) {
      assertThat(client.json("ogc/jobs?" + filter).path("jobs")).as(filter).isEmpty();
    }
    client.get(job + "/results").expect(410);
  }

  @Test
  void aComparisonHasTheFiguresThatEachMethodGivesByItself() {
    Map<String, Object> inputs =
        new HashMap<>(
            Map.of(
                "region",
                "tiny",
                "days",
                14,
                "effort",
                0.1,
                "method",
                List.of("latest", "search")));
    String both = client.start("simulate", inputs);
    inputs.put("method", "search");
    String one = client.start("simulate", inputs);

    assertThat(client.ended(both).path("status").asText()).isEqualTo("successful");
    client.ended(one);
    List<String> rows = client.get(both + "/results/comparison").body().lines().toList();
    assertThat(rows).map(row -> row.split(",", 2)[0]).containsExactly("method", "latest", "search");
    assertThat(client.get(one + "/results/comparison").body().lines())
        .containsExactly(rows.get(0), rows.get(2));
    assertThat(client.json(both + "/results").at("/plan/value/method").asText())
        .isEqualTo("latest");
  }

  @Test
  void aStudyWhoseRunsWereJobsHasTheFilesOfTheCommand(@TempDir Path folder) throws IOException {
    Ullage.ok(
        "study",
        Cases.tiny().folder(),
        "--vary",
        "method=latest,search",
        "--vary",
        "cost-per-km=1,3",
        "--set",
        "effort=0.1",
        "--home",
        home,
        "--out",
        folder);
    Map<String, Object> inputs =
        Map.of(
            "region",
            "tiny",
            "vary",
            List.of("method=latest,search", "cost-per-km=1,3"),
            "effort",
            0.1);
    String job = client.start("study", inputs);
    client.ended(job);
    WebClient.Answer report = client.get(job + "/results/report").expect(200);

    assertThat(client.get(job + "/results/table").body())
        .hasLineCount(5)
        .isEqualTo(Files.readString(folder.resolve("study.csv")));
    assertThat(report.body())
        .isEqualTo(
            Files.readString(folder.resolve("study.html")).replaceFirst("threads=\\d+, ", ""));
    assertThat(report.header("Content-Security-Policy")).contains("default-src 'none'", "sandbox");
    assertThat(
            client.post("ogc/processes/study/execution", Map.of("inputs", TINY)).expect(400).body())
        .contains("alpha=0.35,0.45");
  }

  @Test
  void aForecastFromStoredTicketsIsThatOfTheCommandAlsoForAFewCustomers(@TempDir Path folder)
      throws IOException {
    Region small = Cases.small().region();
    List<Customer> five = small.customers().stream().filter(Customer::isManaged).limit(5).toList();
    Region tanks = small.toBuilder().customers(five).orders(List.of()).build();
    Region history = Histories.of(tanks, LocalDate.parse("2027-10-04"), 2, 0, 1);
    RegionFiles.write(history, folder);
    Ullage.ok("import", folder, "--name", "with-tickets", "--home", home);
    List<String> expected = Ullage.ok("forecast", folder, "--date", "2027-10-11").lines().toList();
    Function<Map<String, ?>, JsonNode> forecast =
        inputs ->
            client
                .post(
                    "ogc/processes/forecast/execution",
                    Map.of("inputs", inputs, "response", "document"))
                .expect(200)
                .json();

    JsonNode all = forecast.apply(Map.of("region", "with-tickets", "date", "2027-10-11"));
    JsonNode few =
        forecast.apply(
            Map.of(
                "region",
                "with-tickets",
                "date",
                "2027-10-11",
                "customers",
                client.json("ogc/collections/with-tickets-customers/items?limit=2")));

    assertThat(all.at("/forecast/value").asText().lines()).hasSize(6).isEqualTo(expected);
    assertThat(all.at("/tanks/value/features/0/properties/due_date").asText())
        .isEqualTo(expected.get(1).split(",", -1)[4]);
    assertThat(few.at("/tanks/value").findValuesAsText("source"))
        .doesNotContain("stated")
        .containsExactlyElementsOf(all.at("/tanks/value").findValuesAsText("source").subList(0, 2));
  }

  @Test
  void aReferenceIsFetchedOnlyFromAListedHostAndNotThroughARedirect() {
    String listed = "http://127.0.0.1:" + files.getAddress().getPort();
    Map<String, String> refusals =
        Map.of(
            listed.replace("127.0.0.1", "localhost") + "/unlisted", "--fetch-from",
            server.address.replace("localhost", "127.0.0.1") + "health", "--fetch-from",
            listed + "/moved", "answers 302",
            listed + "/large", "larger than a request may be");

    refusals.forEach(
        (address, why) ->
            assertThat(
                    planOnly(Map.of("region", "tiny", "customers", Map.of("href", address)))
                        .expect(400)
                        .body())
                .contains(why));
    assertThat(FETCHED).containsExactlyInAnyOrder("/moved", "/large");
    assertThat(
            planOnly(
                    Map.of(
                        "region",
                        "tiny",
                        "days",
                        2,
                        "customers",
                        Map.of("href", listed + "/customers")))
                .body())
        .isEqualTo(planOnly(TINY).expect(200).body());
    assertThat(FETCHED).contains("/customers");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'inputs':|line 1",
        "[]|a JSON object",
        "{'inputs':[]}|inputs must be an object",
        "{}|send these tables: depots, vehicles, customers",
        "{'inputs':{'region':'north'}}|Stored: [medium, tiny",
        "{'inputs':{'region':'tiny','alpha':2}}|a number from 0 to 1",
        "{'inputs':{'region':'tiny','start':'4/10/27'}}|a date such as",
        "{'inputs':{'region':'tiny','break-from':'noon'}}|a time such as",
        "{'inputs':{'region':'tiny','threads':999}}|has no input",
        "{'inputs':{'region':'tiny'},'response':'xml'}|raw or document",
        "{'inputs':{'region':'tiny','vehicles':'id,depot,capacity_l\\nT,Q,5000'}}|vehicles.csv, row 2"
      })
  void badInputIsRefusedWithItsFix(String request, String fix) {
    assertThat(
            client
                .post(PLAN, request.replace('\'', '"'))
                .expect(400)
                .json()
                .path("detail")
                .asText())
        .contains(fix);
  }

  @Test
  void aJobThatFailedOnItsInputSaysSoInItsErrorsType() {
    String job =
        client.start("plan", Map.of("region", "tiny", "vehicles", "id,depot,capacity_l\nT,Q,5000"));
    client.ended(job);

    assertThat(client.get(job + "/results").expect(400).json().path("type").asText())
        .isEqualTo("InvalidParameterValue");
  }

  @Test
  void whatIsNotThereHasItsOwnType() {
    assertThat(
            client
                .post("ogc/processes/best/execution", "{}")
                .expect(404)
                .json()
                .path("type")
                .asText())
        .isEqualTo("http://www.opengis.net/def/exceptions/ogcapi-processes-1/1.0/no-such-process");
    assertThat(client.get("ogc/jobs/1/results").expect(404).json().path("type").asText())
        .endsWith("/no-such-job");
  }
}
