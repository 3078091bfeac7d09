package org.ullage.files.output.gis;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;
import org.sqlite.SQLiteConfig;

/** Writes layers as one GeoPackage 1.2: SQLite, with three tables that describe the others. */
public final class GeoPackageOutput {
  private static final List<String> SCHEMA =
      List.of(
          "PRAGMA application_id = 1196444487",
          "PRAGMA user_version = 10200",
          """
      CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
        organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL,
        description TEXT)""",
          """
      CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
        identifier TEXT UNIQUE, description TEXT DEFAULT '',
        last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
        min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
        srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id))""",
          """
      CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name),
        column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
        srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,
        PRIMARY KEY (table_name, column_name))""",
          """
      INSERT INTO gpkg_spatial_ref_sys VALUES
        ('Undefined Cartesian', -1, 'NONE', -1, 'undefined', NULL),
        ('Undefined geographic', 0, 'NONE', 0, 'undefined', NULL),
        ('WGS 84', 4326, 'EPSG', 4326, 'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],\
      PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]', NULL)""");

  /** "GP", version 0, big-endian with no envelope, and 4326. The WKB follows. */
  private static final byte[] GEOMETRY_HEADER = {'G', 'P', 0, 0, 0, 0, 0x10, (byte) 0xE6};

  private GeoPackageOutput() {}

  public static void write(List<Layer> layers, OutputStream out) throws IOException {
    try (TempFolder scratch = new TempFolder()) {
      Path file = scratch.folder.resolve("plan.gpkg");
      // DriverManager would first start every other database's driver.
      try (Connection database = new SQLiteConfig().createConnection("jdbc:sqlite:" + file)) {
        database.setAutoCommit(false);
        for (String statement : SCHEMA) {
          run(database, statement);
        }
        for (Layer layer : layers) {
          add(database, layer);
        }
        database.commit();
      } catch (SQLException e) {
        throw new IOException("Could not write the GeoPackage", e);
      }
      Files.copy(file, out);
    }
  }

  private static void add(Connection database, Layer layer) throws SQLException {
    String columns =
        layer.attributes().stream()
            .map(each -> '"' + each.name() + "\" " + sqlType(each.type()))
            .collect(Collectors.joining(", "));
    run(
        database,
        "CREATE TABLE "
            + layer.name()
            + " (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom "
            + layer.shape()
            + ", "
            + columns
            + ")");
    Envelope extent = new Envelope();
    String row = "(NULL, ?" + ", ?".repeat(layer.attributes().size()) + ")";
    try (PreparedStatement insert =
        database.prepareStatement("INSERT INTO " + layer.name() + " VALUES " + row)) {
      for (Layer.Feature feature : layer.features()) {
        Arrays.stream(feature.geometry().getCoordinates()).forEach(extent::expandToInclude);
        List<@Nullable Object> values = new ArrayList<>();
        values.add(blob(feature.geometry()));
        feature
            .values()
            .forEach(
                value -> values.add(value instanceof LocalDate date ? date.toString() : value));
        run(insert, values.toArray());
      }
    }
    if (extent.isNull()) {
      extent.init(0, 0, 0, 0);
    }
    run(
        database,
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, min_x, min_y, max_x, max_y, srs_id) VALUES (?, 'features', ?, ?, ?, ?, ?, 4326)",
        layer.name(),
        layer.name(),
        extent.getMinX(),
        extent.getMinY(),
        extent.getMaxX(),
        extent.getMaxY());
    run(
        database,
        "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, 4326, 0, 0)",
        layer.name(),
        layer.shape());
  }

  private static byte @Nullable [] blob(Geometry geometry) {
    if (geometry.isEmpty()) {
      return null;
    }
    byte[] wkb = new WKBWriter().write(geometry);
    return ByteBuffer.allocate(GEOMETRY_HEADER.length + wkb.length)
        .put(GEOMETRY_HEADER)
        .put(wkb)
        .array();
  }

  private static String sqlType(Layer.Type type) {
    return switch (type) {
      case TEXT -> "TEXT";
      case DATE -> "DATE";
      case WHOLE -> "MEDIUMINT";
      case DECIMAL -> "REAL";
    };
  }

  private static void run(Connection database, String sql, @Nullable Object... values)
      throws SQLException {
    try (PreparedStatement statement = database.prepareStatement(sql)) {
      run(statement, values);
    }
  }

  private static void run(PreparedStatement statement, @Nullable Object... values)
      throws SQLException {
    for (int n = 0; n < values.length; n++) {
      statement.setObject(n + 1, values[n]);
    }
    statement.execute();
  }
}
