package org.ullage.testing;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs other programs for tests. */
public final class Programs {
  private Programs() {}

  /** What the program printed on standard output. It must succeed. */
  public static String output(Object... command) {
    try {
      Path errors = Files.createTempFile("ullage-test", ".err");
      try {
        Process process =
            new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
                .directory(new File("/"))
                .redirectError(errors.toFile())
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
          throw new AssertionError(
              List.of(command) + " failed:\n" + output + Files.readString(errors));
        }
        return output;
      } finally {
        Files.delete(errors);
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
