package org.ullage.address;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ullage.address.Address.Words;

/**
 * Suggests positions for addresses. It does not parse an address by any one country's form. It
 * tries each run of words as a street of the map, and asks how well the rest then fits. Safe to use
 * from several threads.
 */
public final class Geocoder {
  private static final int LONGEST_STREET = 7;

  /** In "12 N Main St", the letter is not part of the number. */
  private static final Set<String> COMPASS = Set.of("n", "e", "s", "w");

  private final AddressIndex index;

  public Geocoder(Collection<AddressPoint> points) {
    index = new AddressIndex(points);
  }

  /** Nothing where not even its town or postcode is known. */
  public Optional<Suggestion> suggest(String text) {
    Address address = new Address(text);
    List<AddressMatch> matches = new ArrayList<>();
    List<Words> runs = runs(address);
    for (Words run : runs) {
      addStreet(address, run, address.key(run), matches);
      addNamedHouses(address, run, matches);
    }
    if (matches.stream()
        .noneMatch(match -> match.isClean() && match.isConfirmed() && !match.number().isEmpty())) {
      for (Words run : runs) {
        if (address.startsLine(run.from()) || address.isNumber(run.from() - 1)) {
          index
              .streetSpellings
              .near(address.key(run))
              .forEach(street -> addStreet(address, run, street, matches));
        }
      }
    }
    matches.removeIf(match -> match.town() == Locality.Agreement.FAR && !match.isConfirmed());
    Optional<AddressMatch> best = matches.stream().min(AddressMatch.BEST_FIRST);
    Optional<Suggestion> street =
        best.map(match -> match.suggestion(matches.stream().anyMatch(match::isRivalledBy)));
    // With more against it than for it, a street is worth less than the middle of the right place.
    return best.filter(match -> match.score() > 0).isPresent()
        ? street
        : vicinity(address).or(() -> street);
  }

  private static List<Words> runs(Address address) {
    List<Words> runs = new ArrayList<>();
    for (int from = 0; from < address.size(); from++) {
      for (int to = from + 1;
          to <= Math.min(address.endOfLine(from), from + LONGEST_STREET);
          to++) {
        runs.add(new Words(from, to));
      }
    }
    return runs;
  }

  /** Takes the words for this street, with each number that stands beside them, and with none. */
  private void addStreet(Address address, Words run, String street, List<AddressMatch> matches) {
    List<AddressIndex.Listed> points = index.streets.get(street);
    if (points == null) {
      return;
    }
    int edits = Spellings.edits(address.key(run), street);
    for (Words number : numbersBeside(address, run)) {
      Words taken = new Words(Math.min(run.from(), number.from()), Math.max(run.to(), number.to()));
      Locality locality = new Locality(index, address, taken);
      String key = address.key(number);
      points.forEach(point -> matches.add(new AddressMatch(point, key, edits, locality)));
    }
  }

  private static List<Words> numbersBeside(Address address, Words run) {
    int before = run.from() - 1;
    int after = run.to();
    List<Words> numbers = new ArrayList<>(List.of(new Words(after, after)));
    if (address.isNumber(before)) {
      numbers.add(new Words(before, run.from()));
    } else if (address.isNumber(before - 1)
        && isLetter(address, before)
        && !COMPASS.contains(address.word(before))) {
      numbers.add(new Words(before - 1, run.from()));
    }
    if (address.isNumber(after)) {
      numbers.add(new Words(after, isLetter(address, after + 1) ? after + 2 : after + 1));
    }
    return numbers;
  }

  private static boolean isLetter(Address address, int word) {
    return word < address.size()
        && !address.startsLine(word)
        && address.word(word).length() == 1
        && !address.hasDigit(word);
  }

  /** A name counts only as a whole line, and near the place that the rest names. */
  private void addNamedHouses(Address address, Words run, List<AddressMatch> matches) {
    List<AddressIndex.Listed> houses = index.namedHouses.get(address.key(run));
    if (houses == null
        || !address.startsLine(run.from())
        || run.to() != address.endOfLine(run.from())) {
      return;
    }
    Locality locality = new Locality(index, address, run);
    houses.stream()
        .map(house -> new AddressMatch(house, "", 0, locality))
        .filter(match -> match.town().points > 0 || match.postcode().points > 0)
        .forEach(matches::add);
  }

  /** The first line is left out if it can be, since a street may be named after another town. */
  private Optional<Suggestion> vicinity(Address address) {
    return Stream.of(address.endOfLine(0), 0)
        .map(end -> new Locality(index, address, new Words(0, end)))
        .flatMap(
            locality ->
                Stream.concat(
                    locality.postcode().stream()
                        .map(
                            place ->
                                middleOf(
                                    place, Suggestion.Precision.POSTCODE, Doubt.POSTCODE_ONLY)),
                    locality.town().stream()
                        .map(place -> middleOf(place, Suggestion.Precision.TOWN, Doubt.TOWN_ONLY))))
        .findFirst();
  }

  private static Suggestion middleOf(Vicinity place, Suggestion.Precision precision, Doubt doubt) {
    return new Suggestion(place.middle(), precision, place.name, List.of(doubt));
  }
}
