package org.ullage.files.crs;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The definitions of Esri's own codes, such as those of county CRSs. GeoTools has a third of them,
 * but H2GIS carries PostGIS's whole table, as a script.
 */
final class EsriCodes {
  private static final String SCRIPT = "/org/h2gis/functions/factory/spatial_ref_sys.sql";

  /** This has the CRSs of the whole world, whose codes have five digits. */
  private static final String OF_GEOTOOLS = "/org/geotools/referencing/epsg/esri/esri.properties";

  private EsriCodes() {}

  /** The WKT of a code, which is all digits. */
  static Optional<String> wkt(String code) {
    return find(
            SCRIPT,
            code,
            Pattern.compile("'ESRI',\\s*" + code + ",\\s*'((?:PROJ|GEOG)CS\\[.*\\])',"))
        .or(() -> find(OF_GEOTOOLS, code, Pattern.compile("^" + code + "=(.*)")));
  }

  private static Optional<String> find(String resource, String code, Pattern row) {
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(
                requireNonNull(EsriCodes.class.getResourceAsStream(resource), resource),
                StandardCharsets.UTF_8))) {
      return lines
          .lines()
          .filter(line -> line.contains(code))
          .flatMap(line -> row.matcher(line).results())
          .map(found -> found.group(1).replace("''", "'"))
          .findFirst();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The number in a text such as {@code ESRI:103708}, or in one of six digits, which only Esri has.
   */
  static Optional<String> codeIn(String definition) {
    Matcher code =
        Pattern.compile(
                "(?i)(?:.*\\besri\\D{0,3}(?:[\\d.]+[:/])?(\\d{5,6})|(?:epsg\\D{0,3})?(10\\d{4}))")
            .matcher(definition.length() > 100 ? "" : definition);
    return code.matches()
        ? Optional.of(code.group(code.group(1) != null ? 1 : 2))
        : Optional.empty();
  }
}
