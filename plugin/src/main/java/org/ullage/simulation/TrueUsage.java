package org.ullage.simulation;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ullage.forecast.Normals;
import org.ullage.region.Estimate;
import org.ullage.region.Horizon;
import org.ullage.region.Weather;

/**
 * What a tank really uses in a noisy simulation. Its stated usage is bent by the weather, as far as
 * its year looks like heating, and then by a slow drift, by spells of some weeks, and by the day.
 */
final class TrueUsage implements Estimate {
  // Standard deviations of logarithms at a noise of 1, and the days in which each fades to 1/e.
  private static final double DRIFT = 0.26;
  private static final double DRIFT_DAYS = 1000;
  private static final double SPELL = 0.21;
  private static final double SPELL_DAYS = 45;
  private static final double DAILY = 0.3;

  /** Each house starts to heat at a temperature of its own between these. */
  private static final double LOWEST_BASE_C = 14;

  private static final double HIGHEST_BASE_C = 19;

  private final Horizon days;
  private final float[] litres;

  /** What all tanks live through: for each of the days, its mean or, in a gap, not a number. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Sky(Horizon days, double[] meanC, Normals normals) {
    static Sky of(Horizon days, List<Weather> weather, Normals normals) {
      double[] meanC = new double[days.days()];
      Arrays.fill(meanC, Double.NaN);
      weather.forEach(day -> meanC[days.day(day.date())] = day.meanC());
      return new Sky(days, meanC, normals);
    }
  }

  /** {@code usual} gives the tank's litres on a date of a normal year. */
  TrueUsage(ToDoubleFunction<LocalDate> usual, Sky sky, double size, Random random) {
    days = sky.days;
    litres = new float[days.days()];
    double baseC = LOWEST_BASE_C + (HIGHEST_BASE_C - LOWEST_BASE_C) * random.nextDouble();
    double perDegreeDay = heating(usual, sky, baseC);
    double drift = random.nextGaussian();
    double spell = random.nextGaussian();
    // Takes off what the logarithms' spread would add to the mean.
    double level = -size * size * (DRIFT * DRIFT + SPELL * SPELL + DAILY * DAILY) / 2;
    for (int day = 0; day < litres.length; day++) {
      LocalDate date = days.date(day);
      double normal = usual.applyAsDouble(date);
      double colder =
          Double.isNaN(sky.meanC[day])
              ? 0
              : Math.max(0, baseC - sky.meanC[day])
                  - sky.normals.degreeDays(baseC, date.toEpochDay());
      drift = wander(drift, DRIFT_DAYS, random);
      spell = wander(spell, SPELL_DAYS, random);
      double factor =
          StrictMath.exp(
              level + size * (DRIFT * drift + SPELL * spell + DAILY * random.nextGaussian()));
      litres[day] = (float) (factor * Math.max(normal / 10, normal + perDegreeDay * colder));
    }
  }

  @Override
  public double litresOn(LocalDate date) {
    return litres[Math.max(0, Math.min(litres.length - 1, days.day(date)))];
  }

  private static double wander(double value, double fadeDays, Random random) {
    double kept = 1 - 1 / fadeDays;
    return kept * value + Math.sqrt(1 - kept * kept) * random.nextGaussian();
  }

  /** The slope of its usual litres on the normal degree days, over a year; never below zero. */
  private static double heating(ToDoubleFunction<LocalDate> usual, Sky sky, double baseC) {
    List<LocalDate> year =
        IntStream.range(0, 73).mapToObj(step -> sky.days.date(5 * step)).toList();
    double[] cold =
        year.stream()
            .mapToDouble(date -> sky.normals.degreeDays(baseC, date.toEpochDay()))
            .toArray();
    double mean = Arrays.stream(cold).average().orElse(0);
    double product = 0;
    double square = 1;
    for (int n = 0; n < cold.length; n++) {
      product += (cold[n] - mean) * usual.applyAsDouble(year.get(n));
      square += (cold[n] - mean) * (cold[n] - mean);
    }
    return Math.max(0, product / square);
  }
}
