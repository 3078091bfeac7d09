package org.ullage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.testing.Cases;
import org.ullage.testing.Needs;
import org.ullage.testing.Postgis;
import org.ullage.testing.Programs;
import org.ullage.testing.Running;
import org.ullage.testing.WebClient;
import org.ullage.testing.WrittenPlans;

/** This machine's archive, unpacked outside the checkout in a path with spaces, and read-only. */
class PackageIT {
  private static final String VERSION = System.getProperty("ullage.version");
  private static final Path DOCKER = Needs.checkout().resolve("docker");

  @TempDir static Path top;
  private static Path ullage;
  private static String unpacked;

  @TempDir Path work;

  @BeforeAll
  static void unpack() {
    Path folder = top.resolve("Program Files");
    Programs.output(
        Needs.program("unzip"), "-q", Distribution.forThisMachine().file(), "-d", folder);
    Programs.output("chmod", "-R", "a-w", top);
    ullage = folder.resolve("ullage-" + VERSION + "/bin/ullage");
    unpacked = listing();
  }

  /** Permissions do not stop root, so this looks. */
  @AfterAll
  static void nothingWasWrittenThere() {
    String now = listing();
    Programs.output("chmod", "-R", "u+w", top);
    assertThat(now).isEqualTo(unpacked == null ? now : unpacked);
  }

  private static String listing() {
    return Programs.output("ls", "-lR", top);
  }

  @Test
  void itPlansAWeekThatKeepsTheRules() throws IOException {
    Path out = work.resolve("next week");
    Path link = Files.createSymbolicLink(work.resolve("ullage"), ullage);
    // This method needs the solver's native library, and the formats need SQLite's.
    Programs.output(
        link,
        "plan",
        Cases.small().folder(),
        "--osm",
        Cases.small().osm(),
        "--start",
        "2027-10-04",
        "--method",
        "clusters",
        "--home",
        work.resolve("my home"),
        "--out",
        out);

    WrittenPlans.checked(Cases.small().region(), out.resolve("plan.json"));
    assertThat(
            WebClient.JSON.readTree(out.resolve("plan.json").toFile()).at("/totals/stops").asInt())
        .isGreaterThan(20);
    assertThat(out.resolve("plan.gpkg")).isNotEmptyFile();
  }

  @Test
  void onlyPlanDoesWithoutTheOptimisingCompilerAndJavaOptsOverrulesThat() {
    assertThat(jvmFlags("plan", "")).contains("-XX:TieredStopAtLevel=1");
    assertThat(jvmFlags("plan", "-XX:TieredStopAtLevel=4")).contains("-XX:TieredStopAtLevel=4");
    assertThat(jvmFlags("serve", ""))
        .contains("-XX:MaxHeapSize")
        .doesNotContain("TieredStopAtLevel");
  }

  private static String jvmFlags(String command, String options) {
    return Programs.output(
        "env",
        "-u",
        "JAVA_TOOL_OPTIONS",
        "JAVA_OPTS=-XX:+PrintCommandLineFlags " + options,
        ullage,
        command,
        "--help");
  }

  @Test
  void itsManualHasNoDeadLinksAndItsTutorialWorks() throws IOException, InterruptedException {
    Path archive = ullage.getParent().getParent();

    assertThat(ManualPage.all(archive))
        .allSatisfy(
            page -> {
              assertThat(page.deadLinks()).isEmpty();
              assertThat(page.text()).doesNotContain("./ullage");
            });
    TutorialSteps.follow(archive, work);
  }

  @Test
  void itRunsTheDemo() throws IOException, InterruptedException {
    try (Running demo =
        new Running(
            work,
            Map.of("ULLAGE_HOME", work.toString()),
            ullage,
            "demo",
            "--customers",
            600,
            "--port",
            0)) {
      WebClient client = demo.client();

      assertThat(client.json("ogc/collections/demo-stops/items").path("numberMatched").asInt())
          .isGreaterThan(20);
      List.of("", "leaflet.js", "tiles/demo/0/0/0", "ogc/page/swagger-ui.css", "metrics")
          .forEach(path -> client.get(path).expect(200));
      demo.stop();
    }
  }

