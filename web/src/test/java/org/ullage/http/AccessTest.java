package org.ullage.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.dispatch.BusinessClock;
import org.ullage.dispatch.Dispatch;
import org.ullage.dispatch.RoadLibrary;
import org.ullage.jobs.JobQueue;
import org.ullage.region.BadInputException;
import org.ullage.store.Role;
import org.ullage.store.Seat;
import org.ullage.store.Store;
import org.ullage.store.User;
import org.ullage.testing.WebClient;
import org.ullage.testing.WpsSchemas;

/** Who may do what, on a server that is hosted behind a proxy and has no worker. */
class AccessTest {
  private static final String OUTSIDE = "https://gas.example/ullage/";
  private static final String PASSWORD = "prøpane and butane";
  private static final User VIEWER = new User("analyst", Role.VIEWER);
  private static final User PLANNER = new User("dispatch", Role.PLANNER);
  private static final Map<String, String> TABLES =
      Map.of("customers", "id", "depots", "id", "vehicles", "id");

  /** All that a stranger may ask for. */
  private static final String OPEN =
      "GET /(health|driver|driver-worker\\.js|map/(\\{file}|uplot\\.(js|css))|leaflet\\.(js|css))?|\\w+ /api/session";

  @TempDir static Path home;
  private static Store store;
  private static WebServer server;
  private static WebClient stranger;
  private static WebClient viewer;
  private static WebClient planner;

  private static WebServer serverOn(Store on) {
    return new WebServer(
        new Dispatch(on, new RoadLibrary(on, home, step -> {}), BusinessClock.SYSTEM),
        new JobQueue(on, 2, Duration.ofDays(1)),
        new Hosting(
            InetAddress.getLoopbackAddress(),
            0,
            Hosting.publicAddress("https://Gas.example:443/ullage"),
            1 << 20,
            List.of(),
            BaseLayer.OWN_ROADS));
  }

  @BeforeAll
  static void serve() {
    store = Store.embedded(home);
    store.accounts().put(VIEWER, PASSWORD);
    store.accounts().put(PLANNER, PASSWORD);
    server = serverOn(store);
    server.start();
    stranger = new WebClient(server.address());
    viewer = stranger.as(VIEWER.name(), PASSWORD);
    planner = stranger.with("Authorization", "Bearer " + store.accounts().newKey(PLANNER, null));
  }

  @AfterAll
  static void stop() {
    server.close();
    store.close();
  }

  private static WebClient.Answer call(WebClient client, Endpoint route) {
    return client.send(route.method(), route.path().substring(1).replaceAll("\\{\\w+}", "1"), "");
  }

  @Test
  void everyRouteRefusesAStrangerButThoseOfTheLoginPageAndHealth() {
    List<Endpoint> guarded =
        server.routes().stream().filter(route -> !route.name().matches(OPEN)).toList();

    assertThat(guarded)
        .map(Endpoint::name)
        .contains("GET /metrics", "POST /wps", "GET /ogc", "GET /api/regions");
    for (Endpoint route : guarded) {
      assertThat(call(stranger, route).expect(401).header("WWW-Authenticate"))
          .startsWith(route.path().matches("/(wps|ogc).*") ? "Basic" : "Bearer");
      call(stranger.with("Authorization", "Bearer made-up"), route).expect(401);
      call(stranger.with("Cookie", "ullage=made-up"), route).expect(401);
      assertThat(call(planner, route).status()).as(route.name()).isIn(200, 400, 404);
    }
    assertThat(stranger.json("health").path("status").asText()).isEqualTo("ready");
    WpsSchemas.valid(stranger.get("wps").body());
  }

  @Test
  void everyWriteRefusesAViewerAndNoReadDoes() {
    for (Endpoint route : server.routes()) {
      boolean writes = !route.name().matches("GET .*|OPTIONS .*|POST /wps|" + OPEN);
      assertThat(call(viewer, route).status() == 403).as(route.name()).isEqualTo(writes);
    }
    // WPS has one address for reading and for running.
    viewer.get("wps?service=WPS&version=1.0.0&request=Execute&identifier=plan").expect(403);
    viewer
        .post(
            "wps", "<Execute service='WPS' version='1.0.0'><Identifier>plan</Identifier></Execute>")
        .expect(403);
    viewer.post("wps", "<GetCapabilities/>").expect(200);
  }

  @Test
  void aDriverIsRefusedEveryRouteButThoseOfTheirOwnPage() {
    store.accounts().put("tom", new Seat("north", "", "T"), PASSWORD);
    WebClient driver =
        stranger.with(
            "Authorization",
            "Bearer " + store.accounts().newKey(new User("tom", Role.DRIVER), null));

    assertThat(server.routes())
        .filteredOn(route -> !route.name().matches(OPEN) && call(driver, route).status() != 403)
        .map(Endpoint::name)
        .containsExactlyInAnyOrder(
            "GET /api/driver/routes", "GET /api/driver/lines", "POST /api/driver/entries");
  }

