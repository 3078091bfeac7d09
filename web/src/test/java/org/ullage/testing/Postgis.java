package org.ullage.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A real PostGIS for tests: a throw-away cluster on a free loopback port, started on first use from
 * the installed binaries and removed when the tests end.
 */
public final class Postgis {
  private static final AtomicInteger DATABASES = new AtomicInteger();
  private static int port;
  private static String data;

  private Postgis() {}

  /** The JDBC address of a new, empty database, whose user is {@code postgres} with no password. */
  public static synchronized String newDatabase() {
    try {
      if (port == 0) {
        create();
      }
      String name = "test" + DATABASES.incrementAndGet();
      try (Connection admin = DriverManager.getConnection(url("postgres"));
          Statement statement = admin.createStatement()) {
        statement.execute("CREATE DATABASE " + name);
      }
      return url(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The same database as GDAL names it. */
  public static String forGdal(String jdbcUrl) {
    return "PG:host=127.0.0.1 user=postgres port="
        + port
        + " dbname="
        + jdbcUrl.replaceAll(".*/|\\?.*", "");
  }

  /** The whole database as SQL, as a backup has it. */
  public static String dump(String jdbcUrl) {
    return Programs.output(
            binaries() + "/pg_dump", "--no-owner", "--no-privileges", jdbcUrl.replace("jdbc:", ""))
        .replaceAll("(?m)^\\\\(un)?restrict .*\\n", "");
  }

  public static void restore(String jdbcUrl, Path dump) {
    Programs.output(
        binaries() + "/psql",
        "-q",
        "-v",
        "ON_ERROR_STOP=1",
        "-f",
        dump,
        jdbcUrl.replace("jdbc:", ""));
  }

  /** Stops the cluster as a crash would, and starts it again after the action. */
  public static synchronized void whileStopped(Runnable action) {
    stop();
    try {
      action.run();
    } finally {
      start(port);
    }
  }

  private static String url(String database) {
    return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=postgres";
  }

  private static void create() throws IOException {
    Path bin = binaries();
    int free;
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      free = socket.getLocalPort();
    }
    data = asOwner("mktemp", "-d", "/tmp/ullage-postgis.XXXXXX").strip();
    asOwner(
        bin + "/initdb",
        "-D",
        data,
        "-U",
        "postgres",
        "-A",
        "trust",
        "-E",
        "UTF8",
        "--locale=C",
        "--no-sync");
    // The tests' own user is trusted, and any other needs its password.
    Files.writeString(
        Path.of(data, "pg_hba.conf"),
        "host all postgres 127.0.0.1/32 trust\nhost all all 127.0.0.1/32 scram-sha-256\n");
    start(free);
    port = free;
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  stop();
                  asOwner("rm", "-r", data);
                }));
  }

  private static void start(int on) {
    String options = "-p " + on + " -h 127.0.0.1 -k " + data + " -c fsync=off";
    asOwner(binaries() + "/pg_ctl", "-D", data, "-l", data + "/log", "-w", "-o", options, "start");
  }

  private static void stop() {
    asOwner(binaries() + "/pg_ctl", "-D", data, "-m", "immediate", "stop");
  }

  /** Where Debian and Ubuntu put a version that has the extension. */
  private static Path binaries() {
    Optional<Path> found =
        IntStream.range(12, 30)
            .filter(
                version ->
                    Files.exists(
                        Path.of("/usr/share/postgresql/" + version + "/extension/postgis.control")))
            .mapToObj(version -> Path.of("/usr/lib/postgresql/" + version + "/bin"))
            .filter(bin -> Files.exists(bin.resolve("initdb")))
            .findFirst();
    Needs.that(found.isPresent(), "PostgreSQL with PostGIS is not installed");
    return found.orElseThrow();
  }

  /** PostgreSQL refuses to run as root. */
  private static String asOwner(String... command) {
    Stream<String> prefix =
        System.getProperty("user.name").equals("root")
            ? Stream.of("setpriv", "--reuid=postgres", "--regid=postgres", "--clear-groups")
            : Stream.empty();
    return Programs.output(Stream.concat(prefix, Stream.of(command)).toArray());
  }
}
