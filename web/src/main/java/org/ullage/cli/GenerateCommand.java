package org.ullage.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ullage.generator.RegionGenerator;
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

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The random seed (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--start",
      paramLabel = "DATE",
      description = "The date of the tanks' levels (default: today).")
  private LocalDate start = LocalDate.now(ZoneId.systemDefault());

  @Option(
      names = "--plain",
      description =
          "Leaves out addresses, tickets, monitors, holds, sites and the like, so that every level and usage is as stated.")
  private boolean plain;

  @Override
  public Integer call() throws IOException {
    RegionGenerator generator = new RegionGenerator(customers, depots, seed);
    RegionFolder target = new RegionFolder(folder);
    Path invented = Files.createTempDirectory("ullage-").resolve("roads.osm.gz");
    try {
      if (osm == null) {
        generator.writeRoadsAndAddresses(invented);
      }
      Path extract = osm == null ? invented : osm;
      try (OsmRoads roads =
          OsmRoads.open(extract, home.roadCache(), spec.commandLine().getErr()::println)) {
        Region region = generator.populate(roads, start);
        target.write(
            plain
                ? region
                : generator.withAddresses(generator.withBackOffice(region, start), extract),
            Optional.of(extract),
            spec.commandLine().getOut());
      }
    } finally {
      Files.deleteIfExists(invented);
      Files.delete(invented.getParent());
    }
    return 0;
  }
}
