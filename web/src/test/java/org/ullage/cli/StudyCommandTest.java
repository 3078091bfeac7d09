package org.ullage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.testing.Cases;
import org.ullage.testing.Ullage;

class StudyCommandTest {
  @TempDir Path out;

  private Object[] words(String command, String options) {
    return Stream.concat(
            Stream.of(
                command,
                Cases.small().folder(),
                "--osm",
                Cases.small().osm(),
                "--home",
                Cases.home(),
                "--start",
                "2027-10-04",
                "--set",
                "effort=0.02",
                "--out",
                out),
            Stream.of(options.split(" ", -1)))
        .toArray();
  }

  @Test
  void aRowHasTheCostOfThePlanWithItsSettings() throws IOException {
    String printed = Ullage.ok(words("study", "--vary alpha=0.35,0.4,0.45"));
    String cost =
        Ullage.ok(words("plan", "--method clusters --set alpha=0.45 --formats json"))
            .replaceFirst("(?s).*Cost per 1,000 l +(\\S+).*", "$1");

    assertThat(printed)
        .contains("the method is clusters", "Choose ")
        .containsPattern("alpha=0.45 +" + cost);
    assertThat(Files.readAllLines(out.resolve("study.csv")))
        .extracting(line -> line.substring(0, line.indexOf(',')))
        .containsExactly("\uFEFFalpha", "0.4", "0.35", "0.45");
    assertThat(out.resolve("study.html")).content().contains("<h1>small</h1>", "alpha=0.35");
  }

  @Test
  void aManagersQuestionsAreSimulated() {
    String printed =
        Ullage.ok(
            words(
                "study",
                "--method latest --days 21 --from 2027-10-11 --one-at-a-time --vary without-truck=D1-1"
                    + " --vary days-off=Sat --vary closed-depot=D2"));

    assertThat(printed)
        .contains("without-truck=D1-1", "days-off=Sat", "closed-depot=D2")
        .contains("Simulated from 2027-10-04 to 2027-10-24", "count from 2027-10-11");
    assertThat(out.resolve("study.html")).content().contains("<polyline class=\"row-4\"");
  }

  @Test
  void aNoisyStudyCountsRunOuts() {
    Ullage.ok(words("study", "--method latest --days 14 --noise 1 --vary service-level=0.5"));

    assertThat(out.resolve("study.csv")).content().contains("Run-outs,Emergencies");
  }

  @Test
  void aMistakeIsRefusedWithItsFix() {
    assertThat(Ullage.refused(words("study", "--vary alpha"))).contains("as in alpha=0.35,0.45");
    assertThat(Ullage.refused(words("study", "--vary alpha=0.3 --method latest")))
        .contains("Study it with clusters or period");
  }
}
