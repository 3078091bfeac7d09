package org.ullage.store;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;
import org.ullage.region.TicketNumbers;
import org.ullage.region.schema.Schema;
import org.ullage.region.schema.Table;

/** The stored regions. */
public final class Regions {
  /** A name is part of addresses and of layers' names. */
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]{0,59}");

  private static final String ENTRIES =
      "SELECT id, name, revision, road_extract, current_plan, working_plan, epoch FROM region";

  private final Jdbi database;
  private final boolean embedded;

  /** A region's tables, and its entry as it was when they were read. */
  public record Loaded(RegionEntry entry, Region region) {}

  Regions(Jdbi database, boolean embedded) {
    this.embedded = embedded;
    this.database = database;
  }

  public static void requireValidName(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new BadInputException(
          "\""
              + name
              + "\" cannot name a region. Use up to 60 letters, digits, - and _, as in north-east.");
    }
  }

  /** The error for a name that no region has. */
  public BadInputException missing(String name) {
    return new BadInputException(
        "There is no stored region \"%s\". Stored: %s."
            .formatted(name, list().stream().map(RegionEntry::name).toList()));
  }

  /** By name. */
  public List<RegionEntry> list() {
    return database.withHandle(
        handle ->
            handle.select(ENTRIES + " ORDER BY name").map((row, context) -> entry(row)).list());
  }

  public Optional<RegionEntry> find(String name) {
    return database.withHandle(handle -> find(handle, name));
  }

  /** Sees one revision, even while an import is under way. */
  public Loaded load(String name) {
    return database.inTransaction(
        TransactionIsolationLevel.SERIALIZABLE,
        handle -> {
          RegionEntry entry = find(handle, name).orElseThrow(() -> missing(name));
          return new Loaded(entry, new StoredRegion(handle, entry.id()).load());
        });
  }

  /**
   * Makes every other writer of the region wait until this transaction ends, and gives its entry as
   * it is then. Nothing where there is no such region.
   */
  public Optional<RegionEntry> lock(String name) {
    return database.withHandle(
        handle -> {
          if (!embedded) {
            declareOwnWrite(handle);
          }
          return handle.execute("UPDATE region SET revision = revision WHERE name = ?", name) == 0
              ? Optional.empty()
              : find(handle, name);
        });
  }

  /** The same, but it adds an empty region where there is none. */
  public RegionEntry lockOrAdd(String name) {
    requireValidName(name);
    return lock(name)
        .orElseGet(
            () -> {
              database.useHandle(
                  handle ->
                      handle.execute(
                          "INSERT INTO region (name, revision, epoch) VALUES (?, 0, ?)",
                          name,
                          Secrets.randomNumber()));
              return find(name).orElseThrow();
            });
  }

  /** The tables of a region that is {@linkplain #lock locked}. */
  public Loaded loadLocked(RegionEntry entry) {
    return database.withHandle(
        handle -> new Loaded(entry, new StoredRegion(handle, entry.id()).load()));
  }

  /**
   * Makes the stored region of this name equal to the given one, in one transaction. Rows are
   * matched by their keys, and a ticket with no number is given one.
   *
   * @param osm an extract to store with it; with none it keeps the one that it has
   * @param dryRun does all the work, and then rolls the transaction back
   */
  public Changes save(String name, Region region, Optional<Path> osm, boolean dryRun)
      throws IOException {
    return save(name, region, Set.of(), osm, dryRun);
  }

  /** The same, for a caller that has locked the region and knows some tables to be as stored. */
  public Changes save(
      String name, Region region, Set<Table> unchanged, Optional<Path> osm, boolean dryRun)
      throws IOException {
    return database.inTransaction(
        handle -> {
          RegionEntry entry = lockOrAdd(name);
          String roads = osm.isPresent() ? Extracts.add(handle, osm.get()) : entry.roads();
          Region numbered =
              unchanged.contains(Table.DELIVERIES)
                  ? region
                  : region.toBuilder()
                      .deliveries(TicketNumbers.of(region.deliveries(), ticket -> false))
                      .build();
          Changes changes =
              new Changes(
                  new StoredRegion(handle, entry.id()).update(numbered, unchanged),
                  !Objects.equals(roads, entry.roads()));
          handle
              .createUpdate(
                  "UPDATE region SET revision = revision + ?, road_extract = ? WHERE id = ?")
              .bind(0, changes.isEmpty() ? 0 : 1)
              .bind(1, roads)
              .bind(2, entry.id())
              .execute();
          if (changes.newRoads() && entry.roads() != null) {
            Extracts.removeIfUnused(handle, entry.roads());
          }
          if (dryRun) {
            handle.rollback();
          }
          return changes;
        });
  }

  /**
   * Writes some rows of a locked region. The caller then {@linkplain #raise raises} its revision.
   */
  public <R> void write(RegionEntry entry, Schema<R> schema, List<RowChange<R>> changes) {
    database.useHandle(handle -> new StoredTable<>(schema).write(handle, entry.id(), changes));
  }

  /** The same for all its settings. */
  public void writeSettings(RegionEntry entry, Map<String, String> settings) {
    database.useHandle(handle -> new StoredRegion(handle, entry.id()).updateSettings(settings));
  }

  /** Tells every server that a locked region has changed, and gives its new entry. */
  public RegionEntry raise(RegionEntry entry) {
    database.useHandle(
        handle ->
            handle.execute("UPDATE region SET revision = revision + 1 WHERE id = ?", entry.id()));
    return find(entry.name()).orElseThrow();
  }

  /** A region's own settings, without its tables. */
  public Map<String, String> settings(RegionEntry entry) {
    return database.withHandle(handle -> new StoredRegion(handle, entry.id()).settings());
  }

  /** Tells every server to forget all that it knows of a locked region and its plans. */
  public void renewEpoch(RegionEntry entry) {
    database.useHandle(handle -> renewEpoch(handle, entry.id()));
  }

  static void renewEpoch(Handle handle, long id) {
    handle.execute("UPDATE region SET epoch = ? WHERE id = ?", Secrets.randomNumber(), id);
  }

  /**
   * Removes a locked region with all its rows and plans, and its extract unless another uses it.
   */
  public void delete(RegionEntry entry) {
    database.useHandle(
        handle -> {
          // H2 checks references row by row, even within one statement.
          handle.execute(
              "UPDATE plan SET parent = NULL, yardstick = NULL WHERE region_id = ?", entry.id());
          // Before the region, since their routes refer to its shapes.
          handle.execute("DELETE FROM plan WHERE region_id = ?", entry.id());
          handle.execute("DELETE FROM region WHERE id = ?", entry.id());
          if (entry.roads() != null) {
            Extracts.removeIfUnused(handle, entry.roads());
          }
        });
  }

  /** Tells PostGIS's triggers that this transaction is no edit from outside. */
  static void declareOwnWrite(Handle handle) {
    handle.select("SELECT set_config('ullage.own_write', 'yes', true)").mapTo(String.class).one();
  }

  private static Optional<RegionEntry> find(Handle handle, String name) {
    return NAME.matcher(name).matches()
        ? handle
            .select(ENTRIES + " WHERE name = ?", name)
            .map((row, context) -> entry(row))
            .findOne()
        : Optional.empty();
  }

  private static RegionEntry entry(ResultSet row) throws SQLException {
    return new RegionEntry(
        row.getLong("id"),
        row.getString("name"),
        row.getInt("revision"),
        row.getString("road_extract"),
        row.getObject("current_plan", Long.class),
        row.getObject("working_plan", Long.class),
        row.getLong("epoch"));
  }
}
