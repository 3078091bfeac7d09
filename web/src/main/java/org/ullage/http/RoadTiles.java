package org.ullage.http;

import static java.util.Objects.requireNonNull;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.locationtech.jts.geom.Envelope;
import org.ullage.dispatch.RoadLibrary;
import org.ullage.region.Position;
import org.ullage.roads.MapName;
import org.ullage.roads.OsmRoads;
import org.ullage.roads.RoadKind;
import org.ullage.store.RegionEntry;
import org.ullage.store.Role;
import org.ullage.store.Store;
import org.ullage.store.User;

/**
 * Draws a region's roads as Web Mercator tiles. The page writes the names, so that no font is
 * needed here.
 */
final class RoadTiles {
  /** Twice the size at which it is shown, for sharp screens. */
  private static final int PIXELS = 512;

  private static final int DEEPEST_ZOOM = 20;

  /** As a share of a tile: a road just outside still shows with its width. */
  private static final double MARGIN = 0.03;

  private static final int MOST_NAMES = 200;

  /** By rank, the zoom from which a town is named. */
  private static final List<Integer> TOWN_ZOOMS = List.of(4, 7, 9, 11);

  private record Style(int fromZoom, int namedFromZoom, int colour, float width) {}

  private final Store store;
  private final RoadLibrary library;

  RoadTiles(Store store, RoadLibrary library) {
    this.store = store;
    this.library = library;
  }

  List<Endpoint> routes() {
    return List.of(
        new Endpoint("GET", "/tiles/{region}/{z}/{x}/{y}", Role.DRIVER, this::tile),
        new Endpoint("GET", "/tiles/{region}/names", Role.DRIVER, this::names));
  }

  /** A driver has the roads of their own region. */
  private RegionEntry region(Exchange call) {
    User user = call.require(Role.DRIVER);
    if (store
        .accounts()
        .seatOf(user)
        .filter(seat -> seat.region().equals(call.part("region")))
        .isEmpty()) {
      call.require(Role.VIEWER);
    }
    return store.regions().find(call.part("region")).orElseThrow(Refusal::notFound);
  }

  /** Those to write in a box at a zoom: the towns, and then the roads. */
  private Reply names(Exchange call) {
    RegionEntry region = region(call);
    ToDoubleFunction<String> number =
        name -> JsonRows.number(name, call.parameter(name), -720, 720);
    double zoom = number.applyAsDouble("zoom");
    Envelope box =
        new Envelope(
            number.applyAsDouble("west"),
            number.applyAsDouble("east"),
            number.applyAsDouble("south"),
            number.applyAsDouble("north"));
    Set<RoadKind> kinds =
        Arrays.stream(RoadKind.values())
            .filter(kind -> zoom >= style(kind).namedFromZoom)
            .collect(Collectors.toSet());
    List<MapName> roads =
        kinds.isEmpty()
            ? List.of()
            : library
                .extractOf(region)
                .map(
                    all ->
                        all.names(
                            new Position(box.getMinX(), Math.max(-90, box.getMinY())),
                            new Position(box.getMaxX(), Math.min(90, box.getMaxY())),
                            kinds))
                .orElse(List.of());
    Stream<MapName> towns =
        library.townsOf(region).stream()
            .filter(
                town ->
                    zoom >= TOWN_ZOOMS.get(town.rank())
                        && box.contains(town.position().lon(), town.position().lat()));
    return Reply.json(200, Map.of("towns", json(towns), "roads", json(roads.stream())));
  }

  private static List<Map<String, Object>> json(Stream<MapName> names) {
    return names
        .limit(MOST_NAMES)
        .map(
            name ->
                Map.<String, Object>of(
                    "text",
                    name.text(),
                    "at",
                    List.of(name.position().lat(), name.position().lon()),
                    "rank",
                    name.rank(),
                    "degrees",
                    Math.round(name.degrees())))
        .toList();
  }

  private Reply tile(Exchange call) throws IOException {
    long zoom = call.number("z");
    long x = call.number("x");
    long y = call.number("y");
    if (zoom > DEEPEST_ZOOM || Math.max(x, y) >= 1L << zoom) {
      throw Refusal.notFound();
    }
    OsmRoads roads = library.extractOf(region(call)).orElseThrow(Refusal::notFound);
    return new Reply(200, "image/png", draw(roads, (int) zoom, (int) x, (int) y))
        .with("Cache-Control", "private, max-age=604800");
  }

  private static Style style(RoadKind kind) {
    return switch (kind) {
      case TRACK -> new Style(13, 15, 0xDDDAD3, 1.2f);
      case LANE -> new Style(9, 13, 0xCBC7BD, 1.7f);
      case SECONDARY -> new Style(7, 12, 0xB9B4A8, 2.5f);
      case MAIN -> new Style(0, 11, 0xA39D90, 3.4f);
    };
  }

  private static byte[] draw(OsmRoads roads, int zoom, int x, int y) throws IOException {
    double tiles = 1 << zoom;
    Map<RoadKind, Path2D> lines = new EnumMap<>(RoadKind.class);
    Arrays.stream(RoadKind.values())
        .filter(kind -> style(kind).fromZoom <= zoom)
        .forEach(kind -> lines.put(kind, new Path2D.Double()));
    roads.forEachRoad(
        corner((x - MARGIN) / tiles, (y + 1 + MARGIN) / tiles),
        corner((x + 1 + MARGIN) / tiles, (y - MARGIN) / tiles),
        lines.keySet(),
        (kind, road) -> {
          Path2D line = new Path2D.Double();
          for (Position at : road) {
            double east = PIXELS * ((at.lon() + 180) / 360 * tiles - x);
            double south =
                PIXELS
                    * ((0.5 - Math.log(Math.tan(Math.toRadians(45 + at.lat() / 2))) / (2 * Math.PI))
                            * tiles
                        - y);
            if (line.getCurrentPoint() == null) {
              line.moveTo(east, south);
            }
            line.lineTo(east, south);
          }
          requireNonNull(lines.get(kind)).append(line, false);
        });
    BufferedImage image = new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_ARGB);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    lines.forEach(
        (kind, line) -> {
          pen.setColor(new Color(style(kind).colour));
          pen.setStroke(
              new BasicStroke(
                  style(kind).width * Math.max(1, 1 + (zoom - 11) / 2f),
                  BasicStroke.CAP_ROUND,
                  BasicStroke.JOIN_ROUND));
          pen.draw(line);
        });
    pen.dispose();
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(image, "png", out);
    }
    return png.toByteArray();
  }

  /** From shares of the world's width and height. */
  private static Position corner(double east, double south) {
    return new Position(
        360 * east - 180, Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * south)))));
  }
}
