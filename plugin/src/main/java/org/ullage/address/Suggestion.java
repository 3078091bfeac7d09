package org.ullage.address;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ullage.region.Position;

/**
 * A position for an address. Nothing uses it until someone confirms it.
 *
 * @param matched what lies there, as the map names it
 */
public record Suggestion(
    Position position, Precision precision, String matched, List<Doubt> doubts) {

  /** What the position is that of. */
  public enum Precision {
    HOUSE,
    STREET,
    POSTCODE,
    TOWN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** How far it can be relied on. */
  public enum Certainty {
    /** A house, with no doubt. */
    SURE,
    /** A house, with one slight doubt. */
    LIKELY,
    /** Only somewhere to start looking. */
    ROUGH;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Certainty certainty() {
    if (precision != Precision.HOUSE
        || doubts.size() > 1
        || doubts.contains(Doubt.SEVERAL)
        || doubts.contains(Doubt.EXTRA_WORDS)) {
      return Certainty.ROUGH;
    }
    return doubts.isEmpty() ? Certainty.SURE : Certainty.LIKELY;
  }

  /** Why it is that sure, for people. */
  public String reason() {
    return doubts.isEmpty()
        ? "The number, the street and the town or postcode all agree, and no other house fits."
        : doubts.stream().map(doubt -> doubt.text).collect(Collectors.joining(" "));
  }
}
