package org.ullage.schedule;

import java.util.List;
import java.util.Optional;
import org.ullage.region.Customer;

/**
 * The deliveries to one candidate within a plan, by day.
 *
 * @param harm how badly it breaks the promise, beyond what no schedule could avoid: about one for
 *     each day that a tank ends too low or an order is late, and more for an empty tank
 */
public record Schedule(List<Drop> drops, double harm) {
  public Schedule {
    drops = List.copyOf(drops);
  }

  public double litres() {
    return drops.stream().mapToDouble(Drop::litres).sum();
  }

  public double litresTo(Customer tank) {
    double litres = 0;
    for (Drop drop : drops) {
      for (TankDrop line : drop.lines()) {
        litres += line.customer().id().equals(tank.id()) ? line.litres() : 0;
      }
    }
    return litres;
  }

  public int firstDay() {
    return drops.get(0).day();
  }

  public Optional<Drop> dropOn(int day) {
    return drops.stream().filter(drop -> drop.day() == day).findFirst();
  }

  /** The sum of its days: of two schedules with as many drops, the later has the greater. */
  public int lateness() {
    return drops.stream().mapToInt(Drop::day).sum();
  }
}
