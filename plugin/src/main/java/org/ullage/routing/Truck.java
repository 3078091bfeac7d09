package org.ullage.routing;

import org.jspecify.annotations.Nullable;
import org.ullage.duty.Interval;

/**
 * One vehicle on one day. Equal trucks are interchangeable.
 *
 * @param kind what clients admit or refuse; small and not negative
 * @param depot the place where it starts, reloads and ends
 * @param driveFactor multiplies the cost of its driving
 * @param band the index of the {@link Band} that its litres count towards, or {@link Visit#NONE}
 * @param network the index of its own drives among the {@link Problem#networks}
 * @param duty null in a fleet whose trucks load at home and have nothing to do with other days
 */
public record Truck(
    int day,
    int kind,
    int depot,
    double capacity,
    double fixedCost,
    double driveFactor,
    int maxTrips,
    WorkingDay hours,
    int band,
    int network,
    @Nullable Duty duty) {
  /** One with no duty. */
  public Truck(
      int day,
      int kind,
      int depot,
      double capacity,
      double fixedCost,
      double driveFactor,
      int maxTrips,
      WorkingDay hours,
      int band,
      int network) {
    this(day, kind, depot, capacity, fixedCost, driveFactor, maxTrips, hours, band, network, null);
  }

  /** One that drives on the first network. */
  public Truck(
      int day,
      int kind,
      int depot,
      double capacity,
      double fixedCost,
      double driveFactor,
      int maxTrips,
      WorkingDay hours,
      int band) {
    this(day, kind, depot, capacity, fixedCost, driveFactor, maxTrips, hours, band, 0);
  }

  /** The last day on which it can make a stop. */
  public int lastDay() {
    return duty != null && duty.window().lastEnd() > Interval.DAY ? day + 1 : day;
  }

  /**
   * When a truck works.
   *
   * @param closes when it must be back; infinite for no limit
   * @param breakMinutes the length of its midday break
   */
  public record WorkingDay(double opens, double closes, double breakMinutes) {
    public static final WorkingDay ENDLESS = new WorkingDay(0, Double.POSITIVE_INFINITY, 0);
  }
}
