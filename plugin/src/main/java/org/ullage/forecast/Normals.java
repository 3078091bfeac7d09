package org.ullage.forecast;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.ullage.region.Weather;

/**
 * A region's usual temperature on each day of the year: two harmonics, fitted to its last twenty
 * years of weather. With little or no weather they lean on a temperate year, whose winter follows
 * the hemisphere.
 */
public final class Normals {
  private static final double YEAR_DAYS = 365.2425;
  private static final int COLDEST_DAY = 20;
  private static final int TERMS = 5;

  /** The climate changes, so older weather says less of the next year than it seems to. */
  private static final int YEARS = 20;

  /** For each term, how many days of weather the temperate year weighs. */
  private static final double[] STIFFNESS = {0.5, 10, 20, 40, 40};

  private static final double USUAL_SCATTER_C = 3.5;
  private static final double[][] WAVES = waves();

  private final double[] terms;
  private final double scatterC;

  /** The latitude only tells the hemisphere. */
  public Normals(List<Weather> all, double latitude) {
    LocalDate since =
        all.stream()
            .map(Weather::date)
            .max(Comparator.naturalOrder())
            .map(last -> last.minusYears(YEARS))
            .orElse(LocalDate.MIN);
    List<Weather> weather = all.stream().filter(day -> day.date().isAfter(since)).toList();
    terms = new double[] {10, latitude < 0 ? 8 : -8, 0, 0, 0};
    double[][] products = new double[TERMS][TERMS];
    double[] sums = new double[TERMS];
    for (int term = 0; term < TERMS; term++) {
      products[term][term] = STIFFNESS[term];
      sums[term] = STIFFNESS[term] * terms[term];
    }
    for (Weather day : weather) {
      double[] wave = wave(day.date().toEpochDay());
      for (int term = 0; term < TERMS; term++) {
        sums[term] += wave[term] * day.meanC();
        for (int other = 0; other < TERMS; other++) {
          products[term][other] += wave[term] * wave[other];
        }
      }
    }
    for (int round = 0; round < 300 * TERMS; round++) {
      int term = round % TERMS;
      terms[term] += (sums[term] - dot(products[term])) / products[term][term];
    }
    double squares = 30 * USUAL_SCATTER_C * USUAL_SCATTER_C;
    for (Weather day : weather) {
      double off = day.meanC() - meanC(day.date().toEpochDay());
      squares += off * off;
    }
    scatterC = Math.sqrt(squares / (30 + weather.size()));
  }

  public double meanC(long epochDay) {
    return dot(wave(epochDay));
  }

  /**
   * The mean over many years. Some of them are colder than normal, so a mild day still has a few.
   */
  public double degreeDays(double baseC, long epochDay) {
    return expectedDegreeDays(baseC - meanC(epochDay), 1);
  }

  /** For a day that is expected so far below the base, with this share of the usual scatter. */
  double expectedDegreeDays(double belowC, double doubt) {
    double scale = 0.575 * scatterC * doubt;
    return Math.max(0, belowC) + scale * Logs.ln(1 + Logs.exp(-Math.abs(belowC) / scale));
  }

  private double dot(double[] row) {
    double sum = 0;
    for (int term = 0; term < TERMS; term++) {
      sum += row[term] * terms[term];
    }
    return sum;
  }

  private static double[] wave(long epochDay) {
    double years = (epochDay - COLDEST_DAY) / YEAR_DAYS;
    return WAVES[(int) Math.round(365 * (years - Math.floor(years)))];
  }

  private static double[][] waves() {
    double[][] waves = new double[366][];
    for (int day = 0; day < waves.length; day++) {
      double angle = 2 * Math.PI * day / 365;
      waves[day] =
          new double[] {
            1,
            StrictMath.cos(angle),
            StrictMath.sin(angle),
            StrictMath.cos(2 * angle),
            StrictMath.sin(2 * angle)
          };
    }
    return waves;
  }
}
