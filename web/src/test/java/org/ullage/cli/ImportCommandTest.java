package org.ullage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ullage.region.Customer;
import org.ullage.region.Position;
import org.ullage.region.Region;
import org.ullage.store.Regions;
import org.ullage.store.Store;
import org.ullage.testing.Cases;
import org.ullage.testing.Indexed;
import org.ullage.testing.Postgis;
import org.ullage.testing.RandomRegions;
import org.ullage.testing.Samples;
import org.ullage.testing.Ullage;

class ImportCommandTest {
  @TempDir Path folder;

  @Test
  void aSecondImportReportsItsChangesAndAnExportImportsToTheSame() throws IOException {
    Path region = Cases.small().copyInto(folder);
    assertThat(
            Ullage.ok(
                "import",
                region,
                "--name",
                "small",
                "--osm",
                Cases.small().osm(),
                "--home",
                folder))
        .contains("customers: 400 added", "roads: new");
    List<String> lines = new ArrayList<>(Files.readAllLines(region.resolve("customers.csv")));
    List<String> managed =
        Cases.small().region().customers().stream()
            .filter(Customer::isManaged)
            .map(Customer::id)
            .toList();
    String gone = managed.get(0);
    String changed = managed.get(1);
    lines.removeIf(line -> line.startsWith(gone + ","));
    lines.replaceAll(
        line -> line.startsWith(changed + ",") ? line.replace("-10-04", "-10-03") : line);
    Files.write(region.resolve("customers.csv"), lines);

    assertThat(Ullage.ok("import", region, "--name", "small", "--dry-run", "--home", folder))
        .contains(
            "customers: 1 changed (%s); 1 no longer found (%s)".formatted(changed, gone),
            "dry run");
    assertThat(Ullage.ok("import", region, "--name", "small", "--home", folder))
        .contains("1 no longer found (" + gone + ")", "Stored");
    Ullage.ok("export", "small", "--out", folder.resolve("copy"), "--home", folder);
    assertThat(Ullage.ok("import", folder.resolve("copy"), "--name", "small", "--home", folder))
        .startsWith("Nothing has changed");
    assertThat(folder.resolve("copy/roads.osm.pbf")).hasSameBinaryContentAs(Cases.small().osm());
  }

  @Test
  void aBadRowOrNameStoresNothing() throws IOException {
    Path region = Cases.tiny().copyInto(folder);
    assertThat(Ullage.refused("import", region, "--name", "../x", "--home", folder))
        .contains("cannot name a region");
    Files.writeString(region.resolve("vehicles.csv"), "id,depot,capacity_l\nT,P,lots\n");

    assertThat(Ullage.refused("import", region, "--name", "tiny", "--home", folder))
        .contains("vehicles.csv, row 2, column capacity_l");
    assertThat(Ullage.refused("export", "tiny", "--out", folder.resolve("copy"), "--home", folder))
        .contains("no stored region");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anImportThatIsKilledHalfWayLeavesTheStoreAsItWas(boolean postgis) throws Exception {
    String where = postgis ? Postgis.newDatabase() : folder.toString();
    Region before = RandomRegions.of(1, 50);
    try (Store store = HalfImport.open(where)) {
      store.regions().save("north", before, Optional.empty(), false);
    }
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                HalfImport.class.getName(),
                where)
            .redirectErrorStream(true)
            .start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(process.waitFor()).as(said).isEqualTo(HalfImport.KILLED);
    try (Store store = HalfImport.open(where)) {
      Regions.Loaded after = store.regions().load("north");
      assertThat(after.region().customers()).isEqualTo(before.customers());
      assertThat(Indexed.customers(store, "north", new Position(-1, -1), new Position(1, 1)))
          .containsExactlyInAnyOrderElementsOf(
              before.customers().stream().filter(Customer::isPlaced).map(Customer::id).toList());
      Region next = RandomRegions.of(3, 70);
      store.regions().save("north", next, Optional.empty(), false);
      assertThat(Indexed.customers(store, "north", new Position(-1, -1), new Position(1, 1)))
          .hasSameSizeAs(next.customers().stream().filter(Customer::isPlaced).toList());
    }
  }

