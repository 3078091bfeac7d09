package org.ullage.region;

/**
 * A time from 00:00 to 24:00 inclusive, which is why it is not a {@code LocalTime}. In a shift that
 * passes midnight it counts on from the shift's date, so 02:00 on the next day is 26:00.
 */
public record TimeOfDay(int seconds) implements Comparable<TimeOfDay> {
  public static final TimeOfDay START_OF_DAY = new TimeOfDay(0);
  public static final TimeOfDay END_OF_DAY = new TimeOfDay(24 * 3600);

  public TimeOfDay {
    if (seconds < 0) {
      throw new IllegalArgumentException(seconds + " s is before midnight");
    }
  }

  public static TimeOfDay of(int hour, int minute) {
    return new TimeOfDay(3600 * hour + 60 * minute);
  }

  /** The time so many minutes after midnight, to the nearest second. */
  public static TimeOfDay ofMinutes(double minutes) {
    return new TimeOfDay((int) Math.round(60 * minutes));
  }

  /** Minutes since midnight. */
  public double minutes() {
    return seconds / 60.0;
  }

  /** How many midnights have passed. */
  public int day() {
    return seconds / END_OF_DAY.seconds;
  }

  /** As a clock shows it. */
  public TimeOfDay clock() {
    return new TimeOfDay(seconds % END_OF_DAY.seconds);
  }

  @Override
  public int compareTo(TimeOfDay other) {
    return Integer.compare(seconds, other.seconds);
  }

  /** As {@code 06:34:24}. */
  @Override
  public String toString() {
    // It is part of every reading's key, for which a formatter is too slow.
    return twoDigits(seconds / 3600)
        + ":"
        + twoDigits(seconds / 60 % 60)
        + ":"
        + twoDigits(seconds % 60);
  }

  private static String twoDigits(int number) {
    return (number >= 0 && number < 10 ? "0" : "") + number;
  }
}
