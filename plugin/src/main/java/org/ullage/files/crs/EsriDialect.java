package org.ullage.files.crs;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites the projections that Esri states in a way of its own into the terms that GeoTools has.
 */
final class EsriDialect {
  private static final Pattern PROJECTION = Pattern.compile("PROJECTION\\[\"([^\"]*)\"");

  private EsriDialect() {}

  static String fix(String original) {
    String wkt = original.replaceAll(",\\s*EXTENSION\\[\"[^\"]*\",\\s*\"[^\"]*\"\\]", "");
    if (original.contains("+nadgrids=@null") && original.contains("+proj=merc")) {
      return renamed(without(wkt, "scale_factor"), "Popular Visualisation Pseudo Mercator");
    }
    Matcher projection = PROJECTION.matcher(wkt);
    return switch (projection.find() ? projection.group(1) : "") {
      case "Mercator_Auxiliary_Sphere" ->
          parameter(wkt, "Auxiliary_Sphere_Type") == 0
              ? renamed(
                  without(wkt, "Auxiliary_Sphere_Type|Standard_Parallel_1"),
                  "Popular Visualisation Pseudo Mercator")
              : wkt;
      case "Gauss_Kruger", "Transverse_Mercator_Complex" -> renamed(wkt, "Transverse_Mercator");
      case "Transverse_Mercator_South_Orientated" -> southOrientated(wkt);
      case "Transverse_Mercator" ->
          parameter(wkt, "Scale_Factor") == -1
              ? southOrientated(without(wkt, "Scale_Factor"))
              : wkt;
      case "Krovak" -> krovak(wkt);
      default -> wkt;
    };
  }

  /** Southern Africa's CRSs count west and south. */
  private static String southOrientated(String wkt) {
    String plain = renamed(wkt, "Transverse_Mercator");
    return plain.contains("WEST]") ? plain : withAxes(plain, "WEST", "SOUTH");
  }

  /** Esri turns the axes by parameters; without the turn they point south and west. */
  private static String krovak(String wkt) {
    if (Double.isNaN(parameter(wkt, "X_Scale"))) {
      return wkt;
    }
    String plain = without(wkt, "X_Scale|Y_Scale|XY_Plane_Rotation");
    return parameter(wkt, "XY_Plane_Rotation") == 0 ? withAxes(plain, "SOUTH", "WEST") : plain;
  }

  /** That of a cylindrical equal-area CRS. Behrmann's, and those with EPSG codes, have 30°. */
  static double standardParallel(String definition) {
    double stated = parameter(definition, "Standard_Parallel_1");
    return Double.isNaN(stated) ? 30 : stated;
  }

  private static double parameter(String wkt, String name) {
    Matcher value = parameterNamed(name).matcher(wkt);
    return value.find() ? Double.parseDouble(value.group(1)) : Double.NaN;
  }

  private static String without(String wkt, String names) {
    return parameterNamed(names).matcher(wkt).replaceAll("");
  }

  private static Pattern parameterNamed(String names) {
    return Pattern.compile("(?i),\\s*PARAMETER\\[\"(?:" + names + ")\",([^\\]]*)\\]");
  }

  private static String renamed(String wkt, String projection) {
    return PROJECTION.matcher(wkt).replaceFirst("PROJECTION[\"" + projection + "\"");
  }

  private static String withAxes(String wkt, String first, String second) {
    return wkt.substring(0, wkt.length() - 1)
        + ",AXIS[\"a\",%s],AXIS[\"b\",%s]]".formatted(first, second);
  }
}
