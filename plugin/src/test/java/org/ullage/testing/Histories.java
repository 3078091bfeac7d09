package org.ullage.testing;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Position;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.region.Tank;
import org.ullage.region.Weather;

/**
 * Invents tickets, readings and weather with the faults of real ones. It shares no code with the
 * forecast or with the noisy simulation: houses here feel the sun and the wind, cool off slowly, go
 * on holiday and change hands.
 */
public final class Histories {
  private final Random random;
  private final LocalDate first;
  private final int days;
  private final double[] meanC;
  private final double[] wind;
  private final List<Delivery> deliveries = new ArrayList<>();
  private final List<Reading> readings = new ArrayList<>();

  private Histories(long seed, LocalDate until, int years) {
    random = new Random(seed);
    first = until.minusYears(years);
    days = (int) ChronoUnit.DAYS.between(first, until);
    meanC = new double[days];
    wind = new double[days];
    double mean = 6 + 6 * random.nextDouble();
    double swing = 6 + 8 * random.nextDouble();
    double front = 0;
    for (int day = 0; day < days; day++) {
      front = 0.8 * front + 2 * random.nextGaussian();
      meanC[day] =
          mean - swing * Math.cos((first.plusDays(day).getDayOfYear() - 22) / 58.1) + front;
      wind[day] = 0.8 + 0.4 * random.nextDouble();
    }
  }

  /**
   * Gives the region's managed tanks a history up to the date, in place of their levels and usage.
   *
   * @param mess multiplies how far tanks stray
   */
  public static Region of(Region region, LocalDate until, int years, double mess, long seed) {
    Histories made = new Histories(seed, until, years);
    region.customers().stream().filter(Customer::isManaged).forEach(tank -> made.live(tank, mess));
    List<Weather> weather =
        IntStream.range(0, made.days)
            .filter(day -> day % 400 > 6)
            .mapToObj(made::weatherOn)
            .toList();
    return region.toBuilder()
        .customers(region.customers().stream().map(tank -> tank.with(null, null)).toList())
        .deliveries(made.deliveries)
        .readings(made.readings)
        .weather(weather)
        .build();
  }

  /** The weather alone, with no day missing. */
  public static List<Weather> weather(LocalDate until, int years, long seed) {
    Histories made = new Histories(seed, until, years);
    return IntStream.range(0, made.days).mapToObj(made::weatherOn).toList();
  }

  /** So many tanks of the usual sizes, and nothing else. */
  public static Region tanks(int count) {
    double[] sizes = {1200, 1200, 2000, 2000, 4000};
    return Region.builder()
        .customers(
            IntStream.range(0, count)
                .mapToObj(
                    n ->
                        Customer.builder(
                                "T" + n,
                                new Position(0, 50),
                                new Tank(sizes[n % sizes.length], 85, 20))
                            .build())
                .toList())
        .build();
  }

  private Weather weatherOn(int day) {
    return new Weather(first.plusDays(day), Math.rint(10 * meanC[day]) / 10);
  }

  private void live(Customer customer, double mess) {
    Tank tank = customer.tank();
    double[] usage = usage(tank.sizeL() * (1.2 + 3.5 * random.nextDouble()), mess);
    boolean monitored = random.nextDouble() < 0.04;
    double level = tank.sizeL() * (0.4 + 0.4 * random.nextDouble());
    double trigger = 0.4;
    double shown = 0;
    int stuckUntil = 0;
    for (int day = random.nextDouble() < 0.15 ? random.nextInt(days * 9 / 10) : 0;
        day < days;
        day++) {
      LocalDate date = first.plusDays(day);
      if (monitored ? day % 3 == 0 : random.nextDouble() < 0.002) {
        stuckUntil = monitored && random.nextDouble() < 0.003 ? day + 60 : stuckUntil;
        double percent =
            random.nextDouble() < 0.05
                ? 90 * random.nextDouble()
                : 100 * level / tank.sizeL() + 2 * random.nextGaussian();
        shown = day < stuckUntil ? shown : Math.max(0, Math.min(100, Math.rint(percent)));
        readings.add(new Reading(customer.id(), date, shown, true));
      }
      if (level < trigger * tank.sizeL()) {
        level +=
            deliver(
                customer.id(),
                date,
                tank.fillLimitL() * (1 + 0.015 * random.nextGaussian()) - level);
        trigger = 0.18 + 0.27 * random.nextDouble();
      }
      level = Math.max(0, level - usage[day]);
    }
  }

  private double deliver(String id, LocalDate date, double roomL) {
    double luck = random.nextDouble();
    double litres = Math.rint(luck < 0.1 ? roomL * (0.3 + 0.5 * random.nextDouble()) : roomL);
    if (luck > 0.95) {
      deliveries.add(new Delivery(id, date, 100, false));
      deliveries.add(new Delivery(id, date, litres - 100, true));
    } else {
      // A fifth of the part fills are not marked as such.
      deliveries.add(new Delivery(id, date, litres, luck >= 0.08));
    }
    return litres;
  }

  private double[] usage(double yearL, double mess) {
    double kind = random.nextDouble();
    double thermostat = 13 + 7 * random.nextDouble();
    double hotWater = 4 * random.nextDouble();
    double[] usage = new double[days];
    double walls = meanC[0];
    for (int day = 0; day < days; day++) {
      int dayOfYear = first.plusDays(day).getDayOfYear();
      walls = 0.6 * walls + 0.4 * meanC[day];
      double sun = 1.5 * Math.max(0, -Math.cos((dayOfYear + 10) / 58.1));
      boolean harvest = dayOfYear > 250 && dayOfYear < 320;
      usage[day] =
          kind < 0.8
              ? hotWater + wind[day] * Math.max(0, thermostat - sun - walls)
              : kind < 0.9
                  ? (day % 7 < 5 ? 1 : 0)
                  : kind < 0.96 ? 1.2 - Math.cos((dayOfYear - 25) / 58.1) : harvest ? 1 : 0.02;
    }
    double scale = yearL * days / 365 / Arrays.stream(usage).sum();
    double month = 1;
    int awayUntil = 0;
    for (int day = 0; day < days; day++) {
      scale *= random.nextDouble() < 0.0008 ? Math.exp(0.3 * mess * random.nextGaussian()) : 1;
      month = random.nextDouble() < 0.03 ? Math.exp(0.12 * mess * random.nextGaussian()) : month;
      awayUntil =
          random.nextDouble() < 0.002 ? day + (random.nextDouble() < 0.07 ? 300 : 14) : awayUntil;
      usage[day] *= scale * month * (day < awayUntil ? 0.15 : 1);
    }
    return usage;
  }
}
