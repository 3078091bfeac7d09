package org.ullage.bench;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import org.ullage.region.BadInputException;
import org.ullage.testing.BenchArguments;
import org.ullage.testing.Case;
import org.ullage.testing.Cases;
import org.ullage.testing.Needs;
import org.ullage.testing.Programs;
import org.ullage.testing.Scenario;

/** The whole plan command, against that of another checkout or package. */
final class CommandSuite implements Suite {
  @Override
  public String name() {
    return "command";
  }

  @Override
  public String usage() {
    return "LAUNCHER [REGION] [--rounds 3]";
  }

  @Override
  public String summary() {
    return "the seconds of `ullage plan` here and by another launcher, in turns";
  }

  @Override
  public void run(BenchArguments arguments) {
    int rounds = arguments.count("--rounds", 3);
    if (arguments.plain().size() != 1 || rounds < 1) {
      throw new BadInputException(
          "Give one other launcher, such as ../release/ullage, and at least one round.");
    }
    Path other = BenchArguments.existing(arguments.plain().get(0));
    Path own = Needs.checkout().resolve("ullage");
    Case input = arguments.region(Scenario.MONDAY);
    LocalDate start = arguments.start(input.region());
    // Each first builds itself and its road graph, untimed.
    seconds(own, "own", input, start);
    seconds(other, "other", input, start);
    double[] ratios = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      double here = seconds(own, "own", input, start);
      double there = seconds(other, "other", input, start);
      ratios[round] = here / there;
      System.out.printf(
          Locale.ROOT, "here %.1f s, there %.1f s, ratio %.2f%n", here, there, ratios[round]);
    }
    Arrays.sort(ratios);
    System.out.printf(
        Locale.ROOT, "median ratio %.2f%n", (ratios[rounds / 2] + ratios[(rounds - 1) / 2]) / 2);
  }

  private static double seconds(Path launcher, String name, Case input, LocalDate start) {
    Path folder = Cases.home().resolve("command-" + name);
    return Stopwatch.seconds(
        () ->
            Programs.output(
                launcher,
                "plan",
                input.folder(),
                "--osm",
                input.osm(),
                "--start",
                start,
                "--home",
                folder.resolve("home"),
                "--out",
                folder.resolve("week")));
  }
}
