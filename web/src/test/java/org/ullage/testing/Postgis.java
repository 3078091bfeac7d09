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

  private Postgis() {}

  /** The JDBC address of a new, empty database, whose user is {@code postgres} with no password. */
  public static synchronized String newDatabase() {
    try {
      if (port == 0) {
        port = start();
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

  private static String url(String database) {
    return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=postgres";
  }

  private static int start() throws IOException {
    Path bin = binaries();
    int free;
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      free = socket.getLocalPort();
    }
    String data = asOwner("mktemp", "-d", "/tmp/ullage-postgis.XXXXXX").strip();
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
    asOwner(
        bin + "/pg_ctl",
        "-D",
        data,
        "-l",
        data + "/log",
        "-w",
        "-o",
        "-p " + free + " -h 127.0.0.1 -k " + data + " -c fsync=off",
        "start");
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  asOwner(bin + "/pg_ctl", "-D", data, "-m", "immediate", "stop");
                  asOwner("rm", "-r", data);
                }));
    return free;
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
