package org.ullage.roads.map;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.SkipOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.ullage.address.AddressPoint;
import org.ullage.address.AddressPoint.Kind;
import org.ullage.region.BadInputException;
import org.ullage.region.Position;

/**
 * Reads what an address can name in an extract: houses as nodes or outlines, named roads, towns,
 * and the names of its counties, states and countries.
 */
public final class OsmAddresses {
  /** With their index, they then take no more than about a quarter of the heap. */
  private static final long MOST_POINTS = Runtime.getRuntime().maxMemory() / 1000;

  /** Of a road's nodes, one in this many stands for it. */
  private static final int NODES_A_POINT = 4;

  private static final int CORNERS = 4;

  private static final Map<String, Kind> PLACES =
      Map.of(
          "city",
          Kind.TOWN,
          "town",
          Kind.TOWN,
          "village",
          Kind.TOWN,
          "hamlet",
          Kind.QUARTER,
          "suburb",
          Kind.QUARTER,
          "farm",
          Kind.NAMED_HOUSE,
          "isolated_dwelling",
          Kind.NAMED_HOUSE);

  /** Those of counties and all that is larger. */
  private static final Set<String> AREA_LEVELS = Set.of("2", "3", "4", "5", "6");

  /** What addresses have in place of a country's ISO code. */
  private static final Map<String, String> USUAL_CODES =
      Map.of("GB", "UK", "LI", "FL", "US", "USA");

  private final Path extract;
  private final List<AddressPoint> points = new ArrayList<>();
  private final List<Pending> pending = new ArrayList<>();
  private final Set<String> areas = new TreeSet<>();
  private final Map<String, String> texts = new HashMap<>();

  /** By way, what the relations say that it is the outline of. */
  private final Map<Long, List<AddressPoint>> outlined = new HashMap<>();

  /** A point that lies amid some nodes, which are read later. */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  private record Pending(AddressPoint point, long[] nodes) {}

  private OsmAddresses(Path extract) {
    this.extract = extract;
  }

  public static List<AddressPoint> read(Path extract) {
    try {
      return new OsmAddresses(extract).read();
    } catch (BadInputException tooMany) {
      throw tooMany;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new BadInputException(
          extract.getFileName()
              + ": its addresses cannot be read. Give a whole OpenStreetMap extract.",
          e);
    }
  }

  private List<AddressPoint> read() throws IOException, XMLStreamException {
    OsmElements.read(extract, new SkipOptions(true, true, false), this::addRelation);
    OsmElements.read(extract, new SkipOptions(true, false, true), this::addWay);
    long[] ids =
        pending.stream()
            .flatMapToLong(each -> Arrays.stream(each.nodes))
            .sorted()
            .distinct()
            .toArray();
    @Nullable Position[] positions = new Position[ids.length];
    OsmElements.read(
        extract,
        new SkipOptions(false, true, true),
        element -> {
          if (element instanceof ReaderNode node) {
            Position at = new Position(node.getLon(), node.getLat());
            int number = Arrays.binarySearch(ids, node.getId());
            if (number >= 0) {
              positions[number] = at;
            }
            named(node).forEach(point -> add(point, List.of(at)));
          }
        });
    for (Pending each : pending) {
      add(
          each.point,
          Arrays.stream(each.nodes)
              .mapToObj(id -> positions[Arrays.binarySearch(ids, id)])
              .filter(Objects::nonNull)
              .toList());
    }
    areas.stream().filter(name -> !name.isEmpty()).map(AddressPoint::ofArea).forEach(points::add);
    return points;
  }

  private void addRelation(ReaderElement element) {
    if (!(element instanceof ReaderRelation relation)) {
      return;
    }
    if (relation.hasTag("boundary", "administrative")
        && AREA_LEVELS.contains(tag(relation, "admin_level"))) {
      Stream.of("name", "name:en", "short_name").forEach(key -> areas.add(tag(relation, key)));
      List<String> codes = List.of(tag(relation, "ISO3166-2").split("-", -1));
      addCountry(codes.get(0));
      areas.addAll(codes);
    } else if (relation.hasTag("type", "multipolygon")) {
      relation.getMembers().stream()
          .filter(
              member ->
                  member.getType() == ReaderElement.Type.WAY && "outer".equals(member.getRole()))
          .findFirst()
          .ifPresent(
              outer ->
                  named(relation)
                      .forEach(
                          point ->
                              outlined
                                  .computeIfAbsent(outer.getRef(), id -> new ArrayList<>())
                                  .add(point)));
    }
  }

