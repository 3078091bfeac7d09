package org.ullage.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ullage.files.sheet.ReadOptions;
import org.ullage.files.sheet.Sheet;
import org.ullage.files.table.CleanTables;
import org.ullage.files.table.InputProblems;
import org.ullage.files.table.RegionTables;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;
import org.ullage.region.Weather;
import org.ullage.region.schema.Table;

/** Reads and writes a region as a folder of tables, or a zip of one. */
public final class RegionFiles {
  private RegionFiles() {}

  /**
   * Reads a whole region or none of it.
   *
   * @throws BadInputException with every problem of every table
   */
  public static Region read(Path folderOrZip, Consumer<String> warnings) {
    return read(folderOrZip, Map.of(), warnings);
  }

  /**
   * The same, with options for its files, such as {@code customers.crs}. They overrule the region's
   * own, and are kept in its settings.
   */
  public static Region read(
      Path folderOrZip, Map<String, String> options, Consumer<String> warnings) {
    return read(
        folderOrZip, options, Region.builder().build(), ReadOptions.Door.COMMAND_LINE, warnings);
  }

  /**
   * The same, for a region that is stored. Its time zone serves if the files give none, and its
   * readings tell which tank each monitor was on.
   */
  public static Region read(
      Path folderOrZip, Map<String, String> options, Region stored, Consumer<String> warnings) {
    return read(folderOrZip, options, stored, ReadOptions.Door.COMMAND_LINE, warnings);
  }

  static Region read(
      Path folderOrZip,
      Map<String, String> options,
      Region stored,
      ReadOptions.Door door,
      Consumer<String> warnings) {
    InputProblems findings = new InputProblems(warnings);
    RegionTables tables = new RegionTables(findings);
    tables.recall(stored.readings());
    Map<String, String> settings = new TreeMap<>();
    try (Unpacker unpacker = new Unpacker()) {
      List<Source> files =
          Damage.reported(folderOrZip.toString(), () -> files(folderOrZip, unpacker));
      settings.putAll(SettingsFile.among(files));
      settings.putAll(options);
      RegionSources sources = new RegionSources(files, new SheetReader(unpacker, warnings));
      for (Table table : Table.values()) {
        findings.attempt(
            () -> {
              ReadOptions own =
                  new ReadOptions(
                      table.toString(), ReadOptions.over(stored.settings(), settings), door);
              Optional<Sheet> sheet = sources.read(table, own, warnings);
              if (sheet.isPresent()) {
                tables.add(table, sheet.get(), own);
              } else if (table.isRequired()) {
                findings.problem(
                    "%s has no %s. Add %s.csv, or a GIS file or a sheet of that name."
                        .formatted(folderOrZip, table, table));
              } else {
                tables.omit(table);
              }
              return table;
            });
      }
    }
    return tables.read(settings);
  }

  /**
   * Writes clean CSV tables that read back to the same region. The options with which its own files
   * were read are left out, since they would misread these.
   */
  public static void write(Region region, Path folder) {
    try {
      Files.createDirectories(folder);
      Map<String, String> settings = new TreeMap<>(region.settings());
      for (Table table : Table.values()) {
        settings.keySet().removeIf(key -> key.startsWith(table + "."));
        Path file = folder.resolve(table + ".csv");
        if (table.isRequired() || !CleanTables.rows(table, region).isEmpty()) {
          try (Writer out = Files.newBufferedWriter(file)) {
            CleanTables.write(table, region, out);
          }
        } else {
          Files.deleteIfExists(file);
        }
      }
      Files.deleteIfExists(folder.resolve(SettingsFile.NAME));
      if (!settings.isEmpty()) {
        SettingsFile.update(folder, settings);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Could not write the region to " + folder, e);
    }
  }

  /** Reads a weather table by itself. */
  public static List<Weather> weather(Path file, Consumer<String> warnings) {
    return TableFiles.read(Table.WEATHER, file, Map.of(), warnings).weather();
  }

  /** The region's own {@code roads.osm.*}, unpacked into the cache folder if it is in a zip. */
  public static Optional<Path> roads(Path folderOrZip, Path cacheFolder) {
    return Damage.reported(
        folderOrZip.toString(),
        () ->
            Files.isDirectory(folderOrZip)
                ? RoadsFile.inFolder(folderOrZip)
                : isWhole(Source.of(folderOrZip))
                    ? Optional.empty()
                    : RoadsFile.inZip(Source.of(folderOrZip), cacheFolder));
  }

  private static List<Source> files(Path region, Unpacker unpacker) throws IOException {
    if (Files.isDirectory(region)) {
      return Unpacker.list(region);
    }
    Source source = Source.of(region);
    if (Files.isRegularFile(region) && isWhole(source)) {
      return List.of(source);
    }
    if (Format.of(source).orElse(Format.ZIP) != Format.ZIP) {
      throw new BadInputException(
          region
              + " is not a whole region. Give the folder that has its customers, depots and vehicles.");
    }
    return unpacker.unzip(source);
  }

  /** A workbook or a GeoPackage can hold every table. */
  private static boolean isWhole(Source source) {
    return Format.of(source).map(Format::hasLayers).orElse(false);
  }
}
