package org.ullage.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The independent judge of a plan, which shares no code with Ullage. */
public final class Audit {
  private Audit() {}

  /** The figures of a plan that passes; a plan that does not fails the test, with its faults. */
  public static JsonNode passed(Path region, Path planJson, String... options) throws IOException {
    Stream<Object> command =
        Stream.of(Needs.program("python3"), Needs.shared("tools/audit.py"), region, planJson);
    return new ObjectMapper()
        .readTree(Programs.output(Stream.concat(command, Stream.of(options)).toArray()));
  }
}
