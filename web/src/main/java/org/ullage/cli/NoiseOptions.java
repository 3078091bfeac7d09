package org.ullage.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ullage.files.RegionFiles;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;
import org.ullage.region.Weather;
import org.ullage.simulation.Noise;
import picocli.CommandLine.Option;

/** The options of a simulation whose tanks do not do as forecast. */
final class NoiseOptions {
  @Option(
      names = "--noise",
      arity = "0..1",
      fallbackValue = "1",
      paramLabel = "SIZE",
      description =
          "Gives each tank a true usage that the planner cannot see (with no size: 1, as on real tickets).")
  private @Nullable String size;

  @Option(
      names = "--weather",
      paramLabel = "FILE",
      description = "The weather to live through (default: the region's own).")
  private @Nullable Path weather;

  @Option(
      names = "--winter",
      paramLabel = "YEAR",
      description = "Which of its winters comes first: 2010 for 2010 to 2011.")
  private @Nullable Integer winter;

  @Option(
      names = "--monitored",
      paramLabel = "SHARE",
      description =
          "The share of the tanks that have a monitor (default: those that name one, or else 0.1).")
  private @Nullable Double monitored;

  Optional<Noise> noise(Region region, PrintWriter err) {
    if (size == null) {
      if (weather != null || winter != null || monitored != null) {
        throw new BadInputException(
            "--weather, --winter and --monitored belong to a noisy simulation. Add --noise.");
      }
      return Optional.empty();
    }
    if (!size.matches("\\d{1,3}(\\.\\d{1,6})?|\\.\\d{1,6}")) {
      throw new BadInputException(
          "--noise takes a size such as 1, not \"" + size + "\". Put the region before it.");
    }
    List<Weather> days =
        weather == null ? region.weather() : RegionFiles.weather(weather, err::println);
    if (days.isEmpty()) {
      err.println("There is no weather, so tanks follow their profiles. Give some with --weather.");
    }
    return Optional.of(
        new Noise(
            Double.parseDouble(size),
            days,
            winter,
            monitored == null ? Noise.monitoredIn(region) : monitored));
  }
}
