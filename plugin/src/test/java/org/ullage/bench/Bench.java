package org.ullage.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The entry point of {@code plugin/bench}. */
public final class Bench {
  private Bench() {}

  public static void main(String[] arguments) throws Exception {
    List<Suite> suites = suites();
    for (Suite suite : suites) {
      if (arguments.length > 0 && suite.name().equals(arguments[0])) {
        suite.run(List.of(arguments).subList(1, arguments.length));
        return;
      }
    }
    System.out.println("usage: plugin/bench SUITE [ARGUMENTS]\n");
    suites.forEach(suite -> System.out.printf("  %-10s %s%n", suite.name(), suite.summary()));
    // It needs a browser and the server, so it lives among the tests of web.
    System.out.printf(
        "  %-10s %s%n", "desk", "[CUSTOMERS]: how quickly the page shows, prices and pans");
    System.exit(arguments.length == 0 ? 0 : 2);
  }

  /** Every class of this package whose name ends in Suite. */
  private static List<Suite> suites() throws Exception {
    List<Suite> suites = new ArrayList<>();
    try (Stream<Path> files =
        Files.list(Path.of(Bench.class.getResource("Bench.class").toURI()).getParent())) {
      for (String name : files.map(file -> file.getFileName().toString()).sorted().toList()) {
        if (name.matches("[A-Za-z]+Suite\\.class")) {
          suites.add(
              Class.forName(Bench.class.getPackageName() + "." + name.replace(".class", ""))
                  .asSubclass(Suite.class)
                  .getDeclaredConstructor()
                  .newInstance());
        }
      }
    }
    return suites;
  }
}
