package org.ullage.files.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ullage.files.output.gis.Layer;
import org.ullage.files.output.gis.PlanLayers;
import org.ullage.files.output.json.PlanJsonReader;
import org.ullage.plan.Figures;
import org.ullage.plan.Plan;
import org.ullage.planner.Method;
import org.ullage.planner.Planner;
import org.ullage.planner.Progress;
import org.ullage.planner.Settings;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;
import org.ullage.region.Units;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.Needs;
import org.ullage.testing.Programs;
import org.ullage.testing.RandomRegions;
import org.ullage.testing.Scenario;

class ExportTest {
  private static final String NAME = "=1+1 <b>&\"Café\" Кириллица";

  @TempDir Path folder;

  /** Two tanks at km 10 and 20 that take 800 l each on Monday, by a truck with an awkward id. */
  private Plan write(String units, String... tanks) throws IOException {
    Scenario scenario = new Scenario().truck("../T 1", 5000).set("units", units);
    IntStream.range(0, tanks.length).forEach(n -> scenario.tank(tanks[n], 10 * (n + 1), 200, 10));
    Region plain = scenario.region();
    Region region =
        plain.toBuilder()
            .customers(
                plain.customers().stream().map(c -> c.toBuilder().name(NAME).build()).toList())
            .build();
    Plan plan = scenario.plan(Method.LATEST);
    new PlanFolder(folder)
        .write(plan, region, Figures.of(region, plan), new CrowRoads(), List.of(Export.values()));
    return plan;
  }

  private static JsonNode readByGdal(String source, String layer) throws IOException {
    return new ObjectMapper()
        .readTree(
            Programs.output(
                Needs.program("ogr2ogr"),
                "-f",
                "GeoJSON",
                "-lco",
                "RFC7946=YES",
                "/vsistdout/",
                source,
                layer))
        .path("features");
  }

  private String source(String file, String layer) {
    return (file.endsWith(".zip") ? "/vsizip/" : "") + folder.resolve(file.replace("*", layer));
  }

  @ParameterizedTest
  @ValueSource(strings = {"*.geojson", "plan.gpkg", "shapefiles.zip"})
  void gdalReadsEveryLayerBack(String file) throws IOException {
    write("us", "007", "008");
    JsonNode stop =
        readByGdal(source(file, "stops"), "stops")
            .valueStream()
            .filter(each -> each.at("/properties/customer").asText().equals("007"))
            .findFirst()
            .orElseThrow();
    JsonNode route = readByGdal(source(file, "routes"), "routes").get(0);
    JsonNode cluster = readByGdal(source(file, "clusters"), "clusters").get(0);

    assertThat(stop.at("/properties/name").asText()).isEqualTo(NAME);
    assertThat(stop.at("/properties/date").asText()).isEqualTo("2027-10-04");
    assertThat(stop.at("/properties/litres").asDouble()).isEqualTo(800);
    assertThat(stop.at("/geometry/coordinates/0").asDouble())
        .isCloseTo(Scenario.at(10, 0).lon(), within(1e-6));
    assertThat(route.at("/properties/km").asDouble()).isEqualTo(40);
    assertThat(route.at("/geometry/coordinates")).hasSize(4);
    assertThat(cluster.at("/properties/stops").asInt()).isEqualTo(2);
    assertThat(cluster.at("/geometry/type").asText()).isEqualTo("Polygon");
  }

  @ParameterizedTest
  @ValueSource(strings = {"*.geojson", "plan.gpkg", "shapefiles.zip"})
  void aPlanWithNoStopsGivesEmptyLayers(String file) throws IOException {
    write("metric");

    assertThat(readByGdal(source(file, "routes"), "routes")).isEmpty();
  }

  @Test
  void writingShapefilesLeavesTheOutlinesAsOtherFormatsNeedThem() throws IOException {
    Geometry outline = PlanLayers.outline(new Coordinate[] {new Coordinate(1, 2)});
    String before = outline.toText();
    Layer.Feature cluster =
        new Layer.Feature(outline, List.of("1", Scenario.MONDAY, "D", "007", 1, 800.0));

    Export.SHAPEFILES.write(
        PlanLayers.of(List.of(), List.of(), List.of(cluster)),
        Units.METRIC,
        OutputStream.nullOutputStream());

    assertThat(outline.toText()).isEqualTo(before);
  }

  @Test
  void gdalReadsAShiftsGpx() throws IOException {
    write("us", "007");
    String gpx = "/vsizip/" + folder.resolve("gpx.zip") + "/2027-10-04-___T_1.gpx";

    assertThat(readByGdal(gpx, "waypoints").at("/0/properties/name").asText())
        .isEqualTo("1.1 007 " + NAME);
    assertThat(readByGdal(gpx, "waypoints").at("/0/properties/desc").asText())
        .isEqualTo("211 gal at 06:30");
    assertThat(readByGdal(gpx, "tracks").at("/0/geometry/coordinates").toString())
        .contains("[[0.0,0.0],[0.089932,0.0],[0.0,0.0]]");
  }

  @Test
  void aNameThatBeginsLikeAFormulaStaysText() throws IOException {
    write("metric", "007");

    assertThat(Files.readString(folder.resolve("orders.csv")))
        .contains(",007,\"'=1+1 <b>&\"\"Café\"\" Кириллица\",800,");
    try (ReadableWorkbook workbook = new ReadableWorkbook(folder.resolve("plan.xlsx").toFile())) {
      var row = workbook.findSheet("orders").orElseThrow().read().get(1);
      assertThat(List.of(row.getCell(6), row.getCell(7)))
          .extracting(cell -> cell.getType(), cell -> cell.getText())
          .containsExactly(tuple(CellType.STRING, "007"), tuple(CellType.STRING, NAME));
    }
  }

  @Test
  void spreadsheetsFollowTheUnitsAndPlanJsonStaysMetric() throws IOException {
    write("us", "007");

    assertThat(Files.readAllLines(folder.resolve("trips.csv")))
        .containsExactly(
            "\uFEFFdate,depot,vehicle,trip,load_start,stops,gallons,capacity_gal,miles,driver,load_at",
            "2027-10-04,D,../T 1,1,06:00:00,1,211.3,1320.9,12.4,,D");
    assertThat(Files.readString(folder.resolve("plan.json"))).contains("\"litres\" : 800.0");
  }

  @Test
  void planJsonReadsBackToTheSamePlan() throws IOException {
    for (int seed = 0; seed < 5; seed++) {
      Region region = RandomRegions.of(seed, 60);
      Plan plan =
          new Planner(
                  new CrowRoads(),
                  Settings.defaults().with(Map.of("effort", "0.01", "stop-minutes", "7.5")))
              .plan(region, Scenario.WEEK, Method.SEARCH, Progress.NONE);
      new PlanFolder(folder)
          .write(plan, region, Figures.of(region, plan), new CrowRoads(), List.of());

      assertThat(PlanJsonReader.read(Files.readString(folder.resolve("plan.json"))))
          .isEqualTo(plan);
    }
  }

  @Test
  void aRegionsOwnOrdersAreNotOverwritten() throws IOException {
    Files.writeString(folder.resolve("orders.csv"), "id,customer,placed,latest,litres\n");

    assertThatThrownBy(() -> new PlanFolder(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("would be overwritten");
  }
}
