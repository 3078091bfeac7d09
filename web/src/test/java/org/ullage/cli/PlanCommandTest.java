package org.ullage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ullage.files.output.json.PlanJsonReader;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Cause;
import org.ullage.plan.Plan;
import org.ullage.plan.Stop;
import org.ullage.planner.Method;
import org.ullage.testing.Case;
import org.ullage.testing.Cases;
import org.ullage.testing.Reference;
import org.ullage.testing.ReferenceData;
import org.ullage.testing.Samples;
import org.ullage.testing.Scenario;
import org.ullage.testing.Ullage;
import org.ullage.testing.WrittenPlans;

class PlanCommandTest {
  @TempDir Path folder;

  private Object[] plan(Path region, Object... more) {
    return Stream.concat(
            Stream.of(
                "plan",
                region,
                "--start",
                "2027-10-04",
                "--home",
                Cases.home(),
                "--out",
                folder.resolve("out")),
            Stream.of(more))
        .toArray();
  }

  @Test
  void itPrintsATableShowsProgressAndWritesTheFiles() {
    Ullage.Run run = Ullage.run(plan(Cases.tiny().folder(), "--set", "units=us"));

    assertThat(run.out())
        .containsPattern("day +depot +trucks +trips +stops +gallons +miles")
        .containsPattern("Mon 2027-10-04 +P +1")
        .contains("Nothing is at risk");
    assertThat(run.err()).contains("% Routing");
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder(
            "plan.json",
            "stops.geojson",
            "routes.geojson",
            "clusters.geojson",
            "plan.gpkg",
            "shapefiles.zip",
            "orders.csv",
            "trips.csv",
            "plan.xlsx",
            "gpx.zip");
  }

  @Test
  void aGraphIsBuiltOnlyForGoodInputAndThenOnce() {
    Function<Path, Ullage.Run> planOf =
        region ->
            Ullage.run(
                "plan",
                region,
                "--osm",
                Cases.small().osm(),
                "--start",
                "2027-10-04",
                "--method",
                "latest",
                "--set",
                "effort=0.01",
                "--formats",
                "json",
                "--home",
                folder.resolve("home"),
                "--out",
                folder.resolve("out"));

    assertThat(planOf.apply(folder.resolve("nowhere")).err())
        .contains("nowhere")
        .doesNotContain("Building");
    assertThat(planOf.apply(Cases.small().folder()).err())
        .containsOnlyOnce("Building the road graph");
    assertThat(planOf.apply(Cases.small().folder()).err())
        .contains("100%")
        .doesNotContain("Building");
  }

  @Test
  void aCustomerFarFromAnyRoadIsListedAndTheRestIsPlanned() throws IOException {
    // The generated roads fill a circle, and this is a corner of the square around it.
    Path region = planWithALoneTank(Cases.small(), "1.5", "46.5");

    Plan plan = WrittenPlans.checked(Samples.read(region), folder.resolve("out/plan.json"));
    assertThat(plan.atRisk()).hasSize(1);
    assertThat(plan.shifts()).isNotEmpty();
  }

  @Reference
  @Test
  void soIsOneAtSeaAndThePlanPassesTheAudit(ReferenceData data) throws IOException {
    Path region = planWithALoneTank(data.named("isle-of-man"), "-4.2", "54.15");

    Path plan = folder.resolve("out/plan.json");
    data.audit().passed(region, plan);
    // Four of the island's own customers lie behind weight limits.
    assertThat(PlanJsonReader.read(plan).atRisk())
        .hasSize(5)
        .filteredOn(risk -> !(risk.cause() instanceof Cause.RoadLimit))
        .extracting(AtRisk::customer)
        .containsExactly("lone");
  }