  /** Imports a large region, and dies with no clean-up once its customers are written. */
  static final class HalfImport {
    static final int KILLED = 9;

    static Store open(String where) {
      return where.startsWith("jdbc:") ? Store.postgis(where) : Store.embedded(Path.of(where));
    }

    public static void main(String[] arguments) throws IOException {
      Region region = RandomRegions.of(2, 20_000);
      Store store = open(arguments[0]);
      // A table lists its ids once its rows are written, and the other tables are still to come.
      Thread importing = Thread.currentThread();
      Thread killer =
          new Thread(
              () -> {
                while (Arrays.stream(importing.getStackTrace())
                    .noneMatch(
                        frame ->
                            frame.getClassName().endsWith("StoredTable")
                                && frame.getMethodName().equals("ids"))) {
                  Thread.onSpinWait();
                }
                Runtime.getRuntime().halt(KILLED);
              });
      killer.setDaemon(true);
      killer.start();
      store.regions().save("north", region, Optional.empty(), false);
    }
  }

  @Test
  void aDryRunShowsTheTanksThatMoveMostAndALevelThatJumps() throws IOException {
    // Each uses 20 l a day, and has a safety stock of 200 l.
    String tanks =
        "id,name,lon,lat,tank_l,usage_l_yr,level_date,level_l\nA,Mill,-0.7,52.7,1000,7300,2027-10-04,%d\nB,,-0.7,52.7,1000,7300,2027-10-04,%d\nC,,-0.7,52.7,1000,7300,2027-10-04,500\n";
    Path region =
        Samples.region(folder.resolve("north"), "customers.csv", tanks.formatted(250, 450));
    List<Object> options =
        List.of("--name", "north", "--home", folder, "--now", "2027-10-04T06:00");
    assertThat(Ullage.ok(Ullage.words(options, "import", region)))
        .contains("Tanks due within 7 days of 2027-10-04: 1.");

    Files.writeString(region.resolve("customers.csv"), tanks.formatted(850, 350));
    Ullage.Run run = Ullage.run(Ullage.words(options, "import", region, "--dry-run"));
    assertThat(run.out().lines())
        .containsSequence(
            "Tanks due within 7 days of 2027-10-04: 0, against 1 before this import.",
            "Due dates that move by more than 3 days: 1 sooner and 1 later. These move most:",
            "A (Mill) is due on 2027-11-05 instead of on 2027-10-06, and holds 850 l instead of 250 l.",
            "B is due on 2027-10-11 instead of on 2027-10-16, and holds 350 l instead of 450 l.",
            "That was a dry run: nothing is stored.");
    assertThat(run.err())
        .contains("Levels that jump", "1, such as that of A (Mill), from 250 l to 850 l");
  }

  @Test
  void filesAreReadInTheTimeZoneThatIsStoredOrSet() throws IOException {
    Path region =
        Samples.region(
            folder.resolve("north"),
            "readings.csv",
            "customer,date,level_pct\n001,2027-10-02T00:30:00Z,40\n");
    assertThat(
            Ullage.ok(
                "convert",
                "readings",
                region.resolve("readings.csv"),
                "--set",
                "time-zone=America/New_York"))
        .contains("001,2027-10-01,,40,20:30");
    Ullage.ok(
        "import",
        region,
        "--name",
        "north",
        "--home",
        folder,
        "--now",
        "2027-10-14T06:00",
        "--set",
        "time-zone=America/New_York");
    Ullage.ok("export", "north", "--out", folder.resolve("copy"), "--home", folder);
    assertThat(folder.resolve("copy/readings.csv")).content().contains("001,2027-10-01,,40,20:30");
  }
}