  @Test
  void aSessionLastsUntilItsUserLogsOut() {
    stranger.post("api/session", Map.of("name", "dispatch", "password", "butane")).expect(401);
    String cookie =
        stranger
            .post("api/session", Map.of("name", "dispatch", "password", PASSWORD))
            .expect(200)
            .header("Set-Cookie");
    WebClient browser = stranger.with("Cookie", cookie.replaceFirst(";.*", ""));

    assertThat(cookie).contains("Path=/ullage/", "HttpOnly", "SameSite=Strict", "Secure");
    assertThat(browser.json("api/session").path("role").asText()).isEqualTo("planner");
    browser.get("api/regions").expect(200);
    browser.send("DELETE", "api/session", "").expect(200);
    browser.get("api/regions").expect(401);
  }

  @Test
  void whatStoodForAUserEndsWithTheirPasswordOrItsTime() {
    User leaver = new User("leaver", Role.VIEWER);
    store.accounts().put(leaver, PASSWORD);
    String token = store.accounts().newKey(leaver, null);
    String old = store.accounts().newKey(leaver, Instant.now().minusSeconds(1));

    stranger.with("Cookie", "ullage=" + old).get("ogc").expect(401);
    stranger.as("leaver", token).get("ogc").expect(200);
    stranger.as("leaver", PASSWORD).get("ogc").expect(200);
    assertThat(
            Jdbi.create(store.connections())
                .<String, RuntimeException>withHandle(
                    handle ->
                        handle
                            .select("SELECT * FROM account JOIN account_key ON name = account")
                            .mapToMap()
                            .list()
                            .toString()))
        .contains("leaver", "$2b$12$")
        .doesNotContain(token, PASSWORD);
    store.accounts().put(leaver, "another password");
    stranger.as("leaver", token).get("ogc").expect(401);
    stranger.as("leaver", PASSWORD).get("ogc").expect(401);
  }

  @Test
  void afterFiveWrongPasswordsEachGuessWaitsTwiceAsLong() {
    AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
    PasswordCheck passwords = new PasswordCheck(store.accounts(), now::get);
    for (int guess = 0; guess < 5; guess++) {
      assertThatThrownBy(() -> passwords.check("analyst", "butane"))
          .hasMessageContaining("is wrong");
    }

    assertThatThrownBy(() -> passwords.check("analyst", PASSWORD)).hasMessageContaining("Wait");
    assertThat(passwords.check("dispatch", PASSWORD)).isEqualTo(PLANNER);
    now.set(Instant.ofEpochSecond(2));
    assertThatThrownBy(() -> passwords.check("analyst", "butane")).hasMessageContaining("is wrong");
    now.set(Instant.ofEpochSecond(5));
    assertThatThrownBy(() -> passwords.check("analyst", PASSWORD)).hasMessageContaining("Wait");
    now.set(Instant.ofEpochSecond(6));
    assertThat(passwords.check("analyst", PASSWORD)).isEqualTo(VIEWER);
  }

  @Test
  void linksAreThoseOfThePublicAddressAndOnlyItsPagesMayCall() {
    assertThat(viewer.json("ogc").findValuesAsText("href"))
        .hasSize(8)
        .allMatch(link -> link.startsWith(OUTSIDE + "ogc"));
    assertThat(viewer.get("wps?service=WPS&request=GetCapabilities").body())
        .contains("href=\"" + OUTSIDE + "wps\"")
        .doesNotContain("localhost");
    viewer.with("X-Forwarded-For", "192.0.2.1").get("ogc").expect(200);
    viewer.with("Origin", "https://gas.example").get("ogc").expect(200);
    viewer.with("Origin", "https://other.example").get("ogc").expect(403);
    viewer
        .with("Sec-Fetch-Site", "cross-site")
        .get("wps?service=WPS&request=GetCapabilities")
        .expect(403);
    stranger.with("Sec-Fetch-Site", "cross-site").get("").expect(200);
  }

  @Test
  void aBodyPastTheLimitIsRefused() {
    String padded = "<GetCapabilities/>" + " ".repeat((1 << 20) - 18);

    planner.post("wps", padded).expect(200);
    assertThat(WpsSchemas.valid(planner.post("wps", padded + " ").expect(413).body()))
        .contains("FileSizeExceeded", "1 MB");
  }

  @Test
  void aFullQueueSaysSoAndTheMetricsCountItsJobs() {
    String first = planner.start("plan", TABLES);
    planner.start("plan", TABLES);
    WebClient.Answer full =
        planner.post("ogc/processes/plan/execution", Map.of("inputs", TABLES)).expect(503);

    assertThat(full.body()).contains("The queue is full");
    assertThat(full.header("Retry-After")).isEqualTo("30");
    assertThat(viewer.get("metrics").body())
        .contains(
            "ullage_jobs{state=\"accepted\"} 2",
            "route=\"POST /ogc/processes/{processID}/execution\",status=\"503\"} 1",
            "jvm_memory_used_bytes");
    planner.send("DELETE", first.replace(OUTSIDE, ""), "").expect(200);
    planner.start("plan", TABLES);
  }

  @Test
  void aServerThatOthersCanReachNeedsUsersAndStaysShutWithoutThem(@TempDir Path elsewhere) {
    try (Store other = Store.embedded(elsewhere)) {
      assertThatThrownBy(() -> serverOn(other))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("ullage user add");
      other.accounts().put(VIEWER, PASSWORD);
      try (WebServer hosted = serverOn(other)) {
        hosted.start();
        other.accounts().remove(VIEWER.name());
        new WebClient(hosted.address()).get("api/regions").expect(401);
      }
    }
  }
}
