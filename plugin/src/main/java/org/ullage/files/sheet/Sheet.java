package org.ullage.files.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A table from any source, which every format's reader fills and one body of code understands. In a
 * plain table the header is one of the lines, perhaps below a title. A GIS layer states its fields,
 * and each of its lines has a {@link Spot}.
 */
public final class Sheet {
  /** Only road rules need whole shapes. A layer of parcels would fill the heap with them. */
  private static final int MOST_SHAPE_POINTS = 500_000;

  private final String source;
  private final List<Line> lines = new ArrayList<>();
  private @Nullable List<String> fields;
  private @Nullable String crs;
  private char separator;
  private long bytes;
  private long shapePoints;

  /** An empty sheet, which messages will call {@code source}. */
  public Sheet(String source) {
    this.source = source;
  }

  /** Adds a row of a plain table, unless it is empty. */
  public void add(int number, List<Cell> cells) {
    add(number, cells, null);
  }

  /** Adds a record. */
  public void add(int number, List<Cell> cells, @Nullable Spot spot) {
    Geometry shape = spot == null ? null : spot.shape();
    shapePoints += shape == null ? 0 : shape.getNumPoints();
    Line line =
        new Line(
            number,
            cells,
            spot != null && shapePoints > MOST_SHAPE_POINTS ? spot.withoutShape() : spot);
    if (line.size() == 0 && spot == null) {
      return;
    }
    bytes += line.bytes();
    if (line.size() > Limits.COLUMNS) {
      throw Limits.passed(source, Limits.COLUMNS, "columns", "Leave out those that are not used.");
    }
    if (lines.size() > Limits.ROWS) {
      throw Limits.passed(
          source,
          Limits.ROWS,
          "rows",
          "Split it into regions, or give Ullage more memory, as in JAVA_OPTS=-Xmx8g.");
    }
    if (bytes > Limits.VALUE_BYTES) {
      throw Limits.passed(
          source,
          Limits.VALUE_BYTES / Limits.MB,
          "MB of values",
          "Leave out the columns that are not used.");
    }
    lines.add(line);
  }

  /** Names the columns, so that no line is taken for the header. */
  public void stateFields(List<String> names) {
    fields = List.copyOf(names);
  }

  /** States the CRS of the spots, as a code such as {@code EPSG:27700} or as WKT. */
  public void stateCrs(String definition) {
    crs = definition;
  }

  boolean endsAt(int number) {
    return !lines.isEmpty() && lines.get(lines.size() - 1).number() == number;
  }

  void stateSeparator(char between) {
    separator = between;
  }

  /** About the memory that it takes. */
  public long bytes() {
    return bytes;
  }

  public String source() {
    return source;
  }

  public List<Line> lines() {
    return Collections.unmodifiableList(lines);
  }

  public Optional<List<String>> fields() {
    return Optional.ofNullable(fields);
  }

  public Optional<String> crs() {
    return Optional.ofNullable(crs);
  }

  public boolean hasSpots() {
    return !lines.isEmpty() && lines.get(0).spot() != null;
  }

  /** Programs that write decimal commas separate their cells by something else. */
  public boolean isCommaSeparated() {
    return separator == ',';
  }

  /** Whether it was text, in which a stray separator moves the rest of a row along. */
  public boolean isDelimited() {
    return separator != 0;
  }

  /** As "customers.csv, row 14" or "customers.shp, record 13". */
  public String place(Line line) {
    return source + ", " + placeWithin(line.number());
  }

  public String placeWithin(int number) {
    return (fields == null ? "row " : "record ") + number;
  }
}
