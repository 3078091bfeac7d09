package org.ullage.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ullage.address.AddressPoint;
import org.ullage.files.sheet.Layers;
import org.ullage.files.sheet.ReadOptions;
import org.ullage.files.sheet.Sheet;
import org.ullage.files.table.AddressRows;
import org.ullage.files.table.InputProblems;
import org.ullage.files.table.RegionTables;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;
import org.ullage.region.schema.Table;

/**
 * Reads one table by itself, to show what is understood of it. Nothing that it refers to is
 * checked.
 */
public final class TableFiles {
  private TableFiles() {}

  /**
   * A region with only this table, from a file or a folder.
   *
   * @param options as settings, such as {@code customers.crs}; they overrule those that the file's
   *     region keeps for it
   */
  public static Region read(
      Table table, Path file, Map<String, String> options, Consumer<String> warnings) {
    return read(table, file, options, ReadOptions.Door.COMMAND_LINE, warnings);
  }

  static Region read(
      Table table,
      Path file,
      Map<String, String> options,
      ReadOptions.Door door,
      Consumer<String> warnings) {
    try (Unpacker unpacker = new Unpacker()) {
      SheetReader reader = new SheetReader(unpacker, warnings);
      boolean isFolder = Files.isDirectory(file);
      List<Source> sources = sourcesAt(file);
      Map<String, String> settings = new TreeMap<>(SettingsFile.among(sources));
      if (!isFolder && !isRegionsFile(table, file, new RegionSources(sources, reader), settings)) {
        settings.keySet().retainAll(ReadOptions.forAllTables(settings).keySet());
      }
      settings.putAll(options);
      ReadOptions merged = new ReadOptions(table.toString(), settings, door);
      Sheet sheet =
          isFolder
              ? reader.readOneOf(table, file.toString(), sources, merged)
              : reader.read(table, Source.of(file), sources, merged);
      return read(table, sheet, merged, settings, warnings);
    }
  }

  /**
   * The same from layers that are not in a file, such as a database's, which messages call {@code
   * where}.
   */
  public static Region read(
      Table table,
      Layers layers,
      String where,
      Map<String, String> options,
      Consumer<String> warnings)
      throws IOException {
    ReadOptions own = new ReadOptions(table.toString(), options);
    return read(table, SheetReader.readLayer(table, layers, where, own), own, options, warnings);
  }

  private static Region read(
      Table table,
      Sheet sheet,
      ReadOptions own,
      Map<String, String> options,
      Consumer<String> warnings) {
    RegionTables tables = new RegionTables(new InputProblems(warnings));
    tables.add(table, sheet, own);
    tables.numberRecordsWithoutIds();
    return tables.read(options);
  }

  /**
   * A file of address points or postcodes, in any format that customers may have.
   *
   * @param options such as {@code crs} or {@code map.street}
   */
  public static List<AddressPoint> addresses(
      Path file, Map<String, String> options, Consumer<String> warnings) {
    Map<String, String> settings = new TreeMap<>();
    options.forEach((key, value) -> settings.put(AddressRows.NAME + "." + key, value));
    try (Unpacker unpacker = new Unpacker()) {
      Sheet sheet =
          new SheetReader(unpacker, warnings)
              .read(
                  Table.CUSTOMERS, Source.of(file), sourcesAt(file), AddressRows.options(settings));
      return AddressRows.read(sheet, settings, warnings);
    }
  }

  /** Keeps options for next time in the settings of the folder that the file is in. */
  public static void keep(Path file, Map<String, String> options) {
    Path folder = folderOf(file);
    try {
      SettingsFile.update(folder, options);
    } catch (IOException e) {
      throw new BadInputException(
          "%s cannot be written. Check the folder's permissions."
              .formatted(folder.resolve(SettingsFile.NAME)),
          e);
    }
  }

  private static List<Source> sourcesAt(Path file) {
    return Damage.reported(
        file.toString(), () -> Unpacker.list(Files.exists(file) ? folderOf(file) : file));
  }

  private static Path folderOf(Path file) {
    return Files.isDirectory(file) ? file : requireNonNull(file.toAbsolutePath().getParent());
  }

  /** Options that were kept for one file would misread another that merely lies beside it. */
  private static boolean isRegionsFile(
      Table table, Path file, RegionSources region, Map<String, String> settings) {
    if (settings.keySet().stream().noneMatch(key -> key.startsWith(table + "."))) {
      return false;
    }
    String name = Source.of(file).name();
    return region
        .find(table, new ReadOptions(table.toString(), settings))
        .filter(own -> own.name().equals(name))
        .isPresent();
  }
}
