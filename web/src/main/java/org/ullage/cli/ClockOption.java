package org.ullage.cli;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;
import org.ullage.dispatch.BusinessClock;
import org.ullage.region.BadInputException;
import picocli.CommandLine.Option;

/** The {@code --now} option. */
final class ClockOption {
  @Option(
      names = "--now",
      paramLabel = "DATE-TIME",
      description =
          "Starts the clock at this time in each region's zone, as 2027-10-04T11:00: for practice and tests.")
  private @Nullable String now;

  boolean isSet() {
    return now != null;
  }

  BusinessClock clock() {
    if (now == null) {
      return BusinessClock.SYSTEM;
    }
    try {
      return BusinessClock.startingAt(
          now.length() == 10
              ? LocalDate.parse(now).atStartOfDay()
              : LocalDateTime.parse(now.replace(' ', 'T')));
    } catch (DateTimeParseException e) {
      throw new BadInputException(
          "--now is \"" + now + "\". Write it as 2027-10-04T11:00, with no offset.", e);
    }
  }
}
