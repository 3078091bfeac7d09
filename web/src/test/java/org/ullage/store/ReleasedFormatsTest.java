package org.ullage.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ullage.files.RegionFiles;
import org.ullage.files.output.Export;
import org.ullage.files.output.json.PlanJsonReader;
import org.ullage.files.table.CleanTables;
import org.ullage.planner.Method;
import org.ullage.region.Customer;
import org.ullage.region.Position;
import org.ullage.region.Region;
import org.ullage.region.TicketNumbers;
import org.ullage.region.Units;
import org.ullage.region.schema.Table;
import org.ullage.testing.Indexed;
import org.ullage.testing.Needs;
import org.ullage.testing.Postgis;
import org.ullage.testing.Scenario;
import org.ullage.testing.WebClient;

/**
 * Every database that a release has written opens whole. After adding a migration, run this with
 * {@code -DwriteFixture}, and commit the new zip beside the old ones.
 */
class ReleasedFormatsTest {
  private static final Path FIXTURES = Needs.checkout().resolve("web/src/test/resources/formats");

  private static final int FIRST_WITH_DECISIONS = 10;

  @TempDir Path folder;

  private static int newestFormat() throws IOException {
    try (Stream<Path> migrations = Files.list(Needs.checkout().resolve("sql/postgis"))) {
      return (int) migrations.count();
    }
  }

  private static String newestFixture() throws IOException {
    return "format-" + newestFormat() + ".zip";
  }

  @BeforeAll
  static void theNewestFormatHasAFixtureAndTheManualNamesIt(@TempDir Path scratch)
      throws IOException {
    Path newest = FIXTURES.resolve(newestFixture());
    if (Boolean.getBoolean("writeFixture") && !Files.exists(newest)) {
      FormatFixture.write(Files.createDirectories(FIXTURES).resolve(newest.getFileName()), scratch);
    }
    assertThat(newest).exists();
    assertThat(Needs.checkout().resolve("docs/server.md"))
        .content()
        .containsIgnoringWhitespaces("The format version is " + newestFormat() + ".");
  }

