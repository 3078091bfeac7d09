package org.ullage.address;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ullage.address.Locality.Agreement;
import org.ullage.region.Position;

/**
 * One point, under one way of reading an address.
 *
 * @param number the key of the house number that is asked for; empty for none
 * @param edits how many typing mistakes the street's name would have
 */
record AddressMatch(
    AddressIndex.Listed listed,
    String number,
    int edits,
    Locality locality,
    Agreement town,
    Agreement postcode) {

  /** In a street, a number that is further off says nothing of where the house is. */
  private static final int MOST_NUMBERS_OFF = 20;

  /** Two points with one address that are nearer than this are one property. */
  private static final double SAME_HOUSE_KM = 0.1;

  private static final double SAME_STREET_KM = 5;

  static final Comparator<AddressMatch> BEST_FIRST =
      Comparator.comparingDouble((AddressMatch match) -> -match.score())
          .thenComparingInt(AddressMatch::numbersOff)
          .thenComparingDouble(AddressMatch::kmFromMiddle);

  AddressMatch(AddressIndex.Listed listed, String number, int edits, Locality locality) {
    this(listed, number, edits, locality, locality.ofTown(listed), locality.ofPostcode(listed));
  }

  Position position() {
    return listed.point().position();
  }

  boolean isHouse() {
    return isByName() || (!number.isEmpty() && number.equals(listed.number()));
  }

  /** The right street in the right town counts for more than the right number in another. */
  double score() {
    double house = isByName() ? 2.5 : isHouse() ? 4 : number.isEmpty() ? 0 : 1;
    return placePoints() + house - 2 * edits - 3 * locality.extraWords;
  }

  /** Whether the address may as well mean the other one, so that this cannot be chosen for it. */
  boolean isRivalledBy(AddressMatch other) {
    double km = Vicinity.km(position(), other.position());
    if (!isHouse()) {
      return km > SAME_STREET_KM && other.score() >= score();
    }
    boolean readsAsWell =
        !isByName()
            && !other.isByName()
            && other.edits <= edits
            && other.locality.extraWords <= locality.extraWords;
    if (other.isHouse()
        && km > SAME_HOUSE_KM
        && (other.score() >= score()
            || (readsAsWell && other.isConfirmed() && (other.isClean() || !isClean())))) {
      return true;
    }
    // The street is in another town too, where the map may just lack this number.
    return !isConfirmed()
        && readsAsWell
        && (km > SAME_STREET_KM || isInOtherTown(other))
        && other.placePoints() >= placePoints();
  }

  private boolean isInOtherTown(AddressMatch other) {
    return !listed.towns().isEmpty()
        && !other.listed.towns().isEmpty()
        && Collections.disjoint(listed.towns(), other.listed.towns());
  }

  /** Within the right postcode, a village often goes by the name of its municipality. */
  private int placePoints() {
    return postcode.points
        + (postcode == Agreement.AGREES && town == Agreement.OTHER ? 0 : town.points);
  }

  /** Whether nothing in the address speaks against the street. */
  boolean isClean() {
    return edits == 0 && locality.extraWords == 0 && town.points >= 0 && postcode.points >= 0;
  }

  boolean isConfirmed() {
    return town == Agreement.AGREES || postcode == Agreement.AGREES;
  }

  Suggestion suggestion(boolean hasRival) {
    List<Doubt> doubts = new ArrayList<>();
    boolean byNeighbour = numbersOff() <= MOST_NUMBERS_OFF;
    add(doubts, !isHouse(), byNeighbour ? Doubt.NO_SUCH_NUMBER : Doubt.STREET_ONLY);
    add(doubts, isByName(), Doubt.BY_NAME);
    add(doubts, edits > 0, Doubt.MISSPELT);
    add(doubts, locality.extraWords > 0, Doubt.EXTRA_WORDS);
    add(doubts, town.points < 0, Doubt.OTHER_TOWN);
    add(doubts, postcode.points < 0, Doubt.OTHER_POSTCODE);
    add(doubts, !isConfirmed() && !isByName(), Doubt.UNCONFIRMED);
    add(
        doubts,
        isConfirmed()
            && !isByName()
            && (locality.hasUnknownNumber
                || (locality.hasUnknownWords && postcode != Agreement.AGREES)),
        Doubt.UNKNOWN_WORDS);
    add(doubts, hasRival, Doubt.SEVERAL);
    AddressPoint point = listed.point();
    return new Suggestion(
        position(),
        isHouse() ? Suggestion.Precision.HOUSE : Suggestion.Precision.STREET,
        isHouse() || byNeighbour
            ? point.text()
            : new AddressPoint(
                    AddressPoint.Kind.STREET, "", point.street(), point.town(), "", position())
                .text(),
        List.copyOf(doubts));
  }

  private boolean isByName() {
    return listed.point().kind() == AddressPoint.Kind.NAMED_HOUSE;
  }

  /** Odd and even numbers are mostly on opposite sides, so its own side counts as nearer. */
  private int numbersOff() {
    int own = value(listed.number());
    int wanted = value(number);
    return own < 0 || wanted < 0
        ? Integer.MAX_VALUE
        : Math.abs(own - wanted) + 2 * ((own + wanted) % 2);
  }

  private double kmFromMiddle() {
    return locality
        .postcode()
        .or(locality::town)
        .map(place -> Vicinity.km(position(), place.middle()))
        .orElse(0.0);
  }

  /** That of its first digits; negative if it has none. */
  private static int value(String number) {
    int end = 0;
    while (end < Math.min(7, number.length()) && Character.isDigit(number.charAt(end))) {
      end++;
    }
    return end == 0 ? -1 : Integer.parseInt(number, 0, end, 10);
  }

  private static void add(List<Doubt> doubts, boolean holds, Doubt doubt) {
    if (holds) {
      doubts.add(doubt);
    }
  }
}
