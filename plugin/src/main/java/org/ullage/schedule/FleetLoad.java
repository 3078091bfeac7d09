package org.ullage.schedule;

import java.util.List;
import org.ullage.region.Customer;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.region.Usage;

/** How busy a fleet is in a mean week of the year, roughly. */
public final class FleetLoad {
  /** A usual drop, as a share of what a tank holds above its safety stock. */
  static final double USUAL_DROP = 0.7;

  /** A usual load, as a share of the truck. */
  private static final double USUAL_LOAD = 0.8;

  /** With one trip a day more than this, a flat winter counts in full. */
  private static final double FEW_TRIPS_A_DAY = 1.5;

  // A flat winter starts to count at the first share of the fleet's hours, and counts in full at
  // the second.
  private static final double SLACK_HOURS = 0.3;
  private static final double TIGHT_HOURS = 0.5;

  /** The managed tanks that some truck can serve. */
  final List<Customer> served;

  private final double tripsADay;
  private final double shareOfHours;

  public FleetLoad(Region region, Reach reach, Horizon horizon) {
    served =
        region.customers().stream()
            .filter(customer -> customer.isTracked() && !reach.vehicles(customer).isEmpty())
            .toList();

    double weeklyTrips = 0;
    double minutes = 0;
    for (Customer tank : served) {
      Usage usage = tank.usage();
      double weekL = usage == null ? 0 : usage.litresPerYear() * 7 / 365;
      double dropL = USUAL_DROP * StopCosts.usableL(tank);
      double trips = weekL / (USUAL_LOAD * reach.meanCapacityL(tank));
      RoundTrips.NearestDepot nearest = reach.nearest(tank);
      weeklyTrips += trips;
      minutes +=
          trips * (reach.rules.loadMinutes() + nearest.minutes())
              + weekL / dropL * reach.rules.minutesToUnload(tank, dropL);
    }
    long days =
        region.vehicles().stream().flatMap(truck -> truck.days().stream()).distinct().count();
    tripsADay = weeklyTrips / Math.max(1, days);
    shareOfHours =
        minutes
            / Math.max(
                1,
                region.vehicles().stream()
                    .mapToDouble(
                        truck ->
                            reach.rules.isPlain(region)
                                ? truck.days().size() * region.workingHours(truck).minutes()
                                : new Horizon(horizon.start(), 7)
                                    .dates().stream()
                                        .mapToDouble(date -> reach.turns().minutes(truck, date))
                                        .sum())
                    .sum());
  }

  /**
   * The setting of this name, as far as it applies. A flat winter is worth nothing to a firm with
   * few trips and hours to spare, so only what is asked beyond 1 counts in full.
   */
  public double flatten(double asked) {
    double need =
        Math.max(
            0,
            Math.min(
                1,
                Math.max(
                    tripsADay - FEW_TRIPS_A_DAY,
                    (shareOfHours - SLACK_HOURS) / (TIGHT_HOURS - SLACK_HOURS))));
    return need * Math.min(1, asked) + Math.max(0, asked - 1);
  }
}
