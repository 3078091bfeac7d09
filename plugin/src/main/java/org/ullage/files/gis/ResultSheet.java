package org.ullage.files.gis;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ullage.files.sheet.Cell;
import org.ullage.files.sheet.Sheet;
import org.ullage.files.sheet.Spot;

/** Fills a sheet from the rows of a database's table: a GeoPackage's, or one in PostGIS. */
public final class ResultSheet {
  private ResultSheet() {}

  /**
   * Adds every row.
   *
   * @param geometry the name of the column whose bytes are the shape; empty where there is none
   */
  public static void fill(
      Sheet sheet, ResultSet rows, String geometry, Function<byte @Nullable [], Spot> shape)
      throws SQLException {
    List<String> names = new ArrayList<>();
    int count = rows.getMetaData().getColumnCount();
    int shapeAt = 0;
    for (int i = 1; i <= count; i++) {
      String name = rows.getMetaData().getColumnLabel(i);
      if (name.equalsIgnoreCase(geometry)) {
        shapeAt = i;
      } else {
        names.add(name);
      }
    }
    sheet.stateFields(names);
    for (int number = 1; rows.next(); number++) {
      List<Cell> cells = new ArrayList<>();
      for (int i = 1; i <= count; i++) {
        if (i != shapeAt) {
          cells.add(cell(rows, i));
        }
      }
      sheet.add(number, cells, shapeAt == 0 ? null : shape.apply(rows.getBytes(shapeAt)));
    }
  }

  private static Cell cell(ResultSet rows, int column) throws SQLException {
    Object value = rows.getObject(column);
    if (value == null || value instanceof byte[]) {
      return Cell.BLANK;
    }
    if (value instanceof Number number) {
      // Through its text, so that a float's 0.1 does not gain digits and a long loses none.
      return Double.isFinite(number.doubleValue())
          ? Cell.of(new BigDecimal(number.toString()))
          : Cell.BLANK;
    }
    if (value instanceof java.sql.Array list) {
      return Cell.of(
          Arrays.stream((Object[]) list.getArray())
              .filter(Objects::nonNull)
              .map(String::valueOf)
              .collect(Collectors.joining(";")));
    }
    return Cell.of(rows.getString(column));
  }
}
