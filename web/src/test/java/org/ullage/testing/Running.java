package org.ullage.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A program that runs beside a test, until it is stopped or killed. */
public final class Running implements AutoCloseable {
  /** For a program that lives for seconds, the optimising compiler costs more than it saves. */
  private static final String SHORT_LIVED = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private final Process process;
  private final Path log;

  /** It works in the folder, and its output is kept there. */
  public Running(Path folder, Map<String, String> environment, Object... command)
      throws IOException {
    log = Files.createTempFile(folder, "output", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("JDK_JAVA_OPTIONS", SHORT_LIVED);
    builder.environment().putAll(environment);
    process = builder.start();
  }

  /** Ullage, from the classes under test. */
  public static Running ullage(Path folder, Object... words) throws IOException {
    Stream<Object> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Xmx512m",
            "-cp",
            System.getProperty("java.class.path"),
            "org.ullage.cli.Main");
    return new Running(folder, Map.of(), Stream.concat(java, Stream.of(words)).toArray());
  }

  public String said() {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits until it has said something. */
  public MatchResult says(String pattern) {
    Pattern wanted = Pattern.compile(pattern);
    Wait.until(this::said, said -> !process.isAlive() || wanted.matcher(said).find());
    return wanted
        .matcher(said())
        .results()
        .findFirst()
        .orElseThrow(() -> new AssertionError(said()));
  }

  /** Of a server, once it is ready. */
  public WebClient client() {
    return new WebClient(says("The map is at (http://[^/]+/)").group(1));
  }

  public int exitStatus() throws InterruptedException {
    return process.waitFor();
  }

  /** By SIGTERM, on which it must end well. */
  public void stop() throws InterruptedException {
    process.destroy();
    assertThat(exitStatus()).as(said()).isZero();
  }

  /** By SIGKILL. */
  public void kill() throws InterruptedException {
    process.destroyForcibly().waitFor();
  }

  @Override
  public void close() throws InterruptedException {
    kill();
  }
}
