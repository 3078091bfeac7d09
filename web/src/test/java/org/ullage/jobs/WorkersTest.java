package org.ullage.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.testing.Cases;
import org.ullage.testing.Postgis;
import org.ullage.testing.Running;
import org.ullage.testing.Ullage;
import org.ullage.testing.Wait;
import org.ullage.testing.WebClient;
import org.ullage.testing.WrittenPlans;

/** Jobs on real programs, which are killed and stopped, and on a database that goes away. */
class WorkersTest {
  private static final String SECRET = "sesame";

  @TempDir Path folder;

  private static String id(String job) {
    return job.substring(job.lastIndexOf('/') + 1);
  }

  private static long times(String said, String what) {
    return Pattern.compile(Pattern.quote(what)).matcher(said).results().count();
  }

  private static Map<String, Object> inputs(Object method, int days) {
    return Map.of(
        "region", "small", "start", "2027-10-04", "days", days, "method", method, "effort", 0.1);
  }

  private void endsWithASoundPlan(WebClient client, String job) throws IOException {
    assertThat(client.ended(job).path("status").asText()).isEqualTo("successful");
    String plan = client.get(job + "/results/plan").body();
    WrittenPlans.checked(Cases.small().region(), plan);
  }

  private String databaseWithARegion() {
    String database = Postgis.newDatabase() + "&password=" + SECRET;
    Ullage.ok(
        "import",
        Cases.small().folder(),
        "--name",
        "small",
        "--osm",
        Cases.small().osm(),
        "--db",
        database,
        "--home",
        folder);
    return database;
  }

  private Running worker(String database, String name) throws IOException {
    return Running.ullage(folder, "worker", "--db", database, "--home", folder.resolve(name));
  }

  @Test
  void everyJobEndsOnceWithItsResultThoughAWorkerIsKilledAndTheDatabaseRestarts() throws Exception {
    String database = databaseWithARegion();
    try (Running server =
            Running.ullage(
                folder, "serve", "--port", 0, "--jobs", 0, "--db", database, "--home", folder);
        Running first = worker(database, "first");
        Running second = worker(database, "second")) {
      WebClient client = server.client();
      first.says("Waiting for jobs");
      second.says("Waiting for jobs");
      String comparison =
          client.start("simulate", inputs(List.of("search", "clusters", "latest"), 21));
      // Both have a run of the one job.
      String lost = first.says("Run (\\S+) \\(simulate\\) started").group(1);
      second.says("Run \\S+ \\(simulate\\) started");
      first.kill();
      assertThat(first.said())
          .as("killed in mid-job")
          .doesNotContain(lost + " (simulate) succeeded");
      List<String> jobs = new ArrayList<>(List.of(comparison));
      IntStream.of(5, 6, 7).forEach(days -> jobs.add(client.start("plan", inputs("search", days))));
      String week =
          client
              .post("api/regions/small/plans?start=2027-10-04&method=latest", "")
              .expect(202)
              .json()
              .path("id")
              .asText();

      Postgis.whileStopped(
          () -> {
            assertThat(client.get("health").expect(503).header("Retry-After")).isNotEmpty();
            second.says("The queue cannot be reached");
          });
      Wait.until(() -> client.get("health").status(), status -> status == 200);

      for (String job : jobs) {
        endsWithASoundPlan(client, job);
      }
      assertThat(client.get(comparison + "/results/comparison").body().lines()).hasSize(4);
      Wait.until(
          () -> client.json("api/jobs/" + week).path("state").asText(), "successful"::equals);
      Jdbi sql = Jdbi.create(database + "&currentSchema=ullage");
      Wait.until(() -> count(sql, "scheduled_tasks"), left -> left == 0);
      assertThat(count(sql, "plan")).as("the week is stored once").isOne();
      second.stop();
      server.stop();
      String said = first.said() + second.said() + server.said();
      assertThat(jobs)
          .allMatch(
              job ->
                  times(
                          said,
                          id(job)
                              + " ("
                              + (job.equals(comparison) ? "simulate" : "plan")
                              + ") succeeded")
                      == 1);
      assertThat(times(second.said(), lost + " (simulate) succeeded")).isOne();
      assertThat(said).contains("The queue is back").doesNotContain(SECRET, "\tat ");
    }
  }

  @Test
  void aServerThatIsStoppedAnswersThoseWhoWaitAndDoesTheirJobWhenItIsBack() throws Exception {
    Ullage.store(folder, Cases.small());
    WebClient.Answer[] waiting = new WebClient.Answer[1];
    try (Running server = Running.ullage(folder, "serve", "--port", 0, "--home", folder)) {
      WebClient client = server.client();
      Thread caller =
          new Thread(
              () ->
                  waiting[0] =
                      client.post(
                          "ogc/processes/simulate/execution",
                          Map.of("inputs", inputs("search", 14))));
      caller.start();
      server.says("\\(simulate\\) started");
      server.stop();
      caller.join();
      assertThat(server.said()).contains("(simulate) stopped").doesNotContain("\tat ");
    }
    String job = id(waiting[0].expect(503).json().path("detail").asText());

    try (Ullage.Server again = new Ullage.Server("serve", "--home", folder)) {
      assertThat(new WebClient(again.address).ended("ogc/jobs/" + job).path("status").asText())
          .isEqualTo("successful");
    }
  }

  @Test
  void aWorkerNeedsASharedDatabase() {
    assertThat(Ullage.refused("worker", "--home", folder)).contains("--db");
    assertThat(Ullage.refused("serve", "--home", folder, "--jobs", 0))
        .contains("--jobs is 0. Give 1 to");
  }

  private static int count(Jdbi sql, String table) {
    return sql.withHandle(
        handle -> handle.select("SELECT count(*) FROM " + table).mapTo(Integer.class).one());
  }
}
