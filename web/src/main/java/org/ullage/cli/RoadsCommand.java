package org.ullage.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ullage.files.output.Spreadsheets;
import org.ullage.files.output.gis.AccessLayer;
import org.ullage.files.output.gis.GeoJsonOutput;
import org.ullage.files.output.gis.GeoPackageOutput;
import org.ullage.files.output.gis.Layer;
import org.ullage.plan.Cause;
import org.ullage.region.Region;
import org.ullage.region.TruckSize;
import org.ullage.region.Units;
import org.ullage.region.Vehicle;
import org.ullage.roads.Approach;
import org.ullage.roads.Driving;
import org.ullage.roads.FleetRoads;
import org.ullage.roads.OsmRoads;
import org.ullage.roads.Roads;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "roads",
    description =
        "Prints the customers that each class of truck cannot reach, or reaches only by a last resort, as CSV.",
    footer =
        "%nExamples:%n  ullage roads my-region > access.csv%n  ullage roads my-region --date 2028-01-10 --out winter")
final class RoadsCommand implements Callable<Integer> {
  private static final int MOST_TOLD = 10;

  @Spec private CommandSpec spec;
  @Mixin RegionOptions source;

  @Option(
      names = {"--date", "--start"},
      paramLabel = "DATE",
      description =
          "The day whose closures count (default: today, or the newest level or ticket if that is later).")
  private @Nullable LocalDate date;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also writes them there as a layer, in access.geojson and access.gpkg.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Region region = source.read(err);
    LocalDate day = date != null ? date : region.defaultStart(RegionArgument.today(region));
    Units units = Units.of(region.settings());
    try (Roads roads = source.roads(region, err)) {
      List<Approach> entries = Approach.of(region, roads, day, region.customers());
      Layer layer = AccessLayer.of(entries, units);
      Spreadsheets.writeCsv(layer, units, spec.commandLine().getOut());
      if (out != null) {
        write(layer, Files.createDirectories(out));
      }
      region.vehicles().stream()
          .map(Vehicle::size)
          .distinct()
          .forEach(size -> err.println(summary(entries, size, day)));
      new FleetRoads(region, roads).unplacedNote().ifPresent(err::println);
      if (roads instanceof OsmRoads osm) {
        List<Cause.RoadLimit> unread =
            osm.unreadable(new Driving(Driving.ofAnyTruck(region).size(), day, List.of()));
        err.println(
            "Ways and nodes that are avoided because a limit cannot be read: "
                + unread.size()
                + ".");
        unread.stream()
            .limit(MOST_TOLD)
            .forEach(each -> err.println("  way " + each.way() + ": " + each.tag()));
      }
    }
    return 0;
  }

  private static String summary(List<Approach> entries, TruckSize size, LocalDate day) {
    Map<Boolean, Long> counts =
        entries.stream()
            .filter(entry -> entry.size().equals(size) && !entry.causes().isEmpty())
            .collect(Collectors.partitioningBy(Approach::isPossible, Collectors.counting()));
    return "Trucks of %s, on %s: %s unreachable, %s by a last resort."
        .formatted(size.text(), day, counts.get(false), counts.get(true));
  }

  private static void write(Layer layer, Path folder) throws IOException {
    try (OutputStream json = Files.newOutputStream(folder.resolve("access.geojson"));
        OutputStream geoPackage = Files.newOutputStream(folder.resolve("access.gpkg"))) {
      GeoJsonOutput.write(layer, json);
      GeoPackageOutput.write(List.of(layer), geoPackage);
    }
  }
}
