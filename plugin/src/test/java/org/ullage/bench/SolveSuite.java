package org.ullage.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ullage.routing.Truck;
import org.ullage.testing.BenchArguments;

/** Runs the product's search on one instance, and prints the solution. */
final class SolveSuite implements Suite {
  @Override
  public String name() {
    return "solve";
  }

  @Override
  public String usage() {
    return "INSTANCE [--seconds 10] [--seed 1]";
  }

  @Override
  public String summary() {
    return "the search on one public instance, on one thread";
  }

  @Override
  public void run(BenchArguments arguments) throws IOException {
    if (arguments.plain().size() != 1) {
      throw PublicSets.missing("Name one instance file.");
    }
    Path file = PublicSets.require(Path.of(arguments.plain().get(0)));
    if (RoadefFile.isOne(file)) {
      RoadefSolution solution =
          RoadefSolution.solve(
              new RoadefRegion(file),
              arguments.number("--seconds", 10),
              arguments.count("--seed", 1));
      solution
          .shortfalls()
          .forEach(risk -> System.err.println("Customer " + risk.customer() + " " + risk.reason()));
      System.out.print(solution.xml());
      return;
    }
    Instance instance = Instance.read(file);
    long began = System.nanoTime();
    Instance.Answer answer =
        instance.solve(arguments.number("--seconds", 10), (long) arguments.number("--seed", 1));
    double cost = instance.cost(answer);
    if (!Double.isFinite(cost)) {
      System.err.println("No solution that serves every customer was found in that time.");
      System.exit(1);
    }
    DimacsRules dimacs = instance.dimacs();
    if (dimacs != null) {
      System.out.print(dimacs.solutionFile(answer, processor(), (System.nanoTime() - began) / 1e9));
      return;
    }
    int number = 0;
    for (Instance.Tour tour : answer.tours()) {
      Truck truck = instance.problem().trucks().get(tour.truck());
      String whose =
          instance.cvrp()
              ? ""
              : " (day " + (truck.day() + 1) + ", vehicle " + (tour.truck() + 1) + ")";
      System.out.println(
          "Route #"
              + ++number
              + whose
              + ": "
              + tour.clients().stream()
                  .map(client -> String.valueOf(client + 1))
                  .collect(Collectors.joining(" ")));
    }
    System.out.printf(Locale.ROOT, instance.cvrp() ? "Cost %.0f%n" : "Cost %.2f%n", cost);
  }

  /** Its model where the system tells it, and else its architecture. */
  private static String processor() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
    return lines.stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(System.getProperty("os.arch"));
  }
}
