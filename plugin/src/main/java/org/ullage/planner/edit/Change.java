package org.ullage.planner.edit;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A change to one customer's stop.
 *
 * @param from the day of the stop that is meant; null to add one
 * @param to the day that it goes to
 * @param vehicle the truck that it goes to; null for the cheapest
 * @param beside its place in that day; null for the cheapest
 */
public record Change(
    Kind kind,
    String customer,
    @Nullable LocalDate from,
    @Nullable LocalDate to,
    @Nullable String vehicle,
    @Nullable Beside beside)
    implements Edit {

  /** Straight before or after another customer's stop. */
  public record Beside(String customer, boolean after) {}

  public Change(
      Kind kind,
      String customer,
      @Nullable LocalDate from,
      @Nullable LocalDate to,
      @Nullable String vehicle) {
    this(kind, customer, from, to, vehicle, null);
  }

  /** What is done. */
  public enum Kind {
    /** Adds a stop, or moves one. A lock moves with it. */
    PLACE,
    REMOVE,
    /** To its day and its truck. */
    LOCK,
    /** To its day, on any truck. */
    LOCK_DAY,
    UNLOCK,
    /** Takes out its stops, and keeps it out of the next plans until the last day of this one. */
    SKIP,
    UNSKIP,
    /** Nothing but what the region's own changes call for. */
    UPDATE
  }

  @Override
  public String summary() {
    return switch (kind) {
      case PLACE ->
          (from == null
                  ? "Added " + customer + " on "
                  : "Moved " + customer + " from " + from + " to ")
              + to
              + (vehicle == null ? "" : ", " + vehicle);
      case REMOVE -> "Removed " + customer + " from " + from;
      case LOCK -> "Locked " + customer + " on " + from;
      case LOCK_DAY -> "Locked the day of " + customer + " on " + from;
      case SKIP -> "Left " + customer + " out of these days";
      case UNSKIP -> "Let " + customer + " be planned again";
      case UNLOCK -> "Unlocked " + customer + " on " + from;
      case UPDATE -> "Updated to the region's changes";
    };
  }
}
