package org.ullage.schedule;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.Interval;
import org.ullage.forecast.Forecast;
import org.ullage.plan.Reason;
import org.ullage.region.Caution;
import org.ullage.region.Customer;
import org.ullage.region.FillCalendar;
import org.ullage.region.Order;
import org.ullage.region.UsageSchedules;

/**
 * One managed tank from day to day of a plan: what it uses, and how low it may go.
 *
 * <p>That floor is the safety stock, except on a day when even a fill at every chance leaves the
 * tank lower. Then the floor is that best level, so a tank that cannot be saved is still served as
 * early and as well as it can be.
 *
 * <p>Where its usage is learnt, the cautious levels of the service level choose the days, and the
 * expected ones give the litres.
 */
final class TankDays {
  /** Drops are rounded down to 0.1 l, so two histories of one tank can differ by about this. */
  static final double ROUNDING_L = 0.25;

  private static final double TINY_L = 1e-6;
  private static final double HARM_OF_EMPTY_DAY = 4;
  private static final double HARM_OF_LATE_FILL = 0.5;

  /** One load does not fill a large tank, so it is followed this far past its next chance. */
  private static final int LARGE_TANK_DAYS = 28;

  final Customer customer;
  final DeliveryDays chances;
  final double expectedStartL;
  final double fillLimitL;
  final State start;

  /** Whether it comes to harm with no delivery in the plan. */
  final boolean needsGas;

  /** Whether it is kept above its safety stock by the hour, and not only at the end of each day. */
  final boolean isHourly;

  private final Forecast forecast;
  private final Caution caution;
  private final FillCalendar calendar;
  private final double[] usageL;
  private final double[] floorL;

  /** The least level after each day's delivery from which every later floor can be kept. */
  private final double[] neededL;

  /**
   * The tank at some moment.
   *
   * @param levelL the cautious level
   * @param lastFill the day from which its calendar counts
   * @param harm so far
   */
  record State(double levelL, double expectedL, int lastFill, double harm) {}

  TankDays(Customer customer, Forecast forecast, DeliveryDays chances) {
    this.customer = customer;
    this.chances = chances;
    this.forecast = forecast;
    isHourly = forecast.isHourly(customer);
    caution = customer.caution();
    calendar = customer.calendar();
    expectedStartL = forecast.levelL(customer, chances.horizon.start());
    start =
        new State(
            Math.max(0, expectedStartL - caution.marginL(0)),
            expectedStartL,
            calendar.isAgreed() ? chances.horizon.day(forecast.lastFill(customer)) : 0,
            0);
    fillLimitL = customer.tank().fillLimitL();
    double nextL = chances.largestDropL(chances.next);
    int days =
        chances.next
            + (nextL > 0 && nextL < fillLimitL - customer.tank().safetyStockL()
                ? LARGE_TANK_DAYS
                : 0);
    usageL = new double[days];
    floorL = new double[days];
    neededL = new double[days];
    double best = start.levelL;
    for (int day = 0; day < days; day++) {
      usageL[day] = caution.mostUsedL(forecast.usageL(customer, chances.horizon.date(day)));
      best += topUpL(day, best) - usageL[day];
      floorL[day] =
          Math.min(customer.tank().safetyStockL() + usedBeforeTruckL(day + 1), best - ROUNDING_L);
      best = Math.max(0, best);
    }
    double nextMorning = 0;
    for (int day = days - 1; day >= 0; day--) {
      neededL[day] =
          usageL[day] + (nextMorning > 0 ? Math.max(floorL[day], nextMorning) : floorL[day]);
      nextMorning = neededL[day] - chances.largestDropL(day);
    }
    needsGas = harmFrom(0, start) > 0;
  }

  static double roundedDown(double litres) {
    return Math.floor(10 * litres + TINY_L) / 10;
  }

  /**
   * What a tank that is followed by the hour uses on the day before a stop at this minute;
   * otherwise zero.
   */
  double usedBeforeL(int day, double minute) {
    return isHourly ? forecast.usedBeforeL(customer, chances.horizon.date(day), minute) : 0;
  }

  /** The same before the first truck could come, on a day when one can. */
  double usedBeforeTruckL(int day) {
    return !isHourly || chances.largestLoadL(day) == 0 || chances.starts(day).isEmpty()
        ? 0
        : usedBeforeL(day, chances.starts(day).get(0).from());
  }

