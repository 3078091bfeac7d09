package org.ullage.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.ullage.region.Hours;
import org.ullage.region.Position;
import org.ullage.region.TimeOfDay;

/** How values are kept in columns, the same way in both databases. A geometry is always "geom". */
final class Columns {
  private static final GeometryFactory SHAPES = new GeometryFactory();
  private static final ObjectMapper JSON = new ObjectMapper();

  private Columns() {}

  static String selected(String column) {
    return column.equals("geom") ? "ST_AsBinary(geom) AS geom" : column;
  }

  static String parameter(String column) {
    return column.equals("geom") ? "ST_GeomFromWKB(?, 4326)" : "?";
  }

  /** Adds a row. Values go straight to the driver, so that no time zone can move a date. */
  static void add(PreparedBatch batch, List<? extends @Nullable Object> values) {
    for (int n = 0; n < values.size(); n++) {
      Object value =
          values.get(n) instanceof Geometry shape ? new WKBWriter().write(shape) : values.get(n);
      batch.bind(n, (position, statement, context) -> statement.setObject(position, value));
    }
    batch.add();
  }

  static Geometry geometry(ResultSet row) throws SQLException {
    try {
      return new WKBReader(SHAPES).read(row.getBytes("geom"));
    } catch (ParseException e) {
      throw new SQLException("A stored geometry cannot be read", e);
    }
  }

  static Geometry point(Position position) {
    return SHAPES.createPoint(new Coordinate(position.lon(), position.lat()));
  }

  static Position position(ResultSet row) throws SQLException {
    Coordinate at = geometry(row).getCoordinate();
    return new Position(at.x, at.y);
  }

  static int mask(Set<DayOfWeek> days) {
    return days.stream().mapToInt(day -> 1 << day.ordinal()).sum();
  }

  static Set<DayOfWeek> days(ResultSet row) throws SQLException {
    int mask = row.getInt("days");
    return Arrays.stream(DayOfWeek.values())
        .filter(day -> ((mask >> day.ordinal()) & 1) == 1)
        .collect(Collectors.toSet());
  }

  static Hours hours(ResultSet row) throws SQLException {
    return new Hours(new TimeOfDay(row.getInt("opens")), new TimeOfDay(row.getInt("closes")));
  }

  static LocalDate date(ResultSet row, String column) throws SQLException {
    return row.getObject(column, LocalDate.class);
  }

  static String list(Set<String> words) {
    return words.isEmpty() ? "[]" : JSON.valueToTree(words).toString();
  }

  static Set<String> words(ResultSet row, String column) throws SQLException {
    String list = row.getString(column);
    try {
      return list.equals("[]") ? Set.of() : Set.of(JSON.readValue(list, String[].class));
    } catch (JsonProcessingException e) {
      throw new SQLException("A stored list cannot be read", e);
    }
  }
}
