package org.ullage.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Jdbi;
import org.ullage.region.BadInputException;

/** An open database, migrated to this version's format. */
public final class Store implements AutoCloseable {
  /** In PostGIS everything lives in this schema, out of the way of the owner's own tables. */
  private static final String SCHEMA = "ullage";

  /** The driver logs an address that it cannot read, password and all. Held, to keep its level. */
  private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

  private final HikariDataSource pool;
  private final Jdbi database;

  private Store(HikariConfig config, String dialect, String schema, String where) {
    config.setMinimumIdle(1);
    config.setConnectionTimeout(10_000);
    try {
      pool = new HikariDataSource(config);
    } catch (HikariPool.PoolInitializationException e) {
      throw new BadInputException("Cannot open " + where + ": " + firstLine(e), e);
    }
    try {
      // With nothing to ignore, a database that a later Ullage has migrated is refused.
      Flyway.configure()
          .dataSource(pool)
          .locations("classpath:org/ullage/store/" + dialect)
          .schemas(schema)
          .ignoreMigrationPatterns("*:pending")
          .load()
          .migrate();
    } catch (FlywayException e) {
      pool.close();
      throw new BadInputException(
          "Cannot use "
              + where
              + ": "
              + firstLine(e)
              + " It needs its spatial extension, the right to create tables, and an Ullage no older than the one that last opened it.",
          e);
    }
    database = Jdbi.create(pool);
  }

  /** The database in a folder. A second program reaches it through the first, over loopback. */
  public static Store embedded(Path folder) {
    Path file = folder.toAbsolutePath().resolve("ullage");
    if (file.toString().contains(";")) {
      throw new BadInputException(
          "The embedded database cannot live in "
              + folder
              + ". Give --home a path with no semicolon.");
    }
    System.setProperty("h2.bindAddress", "127.0.0.1");
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl(
        "jdbc:h2:file:" + file + ";AUTO_SERVER=TRUE;LOCK_TIMEOUT=60000;TRACE_LEVEL_FILE=0");
    Supplier<Store> open = () -> new Store(config, "h2gis", "PUBLIC", "the database in " + folder);
    try {
      return open.get();
    } catch (BadInputException failure) {
      if (!H2Recovery.canMend(failure)) {
        throw failure;
      }
      H2Recovery.endLeftoverTransactions(folder.toAbsolutePath().resolve("ullage.mv.db"));
      return open.get();
    }
  }

  /** The password may be left out of the address and given in {@code ~/.pgpass}. */
  public static Store postgis(String url) {
    DRIVER_LOG.setLevel(java.util.logging.Level.OFF);
    if (org.postgresql.Driver.parseURL(url, null) == null) {
      throw new BadInputException(
          "That is not a PostGIS address. Write it as jdbc:postgresql://HOST:5432/DATABASE?user=NAME.");
    }
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl(url);
    config.addDataSourceProperty("reWriteBatchedInserts", "true");
    config.setConnectionInitSql(
        "SELECT set_config('search_path', '"
            + SCHEMA
            + ", ' || current_setting('search_path') || ', public', false)");
    return new Store(config, "postgis", SCHEMA, url.replaceFirst("\\?.*", ""));
  }

  public Regions regions() {
    return new Regions(database);
  }

  public Plans plans() {
    return new Plans(database);
  }

  public Extracts extracts() {
    return new Extracts(database);
  }

  @Override
  public void close() {
    pool.close();
  }

  private static String firstLine(Exception failure) {
    Throwable cause = failure;
    while (!(cause instanceof SQLException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    return String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
  }
}
