package org.ullage.schedule;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ullage.plan.Shift;
import org.ullage.plan.Trip;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;

/**
 * Whether a fleet has the hours for the coming half year. All the tanks count as one store, which
 * the trucks fill when they have time and which carries them through the busiest weeks.
 */
final class FleetOutlook {
  private static final int WEEKS = 26;

  // Shares of the tanks' usable room. They are filled in turn, so together they are never full, and
  // some run short long before all do.
  private static final double FULLEST = 0.75;
  private static final double EMPTIEST = 0.25;

  /** Below this share, the tanks that are due leave the routes little choice. */
  private static final double USUAL = 0.5;

  /** Up to this share, stocking is as urgent as it can be. */
  private static final double URGENT = 0.55;

  /** A fleet is behind if it cannot bring the store back to the usual share in so many weeks. */
  private static final int WEEKS_TO_CATCH_UP = 4;

  /** Trips are slower in the weeks when every stop is urgent. */
  private static final double CAUTIOUS_PACE = 0.94;

  /** No shift uses every minute. */
  private static final double USABLE_SHARE = 0.9;

  /** A trip this much shorter than the mean can still be found to end a shift. */
  private static final double SHORTER_TRIP = 0.3;

  /** A plan with fewer trips says little of the pace of a busy week. */
  private static final int LEAST_TRIPS = 3;

  private final Region region;
  private final Turns turns;
  private final LocalDate start;
  private final double[] weeklyUsageL;
  private final double usableL;
  private final double stockL;

  /** The usable room and the stock are those above the safety stocks. */
  FleetOutlook(
      Region region,
      Turns turns,
      LocalDate start,
      double[] weeklyUsageL,
      double usableL,
      double stockL) {
    this.region = region;
    this.turns = turns;
    this.start = start;
    this.weeklyUsageL = weeklyUsageL;
    this.usableL = usableL;
    this.stockL = stockL;
  }

  Optional<LocalDate> shortWeek(List<Shift> shifts) {
    double[] gainL = gainsL(shifts, 1);
    double level = stockL;
    for (int week = 0; week < gainL.length; week++) {
      level = Math.min(Math.max(level, FULLEST * usableL), level + gainL[week]);
      if (gainL[week] < 0 && level < EMPTIEST * usableL) {
        return Optional.of(start.plusWeeks(week));
      }
    }
    return Optional.empty();
  }

  /**
   * From 0 to 1: how much it matters that these shifts leave too little in store, for trucks that
   * are behind or will be. The fuller the tanks, the smaller the drops that would stock them.
   */
  double urgency(List<Shift> shifts) {
    double[] gainL = gainsL(shifts, CAUTIOUS_PACE);
    if (gainL.length == 0 || usableL == 0) {
      return 0;
    }
    double extraL = 0;
    for (int week = gainL.length - 1; week > 0; week--) {
      extraL = Math.max(0, extraL - gainL[week]);
    }
    double leftL =
        stockL
            - weeklyUsageL[0]
            + shifts.stream()
                .flatMap(shift -> shift.trips().stream())
                .mapToDouble(Trip::litres)
                .sum();
    boolean willFallBehind = extraL > 0 && leftL < USUAL * usableL + extraL;
    boolean isBehind =
        leftL + Arrays.stream(gainL, 1, 1 + WEEKS_TO_CATCH_UP).sum() < USUAL * usableL;
    return willFallBehind || isBehind
        ? Math.max(0, Math.min(1, (FULLEST - leftL / usableL) / (FULLEST - URGENT)))
        : 0;
  }

  /**
   * What the store could gain in each week, at a share of these shifts' pace; nothing if they are
   * too few to tell.
   */
  private double[] gainsL(List<Shift> shifts, double pace) {
    List<Trip> trips = shifts.stream().flatMap(shift -> shift.trips().stream()).toList();
    double tripL = trips.stream().mapToDouble(Trip::litres).average().orElse(0);
    double tripMinutes = shifts.stream().mapToDouble(Shift::workMinutes).sum() / trips.size();
    return IntStream.range(0, trips.size() < LEAST_TRIPS ? 0 : WEEKS)
        .mapToDouble(
            week ->
                pace * tripL * trips(new Horizon(start.plusWeeks(week), 7), tripMinutes)
                    - weeklyUsageL[week])
        .toArray();
  }

  private double trips(Horizon week, double tripMinutes) {
    double trips = 0;
    for (Vehicle truck : region.vehicles()) {
      for (LocalDate date : week.dates()) {
        double fit = turns.minutes(truck, date) / tripMinutes;
        trips +=
            fit == 0
                ? 0
                : Math.min(Math.max(1, USABLE_SHARE * fit), Math.floor(fit + SHORTER_TRIP));
      }
    }
    return trips;
  }
}
