package org.ullage.generator;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.ullage.region.Position;

/** Points and ways on a plane, in km, that can be saved as an OpenStreetMap file. */
final class OsmSketch {
  /** The plane's corner. Nothing here is meant to match what is really there. */
  private static final Position ORIGIN = new Position(1.5, 46.5);

  private static final double KM_PER_DEGREE = 111.2;

  private final List<Point> points = new ArrayList<>();
  private final List<Way> ways = new ArrayList<>();
  private final Map<Point, List<String>> tags = new HashMap<>();

  /** The centres of its towns. */
  final List<Point> towns = new ArrayList<>();

  /** East and north of the corner. */
  record Point(int id, double x, double y) {
    double kmTo(Point other) {
      return StrictMath.hypot(x - other.x, y - other.y);
    }
  }

  private record Way(String key, String value, List<Point> line) {}

  Point point(double x, double y) {
    points.add(new Point(points.size() + 1, x, y));
    return points.get(points.size() - 1);
  }

  void way(String key, String value, List<Point> line) {
    ways.add(new Way(key, value, line));
  }

  /** Gives a point keys and values, in turn. They must need no escaping. */
  void tag(Point point, String... pairs) {
    tags.put(point, List.of(pairs));
  }

  List<List<Point>> roads() {
    return ways.stream().filter(way -> way.key.equals("highway")).map(Way::line).toList();
  }

  /** As gzipped XML. */
  void save(Path file) throws IOException {
    double kmPerDegreeEast = KM_PER_DEGREE * StrictMath.cos(Math.toRadians(ORIGIN.lat()));
    try (Writer out =
        new BufferedWriter(
            new OutputStreamWriter(
                new GZIPOutputStream(Files.newOutputStream(file)), StandardCharsets.UTF_8))) {
      out.write(
          "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<osm version=\"0.6\" generator=\"Ullage\">\n");
      for (Point point : points) {
        out.write(
            String.format(
                    Locale.ROOT,
                    "<node id=\"%d\" lat=\"%.6f\" lon=\"%.6f\"",
                    point.id,
                    ORIGIN.lat() + point.y / KM_PER_DEGREE,
                    ORIGIN.lon() + point.x / kmPerDegreeEast)
                + ending(point));
      }
      int id = 0;
      for (Way way : ways) {
        String nodes =
            way.line.stream()
                .map(point -> "<nd ref=\"" + point.id + "\"/>")
                .collect(Collectors.joining());
        out.write(
            "<way id=\""
                + ++id
                + "\">"
                + nodes
                + "<tag k=\""
                + way.key
                + "\" v=\""
                + way.value
                + "\"/></way>\n");
      }
      out.write("</osm>\n");
    }
  }

  private String ending(Point node) {
    List<String> pairs = tags.getOrDefault(node, List.of());
    StringBuilder text = new StringBuilder();
    for (int n = 0; n < pairs.size(); n += 2) {
      text.append("<tag k=\"" + pairs.get(n) + "\" v=\"" + pairs.get(n + 1) + "\"/>");
    }
    return pairs.isEmpty() ? "/>\n" : ">" + text + "</node>\n";
  }
}
