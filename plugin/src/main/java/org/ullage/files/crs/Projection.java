package org.ullage.files.crs;

import java.awt.geom.AffineTransform;
import java.util.function.ToDoubleFunction;
import javax.measure.Unit;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Length;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.projection.CylindricalEqualArea;
import org.geotools.referencing.operation.transform.IdentityTransform;
import si.uom.NonSI;
import si.uom.SI;

/**
 * The way from a CRS's numbers to degrees from Greenwich on its own datum. GIS files put the
 * easting first whatever their CRS's definition says, and so does this.
 */
final class Projection {
  /** Esri states this meridian in degrees even where the unit is the grad, as OGC would not. */
  private static final double PARIS = 2.33722917;

  final GeographicCRS base;
  final boolean isInDegrees;

  private final MathTransform inverse;
  private final boolean northingFirst;
  private final boolean latitudeFirst;
  private final double degreesPerUnit;
  private final double meridian;
  private final AffineTransform toEquatorial;

  Projection(SingleCRS crs, String definition) throws CrsException {
    if (crs instanceof ProjectedCRS projected) {
      base = projected.getBaseCRS();
      try {
        inverse = projected.getConversionFromBase().getMathTransform().inverse();
      } catch (NoninvertibleTransformException e) {
        throw new CrsException("has a projection that cannot be undone", e);
      }
    } else if (crs instanceof GeographicCRS geographic) {
      base = geographic;
      inverse = IdentityTransform.create(2);
    } else {
      throw new CrsException("is not tied to the earth");
    }
    toEquatorial = toEquatorial(crs, definition);
    isInDegrees = crs instanceof GeographicCRS;
    northingFirst = isNorthingFirst(crs.getCoordinateSystem());
    latitudeFirst = isNorthingFirst(base.getCoordinateSystem());
    degreesPerUnit = degrees(1, base.getCoordinateSystem().getAxis(0).getUnit());
    PrimeMeridian prime = base.getDatum().getPrimeMeridian();
    double stated = prime.getGreenwichLongitude();
    meridian = Math.abs(stated - PARIS) < 1e-4 ? PARIS : degrees(stated, prime.getAngularUnit());
  }

  /** Longitude and latitude. */
  double[] undo(double x, double y) throws TransformException {
    double[] point = {x, y};
    toEquatorial.transform(point, 0, point, 0, 1);
    if (northingFirst) {
      point = new double[] {point[1], point[0]};
    }
    inverse.transform(point, 0, point, 0, 1);
    return new double[] {
      point[latitudeFirst ? 1 : 0] * degreesPerUnit + meridian,
      point[latitudeFirst ? 0 : 1] * degreesPerUnit
    };
  }

  /**
   * GeoTools ignores the standard parallel of a cylindrical equal-area CRS, such as Behrmann's, and
   * takes the scale to be true at the equator. The two CRSs differ only by a stretch.
   */
  private static AffineTransform toEquatorial(SingleCRS crs, String definition) {
    if (!(CRS.getMapProjection(crs) instanceof CylindricalEqualArea cylinder)) {
      return new AffineTransform();
    }
    ToDoubleFunction<String> value =
        name -> cylinder.getParameterValues().parameter(name).doubleValue();
    // GeoTools shares one object among CRSs that differ only in the parallel, so it cannot be
    // asked.
    double parallel = Math.toRadians(EsriDialect.standardParallel(definition));
    double squared =
        1 - Math.pow(value.applyAsDouble("semi_minor") / value.applyAsDouble("semi_major"), 2);
    double scale = Math.cos(parallel) / Math.sqrt(1 - squared * Math.pow(Math.sin(parallel), 2));
    double metres =
        crs.getCoordinateSystem()
            .getAxis(0)
            .getUnit()
            .asType(Length.class)
            .getConverterTo(SI.METRE)
            .convert(1.0);
    double east = value.applyAsDouble("false_easting") / metres;
    double north = value.applyAsDouble("false_northing") / metres;
    return new AffineTransform(1 / scale, 0, 0, scale, east * (1 - 1 / scale), north * (1 - scale));
  }

  private static boolean isNorthingFirst(CoordinateSystem axes) {
    return (axes.getAxis(0).getDirection().equals(AxisDirection.NORTH)
            && axes.getAxis(1).getDirection().equals(AxisDirection.EAST))
        || (axes.getAxis(0).getName().getCode().equals("Northing")
            && axes.getAxis(1).getName().getCode().equals("Easting"));
  }

  /** Not by a factor: EPSG packs degrees, minutes and seconds into the digits of some values. */
  private static double degrees(double angle, Unit<?> unit) {
    return unit.asType(Angle.class).getConverterTo(NonSI.DEGREE_ANGLE).convert(angle);
  }
}
