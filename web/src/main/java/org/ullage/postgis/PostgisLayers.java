package org.ullage.postgis;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ullage.files.TableFiles;
import org.ullage.files.gis.ResultSheet;
import org.ullage.files.gis.Spots;
import org.ullage.files.sheet.Layers;
import org.ullage.files.sheet.Sheet;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;
import org.ullage.region.schema.Table;

/**
 * The tables and views of a PostGIS database, read in one read-only transaction. A user's text only
 * chooses among the names that the database lists, and the database quotes those itself.
 */
public final class PostgisLayers implements Layers {
  private static final int ROWS_A_FETCH = 2000;
  private static final String SHAPE = "ullage shape";

  /** One row for each geometry column of each table that may be read, or one if it has none. */
  private static final String LAYERS =
      """
      WITH col AS (
        SELECT attrelid, attnum, attname, typname IN ('geometry', 'geography') AS is_shape
        FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid
        WHERE attnum > 0 AND NOT attisdropped)
      SELECT nspname || '.' || relname
          || CASE WHEN count(*) OVER (PARTITION BY c.oid) > 1 THEN '(' || s.attname || ')' ELSE '' END,
        format('%I.%I', nspname, relname),
        coalesce(quote_ident(s.attname), ''),
        (SELECT coalesce(string_agg(quote_ident(attname), ', ' ORDER BY attnum), 'NULL AS " "')
          FROM col WHERE attrelid = c.oid AND NOT is_shape),
        (SELECT coalesce(string_agg(quote_ident(attname), ', ' ORDER BY attnum), 'whole::text')
          FROM col JOIN pg_index ON indrelid = attrelid AND indisprimary AND attnum = ANY (indkey)
          WHERE attrelid = c.oid)
      FROM pg_class c
      JOIN pg_namespace n ON n.oid = relnamespace
      LEFT JOIN col s ON s.attrelid = c.oid AND s.is_shape
      WHERE relkind IN ('r', 'v', 'm', 'p', 'f') AND NOT relispartition
        AND nspname NOT IN ('pg_catalog', 'information_schema')
        AND has_table_privilege(c.oid, 'SELECT')
        AND NOT EXISTS (SELECT FROM pg_depend WHERE objid = c.oid AND deptype = 'e')
      ORDER BY 1
      """;

  /** Its parts are SQL. {@code shape} is empty for a table without positions. */
  private record LayerSql(String table, String shape, String columns, String order) {}

  private final Connection database;
  private final Map<String, LayerSql> layers = new LinkedHashMap<>();

  private PostgisLayers(Connection database) throws SQLException {
    this.database = database;
    database.setAutoCommit(false);
    database.setReadOnly(true);
    try (Statement statement = database.createStatement();
        ResultSet rows = statement.executeQuery(LAYERS)) {
      while (rows.next()) {
        layers.put(
            rows.getString(1),
            new LayerSql(
                rows.getString(2), rows.getString(3), rows.getString(4), rows.getString(5)));
      }
    }
  }

  /** A region with only this table, from the database at a JDBC address. */
  public static Region read(
      Table table, String url, Map<String, String> options, Consumer<String> warnings) {
    // What follows the question mark, or comes before an at sign, may be a password.
    String where = url.replaceFirst("\\?.*", "").replaceFirst("//.*@", "//");
    if (!url.startsWith("jdbc:postgresql:") || url.replaceFirst("\\?.*", "").contains("@")) {
      throw new BadInputException(
          "A database's address is written as jdbc:postgresql://HOST/DATABASE?user=NAME&password=WORD.");
    }
    try (Connection database = DriverManager.getConnection(url)) {
      return TableFiles.read(table, new PostgisLayers(database), where, options, warnings);
    } catch (SQLException | IOException e) {
      String reason =
          String.valueOf(e.getMessage()).replace(url, where).lines().findFirst().orElse("");
      throw new BadInputException(where + " could not be read: " + reason, e);
    }
  }

  @Override
  public List<String> names() {
    return List.copyOf(layers.keySet());
  }

  @Override
  public Sheet read(String name, String source) throws IOException {
    LayerSql layer = requireNonNull(layers.get(name));
    Sheet sheet = new Sheet(source);
    String columns = layer.columns;
    try (Statement statement = database.createStatement()) {
      if (!layer.shape.isEmpty()) {
        stateGrid(statement, layer, sheet);
        columns += ", ST_AsBinary(%s::geometry) AS \"%s\"".formatted(layer.shape, SHAPE);
      }
      statement.setFetchSize(ROWS_A_FETCH);
      // Ordered, because the order of the rows is part of what decides a plan.
      String sql =
          "SELECT %s FROM %s whole ORDER BY %s".formatted(columns, layer.table, layer.order);
      try (ResultSet rows = statement.executeQuery(sql)) {
        ResultSheet.fill(sheet, rows, SHAPE, Spots::ofWkb);
      }
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
    return sheet;
  }

  /** The connection belongs to whoever opened it. */
  @Override
  public void close() {}

  /** From the shapes themselves: a view's column often declares no CRS. */
  private static void stateGrid(Statement statement, LayerSql layer, Sheet sheet)
      throws SQLException {
    String sql =
        """
        SELECT CASE WHEN upper(auth_name) = 'EPSG' THEN 'EPSG:' || auth_srid ELSE srtext END
        FROM (SELECT DISTINCT ST_SRID(%1$s::geometry) AS srid FROM %2$s WHERE %1$s IS NOT NULL) used
        LEFT JOIN spatial_ref_sys USING (srid)
        """;
    try (ResultSet grids = statement.executeQuery(sql.formatted(layer.shape, layer.table))) {
      if (grids.next() && grids.getString(1) != null) {
        sheet.stateCrs(grids.getString(1));
      }
      if (grids.next()) {
        throw new BadInputException(
            sheet.source()
                + " has shapes in more than one CRS. Read a view that puts them in one, by ST_Transform.");
      }
    }
  }
}
