package org.ullage.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.files.RegionFiles;
import org.ullage.generator.RegionGenerator;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;
import org.ullage.roads.OsmRoads;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "generate",
    description = "Invents a region and writes it to a folder.",
    footer = "%nExample:%n  ullage generate small --customers 400 --depots 1")
final class GenerateCommand implements Callable<Integer> {
  static final int CUSTOMERS = 3100;
  static final int DEPOTS = 3;

  @Spec private CommandSpec spec;
  @Mixin private Home home;

  @Parameters(index = "0", paramLabel = "DIR", description = "A new or empty folder.")
  private Path folder;

  @Option(
      names = "--osm",
      paramLabel = "FILE",
      description = "Puts the customers on this extract's roads, instead of invented ones.")
  private @Nullable Path osm;

  @Option(names = "--customers", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int customers = CUSTOMERS;

  @Option(names = "--depots", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int depots = DEPOTS;

  @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private long seed = 1;

  @Option(
      names = "--start",
      paramLabel = "DATE",
      description = "The date of the tanks' levels (default: today).")
  private LocalDate start = LocalDate.now(ZoneId.systemDefault());

  @Override
  public Integer call() throws IOException {
    RegionGenerator generator = new RegionGenerator(customers, depots, seed);
    requireEmpty();
    Path extract = osm != null ? osm : Files.createDirectories(folder).resolve("roads.osm.gz");
    if (osm == null) {
      generator.writeRoads(extract);
    }
    try (OsmRoads roads =
        OsmRoads.open(extract, home.roadCache(), spec.commandLine().getErr()::println)) {
      Region region = generator.populate(roads, start);
      RegionFiles.write(region, folder);
      if (osm != null) {
        Files.copy(osm, folder.resolve("roads" + OsmRoads.extension(osm)));
      }
      spec.commandLine()
          .getOut()
          .printf(
              Locale.ROOT,
              "Wrote %,d customers, %d depots and %d trucks to %s.%n",
              region.customers().size(),
              region.depots().size(),
              region.vehicles().size(),
              folder);
    }
    return 0;
  }

  private void requireEmpty() throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files =
          Files.isDirectory(folder) ? Files.list(folder) : Stream.of(folder)) {
        if (files.findAny().isPresent()) {
          throw new BadInputException(
              folder + " is not an empty folder. Give a new one, so that nothing is overwritten.");
        }
      }
    }
  }
}
