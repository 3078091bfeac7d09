package org.ullage.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ullage.testing.BenchArguments;

/** The entry point of {@code plugin/bench}. */
public final class Bench {
  private Bench() {}

  public static void main(String[] arguments) throws Exception {
    List<Suite> suites = suites();
    for (Suite suite : suites) {
      if (arguments.length > 0 && suite.name().equals(arguments[0])) {
        BenchArguments.run(arguments, suite.usage(), suite);
        return;
      }
    }
    System.out.println("usage: plugin/bench SUITE [ARGUMENTS]\n");
    suites.forEach(suite -> list(suite.name(), suite.usage(), suite.summary()));
    // These need the server or the store, so they live among the tests of web.
    list("desk", "[REGION] [--large 31000]", "how quickly the page shows, prices and pans");
    list(
        "day",
        "[REGION] [--drivers 50]",
        "how soon remedies come, and drivers' entries reach the desk");
    list("facts", "[--customers 31000] [--db JDBC-URL]", "how soon a new fact shows in the risks");
    list(
        "model",
        "[--sequences 2000] [--from 0] [--db JDBC-URL]",
        "random days at the desk, against a plain model");
    list("kills", "[COUNT]", "whether the embedded store is whole after each of 100 kills");
    list(
        "kills", "server [COUNT]", "whether 100 kills of a server, on each database, lose a write");
    System.out.println("\nREGION: " + BenchArguments.REGION_OPTIONS);
    System.out.println("A suite generates its region unless --region gives one.");
    System.exit(arguments.length == 0 ? 0 : 2);
  }

  private static void list(String name, String usage, String summary) {
    System.out.printf("  %-9s %s%n  %-9s %s%n", name, summary, "", usage);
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
