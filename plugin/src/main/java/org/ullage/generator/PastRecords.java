package org.ullage.generator;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ullage.forecast.Forecast;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Reading;
import org.ullage.region.Region;
import org.ullage.region.Tank;

/**
 * Invents the tickets and readings that would have left each tank at its stated level, by following
 * its stated usage back from today.
 */
final class PastRecords {
  private static final int TICKET_DAYS = 730;
  private static final int READING_DAYS = 30;

  // The drops, as shares of what a tank holds above its safety stock.
  private static final double SMALLEST_DROP = 0.6;
  private static final double LARGEST_DROP = 0.9;

  private final Forecast stated;
  private final Random random;
  private final LocalDate today;
  private final List<Delivery> tickets = new ArrayList<>();
  private final List<Reading> readings = new ArrayList<>();

  /** The region's levels are of today. */
  PastRecords(Region region, Random random, LocalDate today) {
    stated = Forecast.of(region);
    this.random = random;
    this.today = today;
  }

  /** Numbered in the order of their dates. */
  List<Delivery> tickets() {
    List<Delivery> sorted = tickets.stream().sorted(Comparator.comparing(Delivery::date)).toList();
    return IntStream.range(0, sorted.size())
        .mapToObj(n -> sorted.get(n).toBuilder().ticket(String.valueOf(100_001 + n)).build())
        .toList();
  }

  List<Reading> readings() {
    return readings.stream().sorted(Comparator.comparing(Reading::date)).toList();
  }

  /** The day on which it must have been full, or the oldest day on file. */
  LocalDate lastFill(Customer tank) {
    double levelL = requireNonNull(tank.level()).litres();
    LocalDate date = today;
    do {
      date = date.minusDays(1);
      levelL += stated.usageL(tank, date);
    } while (levelL < tank.tank().fillLimitL() && date.isAfter(today.minusDays(TICKET_DAYS)));
    return date;
  }

  /** Whether it keeps its safety stock for so many days from this level, in any season. */
  boolean lasts(Customer tank, double levelL, int days) {
    double busiestL =
        Arrays.stream(Month.values())
            .mapToDouble(month -> stated.usageL(tank, today.with(month)))
            .max()
            .orElseThrow();
    return levelL - days * busiestL >= tank.tank().safetyStockL();
  }

  void addTickets(Customer tank) {
    addTicketsAndReadings(tank, LocalDate.MIN);
  }

  /** Its monitor has sent a level each morning, until a day. */
  void addTicketsAndReadings(Customer customer, LocalDate lastHeard) {
    Tank tank = customer.tank();
    double levelL = requireNonNull(customer.level()).litres();
    for (int back = 0; back < TICKET_DAYS; back++) {
      LocalDate date = today.minusDays(back);
      if (back < READING_DAYS && !date.isAfter(lastHeard)) {
        double percent = Math.round(1000 * levelL / tank.sizeL()) / 10.0;
        readings.add(
            new Reading(customer.id(), date, percent, true, null, customer.monitor().serial()));
      }
      LocalDate before = date.minusDays(1);
      levelL += stated.usageL(customer, before);
      // That is the level after any delivery of the day before, which came if none could be
      // earlier.
      if (before.getDayOfWeek() != DayOfWeek.SUNDAY
          && levelL + stated.usageL(customer, before.minusDays(1)) > tank.fillLimitL()) {
        double share = SMALLEST_DROP + (LARGEST_DROP - SMALLEST_DROP) * random.nextDouble();
        long litres = Math.round(share * (tank.fillLimitL() - tank.safetyStockL()));
        tickets.add(new Delivery(customer.id(), before, litres, true));
        levelL -= litres;
      }
    }
  }
}
