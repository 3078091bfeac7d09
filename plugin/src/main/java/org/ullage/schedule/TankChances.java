package org.ullage.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.Interval;
import org.ullage.region.Customer;

/**
 * The times at which one tank could get gas, each with the limits on what it has had in all. The
 * search makes up a schedule from them. The limits are whole litres, so nearly every drop is too.
 */
public final class TankChances {
  /**
   * Hours in which a tank uses more than this share of its usable room are also offered in halves.
   */
  private static final double LONG_WINDOW = 0.06;

  private static final double THIRSTIER = 1.5;

  /**
   * The parts of a litre that a drop keeps. One that shares a load with an odd amount is no whole
   * number, and to round it down would leave its tank just short.
   */
  private static final double FINEST = 1e9;

  private final TankDays tank;
  private final double minDropL;

  /**
   * One time to start a stop.
   *
   * @param hours null for the customer's usual ones
   * @param leastBeforeL what it must have had, to last until their end
   * @param mostTotalL the most that it can have had, at their start
   */
  public record Offering(
      int day, @Nullable Interval hours, double leastBeforeL, double mostTotalL) {}

  TankChances(TankDays tank, double minDropL) {
    this.tank = tank;
    this.minDropL = minDropL;
  }

  /**
   * Whether a site is one tank whose level follows from the sum of its drops, with nothing else to
   * heed.
   */
  static boolean suit(SiteDays site) {
    return site.tanks.size() == 1
        && site.orders.isEmpty()
        && !site.hasLock()
        && site.tanks.get(0).staysWet()
        && !site.tanks.get(0).customer.calendar().isAgreed()
        && !site.tanks.get(0).chances.isRationed();
  }

  Customer customer() {
    return tank.customer;
  }

  boolean needsGas() {
    return tank.needsGas;
  }

  /** By day, the litres that it must have had by then. */
  public double[] leastL() {
    double[] least = Arrays.stream(tank.leastTotalsL()).map(Math::floor).toArray();
    // A stop late in the day can bring more than the morning's room, and so save a tank that the
    // daily levels give up.
    double lackingL = tank.customer.tank().safetyStockL() - tank.expectedStartL;
    for (int day = 0; tank.isHourly && day < least.length; day++) {
      lackingL += tank.expectedUsageL(day);
      least[day] =
          Math.max(Math.max(least[day], day == 0 ? 0 : least[day - 1]), Math.ceil(lackingL));
    }
    return least;
  }

  public double leastDropL() {
    return Math.ceil(Math.max(1, minDropL));
  }

  public List<Offering> offerings() {
    List<Offering> offerings = new ArrayList<>();
    double usedL = 0;
    for (int day = 0; day < tank.chances.horizon.days(); day++) {
      double roomL = tank.fillLimitL - tank.expectedStartL + usedL;
      if (tank.chances.largestLoadL(day) > 0 && !tank.chances.goesByTheHour()) {
        offerings.add(new Offering(day, null, 0, Math.floor(roomL)));
      } else if (tank.chances.largestLoadL(day) > 0) {
        for (Interval hours : pieces(day, tank.expectedStartL - usedL)) {
          double lackingL =
              tank.customer.tank().safetyStockL()
                  + usedL
                  + tank.usedBeforeL(day, hours.until())
                  - tank.expectedStartL;
          offerings.add(
              new Offering(
                  day,
                  hours,
                  tank.isHourly ? Math.max(0, Math.ceil(lackingL)) : 0,
                  Math.floor(roomL + tank.usedBeforeL(day, hours.from()))));
        }
      }
      usedL += tank.expectedUsageL(day);
    }
    return offerings.stream().filter(each -> each.mostTotalL >= leastDropL()).toList();
  }

  /** With these litres on these days, or what fits where the tank has run dry before. */
  public Schedule schedule(SortedMap<Integer, Poured> stops) {
    List<Drop> drops = new ArrayList<>();
    double level = tank.expectedStartL;
    for (int day = 0; day <= stops.lastKey(); day++) {
      Poured stop = stops.get(day);
      if (stop != null) {
        double litres =
            Math.min(
                Math.rint(FINEST * stop.litres) / FINEST,
                TankDays.roundedDown(tank.fillLimitL - level + tank.usedBeforeL(day, stop.minute)));
        drops.add(new Drop(day, List.of(tank.drop(level, litres, null, 0))));
        level += litres;
      }
      level = tank.expectedNextMorningL(day, level);
    }
    return new Schedule(drops, 0);
  }

  /** What the search gave a stop, which starts at this minute of its day. */
  public record Poured(double minute, double litres) {}

  /**
   * The day's hours, and the parts of them that allow more: until it would first run short, and
   * halves.
   */
  private Set<Interval> pieces(int day, double unfilledL) {
    Set<Interval> pieces = new LinkedHashSet<>();
    double usableL = tank.fillLimitL - tank.customer.tank().safetyStockL();
    for (Interval hours : tank.chances.starts(day)) {
      pieces.add(hours);
      double due = tank.isHourly ? tank.lastSafeStart(day, unfilledL) : Interval.DAY;
      if (due >= hours.from() && due < hours.until()) {
        pieces.add(new Interval(hours.from(), due));
      }
      halve(day, hours, LONG_WINDOW * usableL, pieces);
    }
    return pieces;
  }

  /** Each further halving needs a tank that is so many times thirstier. */
  private void halve(int day, Interval hours, double mostUsedL, Set<Interval> pieces) {
    double middle = 60 * Math.rint((hours.from() + hours.until()) / 120);
    if (tank.usedBeforeL(day, hours.until()) - tank.usedBeforeL(day, hours.from()) > mostUsedL
        && middle - 1 >= hours.from()
        && middle <= hours.until()) {
      for (Interval half :
          List.of(new Interval(hours.from(), middle - 1), new Interval(middle, hours.until()))) {
        pieces.add(half);
        halve(day, half, THIRSTIER * mostUsedL, pieces);
      }
    }
  }
}
