package org.ullage.files.sheet;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Where a GIS record lies, in its file's own CRS, easting or longitude first.
 *
 * @param isInsideArea whether the record is an area, for which this point stands
 * @param fault why the record has no one position, with the fix; empty where it has one
 * @param shape the whole shape, unless it is one point. An area may be given as its rings.
 */
public record Spot(
    double x, double y, boolean isInsideArea, String fault, @Nullable Geometry shape) {
  public static Spot at(double x, double y) {
    return new Spot(x, y, false, "", null);
  }

  public static Spot none(String fault) {
    return new Spot(Double.NaN, Double.NaN, false, fault, null);
  }

  public Spot with(Geometry whole) {
    return new Spot(x, y, isInsideArea, fault, whole);
  }

  /** It can still serve as a position. */
  Spot withoutShape() {
    return new Spot(x, y, isInsideArea, fault, null);
  }
}
