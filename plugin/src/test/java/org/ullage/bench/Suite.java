package org.ullage.bench;

import java.util.List;

/** One benchmark that {@code plugin/bench} can run. */
interface Suite {
  /** Its name on the command line. */
  String name();

  /** One line: its arguments, and what it measures. */
  String summary();

  void run(List<String> arguments) throws Exception;
}
