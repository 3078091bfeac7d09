package org.ullage.forecast;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ullage.region.Delivery;
import org.ullage.region.Tank;

/** A tank's level around the day of its forecast, to be drawn. */
public final class LevelChart {
  private LevelChart() {}

  /** One morning's level, and the level after that day's delivery. */
  public record Day(LocalDate date, double morningL, double filledL) {}

  /**
   * Works the past back from the forecast, through the tickets, and the future on through the
   * drops.
   *
   * @param tickets the tank's own
   * @param plannedL the litres that a plan brings, by date
   */
  public static List<Day> of(
      TankForecast tank,
      List<Delivery> tickets,
      Map<LocalDate, Double> plannedL,
      int daysBack,
      int daysAhead) {
    LocalDate today = requireNonNull(tank.tank().level()).date();
    LocalDate known = Objects.requireNonNullElse(tank.basis().levelDate(), today);
    LocalDate first =
        tickets.stream()
            .map(Delivery::date)
            .filter(known::isAfter)
            .min(Comparator.naturalOrder())
            .orElse(known);
    Tank size = tank.tank().tank();
    Deque<Day> days = new ArrayDeque<>();
    double level = tank.levelL();
    for (LocalDate date = today;
        !date.isBefore(first) && !date.isBefore(today.minusDays(daysBack));
        date = date.minusDays(1)) {
      List<Delivery> made = on(date, tickets);
      double filled =
          made.stream().anyMatch(Delivery::filled)
              ? size.fillLimitL()
              : Math.min(size.sizeL(), level + (date.equals(today) ? 0 : tank.usageL(date)));
      level = Math.max(0, filled - made.stream().mapToDouble(Delivery::litres).sum());
      days.addFirst(new Day(date, level, filled));
    }
    double morning = days.isEmpty() ? tank.levelL() : days.removeLast().morningL;
    level = tank.levelL();
    for (LocalDate date = today;
        date.isBefore(today.plusDays(daysAhead));
        date = date.plusDays(1)) {
      level =
          Math.min(Math.max(level, size.fillLimitL()), level + plannedL.getOrDefault(date, 0.0));
      days.addLast(new Day(date, morning, level));
      level = Math.max(0, level - tank.usageL(date));
      morning = level;
    }
    return List.copyOf(days);
  }

  private static List<Delivery> on(LocalDate date, List<Delivery> tickets) {
    return tickets.stream().filter(ticket -> ticket.date().equals(date)).toList();
  }
}
