package org.ullage.bench;

import java.util.List;

/** The entry point of {@code plugin/bench}. */
public final class Bench {
  private static final List<Suite> SUITES =
      List.of(
          new SolveSuite(),
          new GapsSuite(),
          new MatrixSuite(),
          new WeekSuite(),
          new YearSuite(),
          new ImportSuite(),
          new ReadingSuite());

  private Bench() {}

  public static void main(String[] arguments) throws Exception {
    for (Suite suite : SUITES) {
      if (arguments.length > 0 && suite.name().equals(arguments[0])) {
        suite.run(List.of(arguments).subList(1, arguments.length));
        return;
      }
    }
    System.out.println("usage: plugin/bench SUITE [ARGUMENTS]\n");
    SUITES.forEach(suite -> System.out.printf("  %-10s %s%n", suite.name(), suite.summary()));
    System.exit(arguments.length == 0 ? 0 : 2);
  }
}
