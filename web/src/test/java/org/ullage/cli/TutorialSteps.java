package org.ullage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ullage.testing.Browser;
import org.ullage.testing.Running;

/**
 * Follows the tutorial of an unpacked archive in an empty home: its commands as they are printed,
 * and its steps in a browser.
 */
final class TutorialSteps {
  private TutorialSteps() {}

  /** The archive cannot be written to, so {@code work} stands in for its folder. */
  static void follow(Path archive, Path work) throws IOException, InterruptedException {
    for (String name : List.of("bin", "docs")) {
      Files.createSymbolicLink(work.resolve(name), archive.resolve(name));
    }
    List<String> commands =
        ManualPage.of(archive.resolve("docs/tutorial.md")).blocks().stream()
            .flatMap(String::lines)
            .filter(line -> line.startsWith("bin/ullage "))
            .toList();
    assertThat(commands).hasSize(5);
    run(work, commands.get(0));
    assertThat(run(work, commands.get(1))).contains("Nothing is at risk");
    assertThat(work.resolve("week/orders.csv"))
        .content()
        .containsPattern("2027-10-04,.*Ash Lodge")
        .doesNotContain("Quarry Cottage");
    run(work, commands.get(2));

    try (Browser browser = new Browser()) {
      try (Running server = start(work, commands.get(3) + " --port 0")) {
        browser.driver.get(server.client().address() + "?region=valley");
        browser.reads("#risks", "at risk with no plan");
        browser.click("#plan");
        browser.submitPlan();
        browser.reads(".verdict", "No tank or order is at risk");
        browser.click("#approve");
        browser.reads("#notice", "is approved");
        server.stop();
      }
      try (Running server = start(work, commands.get(4) + " --port 0")) {
        browser.driver.get(server.client().address() + "?region=valley");
        browser.tab("deliveries");
        browser.choose("[data-key^='outcome 1 ']", "none");
        browser.type("[data-key^='reason 1 ']", "Gate locked");
        browser.click("#as-planned");
        browser.click("#save");
        browser.reads("#notice", " saved.");
        browser.tab("today");
        browser.reads("#concerns", "Ash Lodge");
        browser.click("[data-key='find 1']");
        browser.reads("#remedies .card", "Tue 5 Oct");
        browser.click("[data-remedy='0']");
        browser.reads("#decided", "Found a stop for 1");
        server.stop();
      }
    }
  }

  private static Running start(Path work, String command) throws IOException {
    return new Running(
        work,
        Map.of("ULLAGE_HOME", work.resolve("home").toString()),
        "sh",
        "-c",
        "exec " + command);
  }

  private static String run(Path work, String command) throws IOException, InterruptedException {
    try (Running program = start(work, command)) {
      assertThat(program.exitStatus()).as(program.said()).isZero();
      return program.said();
    }
  }
}
