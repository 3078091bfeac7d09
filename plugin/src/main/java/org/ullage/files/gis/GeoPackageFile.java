package org.ullage.files.gis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;
import org.ullage.files.sheet.Layers;
import org.ullage.files.sheet.Limits;
import org.ullage.files.sheet.Sheet;
import org.ullage.files.sheet.Spot;

/**
 * Reads a GeoPackage's layers and plain tables. A layer may be a view, which is a program of the
 * file's author, so SQLite is given a limit on its steps and on the size of a value.
 */
public final class GeoPackageFile implements Layers {
  private static final int STEPS_A_CALL = 100_000;
  private static final int MOST_CALLS = 5_000;
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

  private final Connection database;

  public GeoPackageFile(Path file) throws IOException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    // Without a log of pending changes it is read as it lies, which works in a read-only folder
    // too.
    boolean pending = Files.exists(Path.of(file + "-wal"));
    try {
      database =
          config.createConnection("jdbc:sqlite:" + file.toUri() + (pending ? "" : "?immutable=1"));
      database
          .unwrap(SQLiteConnection.class)
          .setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, 32 * Limits.SHAPE_POINTS);
      ProgressHandler.setHandler(database, STEPS_A_CALL, new StepLimit());
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }

  @Override
  public List<String> names() throws IOException {
    String sql =
        """
        SELECT table_name FROM gpkg_contents
        WHERE data_type IN ('features', 'attributes', 'aspatial') AND table_name <> 'layer_styles'
        ORDER BY table_name LIMIT 1000
        """;
    List<String> names = new ArrayList<>();
    try (Statement statement = database.createStatement();
        ResultSet rows = statement.executeQuery(sql)) {
      while (rows.next()) {
        names.add(String.valueOf(rows.getString(1)));
      }
    } catch (SQLException e) {
      throw new IOException(e);
    }
    return names;
  }

  @Override
  public Sheet read(String name, String source) throws IOException {
    Sheet sheet = new Sheet(source);
    try (Statement statement = database.createStatement()) {
      String geometry = describeGeometry(name, sheet);
      try (ResultSet rows =
          statement.executeQuery("SELECT * FROM \"" + name.replace("\"", "\"\"") + "\"")) {
        ResultSheet.fill(sheet, rows, geometry, GeoPackageFile::spot);
      }
    } catch (SQLException e) {
      throw new IOException(e);
    }
    return sheet;
  }

  @Override
  public void close() throws IOException {
    try {
      database.close();
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }

  /** States the layer's CRS, and gives the name of its geometry column: empty for a plain table. */
  private String describeGeometry(String table, Sheet sheet) throws SQLException {
    try (ResultSet found =
        database.getMetaData().getTables(null, null, "gpkg_geometry_columns", null)) {
      if (!found.next()) {
        return "";
      }
    }
    String sql =
        """
        SELECT column_name, organization, organization_coordsys_id, definition, g.srs_id
        FROM gpkg_geometry_columns g LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id
        WHERE table_name = ? COLLATE NOCASE
        """;
    try (PreparedStatement statement = database.prepareStatement(sql)) {
      statement.setString(1, table);
      try (ResultSet row = statement.executeQuery()) {
        if (!row.next()) {
          return "";
        }
        if ("EPSG".equalsIgnoreCase(row.getString(2))) {
          sheet.stateCrs("EPSG:" + row.getInt(3));
        } else if (row.getInt(5) > 0 && row.getString(4) != null) {
          sheet.stateCrs(row.getString(4));
        }
        return row.getString(1);
      }
    }
  }

  /** A GeoPackage shape is well-known binary after a header, whose flags give its length. */
  private static Spot spot(byte @Nullable [] blob) {
    if (blob == null) {
      return Spots.NO_SHAPE;
    }
    int envelope = blob.length > 8 ? (blob[3] >> 1) & 7 : ENVELOPE_BYTES.length;
    if (envelope >= ENVELOPE_BYTES.length || blob.length <= 8 + ENVELOPE_BYTES[envelope]) {
      return Spots.DAMAGED;
    }
    return Spots.ofWkb(Arrays.copyOfRange(blob, 8 + ENVELOPE_BYTES[envelope], blob.length));
  }

  private static final class StepLimit extends ProgressHandler {
    private int calls;

    @Override
    protected int progress() {
      return ++calls > MOST_CALLS ? 1 : 0;
    }
  }
}
