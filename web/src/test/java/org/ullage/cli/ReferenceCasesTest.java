package org.ullage.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ullage.files.output.json.PlanJsonReader;
import org.ullage.generator.RegionGenerator;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Cause;
import org.ullage.plan.Limit;
import org.ullage.testing.Case;
import org.ullage.testing.Cases;
import org.ullage.testing.Reference;
import org.ullage.testing.ReferenceData;
import org.ullage.testing.Ullage;

/** Plans and simulations of the reference regions, judged by the independent audit. */
@Reference
class ReferenceCasesTest {
  private final ReferenceData data;

  @TempDir Path folder;

  ReferenceCasesTest(ReferenceData data) {
    this.data = data;
  }

  private JsonNode planned(String name, String method) throws IOException {
    Path out = folder.resolve(method);
    Ullage.ok(
        "plan",
        data.named(name).folder(),
        "--osm",
        data.osm(name),
        "--start",
        "2027-10-04",
        "--method",
        method,
        "--home",
        Cases.home(),
        "--out",
        out);
    return audited(data.named(name).folder(), out);
  }

  /**
   * Nothing may be at risk but behind a weight limit, and Ullage's own figures must be the audit's.
   */
  private JsonNode audited(Path region, Path out) throws IOException {
    JsonNode audit = data.audit().passed(region, out.resolve("plan.json"));
    List<AtRisk> risks = PlanJsonReader.read(out.resolve("plan.json")).atRisk();
    assertThat(audit.get("at_risk").asInt())
        .isLessThanOrEqualTo(region.endsWith("isle-of-man") ? 10 : 0);
    assertThat(risks)
        .allMatch(
            risk -> risk.cause() instanceof Cause.RoadLimit road && road.limit() == Limit.WEIGHT);
    new ObjectMapper()
        .readTree(out.resolve("plan.json").toFile())
        .get("figures")
        .propertyStream()
        // The audit does not work this one out.
        .filter(figure -> !figure.getKey().equals("shift_imbalance"))
        .forEach(
            figure ->
                assertThat(figure.getValue().asDouble())
                    .as(figure.getKey())
                    .isCloseTo(audit.get(figure.getKey()).asDouble(), within(0.002)));
    return audit;
  }

  private static double ratio(String figure, JsonNode one, JsonNode other) {
    return one.get(figure).asDouble() / other.get(figure).asDouble();
  }

  @Test
  void onVermontClustersBeatsLatestAsInTheThesisAndSearchBeatsClusters() throws IOException {
    JsonNode latest = planned("vermont", "latest");
    JsonNode clusters = planned("vermont", "clusters");
    JsonNode search = planned("vermont", "search");

    assertThat(latest.get("litres_per_km").asDouble()).isGreaterThanOrEqualTo(70);
    assertThat(ratio("litres_per_km", clusters, latest)).isGreaterThanOrEqualTo(1.22);
    assertThat(clusters.get("day_imbalance").asDouble()).isLessThanOrEqualTo(0.2);
    assertThat(ratio("cost_per_1000_l", search, clusters)).isLessThanOrEqualTo(0.85);
  }

  @ParameterizedTest
  @CsvSource({
    "rutland,latest",
    "rutland,clusters",
    "rutland,search",
    "isle-of-man,latest",
    "isle-of-man,clusters",
    "isle-of-man,search"
  })
  void everyMethodPassesTheAudit(String name, String method) throws IOException {
    assertThat(planned(name, method).get("stops").asInt()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "road-km", "road-time"})
  void eachDistanceChoosesOtherClustersAndPassesTheAudit(String distance) throws IOException {
    JsonNode detour = planned("rutland", "clusters");
    Ullage.ok(
        "plan",
        data.named("rutland").folder(),
        "--osm",
        data.osm("rutland"),
        "--start",
        "2027-10-04",
        "--method",
        "clusters",
        "--set",
        "distance=" + distance,
        "--home",
        Cases.home(),
        "--out",
        folder);

    assertThat(audited(data.named("rutland").folder(), folder).get("km"))
        .isNotEqualTo(detour.get("km"));
  }

  @Test
  void bellsExampleIsDrivenTheBetterWay() throws IOException {
    Ullage.ok(
        "simulate",
        data.named("bell").folder(),
        "--start",
        "2027-10-04",
        "--days",
        28,
        "--set",
        "balance=off",
        "--home",
        Cases.home(),
        "--out",
        folder);

    assertThat(audited(data.named("bell").folder(), folder).get("km").asDouble() / 28)
        .isLessThanOrEqualTo(385);
  }

  @Test
  void aComparisonOverTwelveWeeksPassesTheAuditAndIsWonBySearch() throws IOException {
    String printed =
        Ullage.ok(
            "simulate",
            data.named("isle-of-man").folder(),
            "--osm",
            data.osm("isle-of-man"),
            "--start",
            "2027-10-04",
            "--days",
            84,
            "--set",
            "effort=0.1",
            "--home",
            Cases.home(),
            "--out",
            folder,
            "--compare");
    Path region = data.named("isle-of-man").folder();
    JsonNode search = audited(region, folder);

    assertThat(ratio("cost_per_1000_l", search, audited(region, folder.resolve("clusters"))))
        .isLessThan(0.9);
    assertThat(ratio("cost_per_1000_l", search, audited(region, folder.resolve("latest"))))
        .isLessThan(0.9);
    assertThat(printed).containsPattern("search +zones +clusters +latest");
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("<polyline class=\"latest\"", "<polyline class=\"usage\"")
        .doesNotContain("src=", "href=", "NaN");
  }

  @Test
  void aGeneratedRegionsPlanPassesTheAudit() throws IOException {
    Case generated =
        Cases.generate("winter", new RegionGenerator(500, 2, 7), LocalDate.of(2028, 1, 9));
    Ullage.ok(
        "plan",
        generated.folder(),
        "--osm",
        generated.osm(),
        "--start",
        "2028-01-09",
        "--home",
        folder,
        "--out",
        folder.resolve("out"));

    assertThat(audited(generated.folder(), folder.resolve("out")).get("stops").asInt())
        .isPositive();
  }

  @Test
  void aRegionGeneratedOnRealRoadsCanBeServed() throws IOException {
    Ullage.ok(
        "generate",
        folder.resolve("region"),
        // The audit knows only stated levels and usage.
        "--plain",
        "--osm",
        data.osm("rhein-neckar"),
        "--customers",
        400,
        "--start",
        "2027-10-04",
        "--home",
        Cases.home());
    Ullage.ok(
        "plan",
        folder.resolve("region"),
        "--start",
        "2027-10-04",
        "--home",
        Cases.home(),
        "--out",
        folder.resolve("out"));

    assertThat(audited(folder.resolve("region"), folder.resolve("out")).get("stops").asInt())
        .isPositive();
  }
}