  /**
   * The last minute at which a stop finds it safe, from this level in the morning; negative if
   * there is none.
   */
  double lastSafeStart(int day, double levelL) {
    int hours = 0;
    while (hours < UsageSchedules.HOURS
        && levelL - usedBeforeL(day, 60 * hours) >= customer.tank().safetyStockL()) {
      hours++;
    }
    return hours == UsageSchedules.HOURS ? Interval.DAY : 60 * hours - 1;
  }

  double expectedUsageL(int day) {
    return caution.expectedUsedL(usageL[day]);
  }

  /** What a visit would deliver; zero where no truck can come, or there is not a litre of room. */
  double topUpL(int day, double levelL) {
    double litres = roundedDown(Math.min(fillLimitL - levelL, chances.largestDropL(day)));
    return litres < 1 ? 0 : litres;
  }

  TankDrop drop(double expectedL, double litres, @Nullable Order order, double reserveL) {
    return new TankDrop(
        customer,
        litres,
        Math.round(10 * expectedL) / 10.0,
        !fills(expectedL, litres),
        order,
        reserveL,
        order != null ? Reason.ORDER : needsGas ? Reason.MUST_GO : Reason.MAY_GO);
  }

  boolean fills(double expectedL, double litres) {
    return expectedL + litres >= fillLimitL - ROUNDING_L;
  }

  /** What it needs on the day, if it is to keep every floor from here on. */
  double lackingL(int day, State state) {
    return Math.max(0, neededL[day] - TINY_L - state.levelL);
  }

  /** Whether its calendar allows a fill, which only a tank with a calendar can. */
  boolean isInWindow(int day, State state) {
    return calendar.isAgreed() && day >= state.lastFill + calendar.leastDays();
  }

  /** Whether its calendar allows a fill on the day, and its next chance would be too late. */
  boolean isDueByCalendar(int day, State state) {
    return isInWindow(day, state)
        && topUpL(day, state.expectedL) > 0
        && chances.chanceAfter(day, 0) > state.lastFill + calendar.mostDays();
  }

  /** After a drop of at most {@code mostL}, which is expected to be {@code litres}. */
  State filled(int day, State state, double mostL, double litres) {
    boolean counts = FillCalendar.isFill(customer.tank(), litres, fills(state.expectedL, litres));
    return new State(
        state.levelL + mostL, state.expectedL + litres, counts ? day : state.lastFill, state.harm);
  }

  State nextMorning(int day, State state) {
    double level = state.levelL - usageL[day];
    double harm = state.harm;
    if (level < floorL[day] - TINY_L) {
      harm += level <= 0 ? HARM_OF_EMPTY_DAY : 1;
    }
    if (calendar.isAgreed()
        && day < chances.next
        && day >= state.lastFill + calendar.mostDays()
        && state.expectedL <= fillLimitL - 1) {
      harm += HARM_OF_LATE_FILL;
    }
    return new State(
        Math.max(0, level), expectedNextMorningL(day, state.expectedL), state.lastFill, harm);
  }

  double expectedNextMorningL(int day, double expectedL) {
    return Math.max(0, expectedL - expectedUsageL(day));
  }

  /**
   * All its harm, with no more gas in the plan from this morning on and a fill at every chance
   * after it.
   */
  double harmFrom(int firstDay, State morning) {
    State state = morning;
    for (int day = firstDay; day < usageL.length; day++) {
      if (day >= chances.next) {
        state = filled(day, state, topUpL(day, state.levelL), 0);
      }
      state = nextMorning(day, state);
    }
    return state.harm;
  }

  /** Whether its level follows from the sum of its drops alone, as it does unless it runs dry. */
  boolean staysWet() {
    return Arrays.stream(floorL).allMatch(floor -> floor >= 0);
  }

  /**
   * By day of the plan, the litres that it must have had by then, with some to spare for rounding.
   */
  double[] leastTotalsL() {
    double[] least = new double[chances.horizon.days()];
    double level = start.levelL;
    for (int day = 0; day < least.length; day++) {
      double lackingL =
          (day == least.length - 1 ? neededL[day] : floorL[day] + usageL[day]) - level;
      least[day] = Math.max(day == 0 ? 0 : least[day - 1], lackingL > TINY_L ? lackingL + 1 : 0);
      level -= usageL[day];
    }
    return least;
  }
}
