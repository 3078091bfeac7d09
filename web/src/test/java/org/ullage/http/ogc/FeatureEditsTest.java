package org.ullage.http.ogc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ullage.files.output.gis.QgisStyle;
import org.ullage.region.Region;
import org.ullage.testing.Cases;
import org.ullage.testing.Needs;
import org.ullage.testing.Programs;
import org.ullage.testing.Scenario;
import org.ullage.testing.Ullage;
import org.ullage.testing.Wait;
import org.ullage.testing.WebClient;

/**
 * An analyst's work on a region with roads. The edits are the requests that the OGC API provider of
 * QGIS sends, as its source has them.
 */
class FeatureEditsTest {
  private static final String PASSWORD = "propane and butane";
  private static final String LAYER = "ogc/collections/small-";
  private static final String POINT =
      "\"geometry\": {\"type\": \"Point\", \"coordinates\": [1.6, 46.6]}";

  @TempDir static Path home;
  private static Ullage.Server server;
  private static WebClient analyst;

  @BeforeAll
  static void serve() throws InterruptedException {
    Ullage.store(home, Cases.small());
    Ullage.addUser("analyst", "planner", PASSWORD, "--home", home);
    Ullage.addUser("sales", "viewer", PASSWORD, "--home", home);
    server = new Ullage.Server("serve", "--home", home, "--now", Scenario.MONDAY);
    analyst = new WebClient(server.address).as("analyst", PASSWORD);
  }

  @AfterAll
  static void stop() throws InterruptedException {
    server.close();
  }

  private static JsonNode feature(String layer, String query) {
    return analyst.json(LAYER + layer + "/items?" + query).at("/features/0");
  }

  private static String address(String layer, JsonNode feature) {
    return LAYER + layer + "/items/" + feature.path("id");
  }

  private static WebClient.Answer patch(String address, String body) {
    return analyst
        .with("Content-Type", "application/merge-patch+json")
        .send("PATCH", address, body);
  }

  /** QGIS sends every field, with null for those that were left empty. */
  private static String add(
      String layer, Map<String, Object> values, String type, Object coordinates) {
    ObjectNode feature = WebClient.JSON.createObjectNode().put("type", "Feature");
    feature.putObject("geometry").put("type", type).putPOJO("coordinates", coordinates);
    ObjectNode properties = feature.putObject("properties");
    analyst
        .json(LAYER + layer + "/schema")
        .path("properties")
        .propertyStream()
        .filter(column -> column.getValue().has("type"))
        .forEach(column -> properties.putPOJO(column.getKey(), values.get(column.getKey())));
    return analyst
        .with("Content-Type", "application/geo+json")
        .post(LAYER + layer + "/items", feature)
        .expect(201)
        .header("Location");
  }

  private static List<List<Double>> square(JsonNode point) {
    return Stream.of(0, 1, 2, 3, 0)
        .map(
            corner ->
                List.of(
                    point.get(0).asDouble() + (corner % 3 == 0 ? -0.004 : 0.004),
                    point.get(1).asDouble() + (corner < 2 ? -0.004 : 0.004)))
        .toList();
  }

  private static String matrix(Map<String, Object> inputs) {
    Map<String, Object> all = new HashMap<>(inputs);
    all.put("region", "small");
    return analyst
        .post(
            "ogc/processes/distances/execution",
            Map.of("inputs", all, "outputs", Map.of("matrix", Map.of())))
        .expect(200)
        .body();
  }

