package org.ullage.forecast;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Estimate;
import org.ullage.region.Level;
import org.ullage.region.Region;
import org.ullage.region.Usage;
import org.ullage.region.UsageSchedules;

/**
 * What each {@linkplain Customer#isTracked tracked} tank of a region uses, and so what it holds on
 * a given morning.
 */
public final class Forecast {
  private final Region region;
  private final UsageSchedules schedules;

  private Forecast(Region region) {
    this.region = region;
    schedules = region.usageSchedules();
  }

  public static Forecast of(Region region) {
    return new Forecast(region);
  }

  /**
   * What the customer's schedule says or, failing that, the year's litres times the month's share
   * over its days; with no profile, over 365.
   */
  public double usageL(Customer customer, LocalDate date) {
    Optional<double[]> scheduled = schedules.on(customer, date);
    if (scheduled.isPresent()) {
      return Arrays.stream(scheduled.get()).sum();
    }
    Usage usage = requireNonNull(customer.usage());
    Estimate estimate = usage.estimate();
    if (estimate != null) {
      return estimate.litresOn(date);
    }
    if (usage.profile().isEmpty()) {
      return usage.litresPerYear() / 365;
    }
    return usage.litresPerYear()
        * region.profile(usage.profile()).share(date.getMonth())
        / date.lengthOfMonth();
  }

  /** Whether the customer states their usage, so that the tank is kept safe by the hour. */
  public boolean isHourly(Customer customer) {
    return schedules.has(customer);
  }

  /** What it uses on the date before the hour in which this minute falls. */
  public double usedBeforeL(Customer customer, LocalDate date, double minute) {
    int hours = (int) Math.min(UsageSchedules.HOURS, minute / 60);
    return schedules
        .on(customer, date)
        .map(litres -> Arrays.stream(litres, 0, hours).sum())
        .orElseGet(() -> usageL(customer, date) * hours / UsageSchedules.HOURS);
  }

  /**
   * The day from which a calendar counts. Where no fill is known it is worked back from the level,
   * though not so far that the next fill would be overdue on the day of that level.
   */
  public LocalDate lastFill(Customer customer) {
    LocalDate known = customer.calendar().lastFill();
    if (known != null) {
      return known;
    }
    Level level = requireNonNull(customer.level());
    LocalDate first = level.date().minusDays(customer.calendar().everyDays());
    LocalDate day = level.date();
    double roomL = customer.tank().fillLimitL() - level.litres();
    while (day.isAfter(first) && roomL > usageL(customer, day.minusDays(1)) / 2) {
      day = day.minusDays(1);
      roomL -= usageL(customer, day);
    }
    return day;
  }

  /** The level on the morning of the date, given no delivery since the last known level. */
  public double levelL(Customer customer, LocalDate date) {
    Level known = requireNonNull(customer.level());
    if (known.date().isAfter(date)) {
      throw new BadInputException(
          "Customer "
              + customer.id()
              + " has a level of "
              + known.date()
              + ", after the plan's start on "
              + date
              + ". Start on "
              + region.defaultStart(date)
              + " or later.");
    }
    double level = known.litres();
    for (LocalDate day = known.date(); day.isBefore(date) && level > 0; day = day.plusDays(1)) {
      level = Math.max(0, level - usageL(customer, day));
    }
    return level;
  }
}
