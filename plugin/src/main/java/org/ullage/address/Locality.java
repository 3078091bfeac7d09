package org.ullage.address;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ullage.region.Position;

/** What the words of an address say of the place, once its street and number are taken out. */
final class Locality {
  /** Those of most of Europe, the US, the UK and Canada, in case the map does not have this one. */
  private static final Pattern POSTCODE =
      Pattern.compile("\\d{4,5}|[a-z]{1,2}\\d[a-z\\d]?\\d[a-z]{2}|(?:[a-z]\\d){3}");

  private static final int LONGEST_NAME = 5;

  /** A house with no town of its own counts as in one whose centre is this near... */
  private static final double IN_TOWN_KM = 2.5;

  /** ...if every other town is this many times as far. */
  private static final double CLEARLY_NEARER = 2;

  private static final double BESIDE_TOWN_KM = 1;
  private static final double NEAR_TOWN_KM = 8;
  private static final double NEAR_POSTCODE_KM = 0.5;
  private static final double OUTSIDE_POSTCODE_KM = 3;

  /** No one town is wider, so points that are further apart are in two of the same name. */
  private static final double WIDEST_TOWN_KM = 25;

  /** How many words beside the street's name mean nothing. They may be part of it. */
  int extraWords;

  boolean hasUnknownWords;

  /** A number that means nothing may be that of the house, so a postcode does not excuse it. */
  boolean hasUnknownNumber;

  private final AddressIndex index;
  private final Address address;

  /** The first is taken to be the smallest, as a village is before its post town. */
  private final List<String> towns = new ArrayList<>();

  private String postcode = "";
  private boolean isTownMisspelt;

  /** How a point stands to the town or postcode of the address. */
  enum Agreement {
    AGREES(4),
    NEAR(2),
    UNSAID(0),
    /** It is close by, but in another. */
    OTHER(-3),
    FAR(-7);

    final int points;

    Agreement(int points) {
      this.points = points;
    }
  }

  /** {@code taken} is the street with its number, and is empty where none was found. */
  Locality(AddressIndex index, Address address, Address.Words taken) {
    this.index = index;
    this.address = address;
    boolean besideStreet = taken.to() > 0;
    for (int word = taken.to(); word < address.size(); ) {
      int known = recognise(word);
      besideStreet &= known == 0 && !address.startsLine(word);
      if (besideStreet) {
        extraWords++;
      } else if (known == 0) {
        hasUnknownWords = true;
        hasUnknownNumber |= address.hasDigit(word);
      }
      word += Math.max(1, known);
    }
    for (int word = 0; word < taken.from(); word++) {
      // An earlier line with no number is the name of a person or a house.
      extraWords += address.line(word) == address.line(taken.from()) ? 1 : 0;
      hasUnknownNumber |= address.hasDigit(word);
    }
  }

  Optional<Vicinity> town() {
    return towns.stream().findFirst().map(index.towns::get);
  }

  Optional<Vicinity> postcode() {
    return Optional.ofNullable(index.postcodes.get(postcode));
  }

  Agreement ofTown(AddressIndex.Listed listed) {
    Vicinity town = town().orElse(null);
    if (town == null) {
      return Agreement.UNSAID;
    }
    Position at = listed.point().position();
    boolean saysOther =
        !listed.towns().isEmpty() && towns.stream().noneMatch(listed.towns()::contains);
    if (listed.towns().contains(towns.get(0)) || (!saysOther && isAtCentre(town, at))) {
      return isTownMisspelt || town.farthestKmFrom(at) > WIDEST_TOWN_KM
          ? Agreement.NEAR
          : Agreement.AGREES;
    }
    double km = town.kmTo(at);
    // Where only the postcode speaks for a house, that may be the mistake.
    boolean outside = km > BESIDE_TOWN_KM && ofPostcode(listed) == Agreement.AGREES;
    return km > NEAR_TOWN_KM
        ? Agreement.FAR
        : saysOther || outside ? Agreement.OTHER : Agreement.NEAR;
  }

  Agreement ofPostcode(AddressIndex.Listed listed) {
    if (postcode.isEmpty()) {
      return Agreement.UNSAID;
    }
    if (!listed.postcode().isEmpty()) {
      return listed.postcode().equals(postcode) ? Agreement.AGREES : Agreement.OTHER;
    }
    return postcode()
        .map(known -> known.kmTo(listed.point().position()))
        .map(
            km ->
                km <= NEAR_POSTCODE_KM
                    ? Agreement.NEAR
                    : km <= OUTSIDE_POSTCODE_KM ? Agreement.UNSAID : Agreement.OTHER)
        .orElse(Agreement.UNSAID);
  }

  private boolean isAtCentre(Vicinity town, Position at) {
    double km = town.kmFromCentre(at);
    return km <= IN_TOWN_KM && !index.hasOtherTownWithin(towns.get(0), at, CLEARLY_NEARER * km);
  }

  /** Takes the longest name that starts at this word, and returns how many words it has. */
  private int recognise(int word) {
    int last = Math.min(address.endOfLine(word), word + LONGEST_NAME);
    for (int end = last; end > word; end--) {
      String key = address.key(new Address.Words(word, end));
      if (index.towns.containsKey(key)) {
        towns.add(key);
      } else if (postcode.isEmpty()
          && (index.postcodes.containsKey(key) || POSTCODE.matcher(key).matches())) {
        postcode = key;
      } else if (!index.areas.contains(key)) {
        continue;
      }
      return end - word;
    }
    // Only a whole line, or what follows a postcode, is taken for a misspelt town.
    boolean mayBeTown =
        towns.isEmpty() && word > 0 && (address.startsLine(word) || address.hasDigit(word - 1));
    for (int end = last; mayBeTown && end > word; end--) {
      List<String> meant = index.townSpellings.near(address.key(new Address.Words(word, end)));
      if (meant.size() == 1) {
        towns.add(meant.get(0));
        isTownMisspelt = true;
        hasUnknownWords = true;
        return end - word;
      }
    }
    return 0;
  }
}
