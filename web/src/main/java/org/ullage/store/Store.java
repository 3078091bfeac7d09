package org.ullage.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.ullage.region.BadInputException;

/** An open database, migrated to this version's format. */
public final class Store implements AutoCloseable {
  /** In PostGIS everything lives in this schema, out of the way of the owner's own tables. */
  private static final String SCHEMA = "ullage";

  /** The driver logs an address that it cannot read, password and all. Held, to keep its level. */
  private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

  /** The SQL states of a lost connection, of PostgreSQL stopping or starting, and of H2 closing. */
  private static final Pattern OUTAGE = Pattern.compile("08...|57P0.|90067|90098|90121");

  private final HikariDataSource pool;
  private final Jdbi database;

  private Store(HikariConfig config, String dialect, String schema, String where) {
    config.setMinimumIdle(1);
    config.setConnectionTimeout(5_000);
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
    // By default a failure's message, and so the log, has the statement's values.
    database
        .getConfig(StatementExceptions.class)
        .setMessageRendering(StatementExceptions.MessageRendering.NONE);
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

  /**
   * The password may be left out of the address and given in {@code ~/.pgpass} or {@code
   * PGPASSWORD}.
   */
  public static Store postgis(String url) {
    DRIVER_LOG.setLevel(java.util.logging.Level.OFF);
    if (org.postgresql.Driver.parseURL(url, null) == null) {
      throw new BadInputException(
          "That is not a PostGIS address. Write it as jdbc:postgresql://HOST:5432/DATABASE?user=NAME.");
    }
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl(url);
    config.addDataSourceProperty("reWriteBatchedInserts", "true");
    config.addDataSourceProperty("tcpKeepAlive", "true");
    config.addDataSourceProperty("logServerErrorDetail", "false");
    String password = System.getenv("PGPASSWORD");
    if (password != null) {
      config.addDataSourceProperty("password", password);
    }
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

  public Versions versions() {
    return new Versions(database);
  }

  public Extracts extracts() {
    return new Extracts(database);
  }

  public Features features() {
    return new Features(database, pool.getJdbcUrl().startsWith("jdbc:h2:"));
  }

  public Accounts accounts() {
    return new Accounts(database);
  }

  public Jobs jobs() {
    return new Jobs(database);
  }

  public Attempts attempts() {
    return new Attempts(database);
  }

  /** Throws unless the database answers. */
  public void ping() {
    database.useHandle(handle -> handle.select("SELECT 1").mapTo(Integer.class).one());
  }

  /** For the scheduler, which keeps its own table. */
  public DataSource connections() {
    return pool;
  }

  /** Whether a failure says that the database is away, so that the same call may work later. */
  public static boolean isOutage(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(
            cause ->
                cause instanceof SQLTransientConnectionException
                    || (cause instanceof SQLException sql
                        && OUTAGE.matcher(String.valueOf(sql.getSQLState())).matches()));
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
