package org.ullage.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jspecify.annotations.Nullable;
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
  private final @Nullable H2Compactor compactor;

  private Store(HikariDataSource pool, @Nullable H2Compactor compactor) {
    this.pool = pool;
    this.compactor = compactor;
    database = Jdbi.create(pool);
    // By default a failure's message, and so the log, has the statement's values.
    database
        .getConfig(StatementExceptions.class)
        .setMessageRendering(StatementExceptions.MessageRendering.NONE);
  }

  /** The database in a folder. A second program reaches it through the first, over loopback. */
  public static Store embedded(Path folder) {
    HikariDataSource pool = new H2File(folder).open();
    return new Store(pool, new H2Compactor(pool));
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
    Dialect dialect = new Dialect("postgis", SCHEMA, url.replaceFirst("\\?.*", ""));
    HikariDataSource pool = dialect.connect(config);
    dialect.migrate(pool);
    return new Store(pool, null);
  }

  public Regions regions() {
    return new Regions(database, compactor != null);
  }

  public ImportedTables importedTables() {
    return new ImportedTables(database);
  }

  public ChangeLog changeLog() {
    return new ChangeLog(database);
  }

  /** Work that may fail on a file. */
  public interface Transaction<T> {
    T run() throws IOException;
  }

  /** Every call to the store that the work makes on this thread is committed, or none is. */
  public <T> T inTransaction(Transaction<T> work) {
    try {
      return database.inTransaction(handle -> work.run());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Plans plans() {
    return new Plans(database);
  }

  public Versions versions() {
    return new Versions(database);
  }

  public Decisions decisions() {
    return new Decisions(database);
  }

  public DriverEntries driverEntries() {
    return new DriverEntries(database);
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

  public Backups backups() {
    return new Backups(database, compactor != null);
  }

  public Jobs jobs() {
    return new Jobs(database);
  }

  public Attempts attempts() {
    return new Attempts(database);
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
    if (compactor != null) {
      compactor.close();
    }
    pool.close();
  }
}
