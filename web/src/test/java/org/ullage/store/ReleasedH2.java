package org.ullage.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.ullage.region.Customer;
import org.ullage.region.Position;
import org.ullage.region.Region;
import org.ullage.testing.Indexed;
import org.ullage.testing.Needs;

/** The embedded database of format 2, which has spatial indexes, and what a crash leaves of it. */
final class ReleasedH2 {
  private ReleasedH2() {}

  static void copyTo(Path home) throws IOException {
    Path zip = Needs.checkout().resolve("web/src/test/resources/formats/format-2.zip");
    try (FileSystem files = FileSystems.newFileSystem(zip)) {
      Files.copy(files.getPath("h2gis/ullage.mv.db"), home.resolve("ullage.mv.db"));
    }
  }

  /** A connection such as that release made. */
  static Connection connect(Path home) throws SQLException {
    System.setProperty("h2.bindAddress", "127.0.0.1");
    return DriverManager.getConnection(
        "jdbc:h2:file:" + home.resolve("ullage") + ";AUTO_SERVER=TRUE;TRACE_LEVEL_FILE=0");
  }

  /**
   * Leaves on disk a transaction that has moved every customer and added thousands.
   *
   * @param laterRows how many rows with no geometry it wrote after those. With none, H2 cannot open
   *     the file. With some hundreds it does, and damages the spatial index.
   * @return the ids of the customers that were committed
   */
  static List<String> crashIn(Path home, int laterRows) throws IOException, SQLException {
    copyTo(home);
    try (Connection connection = connect(home);
        Statement sql = connection.createStatement()) {
      List<String> ids =
          Jdbi.open(connection).select("SELECT id FROM customer").mapTo(String.class).list();
      connection.setAutoCommit(false);
      sql.execute("UPDATE customer SET geom = ST_SetSRID(ST_MakePoint(0.5, fid / 100.0), 4326)");
      sql.execute(
          """
          INSERT INTO customer (region_id, ordinal, id, name, geom, tank_l, fill_pct, safety_pct,
            service, days, opens, closes, truck_types, equipment)
          SELECT region.id, x, 'new' || x, '',
            ST_SetSRID(ST_MakePoint(mod(x, 61) / 90.0, mod(x, 53) / 90.0), 4326),
            1000, 85, 20, 'WILL_CALL', 127, 0, 86400, '[]', '[]'
          FROM region, SYSTEM_RANGE(1, 3000)""");
      sql.execute(
          "INSERT INTO job_queue SELECT x + 1 FROM SYSTEM_RANGE(1, %d)".formatted(laterRows));
      try (Connection other = connect(home);
          Statement stop = other.createStatement()) {
        stop.execute("CHECKPOINT");
        stop.execute("SHUTDOWN IMMEDIATELY");
      }
      return ids;
    }
  }

  /**
   * The region's table and a search by box both give these customers, once each. A box has only
   * those with a position.
   */
  static void assertHolds(Store store, String region, List<String> customers) {
    Region stored = store.regions().load(region).region();
    assertThat(stored.customers())
        .extracting(Customer::id)
        .containsExactlyInAnyOrderElementsOf(customers);
    assertThat(
            Indexed.customers(store, region, new Position(-1, -1), new Position(1, 1)).stream()
                .sorted())
        .as("customers of %s found by a box", region)
        .isEqualTo(
            customers.stream().filter(id -> stored.customer(id).isPlaced()).sorted().toList());
  }
}