  private Path planWithALoneTank(Case input, String lon, String lat) throws IOException {
    Path region = input.copyInto(folder);
    Path customers = region.resolve("customers.csv");
    Map<String, String> cells =
        Map.of(
            "id", "lone",
            "lon", lon,
            "lat", lat,
            "tank_l", "1200",
            "level_l", "250",
            "level_date", "2027-10-04",
            "usage_l_yr", "3000",
            "service", "vmi");
    Files.writeString(
        customers,
        Samples.cells(customers).get(0).stream()
            .map(column -> cells.getOrDefault(column, ""))
            .collect(Collectors.joining(",", "", "\n")),
        StandardOpenOption.APPEND);

    assertThat(Ullage.ok(plan(region, "--osm", input.osm(), "--method", "latest")))
        .contains("lone: no road within 1 km");
    return region;
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void everyMethodWritesAPlanThatKeepsTheRules(Method method) throws IOException {
    Case input = Cases.small();

    Ullage.ok(
        plan(input.folder(), "--osm", input.osm(), "--method", method, "--set", "effort=0.1"));

    Plan plan = WrittenPlans.checked(input.region(), folder.resolve("out/plan.json"));
    assertThat(plan.method()).isEqualTo(method.toString());
    assertThat(plan.atRisk()).isEmpty();
    assertThat(plan.shifts()).isNotEmpty();
  }

  @Test
  void theCommandLineOverrulesTheRegionsSettings() throws IOException {
    Path region = Cases.tiny().copyInto(folder);
    Files.writeString(region.resolve("settings.properties"), "alpha=0.3\nbalance=depot\n");
    Ullage.ok(plan(region, "--set", "balance=off", "--seed", 9, "--formats", "json"));

    assertThat(PlanJsonReader.read(Files.readString(folder.resolve("out/plan.json"))).settings())
        .containsAllEntriesOf(Map.of("alpha", "0.3", "balance", "off", "seed", "9"));
  }

  @Test
  void mistakesAreNamedWithTheirFix() throws IOException {
    Path elsewhere =
        Files.writeString(
            folder.resolve("elsewhere.osm"),
            """
            <osm version="0.6">
              <node id="1" lon="9.0" lat="50.0"/>
              <node id="2" lon="9.1" lat="50.0"/>
              <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/></way>
            </osm>
            """);
    Path tiny = Cases.tiny().folder();

    assertThat(Ullage.refused(plan(Cases.small().folder()))).contains("has no roads", "--osm");
    assertThat(Ullage.refused(plan(Cases.small().folder(), "--osm", folder.resolve("none.pbf"))))
        .contains("none.pbf: there is no such file");
    assertThat(Ullage.refused(plan(Cases.small().folder(), "--osm", elsewhere)))
        .contains("No truck can leave depot D1", "roads cover this region");
    assertThat(Ullage.refused(plan(folder.resolve("nowhere")))).contains("nowhere");
    assertThat(Ullage.refused(plan(tiny, "--method", "best"))).contains("search, clusters, latest");
    assertThat(Ullage.refused(plan(tiny, "--set", "alpha=40"))).contains("from 0 to 1");
    assertThat(Ullage.refused(plan(tiny, "--days", 0))).contains("at least one day");
    assertThat(Ullage.refused(plan(tiny, "--days", 400))).contains("simulate");
    assertThat(Ullage.refused(plan(tiny, "--formats", "pdf"))).contains("geojson");
    assertThat(Ullage.refused("plan", tiny, "--start", "4/10/2027", "--out", folder))
        .contains("2027-10-04");
    assertThat(
            Ullage.refused(
                "plan",
                tiny,
                "--start",
                "2027-10-01",
                "--home",
                folder,
                "--out",
                folder.resolve("out")))
        .contains("Start on 2027-10-04 or later");
  }

  @Test
  void locksAreGivenOnTheCommandLine() throws IOException {
    Ullage.ok(
        plan(Cases.tiny().folder(), "--lock-trip", "2027-10-04,T,D,A", "--lock", "2027-10-09,A"));
    Plan plan = PlanJsonReader.read(Files.readString(folder.resolve("out/plan.json")));

    assertThat(plan.shifts().get(0).trips())
        .extracting(trip -> trip.stops().stream().map(Stop::customer).toList())
        .contains(List.of("D", "A"));
    assertThat(Scenario.visits(plan)).contains("Sat A");
    assertThat(Ullage.refused(plan(Cases.tiny().folder(), "--lock", "A")))
        .contains("--lock 2027-10-05,00042,T11");
    assertThat(Ullage.refused(plan(Cases.tiny().folder(), "--lock", "2027-10-05,Z")))
        .contains("no customer \"Z\"");
  }

  @Test
  void anEarlierPlanIsKept() throws IOException {
    Path tiny = Cases.tiny().folder();
    Path written = folder.resolve("out/plan.json");
    Ullage.ok(plan(tiny, "--formats", "json"));
    List<String> fresh = Scenario.visits(PlanJsonReader.read(written));
    Ullage.ok(plan(tiny, "--formats", "json", "--lock", "2027-10-09,A"));
    List<String> promised = Scenario.visits(PlanJsonReader.read(written));

    // The folder stands for its plan.json, and may be the one that is written to.
    Ullage.ok(
        plan(
            tiny,
            "--formats",
            "json",
            "--keep",
            written.getParent(),
            "--set",
            "cost-per-change=1000"));

    assertThat(Scenario.visits(PlanJsonReader.read(written)))
        .isEqualTo(promised)
        .isNotEqualTo(fresh);
  }

  @Test
  void aPlanToKeepThatIsMissingOrOfOtherDaysIsNamed() throws IOException {
    Path tiny = Cases.tiny().folder();
    Path later = folder.resolve("later");
    Ullage.ok(
        "plan",
        tiny,
        "--start",
        "2027-10-18",
        "--formats",
        "json",
        "--home",
        Cases.home(),
        "--out",
        later);

    assertThat(Ullage.refused(plan(tiny, "--keep", folder.resolve("none.json"))))
        .contains("none.json", "no such file");
    Ullage.Run run = Ullage.run(plan(tiny, "--formats", "json", "--keep", later));
    assertThat(run.err()).contains("runs from 2027-10-18 to 2027-10-24", "nothing of it is kept");
    assertThat(run.status()).isZero();
    assertThat(PlanJsonReader.read(folder.resolve("out/plan.json")).shifts()).isNotEmpty();
  }
}
