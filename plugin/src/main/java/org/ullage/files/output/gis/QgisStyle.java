package org.ullage.files.output.gis;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * How QGIS draws a layer: a colour for each value of an expression. QGIS takes up a {@code .qml}
 * that lies beside a file of the same name.
 */
public final class QgisStyle {
  /** The desk's, from Sunday. */
  public static final List<String> DAY_COLOURS =
      List.of("#333333", "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00");

  private static final String RED = "#b3261e";
  private static final String AMBER = "#e69f00";
  private static final String GREY = "#9aa5b1";
  private static final String BLUE = "#0072b2";

  private static final String SYMBOL =
      """
      <symbol name="%d" type="%s" alpha="%s"><layer class="%s" enabled="1"><Option type="Map">%s</Option></layer></symbol>
      """;

  private final String shape;
  private final String expression;
  private final List<Category> categories;

  private record Category(String value, String label, String colour) {}

  private QgisStyle(Layer layer, String expression, Category... categories) {
    shape = layer.shape();
    this.expression = expression;
    this.categories = List.of(categories);
  }

  /** By the layer's name. Those of a plan are coloured by day. */
  public static QgisStyle of(Layer layer) {
    return switch (layer.name()) {
      case "customers" ->
          new QgisStyle(
              layer,
              "service",
              new Category("vmi", "Managed", BLUE),
              new Category("will-call", "Will-call", GREY));
      case "depots" -> new QgisStyle(layer, "'depot'", new Category("depot", "Depot", "#1f2933"));
      case "tanks" ->
          new QgisStyle(
              layer,
              "CASE WHEN at_risk != 'no' THEN at_risk WHEN days_left IS NULL OR days_left > 21 THEN 'later' WHEN days_left > 7 THEN 'soon' ELSE 'due' END",
              new Category("yes", "At risk", RED),
              new Category("unknown", "Risk not known", "#cc79a7"),
              new Category("due", "Due within a week", AMBER),
              new Category("soon", "Due within three weeks", BLUE),
              new Category("later", "Later, or will-call", GREY));
      case "access" ->
          new QgisStyle(
              layer,
              "access",
              new Category("unreachable", "Unreachable", RED),
              new Category("last-resort", "By a last resort", AMBER));
      case "road_rules" ->
          new QgisStyle(
              layer,
              "rule",
              new Category("closed", "Closed", RED),
              new Category("limit", "Weight or height limit", "#cc79a7"),
              new Category("avoid", "Avoid", AMBER),
              new Category("permit", "Permit", "#009e73"));
      default ->
          new QgisStyle(
              layer,
              "day_of_week(to_date(\"date\"))",
              Arrays.stream(DayOfWeek.values())
                  .map(
                      day ->
                          new Category(
                              String.valueOf(day.getValue() % 7),
                              day.getDisplayName(TextStyle.FULL, Locale.ENGLISH),
                              DAY_COLOURS.get(day.getValue() % 7)))
                  .toArray(Category[]::new));
    };
  }

  /** A whole {@code .qml} file. */
  public String qml() {
    return "<qgis version=\"3.22\" styleCategories=\"Symbology\">\n" + renderer() + "</qgis>\n";
  }

  /**
   * The element that a layer definition has too. A last, grey category takes every other value, so
   * that no feature is hidden.
   */
  public String renderer() {
    StringBuilder values = new StringBuilder();
    StringBuilder symbols = new StringBuilder();
    List<Category> all =
        Stream.concat(categories.stream(), Stream.of(new Category("", "Other", GREY))).toList();
    for (int n = 0; n < all.size(); n++) {
      values
          .append(
              String.format(
                  Locale.ROOT,
                  "<category symbol=\"%d\" value=\"%s\" label=\"%s\" render=\"true\"/>",
                  n,
                  all.get(n).value,
                  all.get(n).label))
          .append('\n');
      symbols.append(symbol(n, all.get(n).colour));
    }
    return "<renderer-v2 type=\"categorizedSymbol\" attr=\""
        + expression.replace("\"", "&quot;").replace(">", "&gt;")
        + "\">\n<categories>\n"
        + values
        + "</categories>\n<symbols>\n"
        + symbols
        + "</symbols>\n</renderer-v2>\n";
  }

  private String symbol(int number, String colour) {
    int rgb = Integer.parseInt(colour.substring(1), 16);
    String paint = (rgb >> 16) + "," + ((rgb >> 8) & 255) + "," + (rgb & 255) + ",255";
    if (shape.endsWith("POINT")) {
      return String.format(
          Locale.ROOT,
          SYMBOL,
          number,
          "marker",
          "1",
          "SimpleMarker",
          option("color", paint)
              + option("outline_color", "255,255,255,255")
              + option("size", "2.4"));
    }
    return shape.endsWith("POLYGON")
        ? String.format(
            Locale.ROOT,
            SYMBOL,
            number,
            "fill",
            "0.25",
            "SimpleFill",
            option("color", paint) + option("outline_color", paint))
        : String.format(
            Locale.ROOT,
            SYMBOL,
            number,
            "line",
            "1",
            "SimpleLine",
            option("line_color", paint) + option("line_width", "0.6"));
  }

  private static String option(String name, String value) {
    return "<Option type=\"QString\" name=\"" + name + "\" value=\"" + value + "\"/>";
  }
}
