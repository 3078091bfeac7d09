package org.ullage.files.table;

import java.util.Optional;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.ullage.files.crs.Crs;
import org.ullage.files.crs.CrsException;
import org.ullage.files.gis.Spots;
import org.ullage.files.sheet.Cell;
import org.ullage.files.sheet.Spot;
import org.ullage.files.spelling.Degrees;
import org.ullage.region.Position;

/**
 * Gives each row of a table its position in WGS 84, from its shape or its columns, and checks that
 * the position makes sense.
 */
final class Positions {

  private static final double NOTABLE_ERROR_METRES = 10;

  private final OpenTable table;
  private final boolean fromShapes;
  private final boolean fromWkt;
  private Optional<Crs> grid = Optional.empty();
  private boolean gridIsKnown = true;

  Positions(OpenTable table) {
    this.table = table;
    boolean hasColumns =
        table.header.field("lon").isPresent() && table.header.field("lat").isPresent();
    fromShapes = table.sheet.hasSpots();
    fromWkt = !hasColumns && table.header.field("wkt").isPresent();
    Optional<String> chosen = table.options.get("crs");
    Optional<String> definition = chosen.or(table.sheet::crs);
    if (chosen.isPresent() && table.sheet.crs().isPresent()) {
      table.findings.warn(
          "%s states a CRS of its own, but was read as %s, as asked."
              .formatted(table.sheet.source(), InputProblems.quote(chosen.get())));
    }
    if (definition.isEmpty() && fromShapes) {
      refuse(" does not say which CRS it is in (a shapefile does so in its .prj)");
    } else if (definition.isPresent() && !Crs.isWgs84(definition.get())) {
      try {
        grid = Optional.of(Crs.of(definition.get()));
        grid.get()
            .unknownDatum()
            .ifPresent(
                datum ->
                    table.findings.warn(
                        "%s is on the datum %s, which is not known. Its ellipsoid is a modern one, so it was taken to be WGS 84. Check a position on the map."
                            .formatted(table.sheet.source(), InputProblems.quote(datum))));
      } catch (CrsException e) {
        refuse(": " + (chosen.isPresent() ? "the CRS given for it " : "its CRS ") + e.getMessage());
      }
    }
  }

  Position of(Row row) {
    Spot spot = spot(row);
    String who = row.has("id") ? InputProblems.quote(row.text("id")) + " " : "it ";
    if (!spot.fault().isEmpty()) {
      row.reject(who + spot.fault());
    } else if (spot.x() == 0 && spot.y() == 0) {
      row.reject(
          who
              + "is at 0, 0, which is what a program writes for an address it could not find. Give its position.");
    } else if (gridIsKnown && !Double.isNaN(spot.x() + spot.y())) {
      if (spot.isInsideArea() && table.isFirst("areas")) {
        table.findings.warn(
            table.sheet.source()
                + " has polygons, so a point inside each was taken for its position.");
      }
      return locate(row, spot);
    }
    row.discard();
    return Position.UNKNOWN;
  }

  /** Whether the row gives no position at all, as against a faulty one. */
  boolean isBlank(Row row) {
    Spot shape = row.line().spot();
    if (fromShapes && shape != null) {
      return isBlank(shape);
    }
    if (fromWkt) {
      return isBlank(Spots.ofWkt(row.text("wkt")));
    }
    // With one of the two columns, the other has a heading that is not known.
    return row.hasColumn("lon") == row.hasColumn("lat")
        && ((!row.has("lon") && !row.has("lat"))
            || (row.written("lon") == 0 && row.written("lat") == 0));
  }

  private static boolean isBlank(Spot spot) {
    return spot.equals(Spots.NO_SHAPE) || (spot.x() == 0 && spot.y() == 0);
  }

  boolean hasSource() {
    return fromShapes || fromWkt || table.header.field("lon").isPresent();
  }

  /** The row's whole shape in WGS 84; nothing if it has none, or one that has been reported. */
  Optional<Geometry> shape(Row row) {
    Spot own = row.line().spot();
    boolean drawn = own != null && !own.equals(Spots.NO_SHAPE);
    if (!drawn && !row.has("shape") && !row.has("lon") && !row.has("lat")) {
      return Optional.empty();
    }
    Spot spot =
        own != null && drawn
            ? own
            : row.has("shape")
                ? Spots.ofWkt(row.text("shape"))
                : Spot.at(coordinate(row, "lon", "EW"), coordinate(row, "lat", "NS"));
    Geometry shape = Spots.whole(spot).orElse(null);
    if (shape == null && !spot.fault().isEmpty()) {
      row.reject(
          "it has a shape that cannot be read, or that has too many points. Give it a point, line or area, such as POINT (5.1 52.3).");
    }
    if (shape == null || !gridIsKnown) {
      row.discard();
      return Optional.empty();
    }
    shape.apply(
        (CoordinateFilter)
            point -> {
              Position at =
                  row.isGood() ? locate(row, Spot.at(point.x, point.y)) : Position.UNKNOWN;
              point.setX(Math.round(1e7 * at.lon()) / 1e7);
              point.setY(Math.round(1e7 * at.lat()) / 1e7);
            });
    shape.geometryChanged();
    return Optional.of(shape);
  }

  private Spot spot(Row row) {
    Spot shape = row.line().spot();
    if (fromShapes && shape != null) {
      return shape;
    }
    if (fromWkt) {
      return Spots.ofWkt(row.text("wkt"));
    }
    return Spot.at(coordinate(row, "lon", "EW"), coordinate(row, "lat", "NS"));
  }

  private static double coordinate(Row row, String column, String compassPoints) {
    row.require(column, "Give its position.");
    return Degrees.read(row.text(column), compassPoints).orElseGet(() -> row.number(column));
  }

  private Position locate(Row row, Spot spot) {
    double x = spot.x();
    double y = spot.y();
    String numbers = Cell.of(x).text() + ", " + Cell.of(y).text();
    boolean degrees = Math.abs(x) <= 180 && Math.abs(y) <= 90;
    if (grid.map(Crs::isInDegrees).orElse(true) && !degrees) {
      if (Math.abs(x) <= 90 && Math.abs(y) <= 180) {
        row.reject(numbers + " has a latitude beyond the pole. Are lon and lat swapped?");
      } else {
        row.reject("%s is not a longitude and latitude. %s".formatted(numbers, fix()));
      }
    } else if (grid.isEmpty()) {
      return new Position(x, y);
    } else if (!grid.get().isInDegrees() && degrees) {
      row.reject(
          "%s looks like degrees, but the CRS is in metres or feet. %s".formatted(numbers, fix()));
    } else {
      Optional<Crs.Fix> fix = grid.get().locate(x, y);
      if (fix.isPresent()) {
        warnIfRough(fix.get());
        return fix.get().position();
      }
      row.reject("%s is far outside its CRS. Are the two swapped? %s".formatted(numbers, fix()));
    }
    return Position.UNKNOWN;
  }

  private void warnIfRough(Crs.Fix fix) {
    if (fix.accuracy() > NOTABLE_ERROR_METRES && table.isFirst("accuracy")) {
      table.findings.warn(
          table.sheet.source()
              + ": without a grid file, the shift from its datum to WGS 84 may be more than 10 m out."
              + " For better, export it in WGS 84.");
    }
  }

  private void refuse(String fault) {
    gridIsKnown = false;
    table.findings.problem(table.sheet.source() + fault + ". " + fix());
  }

  private String fix() {
    return "Export it in WGS 84, or name its CRS, as in %s; plain degrees are EPSG:4326."
        .formatted(table.options.howToGive("crs", "EPSG:27700"));
  }
}