  @Test
  void itKnowsItsVersionAndCompletesItsCommandsInBash() throws IOException {
    Path script =
        Files.writeString(work.resolve("completion"), Programs.output(ullage, "completion"));
    String complete =
        "source \"$0\"; COMP_WORDS=(ullage serve --pub); COMP_CWORD=2; COMP_LINE=\"${COMP_WORDS[*]}\"; _complete_ullage; echo ${COMPREPLY[*]}";

    assertThat(Programs.output(ullage, "--version").strip()).isEqualTo("Ullage " + VERSION);
    assertThat(Programs.output(Needs.program("bash"), "-c", complete, script).strip())
        .isEqualTo("--public-url");
  }

  @Test
  void theComposeFilesServerAndWorkerRunThroughTheEntryScript() throws Exception {
    JsonNode services =
        new YAMLMapper().readTree(DOCKER.resolve("compose.yaml").toFile()).path("services");
    Map<String, String> dotEnv =
        Map.of(
            "DB_PASSWORD", "a secret & more",
            "ULLAGE_USER", "dispatch",
            "ULLAGE_PASSWORD", "propane and butane",
            "ULLAGE_PUBLIC_URL", "https://gas.example/");
    String database = Postgis.newDatabase();
    Jdbi.create(database)
        .useHandle(
            handle ->
                handle.execute("CREATE ROLE ullage SUPERUSER LOGIN PASSWORD 'a secret & more'"));
    Map<String, String> outside =
        Map.of(
            "ULLAGE_DB",
            database.replace("user=postgres", "user=ullage"),
            "ULLAGE_LISTEN",
            "127.0.0.1",
            "ULLAGE_HOME",
            work.toString(),
            "PATH",
            ullage.getParent() + ":" + System.getenv("PATH"));

    for (String secret :
        List.of(
            "/db/environment/POSTGRES_PASSWORD",
            "/server/environment/PGPASSWORD",
            "/server/environment/ULLAGE_PASSWORD")) {
      assertThat(services.at(secret).asText())
          .as("required, with no default")
          .matches("\\$\\{\\w+:\\?.+}");
    }
    try (Running server = service(services.path("server"), dotEnv, outside, "--port", 0)) {
      WebClient stranger = server.client();
      WebClient planner = stranger.as("dispatch", "propane and butane");
      Map<String, String> tables = new HashMap<>();
      for (String table : List.of("customers", "depots", "vehicles", "distances")) {
        tables.put(table, Files.readString(Cases.tiny().folder().resolve(table + ".csv")));
      }
      String job = planner.start("plan", tables);

      stranger.get("health").expect(200);
      stranger.get("ogc").expect(401);
      assertThat(job).startsWith("https://gas.example/ogc/jobs/");
      try (Running worker = service(services.path("worker"), dotEnv, outside)) {
        assertThat(planner.ended(job.replace("https://gas.example/", "")).path("status").asText())
            .isEqualTo("successful");
        worker.stop();
        server.stop();
        assertThat(worker.said()).contains("(plan) succeeded");
        assertThat(server.said() + worker.said()).doesNotContain("a secret", "propane");
      }
    }
  }

  /**
   * Runs a service's command with its environment.
   *
   * @param outside what stands in for the container's network and folders
   */
  private Running service(
      JsonNode service, Map<String, String> dotEnv, Map<String, String> outside, Object... more)
      throws IOException {
    Map<String, String> environment = new HashMap<>();
    Pattern variable = Pattern.compile("\\$\\{(\\w+):.*}");
    service
        .path("environment")
        .forEachEntry(
            (name, value) ->
                environment.put(
                    name,
                    variable
                        .matcher(value.asText())
                        .replaceAll(found -> dotEnv.get(found.group(1)))));
    environment.putAll(outside);
    Stream<Object> command =
        Stream.concat(
            Stream.of(DOCKER.resolve("entrypoint")),
            service.path("command").valueStream().map(JsonNode::asText));
    return new Running(work, environment, Stream.concat(command, Stream.of(more)).toArray());
  }
}
