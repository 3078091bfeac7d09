package org.ullage.region;

/** The part of a day in which a customer or depot is open, or a vehicle works. */
public record Hours(TimeOfDay opens, TimeOfDay closes) {
  public static final Hours ALL_DAY = new Hours(TimeOfDay.START_OF_DAY, TimeOfDay.END_OF_DAY);
}
