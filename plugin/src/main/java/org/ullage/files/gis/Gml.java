package org.ullage.files.gis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.ullage.files.crs.AxisOrder;
import org.ullage.files.crs.CrsException;
import org.ullage.region.BadInputException;
import org.w3c.dom.Element;

/**
 * Reads a collection of simple features in GML 2, 3.1 or 3.2, with no need of its schema.
 *
 * <p>The spelling of a CRS's name gives the order of its axes. {@code EPSG:4326} has the longitude
 * first, by custom; its URN has the latitude first, as EPSG defines it.
 */
public final class Gml {
  private static final Set<String> MEMBERS = Set.of("featureMember", "featureMembers", "member");
  private static final Set<String> PARTS =
      Set.of("Point", "LineString", "LineStringSegment", "LinearRing");

  private final String source;
  private final GeoJsonTable table = new GeoJsonTable();
  private boolean northingFirst;

  private Gml(String source) {
    this.source = source;
  }

  /** The same features as GeoJSON, in their own CRS. */
  public static byte[] asGeoJson(byte[] document, String source) {
    Element root = Xml.read(document, source);
    Gml gml = new Gml(source);
    gml.findGrid(root);
    Xml.children(root).stream()
        .filter(child -> MEMBERS.contains(child.getLocalName()))
        .flatMap(member -> Xml.children(member).stream())
        .forEach(gml::add);
    if (gml.table.isEmpty()) {
      throw new BadInputException(
          source + " has no GML features. Export the layer as GML or GeoJSON.");
    }
    return gml.table.bytes();
  }

  /** That of the shapes, or else that of the box around them. */
  private void findGrid(Element root) {
    List<Element> named = within(root).filter(element -> element.hasAttribute("srsName")).toList();
    List<Element> shapes =
        named.stream().filter(element -> !element.getLocalName().matches("Envelope|Box")).toList();
    List<String> names =
        (shapes.isEmpty() ? named : shapes)
            .stream().map(each -> each.getAttribute("srsName")).distinct().toList();
    if (names.size() > 1) {
      throw new BadInputException(source + " has shapes in more than one CRS. Export them in one.");
    }
    for (String name : names) {
      table.stateCrs(name.replaceFirst(".*epsg\\.xml#", "EPSG:"));
      try {
        northingFirst = name.matches("urn:.*|.*/def/crs/.*") && AxisOrder.isNorthingFirst(name);
      } catch (CrsException e) {
        throw new BadInputException(
            source + ": its CRS " + e.getMessage() + ". Export it in WGS 84.", e);
      }
    }
  }

  private void add(Element feature) {
    List<Element> fields =
        Xml.children(feature).stream()
            .filter(field -> !field.getLocalName().equals("boundedBy"))
            .toList();
    List<Element> parts =
        fields.stream()
            .map(
                field ->
                    within(field)
                        .filter(each -> !each.equals(field) && PARTS.contains(each.getLocalName()))
                        .toList())
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of());
    String kind = parts.isEmpty() ? "" : parts.get(0).getLocalName();
    ObjectNode properties =
        table.add(
            kind.equals("Point") ? 0 : kind.equals("LinearRing") ? 2 : 1,
            parts.stream().map(this::points).toList());
    fields.stream()
        .filter(field -> Xml.children(field).isEmpty())
        .forEach(field -> properties.put(field.getLocalName(), field.getTextContent()));
  }

  private List<Coordinate> points(Element part) {
    List<Coordinate> points = new ArrayList<>();
    for (Element list : Xml.children(part)) {
      String text = list.getTextContent().strip();
      switch (list.getLocalName()) {
        case "pos" -> points.add(point(text.split("\\s+", -1), 0));
        case "coord" ->
            points.add(
                point(
                    Xml.children(list).stream().map(Element::getTextContent).toArray(String[]::new),
                    0));
        case "coordinates" ->
            Stream.of(text.replace(", ", ",").split("\\s+", -1))
                .forEach(tuple -> points.add(point(tuple.split(",", -1), 0)));
        case "posList" -> {
          String[] numbers = text.split("\\s+", -1);
          for (int n = 0; n < numbers.length; n += hasHeights(list) ? 3 : 2) {
            points.add(point(numbers, n));
          }
        }
        default -> {}
      }
    }
    return points;
  }

  private static boolean hasHeights(Element element) {
    return element.hasAttribute("srsDimension")
        ? element.getAttribute("srsDimension").equals("3")
        : element.getParentNode() instanceof Element parent && hasHeights(parent);
  }

  /** One that is not a pair of numbers is reported with its record, as having no shape. */
  private Coordinate point(String[] numbers, int at) {
    try {
      double first = Double.parseDouble(numbers[at]);
      double second = at + 1 < numbers.length ? Double.parseDouble(numbers[at + 1]) : Double.NaN;
      return northingFirst ? new Coordinate(second, first) : new Coordinate(first, second);
    } catch (NumberFormatException | ArrayIndexOutOfBoundsException e) {
      return new Coordinate(Double.NaN, Double.NaN);
    }
  }

  /** The element and all below it. */
  private static Stream<Element> within(Element element) {
    return Stream.concat(Stream.of(element), Xml.children(element).stream().flatMap(Gml::within));
  }
}
