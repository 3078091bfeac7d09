package org.ullage.address;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ullage.region.Position;

/** Address points by the keys of their names. It does not change once it is made. */
final class AddressIndex {
  /** A town such as "Gamprin-Bendern" or "Brühl (Baden)" also goes by each of its parts. */
  private static final Pattern BETWEEN_NAMES =
      Pattern.compile("[,/(]|(?<=\\p{L}{4})-(?=\\p{Lu}\\p{L}{3})");

  final Map<String, List<Listed>> streets = new HashMap<>();
  final Map<String, List<Listed>> namedHouses = new HashMap<>();
  final Map<String, Vicinity> towns = new HashMap<>();
  final Map<String, Vicinity> postcodes = new HashMap<>();
  final Set<String> areas = new HashSet<>();
  final Spellings streetSpellings;
  final Spellings townSpellings;
  private final List<Map.Entry<String, Position>> townCentres = new ArrayList<>();

  /** A point, with the keys of its number, its town's names and its postcode. */
  record Listed(AddressPoint point, String number, List<String> towns, String postcode) {}

  AddressIndex(Collection<AddressPoint> points) {
    // Many points share each name.
    Map<String, String> keys = new HashMap<>();
    Map<String, List<String>> townKeys = new HashMap<>();
    Function<String, String> key = name -> keys.computeIfAbsent(name, Address::keyOf);
    for (AddressPoint point : points) {
      if (point.kind() == AddressPoint.Kind.AREA) {
        areas.add(key.apply(point.town()));
        continue;
      }
      Listed listed =
          new Listed(
              point,
              point.kind() == AddressPoint.Kind.NUMBERED_HOUSE ? key.apply(point.house()) : "",
              townKeys.computeIfAbsent(point.town(), AddressIndex::keysOfTown),
              key.apply(point.postcode()));
      addToVicinities(listed);
      if (point.kind() == AddressPoint.Kind.NAMED_HOUSE) {
        namedHouses
            .computeIfAbsent(key.apply(point.house()), name -> new ArrayList<>())
            .add(listed);
      } else if (!point.street().isEmpty()) {
        streets.computeIfAbsent(key.apply(point.street()), name -> new ArrayList<>()).add(listed);
      }
    }
    streetSpellings = new Spellings(streets.keySet());
    townSpellings = new Spellings(towns.keySet());
  }

  /** Whether the centre of any other town lies within this distance. */
  boolean hasOtherTownWithin(String town, Position at, double km) {
    return townCentres.stream()
        .anyMatch(
            centre -> Vicinity.km(at, centre.getValue()) < km && !centre.getKey().equals(town));
  }

  private void addToVicinities(Listed listed) {
    AddressPoint point = listed.point;
    boolean isTown = point.kind() == AddressPoint.Kind.TOWN;
    for (String town : listed.towns) {
      towns
          .computeIfAbsent(town, name -> new Vicinity(point.town()))
          .add(point.position(), isTown || point.kind() == AddressPoint.Kind.QUARTER);
    }
    if (isTown && !listed.towns.isEmpty()) {
      townCentres.add(Map.entry(listed.towns.get(0), point.position()));
    }
    if (!listed.postcode.isEmpty()) {
      postcodes
          .computeIfAbsent(listed.postcode, name -> new Vicinity(point.postcode()))
          .add(point.position(), point.kind() == AddressPoint.Kind.POSTCODE);
    }
  }

  private static List<String> keysOfTown(String name) {
    return Stream.concat(Stream.of(name), BETWEEN_NAMES.splitAsStream(name))
        .map(Address::keyOf)
        .filter(key -> !key.isEmpty())
        .distinct()
        .toList();
  }
}