  static Stream<Object[]> fixtures() throws IOException {
    try (Stream<Path> zips = Files.list(FIXTURES)) {
      return zips.sorted().toList().stream()
          .flatMap(
              zip ->
                  Stream.of("h2gis", "postgis")
                      .map(kind -> new Object[] {zip.getFileName().toString(), kind}));
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void itOpensWholeAndTakesNewWork(String zip, String kind) throws Exception {
    try (FileSystem files = FileSystems.newFileSystem(FIXTURES.resolve(zip));
        Store store = open(files.getPath(kind))) {
      Path expected = files.getPath(kind);
      Regions.Loaded north = store.regions().load("north");
      Region read = RegionFiles.read(copy(expected.resolve("north")), warning -> {});
      Region region =
          read.toBuilder().deliveries(TicketNumbers.of(read.deliveries(), ticket -> false)).build();
      for (Table table : Table.values()) {
        List<Object> rows = List.copyOf(CleanTables.rows(table, north.region()));
        assertThat(rows)
            .as(table.toString())
            .containsExactlyInAnyOrderElementsOf(CleanTables.rows(table, region));
        // An older format may not have had the table.
        if (zip.equals(newestFixture())
            || Files.exists(expected.resolve("north/" + table + ".csv"))) {
          assertThat(rows).as(table.toString()).isNotEmpty();
        }
      }
      assertThat(north.region().settings()).isEqualTo(region.settings());
      assertThat(store.extracts().file(north.entry().roads(), folder))
          .hasBinaryContent(Files.readAllBytes(files.getPath("roads.osm.gz")));
      plansAreWhole(store, north, expected);
      usersAndJobsAreWhole(store, expected);
      if (Integer.parseInt(zip.replaceAll("\\D", "")) >= FIRST_WITH_DECISIONS) {
        assertThat(store.decisions().find(2)).contains(FormatFixture.DECISION);
        assertThat(
                store
                    .driverEntries()
                    .since(north.entry(), DriverEntries.Topic.PIN, Scenario.MONDAY))
            .containsExactly(FormatFixture.PIN);
        assertThat(store.accounts().seatOf(new User("zoe", Role.DRIVER)))
            .contains(FormatFixture.SEAT);
      }
      assertThat(Indexed.customers(store, "north", new Position(-1, -1), new Position(1, 1)))
          .hasSameSizeAs(region.customers().stream().filter(Customer::isPlaced).toList());
      assertThat(
              store
                  .plans()
                  .add(
                      north.entry(),
                      StoreTest.plan(region, Method.LATEST),
                      Optional.empty(),
                      User.LOCAL))
          .isGreaterThan(3);
    }
  }

  private static void plansAreWhole(Store store, Regions.Loaded north, Path expected)
      throws IOException {
    for (long id = 1; id <= 3; id++) {
      Plans.Stored plan = store.plans().find(id).orElseThrow();
      assertThat(PlanJsonReader.read(plan.document()))
          .isEqualTo(
              PlanJsonReader.read(Files.readString(expected.resolve("plan-" + id + ".json"))));
      for (Export layer : List.of(Export.STOPS, Export.ROUTES, Export.CLUSTERS)) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        layer.write(store.plans().layers(plan), Units.METRIC, out);
        JsonNode then =
            WebClient.JSON.readTree(
                Files.readString(expected.resolve("plan-" + id + "-" + layer.fileName)));
        JsonNode now = WebClient.JSON.readTree(out.toByteArray());
        // A layer may gain columns.
        List<String> columns =
            then.at("/features/0/properties").propertyStream().map(Map.Entry::getKey).toList();
        now.path("features")
            .forEach(feature -> feature.withObjectProperty("properties").retain(columns));
        assertThat(now).isEqualTo(then);
      }
    }
    assertThat(north.entry())
        .extracting(RegionEntry::currentPlan, RegionEntry::workingPlan)
        .containsExactly(2L, 3L);
    assertThat(store.versions().of(north.entry()))
        .extracting(
            Versions.Version::summary,
            Versions.Version::author,
            Versions.Version::yardstick,
            Versions.Version::approvedBy)
        .containsExactly(
            tuple("Locked", "dispatch", 1L, null), tuple("Planned", "dispatch", 1L, "dispatch"));
    assertThat(PlanJsonReader.read(store.plans().find(3).orElseThrow().document()).locks())
        .hasSize(1);
  }

  private static void usersAndJobsAreWhole(Store store, Path expected) throws IOException {
    assertThat(
            Secrets.matches(
                FormatFixture.PASSWORD,
                store.accounts().find("dispatch").orElseThrow().passwordHash()))
        .isTrue();
    assertThat(store.accounts().holderOf(Files.readString(expected.resolve("token.txt"))))
        .contains(FormatFixture.PLANNER);
    List<String> jobs = Files.readAllLines(expected.resolve("jobs.txt"));
    assertThat(
            store.jobs().results(store.jobs().find(jobs.get(0)).orElseThrow()).get("result").text())
        .isEqualTo("Ø");
    assertThat(
            store
                .attempts()
                .take(jobs.get(1))
                .orElseThrow()
                .arguments()
                .tables()
                .get("weather")
                .text())
        .contains("mean_c");
  }

  private Store open(Path fixture) throws IOException {
    if (fixture.toString().equals("h2gis")) {
      Files.copy(fixture.resolve("ullage.mv.db"), folder.resolve("ullage.mv.db"));
      return Store.embedded(folder);
    }
    String database = Postgis.newDatabase();
    Postgis.restore(
        database, Files.copy(fixture.resolve("ullage.sql"), folder.resolve("ullage.sql")));
    return Store.postgis(database);
  }

  private Path copy(Path region) throws IOException {
    Path copy = Files.createDirectory(folder.resolve("expected"));
    try (Stream<Path> files = Files.list(region)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName().toString()));
      }
    }
    return copy;
  }
}
