package org.ullage.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ullage.files.gis.Gml;
import org.ullage.files.sheet.ReadOptions;
import org.ullage.files.table.CleanTables;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Driver;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;
import org.ullage.region.schema.Orphans;
import org.ullage.region.schema.Table;

/**
 * Reads a region from tables that came in a request. Each is known by its content, since clients
 * often give no media type, or a wrong one.
 */
public final class SentTables {
  private final Path folder;
  private final Map<String, String> options;
  private final Map<Table, Path> files = new EnumMap<>(Table.class);
  private final Set<Table> fromGml = new HashSet<>();

  private SentTables(Path folder, Map<String, String> options) {
    this.folder = folder;
    this.options = options;
  }

  /**
   * The sent tables, and the others from a base. The base's rows about a customer, depot or vehicle
   * that is no longer there are left out.
   *
   * @param options for reading the sent ones, such as {@code customers.crs}
   */
  public static Region read(
      Map<Table, byte[]> sent,
      Optional<Region> base,
      Map<String, String> options,
      Consumer<String> warnings) {
    try {
      SentTables tables = new SentTables(Files.createTempDirectory("ullage-"), options);
      try {
        return tables.read(sent, base, warning -> warnings.accept(tables.reworded(warning)));
      } catch (BadInputException bad) {
        throw new BadInputException(bad.problems().stream().map(tables::reworded).toList());
      } finally {
        tables.delete();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The tables that a region has, as CSV that reads back to it. */
  public static Map<Table, byte[]> of(Region region) throws IOException {
    Map<Table, byte[]> tables = new EnumMap<>(Table.class);
    for (Table table : Table.values()) {
      if (table.isRequired() || !CleanTables.rows(table, region).isEmpty()) {
        StringBuilder csv = new StringBuilder();
        CleanTables.write(table, region, csv);
        tables.put(table, csv.toString().getBytes(StandardCharsets.UTF_8));
      }
    }
    return tables;
  }

  private Region read(Map<Table, byte[]> sent, Optional<Region> base, Consumer<String> warnings)
      throws IOException {
    for (Map.Entry<Table, byte[]> table : sent.entrySet()) {
      save(table.getKey(), table.getValue());
    }
    if (base.isPresent()) {
      for (Map.Entry<Table, byte[]> table : of(trimmed(base.get())).entrySet()) {
        if (!sent.containsKey(table.getKey())) {
          Files.write(folder.resolve(table.getKey() + ".csv"), table.getValue());
        }
      }
    }
    return RegionFiles.read(
        folder, options, base.orElse(Region.builder().build()), ReadOptions.Door.PROCESS, warnings);
  }

  private void save(Table table, byte[] bytes) throws IOException {
    String start = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
    String text = start.replaceFirst("^\u00EF\u00BB\u00BF", "").stripLeading();
    String extension = "csv";
    if (text.startsWith("<")) {
      fromGml.add(table);
    }
    if (start.startsWith("PK\3\4")) {
      boolean workbook =
          new String(bytes, StandardCharsets.ISO_8859_1).contains("[Content_Types].xml");
      extension = workbook ? "xlsx" : "zip";
    } else if (start.startsWith("SQLite")) {
      extension = "gpkg";
    } else if (text.startsWith("{") || text.startsWith("<")) {
      extension = "geojson";
    }
    files.put(
        table,
        Files.write(
            folder.resolve(table + "." + extension),
            fromGml.contains(table) ? Gml.asGeoJson(bytes, table + ".gml") : bytes));
  }

  private Region trimmed(Region base) {
    Set<String> depots = ids(Table.DEPOTS, base, region -> region.depots().stream().map(Depot::id));
    Set<String> customers =
        ids(Table.CUSTOMERS, base, region -> region.customers().stream().map(Customer::id));
    List<Vehicle> housed =
        base.vehicles().stream().filter(truck -> depots.contains(truck.depot())).toList();
    Set<String> vehicles =
        ids(
            Table.VEHICLES,
            base.toBuilder().vehicles(housed).build(),
            region -> region.vehicles().stream().map(Vehicle::id));
    return Orphans.referringOnlyTo(
            base,
            customers,
            depots,
            vehicles,
            ids(Table.DRIVERS, base, region -> region.drivers().stream().map(Driver::id)))
        .vehicles(housed)
        .deliveries(
            base.deliveries().stream()
                .filter(ticket -> customers.contains(ticket.customer()))
                .toList())
        .readings(
            base.readings().stream()
                .filter(reading -> customers.contains(reading.customer()))
                .toList())
        .build();
  }

  private Set<String> ids(Table table, Region base, Function<Region, Stream<String>> ids) {
    Path file = files.get(table);
    return ids.apply(
            file == null
                ? base
                : TableFiles.read(table, file, options, ReadOptions.Door.PROCESS, warning -> {}))
        .collect(Collectors.toSet());
  }

  /** With the sender's names for the files, and no path of this machine. */
  private String reworded(String message) {
    String words =
        message
            .replace(folder + folder.getFileSystem().getSeparator(), "")
            .replace(folder.toString(), "The request");
    for (Table table : fromGml) {
      words = words.replace(table + ".geojson", table + ".gml");
    }
    return words;
  }

  private void delete() throws IOException {
    List<Source> left = Unpacker.list(folder);
    for (Source source : left) {
      Files.delete(source.file());
    }
    Files.delete(folder);
  }
}
