package org.ullage.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ullage.region.BadInputException;
import picocli.CommandLine.Option;

/** The {@code --home} option: where the embedded database and the road caches live. */
final class Home {
  @Option(
      names = "--home",
      paramLabel = "DIR",
      description =
          "Where the database and road caches live (default: ULLAGE_HOME, or .ullage in your home folder).")
  private @Nullable Path given;

  Path folder() {
    String variable = System.getenv("ULLAGE_HOME");
    Path folder =
        given != null
            ? given
            : variable != null && !variable.isBlank()
                ? Path.of(variable)
                : Path.of(System.getProperty("user.home"), ".ullage");
    try {
      return Files.createDirectories(folder.toAbsolutePath());
    } catch (IOException e) {
      throw new BadInputException(
          folder + " cannot be Ullage's home. Give --home a folder that you may write in.", e);
    }
  }

  Path roadCache() {
    return folder().resolve("roads");
  }
}
