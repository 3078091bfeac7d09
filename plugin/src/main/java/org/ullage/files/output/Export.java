package org.ullage.files.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ullage.files.output.gis.GeoJsonOutput;
import org.ullage.files.output.gis.GeoPackageOutput;
import org.ullage.files.output.gis.GpxOutput;
import org.ullage.files.output.gis.PlanLayers;
import org.ullage.files.output.gis.ShapefileOutput;
import org.ullage.region.BadInputException;
import org.ullage.region.Units;

/** The files that a plan can be written as, beside {@code plan.json}. */
public enum Export {
  STOPS("geojson", "stops.geojson", "application/geo+json"),
  ROUTES("geojson", "routes.geojson", "application/geo+json"),
  CLUSTERS("geojson", "clusters.geojson", "application/geo+json"),
  GEOPACKAGE("gpkg", "plan.gpkg", "application/geopackage+sqlite3"),
  SHAPEFILES("shp", "shapefiles.zip", "application/zip"),
  ORDERS("csv", "orders.csv", "text/csv; charset=utf-8"),
  TRIPS("csv", "trips.csv", "text/csv; charset=utf-8"),
  WORKBOOK(
      "xlsx", "plan.xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
  GPX("gpx", "gpx.zip", "application/zip");

  /** The word by which users choose it. */
  public final String format;

  public final String fileName;
  public final String mediaType;

  Export(String format, String fileName, String mediaType) {
    this.format = format;
    this.fileName = fileName;
    this.mediaType = mediaType;
  }

  /** The files of these formats. */
  public static List<Export> of(List<String> formats) {
    List<String> known = Arrays.stream(values()).map(export -> export.format).distinct().toList();
    for (String format : formats) {
      if (!known.contains(format) && !format.equals("json")) {
        throw new BadInputException(
            "There is no format \""
                + format
                + "\". Choose from json, "
                + String.join(", ", known)
                + ".");
      }
    }
    return Arrays.stream(values()).filter(export -> formats.contains(export.format)).toList();
  }

  /**
   * Writes an empty plan to nowhere, so that the format's library has started when it is needed.
   */
  public void rehearse() {
    try {
      write(
          PlanLayers.of(List.of(), List.of(), List.of()),
          Units.METRIC,
          OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Leaves the stream open. */
  public void write(PlanLayers layers, Units units, OutputStream out) throws IOException {
    switch (this) {
      case STOPS -> GeoJsonOutput.write(layers.stops(), out);
      case ROUTES -> GeoJsonOutput.write(layers.routes(), out);
      case CLUSTERS -> GeoJsonOutput.write(layers.clusters(), out);
      case GEOPACKAGE -> GeoPackageOutput.write(layers.all(), out);
      case SHAPEFILES -> ShapefileOutput.write(layers.all(), out);
      case ORDERS -> Spreadsheets.writeCsv(layers.stops(), units, out);
      case TRIPS -> Spreadsheets.writeCsv(layers.routes(), units, out);
      case WORKBOOK ->
          Spreadsheets.writeWorkbook(
              new TreeMap<>(Map.of("orders", layers.stops(), "trips", layers.routes())),
              units,
              out);
      case GPX -> new GpxOutput(layers, units).write(out);
    }
  }
}
