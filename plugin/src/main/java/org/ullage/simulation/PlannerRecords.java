package org.ullage.simulation;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.ullage.forecast.Forecast;
import org.ullage.forecast.Normals;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Horizon;
import org.ullage.region.Level;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.region.Usage;
import org.ullage.region.Weather;

/**
 * What the planner of a noisy simulation has on file: tickets, monitors' readings and the weather
 * so far. It starts with three years of tickets, and with no tank's usage or level.
 */
final class PlannerRecords {
  private static final int YEARS_ON_FILE = 3;

  /** Older readings add nothing to the tickets, and would only slow each forecast. */
  private static final int READING_DAYS = 45;

  /** The standard error of a monitor, as a share of the tank. */
  private static final double MONITOR_ERROR = 0.015;

  // The drops on file, as shares of what a tank holds above its safety stock.
  private static final double SMALLEST_DROP = 0.55;
  private static final double LARGEST_DROP = 0.95;

  /** The region with each tank's real level and usage. */
  final Region truth;

  private final Region blank;
  private final List<Weather> weather;
  private final List<Customer> monitored;
  private final List<Delivery> tickets = new ArrayList<>();
  private final List<Reading> readings = new ArrayList<>();
  private final Random random;

  /** The region's own levels and usage become the truth. */
  PlannerRecords(Region region, Horizon horizon, Noise noise, long seed) {
    LocalDate first = horizon.start().minusYears(YEARS_ON_FILE);
    Horizon all = new Horizon(first, horizon.days() - horizon.day(first));
    weather = Seasons.of(noise, first, horizon);
    TrueUsage.Sky sky =
        TrueUsage.Sky.of(all, weather, new Normals(noise.weather(), region.latitude()));
    Forecast stated = Forecast.of(region);
    random = new Random(seed);
    List<Customer> real = new ArrayList<>();
    for (Customer customer : region.customers()) {
      Usage usage = customer.usage();
      if (usage == null || !customer.isTracked()) {
        real.add(customer);
        continue;
      }
      // A learnt usage has the weather of the past in it, so the same day of a far year stands in.
      TrueUsage used =
          new TrueUsage(
              date -> stated.usageL(customer, usage.estimate() == null ? date : date.plusYears(40)),
              sky,
              noise.size(),
              random);
      Customer tank =
          customer.with(
              new Level(stated.levelL(customer, horizon.start()), horizon.start()),
              new Usage(usage.litresPerYear(), "", used));
      real.add(tank);
      inventPast(tank, used, first);
    }
    truth = region.toBuilder().customers(real).build();
    blank =
        region.toBuilder()
            .customers(
                real.stream().map(each -> each.isTracked() ? each.with(null, null) : each).toList())
            .build();
    List<Customer> tanks = real.stream().filter(Customer::isManaged).toList();
    monitored =
        tanks.stream()
            .sorted(
                Comparator.comparing((Customer tank) -> !tank.monitor().exists())
                    .thenComparingDouble(
                        tank ->
                            tank.isTracked()
                                ? -requireNonNull(tank.usage()).litresPerYear()
                                    / tank.tank().fillLimitL()
                                : 1))
            .limit(Math.round(noise.monitored() * tanks.size()))
            .filter(Customer::isTracked)
            .toList();
  }

  /** The region as it is on file on a morning. */
  Region files(LocalDate today) {
    return blank.toBuilder()
        .deliveries(tickets)
        .readings(readings)
        .weather(weather.stream().filter(day -> day.date().isBefore(today)).toList())
        .build();
  }

  void file(Delivery ticket) {
    tickets.add(ticket);
  }

  void file(Reading reading) {
    readings.add(reading);
  }

  void readMonitors(LocalDate today, ToDoubleFunction<Customer> levelL) {
    readings.removeIf(reading -> reading.date().isBefore(today.minusDays(READING_DAYS)));
    for (Customer tank : monitored) {
      double share =
          levelL.applyAsDouble(tank) / tank.tank().sizeL() + MONITOR_ERROR * random.nextGaussian();
      readings.add(new Reading(tank.id(), today, 100 * Math.max(0, Math.min(1, share)), true));
    }
  }

  /** Works back from the tank's level at the start, to fills that would have left it there. */
  private void inventPast(Customer tank, TrueUsage usage, LocalDate first) {
    Level start = requireNonNull(tank.level());
    double usable = tank.tank().fillLimitL() - tank.tank().safetyStockL();
    double wanted = tank.tank().fillLimitL() - start.litres();
    double used = 0;
    LocalDate later = null;
    for (LocalDate date = start.date().minusDays(1);
        !date.isBefore(first);
        date = date.minusDays(1)) {
      used += usage.litresOn(date);
      if (used + usage.litresOn(date.minusDays(1)) / 2 >= wanted) {
        if (later != null) {
          tickets.add(new Delivery(tank.id(), later, used, true));
        }
        later = date;
        used = 0;
        wanted = usable * (SMALLEST_DROP + (LARGEST_DROP - SMALLEST_DROP) * random.nextDouble());
      }
    }
    // The oldest fill on file. A tank that had none in all that time had one just before.
    tickets.add(new Delivery(tank.id(), later == null ? first : later, Math.max(1, wanted), true));
  }
}
