package org.ullage.files.sheet;

/**
 * Where a GIS record lies, in its file's own grid, easting or longitude first.
 *
 * @param isInsideArea whether the record is an area, for which this point stands
 * @param fault why the record has no one position, with the mend; empty where it has one
 */
public record Spot(double x, double y, boolean isInsideArea, String fault) {
  public static Spot at(double x, double y) {
    return new Spot(x, y, false, "");
  }

  public static Spot none(String fault) {
    return new Spot(Double.NaN, Double.NaN, false, fault);
  }
}
