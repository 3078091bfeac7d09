package org.ullage.clusters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ullage.forecast.Forecast;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.schedule.Candidate;
import org.ullage.schedule.Reach;
import org.ullage.schedule.Schedule;

/** Lists what can happen to a clustered customer, with the costs of the second integer program. */
final class MemberOptions {
  /** Further seed deliveries of a day than these are never the answer, and only slow the solver. */
  private static final int NEAREST_A_DAY = 15;

  /** The km charged for a drop on a day that has no seed delivery within reach. */
  private static final double NO_SEED_KM = 200;

  private final Region region;
  private final Horizon horizon;
  private final Reach reach;
  private final Distance distance;
  private final List<SeedDelivery> deliveries;

  MemberOptions(
      Region region,
      Horizon horizon,
      Reach reach,
      Distance distance,
      List<SeedDelivery> deliveries) {
    this.reach = reach;
    this.region = region;
    this.horizon = horizon;
    this.distance = distance;
    this.deliveries = deliveries;
  }

  /**
   * The cost of putting a may-go tank off: y³ / (10⁴ · ⁴√d).
   *
   * @param percent y, its relative delivery at the end of the next period
   * @param km d, the distance to its nearest seed delivery
   */
  static double forwardingCost(double percent, double km) {
    return percent
        * percent
        * percent
        / (1e4 * Math.sqrt(Math.sqrt(Math.max(Distance.FLOOR_KM, km))));
  }

  /**
   * The relative delivery, in percent, at its last chance in the next period if none comes before.
   */
  static double forwardedPercent(Region region, Horizon horizon, Reach reach, Candidate candidate) {
    int end = 2 * horizon.days() - 1;
    int day =
        IntStream.rangeClosed(horizon.days(), end)
            .filter(each -> reach.largestDropL(candidate.customer(), horizon.date(each)) > 0)
            .max()
            .orElse(end);
    double level = Forecast.of(region).levelL(candidate.customer(), horizon.date(day));
    return candidate.percent(candidate.customer().tank().fillLimitL() - level);
  }

  List<MemberOption> of(Selected member) {
    double[] km =
        deliveries.stream()
            .mapToDouble(
                delivery ->
                    distance.toSeed(
                        member.customer(),
                        delivery.seed().customer(),
                        region.depots().get(delivery.depot())))
            .toArray();
    List<MemberOption> options = new ArrayList<>();
    for (Schedule schedule : member.schedules()) {
      for (int first : nearestOn(schedule.firstDay(), km)) {
        // Each later delivery joins the nearest seed delivery of its day.
        List<Integer> seeds = new ArrayList<>(List.of(first));
        schedule.drops().stream()
            .skip(1)
            .forEach(drop -> seeds.add(nearestOn(drop.day(), km).get(0)));
        options.add(
            new MemberOption(
                schedule,
                seeds,
                seeds.stream()
                    .mapToDouble(seed -> seed == MemberOption.NO_SEED ? NO_SEED_KM : km[seed])
                    .sum()));
      }
    }
    if (!member.mustGo()) {
      double nearest =
          deliveries.stream()
              .mapToDouble(
                  delivery -> distance.between(member.customer(), delivery.seed().customer()))
              .min()
              .orElse(NO_SEED_KM);
      options.add(
          new MemberOption(
              null,
              List.of(),
              forwardingCost(
                  forwardedPercent(region, horizon, reach, member.candidate()), nearest)));
    }
    return options;
  }

  private List<Integer> nearestOn(int day, double[] km) {
    List<Integer> nearest =
        IntStream.range(0, km.length)
            .filter(seed -> deliveries.get(seed).day() == day && Double.isFinite(km[seed]))
            .boxed()
            .sorted(Comparator.comparingDouble(seed -> km[seed]))
            .limit(NEAREST_A_DAY)
            .toList();
    return nearest.isEmpty() ? List.of(MemberOption.NO_SEED) : nearest;
  }
}
