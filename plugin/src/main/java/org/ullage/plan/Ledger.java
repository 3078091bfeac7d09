package org.ullage.plan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ullage.forecast.Forecast;
import org.ullage.region.Customer;
import org.ullage.region.Order;
import org.ullage.region.Region;

/** A plan's stops by customer and date, and the levels that they lead to. */
final class Ledger {
  private final Plan plan;
  private final Forecast forecast;
  private final Map<String, List<DatedStop>> deliveries = new HashMap<>();

  /** A stop with its date. */
  record DatedStop(LocalDate date, Stop stop) {}

  /**
   * One day of a managed tank.
   *
   * @param usedBeforeL what a tank that is followed by the hour uses before its stop; otherwise
   *     zero
   */
  record TankDay(
      LocalDate date,
      double morningL,
      List<Stop> stops,
      double usageL,
      double usedBeforeL,
      double eveningL) {
    double lowestL() {
      return usedBeforeL == 0 ? eveningL : Math.min(eveningL, morningL - usedBeforeL);
    }
  }

  Ledger(Region region, Plan plan) {
    this.plan = plan;
    forecast = Forecast.of(region);
    for (Shift shift : plan.shifts()) {
      shift
          .stops()
          .forEach(
              stop ->
                  deliveries
                      .computeIfAbsent(stop.customer(), id -> new ArrayList<>())
                      .add(new DatedStop(shift.dateOf(stop), stop)));
    }
  }

  List<DatedStop> to(String customer) {
    return deliveries.getOrDefault(customer, List.of());
  }

  /** Those of its deliveries that name the order. */
  List<DatedStop> of(Order order) {
    return to(order.customer()).stream()
        .filter(delivery -> order.id().equals(delivery.stop().order()))
        .toList();
  }

  /** So many days from the plan's start. Each day the delivery comes first, then the usage. */
  List<TankDay> days(Customer tank, int count) {
    Map<LocalDate, List<Stop>> stops =
        to(tank.id()).stream()
            .collect(
                Collectors.groupingBy(
                    DatedStop::date, Collectors.mapping(DatedStop::stop, Collectors.toList())));
    List<TankDay> days = new ArrayList<>();
    double level = forecast.levelL(tank, plan.horizon().start());
    for (int day = 0; day < count; day++) {
      LocalDate date = plan.horizon().date(day);
      List<Stop> made = stops.getOrDefault(date, List.of());
      double usage = forecast.usageL(tank, date);
      for (Stop stop : made) {
        level = plan.simulated() ? level : stop.levelBefore(level);
      }
      double evening = level - usage;
      for (Stop stop : made) {
        evening += stop.litres();
      }
      double usedBefore =
          made.isEmpty() || !forecast.isHourly(tank)
              ? 0
              : forecast.usedBeforeL(tank, date, made.get(0).start().clock().minutes());
      days.add(new TankDay(date, level, made, usage, usedBefore, Math.max(0, evening)));
      level = Math.max(0, evening);
    }
    return days;
  }
}
