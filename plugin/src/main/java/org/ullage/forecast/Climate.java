package org.ullage.forecast;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ullage.region.Region;
import org.ullage.region.Weather;

/**
 * Heating degree days, by epoch day. A day without weather is taken to be normal, but for what
 * lingers of the last known day's warmth or cold. So no day depends on a later one.
 */
final class Climate {
  /**
   * Buildings start to heat at different temperatures, and a shed only against frost. The last is
   * the trade's 65 °F.
   */
  private static final double[] BASES_C = {9, 12.5, 15.5, 18.3};

  static final int BASES = BASES_C.length;
  static final int TRADE_BASE = BASES - 1;

  /** The share of a day's departure from normal that is left on the next. */
  private static final double LINGERS = 0.78;

  /**
   * Walls cool slowly, so a building feels this share of what it felt the day before. The trade's
   * degree days go by the day's own temperature.
   */
  private static final double INERTIA = 0.3;

  /** Four years, after which the calendar repeats. */
  private static final int CYCLE = 1461;

  final boolean hasWeather;

  private final int first;
  private final int days;
  private final double[][] sums;
  private final double[] normalYear = new double[BASES];
  private final byte[] months;
  private final int[] monthEnds;

  /**
   * Covers the days from {@code from} on.
   *
   * @param normalsBefore the normals are taken from the weather before this day only
   */
  Climate(Region region, LocalDate from, LocalDate until, LocalDate normalsBefore) {
    List<Weather> weather = region.weather();
    hasWeather = !weather.isEmpty();
    Normals normals =
        new Normals(
            weather.stream().filter(day -> day.date().isBefore(normalsBefore)).toList(),
            region.latitude());
    first = (int) from.toEpochDay();
    // The last cycle has normals only, and stands for all later years.
    days = (int) until.toEpochDay() - first + 2 * CYCLE;
    double[] known = new double[days];
    Arrays.fill(known, Double.NaN);
    for (Weather day : weather) {
      long at = day.date().toEpochDay() - first;
      if (at >= 0 && at < days - CYCLE) {
        known[(int) at] = day.meanC();
      }
    }
    sums = new double[BASES][days + 1];
    months = new byte[days];
    monthEnds = new int[days];
    double departure = 0;
    double certainty = 0;
    double feltC = normals.meanC(first);
    for (int at = 0; at < days; at++) {
      LocalDate date = from.plusDays(at);
      months[at] = (byte) (date.getMonthValue() - 1);
      monthEnds[at] = first + at + date.lengthOfMonth() - date.getDayOfMonth() + 1;
      double normal = normals.meanC((long) first + at);
      boolean isKnown = !Double.isNaN(known[at]);
      departure = isKnown ? known[at] - normal : LINGERS * departure;
      certainty = isKnown ? 1 : LINGERS * certainty;
      double meanC = normal + departure;
      feltC = INERTIA * feltC + (1 - INERTIA) * meanC;
      for (int base = 0; base < BASES; base++) {
        double below = BASES_C[base] - (base == TRADE_BASE ? meanC : feltC);
        sums[base][at + 1] =
            sums[base][at]
                + (isKnown
                    ? Math.max(0, below)
                    : normals.expectedDegreeDays(below, Math.sqrt(1 - certainty * certainty)));
      }
    }
    for (int base = 0; base < BASES; base++) {
      // In the tropics there is no heating to learn, and no division by zero either.
      normalYear[base] =
          Math.max(50, IntStream.range(0, 365).mapToDouble(yearOf(normals, base)).sum());
    }
  }

  double degreeDays(int base, int day) {
    int at = index(day);
    return sums[base][at + 1] - sums[base][at];
  }

  /** From the first day up to, and without, the second. Both lie within the history. */
  double degreeDays(int base, int from, int until) {
    return sums[base][until - first] - sums[base][from - first];
  }

  /** The degree days of a normal year. */
  double normalYear(int base) {
    return normalYear[base];
  }

  /** January is 0. */
  int month(int day) {
    return months[index(day)];
  }

  /** The first day of the next month. */
  int monthEnd(int day) {
    return monthEnds[day - first];
  }

  private int index(int day) {
    int at = day - first;
    return at < 0 ? Math.floorMod(at, CYCLE) : at < days ? at : days - CYCLE + (at - days) % CYCLE;
  }

  private static IntToDoubleFunction yearOf(Normals normals, int base) {
    return day -> normals.degreeDays(BASES_C[base], day);
  }
}
