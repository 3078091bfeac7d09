package org.ullage.bench;

import java.util.stream.Stream;
import org.ullage.testing.Needs;
import org.ullage.testing.Programs;

/** Times work for the benchmarks. */
final class Stopwatch {
  private Stopwatch() {}

  static double seconds(Runnable work) {
    long began = System.nanoTime();
    work.run();
    return (System.nanoTime() - began) / 1e9;
  }

  /** Of a whole command, as a user runs it, in a heap of the given size. */
  static double secondsOfUllage(String heap, Object... words) {
    Stream<Object> launcher =
        Stream.of("env", "JAVA_OPTS=-Xmx" + heap, Needs.checkout().resolve("ullage"));
    Object[] command = Stream.concat(launcher, Stream.of(words)).toArray();
    return seconds(() -> Programs.output(command));
  }
}
