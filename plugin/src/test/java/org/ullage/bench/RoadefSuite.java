package org.ullage.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.ullage.files.RegionFiles;
import org.ullage.testing.BenchArguments;

/** The gaps on Air Liquide's regions, and one of them as a region folder. */
final class RoadefSuite implements Suite {
  @Override
  public String name() {
    return "roadef";
  }

  @Override
  public String usage() {
    return "[PREFIX...] --data DIR [--seconds S] [--seed 1] [--judge SCRIPT] | INSTANCE --out DIR";
  }

  @Override
  public String summary() {
    return "the planner on the ROADEF/EURO 2016 instances, or one of them written as a region";
  }

  @Override
  public void run(BenchArguments arguments) throws IOException {
    String out = arguments.text("--out", "");
    if (out.isEmpty()) {
      gaps(arguments);
      return;
    }
    if (arguments.plain().size() != 1) {
      throw PublicSets.missing("Name one instance file.");
    }
    RoadefRegion instance = new RoadefRegion(PublicSets.require(Path.of(arguments.plain().get(0))));
    RegionFiles.write(instance.region, Path.of(out));
    System.out.printf(
        "Plan it with: ullage plan %s --start %s --days %d --out DIR%n",
        out, RoadefRegion.START, instance.horizon.days());
  }

  private static void gaps(BenchArguments arguments) throws IOException {
    if (arguments.text("--data", "").isEmpty()) {
      throw PublicSets.missing("This suite needs the public instances. Give them with --data.");
    }
    Path folder = Path.of(arguments.text("--data", ""), "roadef");
    Map<Character, List<Double>> gaps = new TreeMap<>();
    for (String row :
        Files.readAllLines(PublicSets.require(folder.resolve(PublicSets.BEST_KNOWN))).stream()
            .skip(1)
            .toList()) {
      String[] cells = row.split(",", -1);
      if (arguments.plain().isEmpty() || arguments.plain().stream().anyMatch(row::startsWith)) {
        char set = cells[0].charAt(0);
        Path file = PublicSets.require(folder.resolve(cells[0] + ".xml.gz"));
        RoadefSolution solution =
            RoadefSolution.solve(
                new RoadefRegion(file),
                arguments.number("--seconds", set == 'A' ? 60 : 120),
                arguments.count("--seed", 1));
        solution
            .shortfalls()
            .forEach(
                risk -> System.out.println("  customer " + risk.customer() + " " + risk.reason()));
        double gap = 100 * (solution.costPerKg() / Double.parseDouble(cells[3]) - 1);
        gaps.computeIfAbsent(set, key -> new ArrayList<>()).add(gap);
        System.out.printf(
            Locale.ROOT,
            "%-8s %.6f %6.1f%%  %d short %s%n",
            cells[0],
            solution.costPerKg(),
            gap,
            solution.shortfalls().size(),
            verdict(arguments.text("--judge", ""), file, solution));
      }
    }
    gaps.forEach(
        (set, own) ->
            System.out.printf(
                Locale.ROOT,
                "== set %s: mean gap %.1f%% over %d%n",
                set,
                own.stream().mapToDouble(gap -> gap).average().orElse(0),
                own.size()));
  }

  /** What a Python script says of the instance and the solution file. */
  static String verdict(String script, Path instance, RoadefSolution solution) throws IOException {
    if (script.isEmpty()) {
      return "";
    }
    Path file = Files.writeString(Files.createTempFile("solution", ".xml"), solution.xml());
    try {
      Process judge =
          new ProcessBuilder("python3", script, instance.toString(), file.toString())
              .redirectErrorStream(true)
              .start();
      return new String(judge.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    } finally {
      Files.delete(file);
    }
  }
}
