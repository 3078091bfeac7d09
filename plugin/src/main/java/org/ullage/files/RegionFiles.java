package org.ullage.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ullage.files.sheet.CsvFile;
import org.ullage.files.sheet.ReadOptions;
import org.ullage.files.table.CleanTables;
import org.ullage.files.table.Findings;
import org.ullage.files.table.RegionTables;
import org.ullage.files.table.Table;
import org.ullage.region.Region;

/** Reads and writes a region as a folder of tables, or a zip of one. */
public final class RegionFiles {
  private RegionFiles() {}

  /**
   * Reads a whole region or none of it.
   *
   * @throws BadInputException with every problem of every table
   */
  public static Region read(Path folderOrZip, Consumer<String> warnings) {
    Findings findings = new Findings(warnings);
    try (Unpacker unpacker = new Unpacker()) {
      List<Source> sources =
          Damage.reported(
              folderOrZip.toString(),
              () ->
                  Files.isDirectory(folderOrZip)
                      ? Unpacker.list(folderOrZip)
                      : unpacker.unzip(Source.of(folderOrZip)));
      Map<String, String> settings = SettingsFile.among(sources);
      RegionTables tables = new RegionTables(findings);
      for (Table table : Table.values()) {
        ReadOptions options = new ReadOptions(table.toString(), settings);
        Optional<Source> found =
            sources.stream().filter(s -> s.stem().equals(table.toString())).findFirst();
        if (found.isPresent()) {
          Source source = found.get();
          findings
              .attempt(
                  () ->
                      Damage.reported(
                          source.name(),
                          () ->
                              CsvFile.read(
                                  source.file(),
                                  source.name(),
                                  table.headingTest(options),
                                  options,
                                  warnings)))
              .ifPresent(sheet -> tables.add(table, sheet, options));
        } else if (table.isRequired()) {
          findings.problem("%s has no %s. Add %s.csv.".formatted(folderOrZip, table, table));
        } else {
          tables.omit(table);
        }
      }
      sources.stream()
          .filter(source -> Set.of("deliveries", "readings", "weather").contains(source.stem()))
          .forEach(source -> warnings.accept(source.name() + " is not used."));
      return tables.read(settings);
    }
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

  /** The region's own {@code roads.osm.*}, unpacked into the cache folder if it is in a zip. */
  public static Optional<Path> roads(Path folderOrZip, Path cacheFolder) {
    return Damage.reported(
        folderOrZip.toString(),
        () ->
            Files.isDirectory(folderOrZip)
                ? RoadsFile.inFolder(folderOrZip)
                : RoadsFile.inZip(Source.of(folderOrZip), cacheFolder));
  }
}
