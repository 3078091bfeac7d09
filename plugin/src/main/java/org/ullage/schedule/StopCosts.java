package org.ullage.schedule;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ullage.plan.Rules;
import org.ullage.region.Caution;
import org.ullage.region.Customer;
import org.ullage.region.Usage;
import org.ullage.roads.DistanceMatrix;
import org.ullage.roads.DriveTable;

/**
 * What a delivery to each tank usually costs, estimated from the region's own geography.
 *
 * <p>A stop's own cost is its fixed minutes and its detour. The detour goes by how far off the
 * nearest neighbour is that a typical week serves, so it is high for a lonely tank. Each litre also
 * pays a share of a full truck's drive from the depot.
 */
final class StopCosts {

  // The detour in a lucky and in an unlucky week, over the drive to that nearest neighbour.
  private static final double LUCKY = 0;

  private static final double UNLUCKY = 2.3;

  /** A trip passes other tanks on its way, so a litre is charged only this much of the haul. */
  private static final double HAUL_SHARE = 0.4;

  private static final double TRIPS_A_SHIFT = 2;
  private static final int NEIGHBOURS = 60;

  /**
   * The costs of one tank.
   *
   * @param lucky that of a stop in a week when a truck passes by
   * @param unlucky that of a stop in a week when none comes near
   */
  record Costs(double lucky, double unlucky, double perLitre) {}

  private final Rules rules;
  private final Reach reach;

  private final Map<String, Double> toNeighbour = new HashMap<>();
  private final double usualToNeighbour;

  /** The drive table has only the sampled tanks; they stand in for all those that are served. */
  StopCosts(List<Customer> served, List<Customer> sampled, DriveTable driveTable, Reach reach) {
    rules = reach.rules;

    this.reach = reach;
    double scale =
        served.stream().mapToDouble(StopCosts::visitsAWeek).sum()
            / Math.max(1e-9, sampled.stream().mapToDouble(StopCosts::visitsAWeek).sum());
    double[] chances =
        sampled.stream().mapToDouble(tank -> Math.min(1, scale * visitsAWeek(tank))).toArray();
    int[] places = sampled.stream().mapToInt(driveTable::index).toArray();
    int[] tankAt = new int[driveTable.size()];
    Arrays.fill(tankAt, -1);
    IntStream.range(0, places.length).forEach(tank -> tankAt[places[tank]] = tank);
    double[] costs = new double[places.length];
    double[] toDepot =
        sampled.stream().mapToDouble(tank -> reach.roundTripCost(tank) / 2).toArray();
    Arrays.parallelSetAll(
        costs,
        tank ->
            expectedNearest(
                tank,
                byCost(driveTable, places[tank], tankAt, toDepot[tank]),
                chances,
                toDepot[tank]));
    double sum = 0;
    for (int tank = 0; tank < places.length; tank++) {
      toNeighbour.put(sampled.get(tank).id(), costs[tank]);
      sum += costs[tank];
    }
    usualToNeighbour = sum / Math.max(1, places.length);
  }

  Costs of(Customer tank) {
    double drive = toNeighbour.getOrDefault(tank.id(), usualToNeighbour);
    double standing = rules.costPerMinute() * rules.minutesToUnload(tank, 0);
    double truckL = reach.meanCapacityL(tank);
    double trip =
        reach.roundTripCost(tank)
            + rules.costPerMinute() * rules.loadMinutes()
            + rules.costPerVehicleDay() / TRIPS_A_SHIFT;
    return new Costs(
        standing + LUCKY * drive,
        standing + UNLUCKY * drive,
        HAUL_SHARE * trip / truckL + rules.costPerMinute() / rules.litresPerMinute());
  }

  /** What it may be expected to use between two fills. Doubt about its level takes some of that. */
  static double usableL(Customer tank) {
    double usable = tank.tank().fillLimitL() - tank.tank().safetyStockL();
    Caution caution = tank.caution();
    double unseen = caution.expectedUsedL(usable);
    return Math.max(
        1, caution.monitored() ? Math.max(unseen, usable - caution.marginL(0)) : unseen);
  }

  private static double visitsAWeek(Customer tank) {
    Usage usage = tank.usage();
    return usage == null
        ? 0
        : Math.min(1, usage.litresPerYear() * 7 / 365 / (FleetLoad.USUAL_DROP * usableL(tank)));
  }

  /**
   * The tanks nearest to a place, the cheapest first: the bits of the drive's cost, then the tank.
   * There is one more than {@link #NEIGHBOURS}, where there are so many.
   */
  private long[] byCost(DriveTable driveTable, int place, int[] tankAt, double toDepot) {
    DistanceMatrix matrix = driveTable.matrix();
    long[] nearest = new long[NEIGHBOURS + 1];
    int count = 0;
    for (int other : driveTable.near(place)) {
      if (tankAt[other] >= 0) {
        double km = matrix.km(place, other);
        double cost =
            Double.isFinite(km)
                ? rules.costPerKm() * km + rules.costPerMinute() * matrix.minutes(place, other)
                : toDepot;
        long entry =
            (long) Float.floatToIntBits((float) Math.min(cost, toDepot)) << 32 | tankAt[other];
        if (count < nearest.length || entry < nearest[NEIGHBOURS]) {
          count = Math.min(count + 1, nearest.length);
          int at = ~Arrays.binarySearch(nearest, 0, count - 1, entry);
          System.arraycopy(nearest, at, nearest, at + 1, count - 1 - at);
          nearest[at] = entry;
        }
      }
    }
    return Arrays.copyOf(nearest, count);
  }

  private static double expectedNearest(int tank, long[] byCost, double[] chances, double toDepot) {
    double expected = 0;
    double noneYet = 1;
    double cost = toDepot;
    for (int n = 0; n < Math.min(NEIGHBOURS, byCost.length); n++) {
      int other = (int) byCost[n];
      if (other != tank) {
        cost = Float.intBitsToFloat((int) (byCost[n] >> 32));
        expected += noneYet * chances[other] * cost;
        noneYet *= 1 - chances[other];
      }
    }
    return expected + noneYet * (byCost.length > NEIGHBOURS ? cost : toDepot);
  }
}