  @Test
  void theNextPlanUsesAMovedCustomerAndADrawnRuleAndQgisShowsThem() throws IOException {
    JsonNode due = analyst.json(LAYER + "tanks/items?datetime=../2027-10-08").path("features");
    String moved = due.at("/0/properties/id").asText();
    String closedIn = due.at("/1/properties/id").asText();
    JsonNode elsewhere = due.at("/2/geometry");
    assertThat(analyst.send("OPTIONS", LAYER + "road-rule-areas/items", "").header("Allow"))
        .contains("POST");
    assertThat(
            analyst.send("OPTIONS", LAYER + "road-rule-areas/items/unknown_id", "").header("Allow"))
        .contains("PUT", "PATCH", "DELETE");

    patch(
            address("customers", feature("customers", "id=" + moved)),
            "{\"geometry\":" + elsewhere + "}")
        .expect(200);
    String rule =
        add(
            "road-rule-areas",
            Map.of("rule", "limit", "weight_t", 7.5, "note", "Weak bridges"),
            "MultiPolygon",
            List.of(List.of(square(due.at("/1/geometry/coordinates")))));
    JsonNode job =
        analyst
            .post("api/regions/small/plans?start=2027-10-04&method=latest&set.effort=0.02", "")
            .expect(202)
            .json();
    Wait.until(
        () -> analyst.json("api/jobs/" + job.path("id").asText()),
        now -> !now.path("running").asBoolean());

    assertThat(feature("stops", "customer=" + moved).path("geometry")).isEqualTo(elsewhere);
    assertThat(feature("stops", "customer=" + closedIn)).isEmpty();
    String id = analyst.json(rule).at("/properties/id").asText();
    assertThat(feature("unreachable", "customer=" + closedIn).at("/properties/rule").asText())
        .isEqualTo(id);
    assertThat(feature("tanks", "id=" + closedIn).at("/properties/cause").asText())
        .isEqualTo("road-limit");
    assertThat(matrix(Map.of())).doesNotContain("," + closedIn + ",");
    assertThat(matrix(Map.of("weight_t", 7, "axle_t", 4))).contains("," + closedIn + ",");
    analyst.send("DELETE", rule, "").expect(204);
    analyst.get(rule).expect(404);
    assertThat(feature("unreachable", "customer=" + closedIn)).isEmpty();
    add(
        "road-rule-areas",
        Map.of("rule", "limit", "weight_t", 7.5),
        "Polygon",
        List.of(square(due.at("/1/geometry/coordinates"))));
    qgisOpensEveryLayerInItsColours();
  }

  private static void qgisOpensEveryLayerInItsColours() throws IOException {
    add("road-rule-points", Map.of("rule", "avoid"), "MultiPoint", List.of(List.of(1.6, 46.6)));
    add(
        "road-rule-lines",
        Map.of("rule", "permit"),
        "MultiLineString",
        List.of(List.of(List.of(1.6, 46.6), List.of(1.61, 46.61))));
    Path file =
        Files.writeString(
            home.resolve("small.qlr"),
            analyst
                .get("ogc/regions/small/layers.qlr")
                .expect(200)
                .body()
                .replace(
                    "<datasource>", "<datasource>username='sales' password='" + PASSWORD + "' "));
    int onTuesday =
        analyst.json(LAYER + "routes/items?date=2027-10-05").path("numberMatched").asInt();

    List<String> layers =
        Programs.output(
                Ullage.pythonWith("qgis"),
                Needs.checkout().resolve("web/src/test/resources/qgis_layers.py"),
                file,
                "routes",
                "\"date\" = '2027-10-05'")
            .lines()
            .toList();

    assertThat(layers)
        .hasSize(10)
        .allMatch(line -> line.matches("small-\\S+ True (Point|Line|Polygon) [1-9]\\d*( #\\w{6})+"))
        .contains(
            "small-routes True Line " + onTuesday + " #e69f00",
            "small-road-rule-areas True Polygon 1 #cc79a7",
            "small-customers True Point 400 #0072b2 #9aa5b1")
        .anyMatch(line -> line.matches("small-stops .* #009e73 .*#e69f00"))
        .anyMatch(line -> line.matches("small-tanks .*#b3261e.*"));
  }

  @Test
  void aDepotIsAddedReplacedAndDeletedButNotWhileItHasATruck() {
    String depot =
        add(
            "depots",
            Map.of("id", "North & <1>", "name", "North", "gates", 2),
            "Point",
            List.of(1.6, 46.6, 120));
    patch(depot, "{\"properties\": {\"name\": null, \"opens\": \"07:00\"}}").expect(200);
    assertThat(analyst.json(depot).path("properties").toString())
        .contains("\"name\":\"\"", "\"opens\":\"07:00", "\"gates\":2");

    analyst
        .send(
            "PUT",
            depot,
            "{\"type\": \"Feature\", \"properties\": {\"name\": \"Yard\"}, " + POINT + "}")
        .expect(200);
    assertThat(analyst.json(depot).path("properties").toString())
        .contains("\"name\":\"Yard\"", "\"gates\":null");
    analyst.send("DELETE", depot, "").expect(204);
    assertThat(
            analyst
                .send("DELETE", address("depots", feature("depots", "limit=1")), "")
                .expect(400)
                .body())
        .contains("move the truck");
  }

