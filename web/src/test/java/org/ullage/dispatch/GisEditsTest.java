package org.ullage.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.files.output.Export;
import org.ullage.planner.edit.Change;
import org.ullage.region.Region;
import org.ullage.store.Engine;
import org.ullage.testing.Scenario;
import org.ullage.testing.Ullage;
import org.ullage.testing.WebClient;

/** What a GIS sees of a running server's PostGIS database, and what becomes of its edits. */
class GisEditsTest {
  private static final Scenario REGION =
      new Scenario().truck("T", 5000).tank("A", 10, 240, 50).tank("B", 20, 300, 30);

  @TempDir Path home;

  @Test
  void anUpdateMadeInATableIsServedAndOutlastsAnEditAndAnImport() throws Exception {
    List<Object> where = Engine.POSTGIS.create(home);
    try (TestDesk desk = new TestDesk(Engine.open(where), home);
        Ullage.Server server =
            new Ullage.Server(Ullage.words(where, "serve", "--now", "2027-10-04T05:00"))) {
      desk.load(REGION);
      WebClient client = new WebClient(server.address);
      String rows = "v1/regions/north/customers";
      assertThat(client.json(rows).at("/0/tank_l").asInt()).isEqualTo(1000);

      Jdbi.create(where.get(3).toString())
          .useHandle(
              gis ->
                  gis.execute(
                      "UPDATE ullage.customer SET tank_l = 1500, geom = ST_SetSRID(ST_Point(0.09, 0.01), 4326) WHERE id = 'A'"));

      assertThat(client.json(rows).at("/0/tank_l").asInt()).isEqualTo(1500);
      client.post(rows, List.of(Map.of("id", "A", "name", "Ada"))).expect(200);
      Region next = TestDesk.withDrives(REGION.region());
      desk.load(
          next.toBuilder()
              .customers(
                  next.customers().stream()
                      .map(each -> each.toBuilder().phone("555").build())
                      .toList())
              .build());
      JsonNode row = client.json(rows).path(0);
      assertThat(Stream.of("tank_l", "lat", "phone").map(column -> row.path(column).asDouble()))
          .containsExactly(1500.0, 0.01, 555.0);
      assertThat(row.path("name").asText()).isEqualTo("Ada");
    }
  }

  @Test
  void viewsCollectionsAndFilesSayTheirVersionAndWhetherItIsApproved() throws Exception {
    List<Object> where = Engine.POSTGIS.create(home);
    try (TestDesk desk = new TestDesk(Engine.open(where), home);
        Ullage.Server server = new Ullage.Server(Ullage.words(where, "serve"))) {
      desk.load(REGION);
      desk.plan(0);
      desk.change(new Change(Change.Kind.LOCK, "A", Scenario.MONDAY, null, null));
      WebClient client = new WebClient(server.address);
      Jdbi gis = Jdbi.create(where.get(3).toString());
      String files = "api/plans/" + desk.working().id() + "/";

      for (String approved : List.of("no", "yes")) {
        for (String layer : List.of("stops", "routes", "clusters")) {
          Map<String, Object> row =
              gis.withHandle(
                  handle -> handle.select("SELECT * FROM ullage." + layer).mapToMap().first());
          assertThat(List.copyOf(row.entrySet()))
              .containsSequence(Map.entry("version", 2), Map.entry("approved", approved));
          for (String address :
              List.of("ogc/collections/north-" + layer + "/items", files + layer + ".geojson")) {
            assertThat(client.json(address).at("/features/0/properties").toString())
                .endsWith("\"version\":2,\"approved\":\"" + approved + "\"}");
          }
        }
        for (String address : List.of("ogc/collections/north-stops", files + "plan.json")) {
          assertThat(client.json(address).toString())
              .contains("\"version\":2,\"approved\":" + approved.equals("yes"));
        }
        assertThat(client.get(files + "orders.csv").body())
            .contains(",version,approved\r\n")
            .endsWith(",2," + approved + "\r\n");
        desk.approve();
      }
      for (Export export : Export.values()) {
        client.get(files + export.fileName).expect(200);
      }
      try (ZipInputStream gpx =
          new ZipInputStream(URI.create(server.address + files + "gpx.zip").toURL().openStream())) {
        gpx.getNextEntry();
        assertThat(new String(gpx.readAllBytes(), StandardCharsets.UTF_8))
            .contains("<desc>version: 2; approved: yes</desc>");
      }
      Map<String, Object> route =
          gis.withHandle(handle -> handle.select("SELECT * FROM ullage.routes").mapToMap().first());
      assertThat(String.join(" ", route.keySet()))
          .startsWith(
              "fid plan_id geom date depot vehicle trip load_start stops litres capacity_l km region version");
      Map<String, Object> stop =
          gis.withHandle(handle -> handle.select("SELECT * FROM ullage.stops").mapToMap().first());
      assertThat(
              client
                  .json(files + "stops.geojson")
                  .at("/features/0/properties")
                  .propertyStream()
                  .map(Map.Entry::getKey))
          .isNotEmpty()
          .isSubsetOf(stop.keySet());
    }
  }
}
