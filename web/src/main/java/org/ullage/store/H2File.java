package org.ullage.store;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.h2.api.ErrorCode;
import org.ullage.region.BadInputException;

/**
 * Opens the embedded database so that a kill at any moment leaves it whole.
 *
 * <p>H2 commits each statement that changes a table's form, so a migration that stopped half way
 * could be neither finished nor undone. It therefore runs on a copy, which then replaces the file.
 */
final class H2File {
  private static final String NAME = "ullage";
  private static final String COPY = "ullage-next";
  private static final int TRIES = 3;

  /** WRITE_DELAY=0 writes each commit before it returns. It works only in the address. */
  private static final String SHARED = ";AUTO_SERVER=TRUE;LOCK_TIMEOUT=60000;WRITE_DELAY=0";

  /** A file lock is held by a whole process, so its threads need a lock of their own. */
  private static final Map<Path, Object> OPENING = new ConcurrentHashMap<>();

  private final Path folder;
  private final Dialect dialect;

  H2File(Path home) {
    folder = home.toAbsolutePath().normalize();
    dialect = new Dialect("h2gis", "PUBLIC", "the database in " + home);
    if (folder.toString().contains(";")) {
      throw new BadInputException(
          "The embedded database cannot live in "
              + home
              + ". Give --home a path with no semicolon.");
    }
  }

  /** Processes take turns at this, so that none opens a file that another is about to replace. */
  HikariDataSource open() {
    System.setProperty("h2.bindAddress", "127.0.0.1");
    try {
      Files.createDirectories(folder);
      synchronized (OPENING.computeIfAbsent(folder.toRealPath(), key -> new Object())) {
        try (FileChannel turn = FileChannel.open(folder.resolve("ullage.opening"), CREATE, WRITE)) {
          turn.lock();
          Optional<HikariDataSource> current = openIfCurrent();
          if (current.isPresent()) {
            return current.get();
          }
          migrateACopy();
          return connect();
        }
      }
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot open "
              + dialect.where()
              + ": "
              + e
              + ". Check that Ullage may write there, and that the disk has room.",
          e);
    }
  }

  /** A new, empty database of an earlier format, for this process alone. */
  HikariDataSource create(int format) {
    HikariDataSource pool = pool(NAME, "");
    dialect.migrate(pool, format);
    return pool;
  }

  private Optional<HikariDataSource> openIfCurrent() {
    if (!Files.exists(file(NAME))) {
      return Optional.empty();
    }
    HikariDataSource pool;
    try {
      pool = connect();
    } catch (BadInputException failure) {
      if (H2Recovery.canFix(failure)) {
        return Optional.empty();
      }
      throw failure;
    }
    if (dialect.isBehind(pool)) {
      pool.close();
      return Optional.empty();
    }
    return Optional.of(pool);
  }

  /** After a kill, a process that was using the dead one's file may be taking it over just now. */
  private HikariDataSource connect() {
    for (int tries = 1; ; tries++) {
      try {
        return pool(NAME, SHARED);
      } catch (BadInputException failure) {
        if (tries == TRIES || !(Store.isOutage(failure) || isContended(failure))) {
          throw failure;
        }
      }
    }
  }

  private static boolean isContended(Throwable failure) {
    return failure instanceof SQLException sql
        ? sql.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1
            || sql.getErrorCode() == ErrorCode.ERROR_OPENING_DATABASE_1
        : failure.getCause() != null && isContended(failure.getCause());
  }

  private void migrateACopy() throws IOException {
    Files.deleteIfExists(file(COPY));
    try {
      if (Files.exists(file(NAME))) {
        requireUnused();
        Files.copy(file(NAME), file(COPY), COPY_ATTRIBUTES);
        H2Recovery.endLeftoverTransactions(file(COPY));
      }
      try (HikariDataSource pool = pool(COPY, "")) {
        dialect.migrate(pool);
      }
      try (FileChannel copy = FileChannel.open(file(COPY), WRITE)) {
        copy.force(true);
      }
      if (Files.exists(file(NAME))) {
        requireUnused();
      }
      Files.move(file(COPY), file(NAME), ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(file(COPY));
    }
  }

  /** H2 locks a file that it has open. */
  private void requireUnused() throws IOException {
    boolean unused;
    try (FileChannel channel = FileChannel.open(file(NAME), WRITE)) {
      unused = channel.tryLock() != null;
    } catch (OverlappingFileLockException inThisProcess) {
      unused = false;
    }
    if (!unused) {
      throw new BadInputException(
          "Cannot migrate "
              + dialect.where()
              + " while an older Ullage has it open. Stop the other one, and try again.");
    }
  }

  private HikariDataSource pool(String name, String options) {
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl("jdbc:h2:file:" + folder.resolve(name) + ";TRACE_LEVEL_FILE=0" + options);
    return dialect.connect(config);
  }

  private Path file(String name) {
    return folder.resolve(name + ".mv.db");
  }
}
