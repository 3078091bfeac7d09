package org.ullage.files.crs;

import org.geotools.referencing.CRS;

/** Which way round a format that follows EPSG writes a CRS's coordinates. */
public final class AxisOrder {
  private AxisOrder() {}

  public static boolean isNorthingFirst(String code) throws CrsException {
    return Crs.isWgs84(code)
        ? code.endsWith("4326")
        : CRS.getAxisOrder(Definitions.read(code)) == CRS.AxisOrder.NORTH_EAST;
  }
}
