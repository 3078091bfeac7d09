package org.ullage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.testing.Ullage;
import org.ullage.testing.WebClient;

class UserCommandTest {
  @TempDir Path home;

  @Test
  void aRunningServerFollowsItsUsersAndTheirTokens() throws InterruptedException {
    try (Ullage.Server server = new Ullage.Server("serve", "--home", home)) {
      WebClient client = new WebClient(server.address);
      client.get("ogc").expect(200);

      Ullage.addUser("gis", "viewer", "propane and butane", "--home", home);
      WebClient robot =
          client.with(
              "Authorization",
              "Bearer " + Ullage.ok("user", "token", "gis", "--home", home).strip());
      client.get("ogc").expect(401);
      robot.get("ogc").expect(200);
      assertThat(Ullage.ok("user", "list", "--home", home).strip()).isEqualTo("gis viewer");

      Ullage.ok("user", "revoke", "gis", "--home", home);
      robot.get("ogc").expect(401);
      client.as("gis", "propane and butane").get("ogc").expect(200);
      Ullage.ok("user", "remove", "gis", "--home", home);
      assertThat(Ullage.refused("user", "token", "gis", "--home", home))
          .contains("no user \"gis\"");
    }
  }

  @Test
  void aShortPasswordAnOddNameOrAnUnknownRoleIsRefused() {
    assertThat(
            Ullage.typing(
                "short",
                () -> Ullage.refused("user", "add", "gis", "--role", "viewer", "--home", home)))
        .contains("at least 10");
    assertThat(
            Ullage.typing(
                "propane and butane",
                () -> Ullage.refused("user", "add", "a:b", "--role", "viewer", "--home", home)))
        .contains("cannot name a user");
    assertThat(Ullage.refused("user", "add", "gis", "--role", "boss", "--home", home))
        .contains("viewer, planner or driver");
  }

  @Test
  void withNoUsersTheServerWillNotListenBeyondLoopback() {
    assertThat(Ullage.refused("serve", "--listen", "0.0.0.0", "--port", 0, "--home", home))
        .contains("ullage user add");
    assertThat(Ullage.refused("serve", "--public-url", "gas.example", "--home", home))
        .contains("https://HOST/");
  }
}