  private void addWay(ReaderElement element) {
    if (!(element instanceof ReaderWay way) || way.getNodes().isEmpty()) {
      return;
    }
    long[] nodes = way.getNodes().toArray();
    Stream.concat(named(way).stream(), outlined.getOrDefault(way.getId(), List.of()).stream())
        .forEach(
            point -> {
              // The last node of an outline is its first.
              long[] corners =
                  IntStream.range(0, CORNERS)
                      .mapToLong(n -> nodes[n * (nodes.length - 1) / CORNERS])
                      .toArray();
              pending.add(new Pending(point, corners));
            });
    if (way.hasTag("highway") && way.hasTag("name")) {
      AddressPoint street =
          new AddressPoint(Kind.STREET, "", tag(way, "name"), "", "", Position.UNKNOWN);
      for (int n = Math.min(nodes.length, NODES_A_POINT) / 2;
          n < nodes.length;
          n += NODES_A_POINT) {
        pending.add(new Pending(street, new long[] {nodes[n]}));
      }
    }
    requireRoom(pending.size());
  }

  /** What the element's tags say is there, with no position yet. */
  private List<AddressPoint> named(ReaderElement element) {
    if (!element.hasTags()) {
      return List.of();
    }
    List<AddressPoint> named = new ArrayList<>();
    // Where houses are numbered by their hamlet, that stands in for the street.
    String street = tag(element, element.hasTag("addr:street") ? "addr:street" : "addr:place");
    String town = tag(element, "addr:city");
    String postcode = tag(element, "addr:postcode");
    BiConsumer<Kind, String> house =
        (kind, name) -> {
          if (!name.isBlank()) {
            named.add(
                new AddressPoint(kind, name.strip(), street, town, postcode, Position.UNKNOWN));
          }
        };
    for (String number : tag(element, "addr:housenumber").split("[;,]", -1)) {
      house.accept(Kind.NUMBERED_HOUSE, number);
    }
    house.accept(Kind.NAMED_HOUSE, tag(element, "addr:housename"));
    Kind place = PLACES.get(tag(element, "place"));
    if (place == Kind.NAMED_HOUSE) {
      house.accept(place, tag(element, "name"));
    } else if (place != null && element instanceof ReaderNode) {
      named.add(AddressPoint.ofPlace(place, tag(element, "name"), Position.UNKNOWN));
    }
    Stream.of("addr:state", "addr:county", "addr:province")
        .forEach(key -> areas.add(tag(element, key)));
    addCountry(tag(element, "addr:country"));
    return named;
  }

  private void addCountry(String code) {
    if (code.length() == 2 && areas.add(code)) {
      areas.add(new Locale("", code).getDisplayCountry(Locale.ENGLISH));
      areas.add(USUAL_CODES.getOrDefault(code, code));
    }
  }

  private void add(AddressPoint point, List<Position> around) {
    if (!around.isEmpty()) {
      Position middle = new Position(mean(around, Position::lon), mean(around, Position::lat));
      points.add(
          new AddressPoint(
              point.kind(), point.house(), point.street(), point.town(), point.postcode(), middle));
      requireRoom(points.size());
    }
  }

  /** To six decimals, which is about 10 cm. */
  private static double mean(List<Position> positions, ToDoubleFunction<Position> degrees) {
    return Math.rint(1e6 * positions.stream().mapToDouble(degrees).average().orElseThrow()) / 1e6;
  }

  private void requireRoom(int count) {
    if (count > MOST_POINTS) {
      throw new BadInputException(
          "The extract has more addresses than fit in memory. Give a smaller one, or give Ullage more memory, as in JAVA_OPTS=-Xmx8g.");
    }
  }

  /** Empty where it has none. Equal texts share their memory. */
  private String tag(ReaderElement element, String key) {
    return texts.computeIfAbsent(element.getTag(key, ""), text -> text);
  }
}
