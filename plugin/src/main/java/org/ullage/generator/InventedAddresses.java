package org.ullage.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Names the towns of invented roads, and puts numbered houses along the roads. Each town has the
 * same street names.
 */
final class InventedAddresses {
  private static final double KM_BETWEEN_HOUSES = 0.15;
  private static final double KM_FROM_ROAD = 0.025;
  private static final int FIRST_POSTCODE = 10_010;

  private final OsmSketch sketch;
  private final List<String> towns;
  private final List<String> streets;

  /** By town, how many of its roads have a name. */
  private final int[] named;

  /**
   * By town and street. A town with more roads than there are names carries on with the numbers.
   */
  private final Map<String, Integer> lastNumbers = new HashMap<>();

  private InventedAddresses(OsmSketch sketch, Random random) {
    this.sketch = sketch;
    towns =
        names(
            "Alder Bram Cold Dun Elm Fern Gorse Hazel Ivel Kings Lang Marl Nether Otter Pen Rush",
            "",
            "combe croft den holme ley mere stead thorpe wick worth",
            random);
    streets =
        names(
            "Abbey Barley Birch Brook Chapel Cherry Common Forge Glebe Hollow Kiln Manor Market Mill Pond School Station Tithe Well Willow",
            " ",
            "Lane Road Street Way Drive Row",
            random);
    named = new int[sketch.towns.size()];
  }

  static OsmSketch addTo(OsmSketch sketch, Random random) {
    InventedAddresses addresses = new InventedAddresses(sketch, random);
    for (int town = 0; town < sketch.towns.size(); town++) {
      OsmSketch.Point centre = sketch.towns.get(town);
      sketch.tag(
          sketch.point(centre.x(), centre.y()), "place", "village", "name", addresses.nameOf(town));
    }
    if (!sketch.towns.isEmpty()) {
      sketch.roads().forEach(addresses::addHouses);
    }
    return sketch;
  }

  private void addHouses(List<OsmSketch.Point> road) {
    int town =
        sketch.towns.indexOf(
            Collections.min(
                sketch.towns, Comparator.comparingDouble(road.get(road.size() / 2)::kmTo)));
    String street = streets.get(named[town]++ % streets.size());
    double km = KM_BETWEEN_HOUSES / 2;
    for (int piece = 1; piece < road.size(); piece++) {
      OsmSketch.Point a = road.get(piece - 1);
      OsmSketch.Point b = road.get(piece);
      double length = a.kmTo(b);
      for (; km < length; km += KM_BETWEEN_HOUSES) {
        int number = lastNumbers.merge(town + street, 1, Integer::sum);
        double along = km / length;
        double aside = (number % 2 == 0 ? KM_FROM_ROAD : -KM_FROM_ROAD) / length;
        sketch.tag(
            sketch.point(
                a.x() + along * (b.x() - a.x()) - aside * (b.y() - a.y()),
                a.y() + along * (b.y() - a.y()) + aside * (b.x() - a.x())),
            "addr:housenumber",
            String.valueOf(number),
            "addr:street",
            street,
            "addr:city",
            nameOf(town),
            "addr:postcode",
            String.valueOf(FIRST_POSTCODE + 10 * town));
      }
      km -= length;
    }
  }

  private String nameOf(int town) {
    return towns.get(town % towns.size());
  }

  private static List<String> names(String firsts, String between, String seconds, Random random) {
    List<String> names = new ArrayList<>();
    for (String first : firsts.split(" ", -1)) {
      for (String second : seconds.split(" ", -1)) {
        names.add(first + between + second);
      }
    }
    Collections.shuffle(names, random);
    return names;
  }
}
