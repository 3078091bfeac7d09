package org.ullage.address;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ullage.region.Position;

/**
 * Something that an address can name, and where it is. A text that is not known is empty.
 *
 * @param house the number or the name of a house
 */
public record AddressPoint(
    Kind kind, String house, String street, String town, String postcode, Position position) {

  /** What lies at the point. */
  public enum Kind {
    NUMBERED_HOUSE,
    NAMED_HOUSE,
    /** One of the points along a street. */
    STREET,
    POSTCODE,
    /** The centre of a city, town or village. */
    TOWN,
    /** The centre of a hamlet or suburb, whose houses may also go by the name of their town. */
    QUARTER,
    /** A county, state or country, whose name is in {@code town}. It has no position. */
    AREA
  }

  public static AddressPoint ofPlace(Kind kind, String name, Position position) {
    return new AddressPoint(kind, "", "", name, "", position);
  }

  public static AddressPoint ofArea(String name) {
    return ofPlace(Kind.AREA, name, Position.UNKNOWN);
  }

  /** As an address, with the number first. */
  public String text() {
    String line = house + (kind == Kind.NAMED_HOUSE && !street.isEmpty() ? ", " : " ") + street;
    return Stream.of(line.strip(), (town + " " + postcode).strip())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
