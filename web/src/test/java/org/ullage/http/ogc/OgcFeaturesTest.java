package org.ullage.http.ogc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ullage.files.TableFiles;
import org.ullage.region.Customer;
import org.ullage.region.schema.Table;
import org.ullage.testing.Cases;
import org.ullage.testing.Needs;
import org.ullage.testing.Postgis;
import org.ullage.testing.Programs;
import org.ullage.testing.Ullage;
import org.ullage.testing.Wait;
import org.ullage.testing.WebClient;

class OgcFeaturesTest {
  @Nested
  class Embedded extends Collections {
    @Override
    List<Object> database() {
      return List.of();
    }
  }

  @Nested
  class OnPostgis extends Collections {
    @Override
    List<Object> database() {
      return List.of("--db", Postgis.newDatabase());
    }
  }

  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  abstract static class Collections {
    private static final String CUSTOMERS = "ogc/collections/north-east-customers/items";
    private static final String TINY = "ogc/collections/t%C3%ADny-";

    private Ullage.Server server;
    private WebClient client;

    abstract List<Object> database();

    @BeforeAll
    void serve(@TempDir Path home) throws InterruptedException {
      List<Object> where = database();
      Ullage.ok(
          Ullage.words(
              where, "import", Cases.medium().folder(), "--name", "north-east", "--home", home));
      Ullage.ok(
          Ullage.words(where, "import", Cases.tiny().folder(), "--name", "tíny", "--home", home));
      server = new Ullage.Server(Ullage.words(where, "serve", "--home", home));
      client = new WebClient(server.address);
      String job =
          client
              .post("api/regions/t%C3%ADny/plans?start=2027-10-04&method=latest", "")
              .expect(202)
              .json()
              .path("id")
              .asText();
      Wait.until(() -> client.json("api/jobs/" + job), now -> !now.path("running").asBoolean());
    }

    @AfterAll
    void stop() throws InterruptedException {
      if (server != null) {
        server.close();
      }
    }

    /** A property of the features on every page. */
    private List<String> all(String first, String property) {
      List<String> values = new ArrayList<>();
      for (String next = first; next != null; ) {
        JsonNode page = client.json(next);
        page.path("features")
            .forEach(feature -> values.add(feature.path("properties").path(property).asText()));
        next =
            page.path("links")
                .valueStream()
                .filter(link -> link.path("rel").asText().equals("next"))
                .map(link -> link.path("href").asText())
                .findFirst()
                .orElse(null);
      }
      return values;
    }

    @Test
    void gdalPagesThroughEveryCustomerAndTheyReadBackAsTheyWere(@TempDir Path folder)
        throws IOException {
      Path copy = folder.resolve("customers.gpkg");
      Programs.output(
          Needs.program("ogr2ogr"),
          copy,
          "OAPIF:" + server.address + "ogc",
          "north-east-customers",
          "-oo",
          "PAGE_SIZE=180");

      assertThat(TableFiles.read(Table.CUSTOMERS, copy, Map.of(), warning -> {}).customers())
          .hasSize(1200)
          .isEqualTo(Cases.medium().region().customers());
      assertThat(client.get("metrics").body())
          .containsPattern(
              "seconds_count\\{route=\"GET /ogc/collections/\\{collectionId}/items\",status=\"200\"} ([7-9]|\\d\\d)");
    }

    @Test
    void aBoxKeepsItsFeaturesFromPageToPage() {
      List<String> inside =
          Cases.medium().region().customers().stream()
              .filter(
                  each ->
                      each.position().lon() <= 1.85
                          && each.position().lat() >= 46.6
                          && each.position().lat() <= 46.7)
              .map(Customer::id)
              .toList();

      assertThat(inside).hasSizeBetween(101, 1100);
      assertThat(all(CUSTOMERS + "?limit=50&bbox=1,46.6,1.85,46.7", "id")).isEqualTo(inside);
      assertThat(all(CUSTOMERS + "?bbox=170,46.6,0,1.85,46.7,9", "id"))
          .as("across the antimeridian")
          .isEqualTo(inside);
      assertThat(
              client
                  .json(CUSTOMERS + "/?limit=1&bbox=1,46.6,1.85,46.7")
                  .path("numberMatched")
                  .asInt())
          .isEqualTo(inside.size());
    }

    @Test
    void thePlansLayersAreFilteredByDayAndByTheirShapes() {
      List<String> days = all(TINY + "stops/items", "date");

      assertThat(all(TINY + "stops/items?limit=1&datetime=2027-10-05T23:00:00%2B02:00", "date"))
          .isNotEmpty()
          .isEqualTo(days.stream().filter("2027-10-05"::equals).toList());
      assertThat(all(TINY + "stops/items?datetime=2027-10-06/..", "date"))
          .isEqualTo(days.stream().filter(day -> day.compareTo("2027-10-06") >= 0).toList());
      // Routes fan out north from the depot at 5, 52, so this spot between them is bare.
      assertThat(all(TINY + "routes/items?bbox=4.98,52.14,5,52.16", "km")).isEmpty();
      assertThat(all(TINY + "routes/items?bbox=5,52,5,52", "km")).isNotEmpty();
      assertThat(all(TINY + "clusters/items", "id")).isNotEmpty();
      assertThat(all("ogc/collections/north-east-stops/items", "date")).isEmpty();
    }

    @Test
    void collectionsHaveTheirExtentsAndEachFeatureItsOwnAddress() {
      JsonNode depot = client.json(TINY + "depots/items").at("/features/0");

      assertThat(client.json("ogc/collections").findValuesAsText("id"))
          .hasSize(20)
          .contains("tíny-routes");
      assertThat(client.json(TINY + "depots").at("/extent/spatial/bbox").toString())
          .isEqualTo("[[5.0,52.0,5.0,52.0]]");
      assertThat(client.json(TINY + "depots/items/" + depot.path("id")).path("properties"))
          .isEqualTo(depot.path("properties"));
      client.get("ogc/collections/north-east-depots/items/" + depot.path("id")).expect(404);
    }

    @Test
    void everyLayerHasItsColumnsAndGeometryBeforeItHasAFeatureAndIsFilteredByThem() {
      JsonNode stops = client.json("ogc/collections/north-east-stops/schema").path("properties");

      assertThat(stops.at("/geometry/format").asText()).isEqualTo("geometry-point");
      assertThat(stops.at("/litres/type").asText()).isEqualTo("number");
      for (LayerKind kind : LayerKind.values()) {
        String id = "tíny-" + kind;
        String path = "ogc/collections/" + URLEncoder.encode(id, StandardCharsets.UTF_8);
        JsonNode first = client.json(path + "/items?limit=1").at("/features/0");
        JsonNode queryables = client.json(path + "/queryables").path("properties");
        first
            .path("properties")
            .propertyStream()
            .filter(column -> queryables.has(column.getKey()))
            .limit(4)
            .forEach(
                column ->
                    assertThat(
                            all(
                                path
                                    + "/items?"
                                    + column.getKey()
                                    + "="
                                    + URLEncoder.encode(
                                        column.getValue().asText(""), StandardCharsets.UTF_8),
                                column.getKey()))
                        .as(id)
                        .containsOnly(column.getValue().asText()));
      }
      assertThat(all(CUSTOMERS + "?limit=90&tank_l=1200&service=vmi", "id"))
          .hasSizeGreaterThan(90)
          .isEqualTo(
              Cases.medium().region().customers().stream()
                  .filter(each -> each.tank().sizeL() == 1200 && each.isManaged())
                  .map(Customer::id)
                  .toList());
    }

    @Test
    void aTankWhoseRiskCannotBeWorkedOutIsNotCalledSafe() {
      client.get("ogc/collections/north-east-unreachable/items").expect(400);
      assertThat(all("ogc/collections/north-east-tanks/items?limit=10000", "at_risk"))
          .hasSize(1200)
          .containsOnly("unknown");
      assertThat(client.json(TINY + "tanks/items?id=A").at("/features/0/properties").toString())
          .contains("\"level_l\":1500.0,\"level_pct\":50.0", "\"at_risk\":\"no\"");
    }

    @ParameterizedTest
    @CsvSource(
        delimiter = '|',
        value = {
          "?limit=99999|200",
          "?offset=5000|200",
          "?f=json&datetime=2001-01-01|200",
          "?limit=0|400",
          "?bbox=1,2,3|400",
          "?bbox=1,5,3,4|400",
          "?bbox=1,2,3,1e999|400",
          "?datetime=today|400",
          "?datetime=2027-10-05/2027-10-04|400",
          "?colour=red|400",
          "?tank_l=large|400",
          "/first|404"
        })
    void eachQueryHasItsStatus(String query, int status) {
      client.get(CUSTOMERS + query).expect(status);
    }
  }
}
