package org.ullage.schedule;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.Interval;

/**
 * One stop of a schedule, with a line for each tank of the site that gets gas.
 *
 * @param hours when it may start; null for the customer's usual hours
 */
public record Drop(int day, List<TankDrop> lines, @Nullable List<Interval> hours) {
  public Drop(int day, List<TankDrop> lines) {
    this(day, lines, null);
  }

  public double litres() {
    double litres = 0;
    for (TankDrop line : lines) {
      litres += line.litres();
    }
    return litres;
  }

  /** The room that it takes on the truck. */
  public double loadL() {
    double litres = 0;
    for (TankDrop line : lines) {
      litres += line.litres() + line.reserveL();
    }
    return litres;
  }

  public boolean hasOrder() {
    return lines.stream().anyMatch(line -> line.order() != null);
  }

  int windows() {
    return hours == null ? 1 : hours.size();
  }

  Drop inWindow(int number) {
    return hours == null ? this : new Drop(day, lines, List.of(hours.get(number)));
  }
}