  @Test
  void aCustomerThatIsPutBackAsItWasReadIsUnchanged() {
    int revision = analyst.json("v1/regions/small").path("revision").asInt(-1);
    for (JsonNode customer :
        analyst.json(LAYER + "customers/items?limit=12&offset=300").path("features")) {
      analyst.send("PUT", address("customers", customer), customer.toString()).expect(200);
    }

    assertThat(analyst.json("v1/regions/small").path("revision").asInt()).isEqualTo(revision);
  }

  @Test
  void aViewerIsOfferedNoEditingAndIsRefusedItAndAPlansLayerIsReadOnly() {
    WebClient viewer = new WebClient(server.address).as("sales", PASSWORD);
    JsonNode customer = feature("customers", "limit=1&offset=399");

    assertThat(viewer.send("OPTIONS", LAYER + "customers/items", "").expect(200).header("Allow"))
        .isEqualTo("GET, HEAD, OPTIONS");
    viewer.send("PATCH", address("customers", customer), "{" + POINT + "}").expect(403);
    assertThat(feature("customers", "limit=1&offset=399")).isEqualTo(customer);
    assertThat(analyst.post(LAYER + "stops/items", "{}").expect(405).header("Allow"))
        .doesNotContain("POST");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{'properties': {'tank_l': -5}}|tank_l",
        "{'properties': {'colour': 'red'}}|no column",
        "{'properties': {'id': 'other'}}|cannot be changed",
        "{'tank_l': 900}|under properties",
        "{'geometry': {'type': 'Point', 'coordinates': [178000, 5870000]}}|WGS 84",
        "{'geometry': {'type': 'Point', 'coordinates': ['a', 'b']}}|WGS 84",
        "{'geometry': {'type': 'Blob', 'coordinates': [1, 46]}}|WGS 84",
        "{'geometry': {'type': 'LineString', 'coordinates': [[1, 46], [2, 47]]}}|must be one point"
      },
      quoteCharacter = '`')
  void aBadEditSaysWhatIsWrongAndChangesNothing(String body, String problem) {
    JsonNode customer = feature("customers", "limit=1&offset=398");

    assertThat(patch(address("customers", customer), body.replace('\'', '"')).expect(400).body())
        .contains(problem);
    assertThat(feature("customers", "limit=1&offset=398")).isEqualTo(customer);
  }

  @Test
  void theFourDistancesAgreeWithEachOther() {
    List<String[]> rows =
        matrix(Map.of("from", "all", "to", "all", "depot", "D1"))
            .lines()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    Map<String, Double> fromDepot =
        rows.stream()
            .filter(row -> row[0].equals("D1"))
            .collect(Collectors.toMap(row -> row[1], row -> Double.valueOf(row[2])));

    assertThat(rows)
        .filteredOn(row -> fromDepot.containsKey(row[0]) && fromDepot.containsKey(row[1]))
        .hasSizeGreaterThan(100_000)
        .allMatch(
            row ->
                Math.abs(
                        Double.parseDouble(row[5])
                            - (fromDepot.get(row[0])
                                + Double.parseDouble(row[2])
                                - fromDepot.get(row[1])))
                    < 0.003);
    Region region = Cases.small().region();
    assertThat(Double.parseDouble(rows.get(0)[4]))
        .isCloseTo(
            region.depot("D1").position().straightKmTo(region.depot("D2").position()),
            within(0.001));
  }

  @Test
  void theStylesHaveTheDesksColours() throws IOException {
    assertThat(Needs.checkout().resolve("web/src/main/resources/org/ullage/map/format.js"))
        .content()
        .contains("['" + String.join("', '", QgisStyle.DAY_COLOURS) + "']");
    assertThat(analyst.get(LAYER + "routes/style.qml").expect(200).body())
        .contains("SimpleLine", "Tuesday");
  }
}
