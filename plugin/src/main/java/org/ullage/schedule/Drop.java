package org.ullage.schedule;

import java.util.List;

/** One stop of a schedule, with a line for each tank of the site that gets gas. */
public record Drop(int day, List<TankDrop> lines) {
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
}
