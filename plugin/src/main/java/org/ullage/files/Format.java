package org.ullage.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;

/** The kinds of file that can hold a table. */
enum Format {
  TEXT("csv tsv tab txt"),
  WORKBOOK("xlsx xlsm"),
  SHAPEFILE("shp dbf"),
  GEOPACKAGE("gpkg"),
  GEOJSON("geojson json geojsonl"),
  ZIP("zip shz"),
  /** Known only so that the message can say what to do. */
  OTHER_SPREADSHEET("xls xlsb ods numbers");

  private static final Set<String> COMPANIONS = Set.of("shx", "prj", "cpg", "cst", "properties");

  private final String extensions;

  Format(String extensions) {
    this.extensions = " " + extensions + " ";
  }

  /** By its extension. */
  static Optional<Format> of(Source source) {
    return Arrays.stream(values())
        .filter(format -> format.extensions.contains(" " + source.extension() + " "))
        .findFirst();
  }

  /** By its first bytes where they overrule its name, as for a workbook renamed to .csv. */
  static Format inside(Source source) throws IOException {
    Format named = of(source).orElse(TEXT);
    String start;
    try (InputStream in = Files.newInputStream(source.file())) {
      start = HexFormat.of().formatHex(in.readNBytes(6));
    }
    if (start.startsWith("d0cf11e0")) {
      return OTHER_SPREADSHEET;
    } else if (named == TEXT && start.startsWith("504b0304")) {
      return WORKBOOK;
    } else if (named == TEXT && start.equals("53514c697465")) {
      return GEOPACKAGE;
    }
    return named == TEXT && start.startsWith("7b") ? GEOJSON : named;
  }

  /** Whether a file could be a table, or a part of one, or the settings. */
  static boolean isOfUse(Source source) {
    return !source.stem().equalsIgnoreCase("roads.osm")
        && (of(source).isPresent() || COMPANIONS.contains(source.extension()));
  }

  boolean hasLayers() {
    return this == WORKBOOK || this == GEOPACKAGE;
  }
}
