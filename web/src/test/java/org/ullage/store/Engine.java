package org.ullage.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import org.jdbi.v3.core.Jdbi;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.ullage.testing.Postgis;

/** The two databases, for a test that runs on both. */
public enum Engine {
  H2GIS,
  POSTGIS;

  /** The options by which a command finds a new, empty store. */
  public List<Object> create(Path home) {
    return this == H2GIS
        ? List.of("--home", home)
        : List.of("--home", home, "--db", Postgis.newDatabase());
  }

  /** The store that such options name. */
  public static Store open(List<Object> where) {
    return where.contains("--db")
        ? Store.postgis(where.get(3).toString())
        : Store.embedded((Path) where.get(1));
  }

  /**
   * Every row of every table as text, by plain SQL and so apart from how a backup reads them.
   * Shapes are WKT, and what is in gzip is unpacked.
   */
  public static Map<String, List<String>> dump(Store store) {
    return Jdbi.create(store.connections())
        .withHandle(
            handle -> {
              Map<String, List<String>> tables = new TreeMap<>();
              for (String table :
                  handle
                      .select(
                          "SELECT LOWER(table_name) FROM information_schema.tables WHERE table_schema = CURRENT_SCHEMA AND table_type = 'BASE TABLE'")
                      .mapTo(String.class)
                      .list()) {
                if (!table.matches("flyway.*|spatial_ref_sys")) {
                  String shape =
                      handle
                              .select(
                                  "SELECT 1 FROM information_schema.columns WHERE table_schema = CURRENT_SCHEMA AND LOWER(table_name) = ? AND LOWER(column_name) = 'geom'",
                                  table)
                              .mapTo(Integer.class)
                              .findOne()
                              .isPresent()
                          ? ", ST_AsBinary(geom) AS shape"
                          : "";
                  tables.put(
                      table,
                      handle
                          .select("SELECT t.*" + shape + " FROM " + table + " t")
                          .map((row, context) -> text(row))
                          .list()
                          .stream()
                          .sorted()
                          .toList());
                }
              }
              return tables;
            });
  }

  private static String text(ResultSet row) throws SQLException {
    Map<String, Object> cells = new TreeMap<>();
    for (int n = 1; n <= row.getMetaData().getColumnCount(); n++) {
      String name = row.getMetaData().getColumnLabel(n).toLowerCase(Locale.ROOT);
      Object value = row.getObject(n);
      try {
        if (name.equals("shape")) {
          value = row.getBytes(n) == null ? "null" : new WKBReader().read(row.getBytes(n));
        } else if (value instanceof byte[] bytes) {
          value =
              new String(
                  name.equals("content")
                      ? new GZIPInputStream(new ByteArrayInputStream(bytes)).readAllBytes()
                      : bytes,
                  StandardCharsets.UTF_8);
        } else if (value != null && name.endsWith("_at") && !(value instanceof String)) {
          value = row.getTimestamp(n).toInstant();
        }
      } catch (IOException | ParseException e) {
        throw new SQLException(e);
      }
      cells.put(name, value);
    }
    // The first is there as WKT, and the second is random.
    cells.keySet().removeAll(Set.of("geom", "epoch"));
    return cells.toString();
  }
}
