package org.ullage.schedule;

import java.util.Arrays;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;

/** The litres that the trucks of each depot can carry at once, on each day of a plan. */
public final class Capacity {
  private final int depots;
  private final double[] litres;

  public Capacity(Region region, Horizon horizon) {
    depots = region.depots().size();
    litres = new double[horizon.days() * depots];
    for (Vehicle truck : region.vehicles()) {
      int depot = region.depots().indexOf(region.depot(truck.depot()));
      for (int day = 0; day < horizon.days(); day++) {
        litres[cell(day, depot)] += region.works(truck, horizon.date(day)) ? truck.capacityL() : 0;
      }
    }
  }

  /** The index of a day and a depot in {@link #byCell} and in arrays like it. */
  public int cell(int day, int depot) {
    return day * depots + depot;
  }

  public int dayOf(int cell) {
    return cell / depots;
  }

  public double[] byCell() {
    return litres.clone();
  }

  public double onDay(int day) {
    return Arrays.stream(litres, cell(day, 0), cell(day + 1, 0)).sum();
  }

  public double total() {
    return Arrays.stream(litres).sum();
  }
}
