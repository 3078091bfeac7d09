package org.ullage.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.ullage.region.BadInputException;
import org.ullage.testing.BenchArguments;

/** The gap to the best known cost on the public sets, beside that of two peers in the same time. */
final class GapsSuite implements Suite {
  private static final List<String> SETS =
      List.of("cvrp", "multi-depot", "mixed-fleet", "periodic", "inventory", "dimacs");

  /** The peers choose no days, so they can express only the sets with one. */
  private static final List<String> ONE_DAY = SETS.subList(0, 3);

  @Override
  public String name() {
    return "gaps";
  }

  @Override
  public String usage() {
    return "[SET...] --data DIR [--seconds S] [--seed 1] [--peers no] [--first N]";
  }

  @Override
  public String summary() {
    return "gaps on the public sets, beside jsprit and OR-Tools";
  }

  @Override
  public void run(BenchArguments arguments) throws IOException {
    Path folder = Path.of(arguments.text("--data", ""));
    if (folder.toString().isEmpty()) {
      throw PublicSets.missing("This suite needs the public instances. Give them with --data.");
    }
    Map<String, List<String[]>> sets = new LinkedHashMap<>();
    int first = arguments.count("--first", Integer.MAX_VALUE);
    for (String set : arguments.plain().isEmpty() ? SETS : arguments.plain()) {
      if (!SETS.contains(set)) {
        throw new BadInputException("There is no set " + set + ". Choose from " + SETS + ".");
      }
      if (set.equals("dimacs")) {
        List<String> rows =
            bestKnown(folder.resolve(set)).stream()
                .map(row -> "dimacs/" + row.replaceFirst(",", ".dat,"))
                .toList();
        sets.put("dimacs large", listed(folder, rows, "dimacs/L_", first));
        sets.put("dimacs small", listed(folder, rows, "dimacs/S_", first));
      } else {
        sets.put(set, listed(folder, bestKnown(folder), set + "/", first));
      }
    }
    for (String set : sets.keySet()) {
      double usual = set.equals("inventory") ? 1 : set.startsWith("dimacs") ? 30 : 10;
      double seconds = arguments.number("--seconds", usual);
      Map<String, Function<Instance, Instance.Answer>> solvers = new LinkedHashMap<>();
      solvers.put("ullage", instance -> instance.solve(seconds, arguments.count("--seed", 1)));
      if (ONE_DAY.contains(set) && arguments.text("--peers", "yes").equals("yes")) {
        solvers.put("jsprit", instance -> JspritPeer.solve(instance, seconds));
        solvers.put("or-tools", instance -> OrToolsPeer.solve(instance, seconds));
      }
      Map<String, List<Double>> gaps = new LinkedHashMap<>();
      for (String[] cells : sets.get(set)) {
        Instance instance = Instance.read(folder.resolve(cells[0]));
        double best = Double.parseDouble(cells[1]);
        System.out.printf("%-32s", cells[0]);
        solvers.forEach(
            (name, solver) -> {
              double cost = instance.cost(solver.apply(instance));
              double gap = Math.abs(cost - best) < 0.011 ? 0 : 100 * (cost / best - 1);
              gaps.computeIfAbsent(name, key -> new ArrayList<>()).add(gap);
              System.out.printf(
                  Locale.ROOT,
                  "  %s %6s",
                  name,
                  Double.isFinite(gap) ? String.format(Locale.ROOT, "%.2f%%", gap) : "none");
            });
        System.out.println();
      }
      gaps.forEach((name, own) -> summarise(set, name, seconds, own));
    }
  }

  private static List<String> bestKnown(Path folder) throws IOException {
    return Files.readAllLines(PublicSets.require(folder.resolve(PublicSets.BEST_KNOWN)));
  }

  /** The first rows that begin so. Their files are looked for now, and not minutes into the run. */
  private static List<String[]> listed(Path folder, List<String> rows, String prefix, int first) {
    List<String[]> listed =
        rows.stream()
            .filter(row -> row.startsWith(prefix))
            .limit(first)
            .map(row -> row.split(",", -1))
            .toList();
    if (listed.isEmpty()) {
      throw PublicSets.missing(PublicSets.BEST_KNOWN + " lists no instance " + prefix + "*.");
    }
    for (String[] cells : listed) {
      PublicSets.require(folder.resolve(cells[0]));
      if (cells.length < 2 || !cells[1].matches("\\d+(\\.\\d+)?")) {
        throw PublicSets.missing(PublicSets.BEST_KNOWN + " has no cost for " + cells[0] + ".");
      }
    }
    return listed;
  }

  private static void summarise(String set, String solver, double seconds, List<Double> gaps) {
    List<Double> solved = gaps.stream().filter(Double::isFinite).toList();
    System.out.printf(
        Locale.ROOT,
        "== %s, %s, %s s: mean gap %.2f%% over the %d of %d solved; %d at the best known%n",
        set,
        solver,
        seconds,
        solved.stream().mapToDouble(gap -> gap).average().orElse(Double.NaN),
        solved.size(),
        gaps.size(),
        solved.stream().filter(gap -> gap <= 0).count());
  }
}
