package org.ullage.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ullage.files.TableFiles;
import org.ullage.files.table.CleanTables;
import org.ullage.postgis.PostgisLayers;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;
import org.ullage.region.schema.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "convert",
    description = "Prints one table as Ullage understands it: UTF-8 CSV, metric, in WGS 84.")
final class ConvertCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  /** Every command takes it, though this one keeps nothing there. */
  @Mixin Home home;

  @Parameters(
      index = "0",
      paramLabel = "TABLE",
      description = "Such as customers, deliveries, readings, weather or road_rules.")
  private String tableName;

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description =
          "CSV, xlsx, shapefile, GeoPackage, GeoJSON, a zip or folder with one, or the JDBC address of a PostGIS database.")
  private String file;

  @Option(names = "--crs", paramLabel = "EPSG:CODE", description = "The CRS of its positions.")
  private @Nullable String crs;

  @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1250.")
  private @Nullable String encoding;

  @Option(names = "--layer", paramLabel = "NAME", description = "Which layer, sheet or table.")
  private @Nullable String layer;

  @Option(names = "--dates", paramLabel = "dmy|mdy|ymd", description = "How to read 04/10/27.")
  private @Nullable String dates;

  @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark.")
  private @Nullable String decimal;

  @Option(
      names = "--map",
      paramLabel = "COLUMN=HEADING",
      description = "The file's heading for a column.")
  private Map<String, String> mapped = new TreeMap<>();

  @Option(
      names = "--default",
      paramLabel = "COLUMN=VALUE",
      description = "The value of a column where it is blank or missing.")
  private Map<String, String> defaults = new TreeMap<>();

  @Option(
      names = "--only",
      paramLabel = "COLUMN=VALUE",
      description = "Reads only the rows with this value, such as product=Propane.")
  private Map<String, String> only = new TreeMap<>();

  @Mixin private ReadingSettings settings;

  @Option(
      names = "--keep",
      description =
          "Keeps these options in settings.properties beside the file, for every later command.")
  private boolean keep;

  @Override
  public Integer call() throws IOException {
    Table table = Table.named(tableName);
    Map<String, String> options = options(table);
    Consumer<String> warnings = spec.commandLine().getErr()::println;
    boolean isDatabase = file.matches("(?s)(jdbc:|postgres(ql)?://).*");
    if (keep && isDatabase) {
      throw new BadInputException("--keep is for a file in a region's folder. Leave it out.");
    }
    Region region =
        isDatabase
            ? PostgisLayers.read(table, file, options, warnings)
            : TableFiles.read(table, Path.of(file), options, warnings);
    if (keep && !options.isEmpty()) {
      TableFiles.keep(Path.of(file), options);
    }
    CleanTables.write(table, region, spec.commandLine().getOut());
    return 0;
  }

  /** The flags as the region settings that they stand for. */
  private Map<String, String> options(Table table) {
    Map<String, String> options = new TreeMap<>(settings.checked());
    BiConsumer<String, @Nullable String> put =
        (key, value) -> {
          if (value != null) {
            options.put(table + "." + key, value);
          }
        };
    put.accept("crs", crs);
    put.accept("encoding", encoding);
    put.accept("layer", layer);
    put.accept("dates", dates);
    put.accept("decimal", decimal);
    mapped.forEach((column, heading) -> put.accept("map." + column, heading));
    defaults.forEach((column, value) -> put.accept("default." + column, value));
    only.forEach((column, value) -> put.accept("only." + column, value));
    return options;
  }
}
