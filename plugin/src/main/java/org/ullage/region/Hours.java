package org.ullage.region;

import java.util.Collections;
import java.util.List;
import org.ullage.duty.Interval;

/** The part of a day in which a customer or depot is open, or a vehicle works. */
public record Hours(TimeOfDay opens, TimeOfDay closes) {
  public static final Hours ALL_DAY = new Hours(TimeOfDay.START_OF_DAY, TimeOfDay.END_OF_DAY);

  /** The time that both have in common. With none, it closes before it opens. */
  Hours and(Hours other) {
    return new Hours(
        Collections.max(List.of(opens, other.opens)),
        Collections.min(List.of(closes, other.closes)));
  }

  /** Their length; zero if they close before they open. */
  public double minutes() {
    return Math.max(0, closes.minutes() - opens.minutes());
  }

  /** In minutes. If they close before they open, they run into the next day. */
  public Interval interval() {
    return new Interval(
        opens.minutes(), closes.minutes() + (closes.compareTo(opens) < 0 ? Interval.DAY : 0));
  }
}
