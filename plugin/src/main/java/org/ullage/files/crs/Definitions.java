package org.ullage.files.crs;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;

/**
 * Makes a GeoTools system of a code or of WKT, fixing the parts of Esri's dialect that it lacks.
 */
final class Definitions {
  private static final Pattern CODE =
      Pattern.compile(
          "(?i)(?:(?:urn:.*|https?:.*)?(epsg|esri)(?:[:/][\\d.]*[:/]|[:/ ]?))?\\s*(\\d{4,6})");
  private static final Pattern OWN_CODE =
      Pattern.compile("(?:AUTHORITY|ID)\\[\"EPSG\",\\s*\"?(\\d{4,6})\"?\\]\\s*\\]\\s*$");
  private static final Pattern WGS_84 =
      Pattern.compile("(?i)(.*[:/])?(crs:?84|4326|wgs ?84)|epsg ?4326");
  private static final int LONGEST = 20_000;

  /**
   * This bounds the depth to which GeoTools calls itself. A long definition has about a hundred.
   */
  private static final int MOST_ELEMENTS = 300;

  private Definitions() {}

  static boolean isWgs84(String definition) {
    return !definition.contains("[") && WGS_84.matcher(definition).matches();
  }

  static CoordinateReferenceSystem read(String definition) throws CrsException {
    Epsg.quieten();
    if (definition.length() > LONGEST
        || definition.chars().filter(each -> each == '[' || each == '(').count() > MOST_ELEMENTS) {
      throw new CrsException("is not a definition that can be read");
    }
    Matcher code = CODE.matcher(definition);
    if (code.matches()) {
      return decode(code.group(2));
    }
    String wkt = firstElement(definition);
    try {
      return CRS.parseWKT(EsriDialect.fix(wkt));
    } catch (FactoryException | RuntimeException e) {
      // GeoTools does not read WKT 2, but that nearly always ends with its code.
      Matcher own = OWN_CODE.matcher(wkt);
      if (own.find()) {
        return decode(own.group(1));
      }
      throw new CrsException(
          wkt.contains("[")
              ? "is damaged, or has a projection that Ullage does not know"
              : "is neither an EPSG code nor WKT",
          e);
    }
  }

  private static CoordinateReferenceSystem decode(String code) throws CrsException {
    try {
      // Codes of six digits are Esri's own, which GeoTools keeps beside the database.
      return code.length() == 6 ? CRS.decode("EPSG:" + code) : Epsg.crs(code);
    } catch (FactoryException | RuntimeException e) {
      throw new CrsException(
          "EPSG:" + code + " is unknown, or has a projection that Ullage does not know", e);
    }
  }

  /** Esri puts a vertical system after the horizontal one. */
  private static String firstElement(String wkt) {
    int depth = 0;
    for (int i = 0; i < wkt.length(); i++) {
      if (wkt.charAt(i) == '[') {
        depth++;
      } else if (wkt.charAt(i) == ']' && --depth == 0) {
        return wkt.substring(0, i + 1);
      }
    }
    return wkt;
  }
}
