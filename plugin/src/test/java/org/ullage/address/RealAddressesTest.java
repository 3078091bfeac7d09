package org.ullage.address;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ullage.roads.map.OsmAddresses;
import org.ullage.testing.Reference;
import org.ullage.testing.ReferenceData;

/**
 * Writes the houses of real extracts as a billing system might, and looks them up again. A fifth of
 * the houses and a tenth of the streets are first taken off the map, so that a wrong answer is on
 * offer. A position is right within 100 m of a house with that address. It prints the manual's
 * figures.
 */
@Reference
class RealAddressesTest {
  private static final int MOST_HOUSES = Integer.getInteger("houses", 500);
  private static final double RIGHT_KM = 0.1;

  private final Random random = new Random(Long.getLong("seed", 1));

  @ParameterizedTest
  @CsvSource({
    "liechtenstein, false, 0.9",
    "isle-of-man, true, 0.7",
    "rutland, true, 0.7",
    "vermont, true, 0.7"
  })
  void aSureSuggestionIsRight(String area, boolean english, double leastSure, ReferenceData data) {
    List<AddressPoint> all = OsmAddresses.read(data.osm(area));
    Map<String, List<AddressPoint>> houses =
        all.stream()
            .filter(
                point ->
                    point.kind() == AddressPoint.Kind.NUMBERED_HOUSE && !point.street().isEmpty())
            .filter(point -> !(point.town() + point.postcode()).isEmpty())
            .collect(
                Collectors.groupingBy(AddressPoint::text, LinkedHashMap::new, Collectors.toList()));
    List<String> asked = new ArrayList<>(houses.keySet());
    Collections.shuffle(asked, random);
    Set<String> gone = Set.copyOf(asked.subList(0, asked.size() / 5));
    Set<String> goneStreets =
        asked.stream()
            .map(text -> streetOf(houses.get(text).get(0)))
            .distinct()
            .filter(street -> random.nextInt(10) == 0)
            .collect(Collectors.toSet());
    Predicate<AddressPoint> isMapped =
        point -> !gone.contains(point.text()) && !goneStreets.contains(streetOf(point));
    Geocoder map = new Geocoder(all.stream().filter(isMapped).toList());
    Collections.shuffle(asked, random);

    Map<String, int[]> counts = new TreeMap<>();
    int plain = 0;
    int plainAndSure = 0;
    for (String text : asked.subList(0, Math.min(MOST_HOUSES, asked.size()))) {
      AddressPoint house = houses.get(text).get(0);
      for (Slip slip : Slip.values()) {
        String address =
            written(
                house, english, slip, houses.get(asked.get(random.nextInt(asked.size()))).get(0));
        Suggestion found = map.suggest(address).orElse(null);
        String certainty = found == null ? "none" : found.certainty().toString();
        boolean right =
            found != null
                && houses.get(text).stream()
                    .anyMatch(own -> own.position().straightKmTo(found.position()) <= RIGHT_KM);
        counts.computeIfAbsent(certainty, key -> new int[2])[right ? 0 : 1]++;
        if (certainty.equals("sure") && !right) {
          System.out.println("  " + text + ", as " + address + ", is taken for " + found.matched());
        }
        plain += slip == Slip.NONE && isMapped.test(house) ? 1 : 0;
        plainAndSure +=
            slip == Slip.NONE && isMapped.test(house) && certainty.equals("sure") ? 1 : 0;
      }
    }

    counts.forEach(
        (certainty, count) ->
            System.out.printf("%s, %s: %d right, %d wrong%n", area, certainty, count[0], count[1]));
    System.out.printf(
        "%s: sure of %d of %d mapped houses with no slip%n", area, plainAndSure, plain);
    // Not zero, since the map itself gives a few addresses to two houses.
    assertThat(counts.get("sure")[1])
        .as("sure and wrong")
        .isLessThanOrEqualTo(counts.get("sure")[0] / 2000);
    assertThat(plainAndSure).isGreaterThanOrEqualTo((int) (leastSure * plain));
  }

  /** What is wrong with an address, beside its style. */
  private enum Slip {
    NONE,
    STREET_MISTYPED,
    TOWN_MISTYPED,
    NO_TOWN,
    NO_POSTCODE,
    NO_TOWN_OR_POSTCODE,
    WRONG_POSTCODE,
    WRONG_TOWN
  }

  private static String streetOf(AddressPoint point) {
    return point.street() + "/" + point.town();
  }

  private String written(AddressPoint house, boolean english, Slip slip, AddressPoint other) {
    String street = slip == Slip.STREET_MISTYPED ? mistyped(house.street()) : house.street();
    String town =
        switch (slip) {
          case NO_TOWN, NO_TOWN_OR_POSTCODE -> "";
          case TOWN_MISTYPED -> mistyped(house.town());
          case WRONG_TOWN -> other.town();
          default -> house.town();
        };
    String postcode =
        switch (slip) {
          case NO_POSTCODE, NO_TOWN_OR_POSTCODE -> "";
          case WRONG_POSTCODE -> other.postcode();
          default -> house.postcode();
        };
    String comma = random.nextInt(4) == 0 ? " " : ", ";
    String text =
        english
            ? house.house() + " " + street + comma + town + comma + postcode
            : street
                + " "
                + house.house()
                + comma
                + (random.nextInt(4) == 0 && !postcode.isEmpty() ? "FL-" : "")
                + postcode
                + " "
                + town;
    return restyled(random.nextInt(6) == 0 ? "Hill Dairy, " + text : text);
  }

  private String restyled(String address) {
    String text = address;
    if (random.nextBoolean()) {
      text =
          replaced(
              text, "strasse", "str.", "Street", "St", "Road", "Rd", "Avenue", "Ave.", "Lane", "Ln",
              "Drive", "Dr", "Saint", "St.", "Close", "Cl", "North ", "N ", "'", "");
    }
    text =
        switch (random.nextInt(3)) {
          case 0 -> replaced(text, "ä", "ae", "ö", "oe", "ü", "ue", "strasse", "straße");
          case 1 -> Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
          default -> text;
        };
    return random.nextInt(3) == 0 ? text.toUpperCase(Locale.ROOT) : text;
  }

  private static String replaced(String text, String... pairs) {
    String result = text;
    for (int n = 0; n < pairs.length; n += 2) {
      result = result.replace(pairs[n], pairs[n + 1]);
    }
    return result;
  }

  /** With a letter left out, doubled, changed, or swapped with the next. */
  private String mistyped(String name) {
    if (name.length() < 3) {
      return name;
    }
    int at = random.nextInt(name.length() - 1);
    StringBuilder typed = new StringBuilder(name).deleteCharAt(at);
    return switch (random.nextInt(4)) {
      case 0 -> typed.toString();
      case 1 -> typed.insert(at, name.substring(at, at + 1).repeat(2)).toString();
      case 2 -> typed.insert(at, (char) ('a' + random.nextInt(26))).toString();
      default -> typed.insert(at + 1, name.charAt(at)).toString();
    };
  }
}
