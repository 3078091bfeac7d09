package org.ullage.files.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.CRS;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.operation.transform.GeocentricTransform;
import org.ullage.region.Position;
import si.uom.SI;

/**
 * A map CRS, with the way from it to WGS 84. The projection is taken as the definition states it.
 * The datum shift, which an Esri .prj does not state, comes from EPSG. Leaving it out would move a
 * British farm by 120 m, so a datum that is not found is refused unless it has the ellipsoid of the
 * satellite-based ones.
 */
public final class Crs {
  /** How far outside the area of its datum's shifts a point may lie: past a coast or a border. */
  private static final double MARGIN_DEGREES = 3;

  private static final GeocentricTransform WGS_84 = geocentric(Spheroid.WGS_84);

  private final Projection projection;
  private final GeocentricTransform geocentric;
  private final List<DatumShift> shifts;
  private final boolean isRaised;
  private String unknownDatum = "";

  /** A position, and the accuracy in metres that EPSG states for the shift that gave it. */
  public record Fix(Position position, double accuracy) {}

  private Crs(Projection projection) throws CrsException {
    this.projection = projection;
    geocentric = geocentric(Spheroid.of(projection.base.getDatum().getEllipsoid()));
    isRaised = Datums.isRaisedNad83(projection.base.getDatum().getName().getCode());
    shifts =
        isRaised
            ? List.of(DatumShift.NONE)
            : shifts(projection.base.getDatum(), projection.base.getName().getCode());
  }

  /** Whether a definition is a code for plain WGS 84 degrees, which need no CRS. */
  public static boolean isWgs84(String definition) {
    return Definitions.isWgs84(definition);
  }

  /** The CRS of a code, such as {@code EPSG:27700}, or of Esri or OGC WKT. */
  public static Crs of(String definition) throws CrsException {
    try {
      return read(definition);
    } catch (CrsException unknown) {
      return read(EsriCodes.codeIn(definition).flatMap(EsriCodes::wkt).orElseThrow(() -> unknown));
    }
  }

  private static Crs read(String definition) throws CrsException {
    SingleCRS horizontal = CRS.getHorizontalCRS(Definitions.read(definition));
    if (horizontal == null) {
      throw new CrsException("has no easting and northing");
    }
    return new Crs(new Projection(horizontal, definition));
  }

  /** The name of a datum that was not found, and is taken to be WGS 84. */
  public Optional<String> unknownDatum() {
    return Optional.of(unknownDatum).filter(name -> !name.isEmpty());
  }

  public boolean isInDegrees() {
    return projection.isInDegrees;
  }

  /**
   * Where a point is, easting first; nowhere if it lies far outside the CRS's part of the world.
   */
  public Optional<Fix> locate(double x, double y) {
    try {
      double[] own = projection.undo(x, y);
      DatumShift best = shifts.get(0);
      double nearest = Double.MAX_VALUE;
      for (int i = 0; i < shifts.size() && nearest > 0; i++) {
        double degrees = shifts.get(i).degreesFrom(own[0], own[1]);
        if (degrees < nearest) {
          best = shifts.get(i);
          nearest = degrees;
        }
      }
      boolean onEarth = Math.abs(own[0]) <= 360 && Math.abs(own[1]) <= 90;
      return onEarth && nearest <= MARGIN_DEGREES
          ? Optional.of(
              new Fix(
                  shifted(own, best), nearest > 0 ? DatumShift.UNSTATED_ACCURACY : best.accuracy()))
          : Optional.empty();
    } catch (TransformException | IllegalArgumentException e) {
      // GeoTools throws the second while it words its complaint about a vast angle.
      return Optional.empty();
    }
  }

  private Position shifted(double[] own, DatumShift shift) {
    double[] point = {own[0], own[1], 0};
    if (shift.steps().isEmpty() && isInDegrees()) {
      return new Position(own[0], own[1]);
    }
    if (isRaised) {
      return new Position(toCentimetre(own[0]), toCentimetre(own[1]));
    }
    geocentric.transform(point, 0, point, 0, 1);
    Helmert.Xyz xyz = new Helmert.Xyz(point[0], point[1], point[2]);
    for (Helmert step : shift.steps()) {
      xyz = step.apply(xyz);
    }
    WGS_84.inverseTransform(new double[] {xyz.x(), xyz.y(), xyz.z()}, 0, point, 0, 1);
    return new Position(toCentimetre(point[0]), toCentimetre(point[1]));
  }

  /** Also hides the last digits, in which one machine's sine may differ from another's. */
  private static double toCentimetre(double degrees) {
    return Math.rint(degrees * 1e7) / 1e7 + 0.0;
  }

  private List<DatumShift> shifts(GeodeticDatum datum, String systemName) throws CrsException {
    String name = datum.getName().getCode();
    Spheroid spheroid = Spheroid.of(datum.getEllipsoid());
    if (Datums.isWgs84(name) && spheroid.isModern()) {
      return List.of(DatumShift.NONE);
    }
    var identifier = AbstractIdentifiedObject.getIdentifier(datum, Citations.EPSG);
    Optional<Integer> code =
        Optional.ofNullable(identifier)
            .map(id -> id.getCode())
            .filter(id -> id.matches("\\d{4}"))
            .map(Integer::valueOf);
    Optional<DatumShift> stated = statedShift(datum, spheroid);
    if (code.isEmpty() && stated.isPresent()) {
      return List.of(stated.get());
    }
    List<String> names = new ArrayList<>(List.of(name));
    datum.getAlias().forEach(alias -> names.add(alias.tip().toString()));
    if (Datums.areAlike(name, systemName)) {
      names.add(systemName);
    }
    code = code.or(() -> Datums.find(names, spheroid.radius()));
    if (code.isEmpty() && spheroid.isModern() && spheroid.polarRadius() < spheroid.radius()) {
      unknownDatum = name;
      return List.of(DatumShift.NONE);
    }
    if (code.isEmpty()) {
      throw new CrsException(
          "is on the datum \"" + name + "\", which is not found in the EPSG database");
    }
    return code.get() == Datums.WGS_84
        ? List.of(DatumShift.NONE)
        : DatumShifts.of(code.get(), name);
  }

  /**
   * A definition's own TOWGS84. Zeros on an old ellipsoid only say that its writer knew of none.
   */
  private static Optional<DatumShift> statedShift(GeodeticDatum datum, Spheroid spheroid) {
    BursaWolfParameters stated =
        datum instanceof DefaultGeodeticDatum own
            ? own.getBursaWolfParameters(DefaultGeodeticDatum.WGS84)
            : null;
    return Optional.ofNullable(stated)
        .filter(parameters -> !parameters.isIdentity() || spheroid.isModern())
        .map(parameters -> new DatumShift(List.of(Helmert.of(parameters)), 0, List.of()));
  }

  private static GeocentricTransform geocentric(Spheroid spheroid) {
    return new GeocentricTransform(spheroid.radius(), spheroid.polarRadius(), SI.METRE, true);
  }
}
