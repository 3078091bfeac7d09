package org.ullage.http.v1;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.testing.Needs;
import org.ullage.testing.Programs;
import org.ullage.testing.Ullage;
import org.ullage.testing.WebClient;

/**
 * Runs the examples of docs/how-to/integrate.md, in order, and compares the replies that it shows.
 */
class ApiManualTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("(?s)```sh\n(.*?)```\n(?:```json\n(.*?)```)?");

  @Test
  void everyExampleGivesWhatTheManualShows(@TempDir Path home) throws Exception {
    Needs.program("curl");
    North.store(home, "north");
    Ullage.addUser("billing", "planner", "a password for the manual", "--home", home);
    String token = Ullage.ok("user", "token", "billing", "--home", home).strip();
    String manual = Files.readString(Needs.checkout().resolve("docs/how-to/integrate.md"));
    List<MatchResult> examples = EXAMPLE.matcher(manual).results().toList();
    assertThat(examples).isNotEmpty().hasSize(manual.split("curl ", -1).length - 1);

    try (Ullage.Server server =
        new Ullage.Server("serve", "--home", home, "--now", "2027-10-04T05:00")) {
      for (MatchResult example : examples) {
        JsonNode reply =
            WebClient.JSON.readTree(
                Programs.output(
                    "env",
                    "no_proxy=*",
                    "URL=" + server.address + "v1/regions/north",
                    "AUTH=Authorization: Bearer " + token,
                    "sh",
                    "-c",
                    example.group(1).strip() + " --fail"));
        assertThat(
                example.group(2) == null
                    ? reply.path("refused").isEmpty()
                    : shows(WebClient.JSON.readTree(example.group(2)), reply))
            .as("%s gave %s", example.group(), reply)
            .isTrue();
      }
    }
  }

  /** An object in the manual may leave members out. */
  private static boolean shows(JsonNode shown, JsonNode reply) {
    if (shown.isObject()) {
      return shown
          .propertyStream()
          .allMatch(each -> shows(each.getValue(), reply.path(each.getKey())));
    }
    return shown.isArray()
        ? reply.isArray()
            && shown.size() == reply.size()
            && IntStream.range(0, shown.size()).allMatch(n -> shows(shown.get(n), reply.get(n)))
        : shown.equals(reply);
  }
}
