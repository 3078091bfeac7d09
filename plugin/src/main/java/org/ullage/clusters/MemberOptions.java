package org.ullage.clusters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ullage.region.Customer;
import org.ullage.roads.Atlas;
import org.ullage.schedule.Drop;
import org.ullage.schedule.Schedule;

/** Lists what can happen to a clustered customer, with the costs of the second integer program. */
final class MemberOptions {
  /** Further hubs of a day than these are never the answer, and only slow the solver. */
  private static final int NEAREST_A_DAY = 15;

  /** The km charged for a drop on a day that has no hub within reach. */
  private static final double NO_SEED_KM = 200;

  private final Period period;
  private final ClusterSettings.Joining joining;
  private final Distance distance;
  private final double seasonWeight;

  MemberOptions(Period period, ClusterSettings.Joining joining, int forecastWeeks, Atlas atlas) {
    this.period = period;
    this.joining = joining;
    distance = new Distance(joining.distance(), atlas);
    seasonWeight = period.seasonWeight(forecastWeeks, joining.seasonPower());
  }

  /** The cost of forwarding goes by the nearest hub that the member may join. */
  List<MemberOption> of(Selected member, List<Hub> hubs) {
    return of(member, hubs, hubs.stream().filter(hub -> suits(member, hub)).map(Hub::at).toList());
  }

  /** The cost of forwarding goes by the nearest of the neighbours. */
  List<MemberOption> of(Selected member, List<Hub> hubs, List<Customer> neighbours) {
    // A customer that must go, and that no hub of its days suits, is let off the check.
    boolean exempt =
        member.mustGo()
            && hubs.stream().noneMatch(hub -> suits(member, hub) && member.canGoOn(hub.day()));
    double[] km =
        hubs.stream()
            .mapToDouble(
                hub ->
                    exempt || suits(member, hub)
                        ? distance.toSeed(member.customer(), hub.at(), hub.depot())
                        : Double.POSITIVE_INFINITY)
            .toArray();
    List<MemberOption> options = new ArrayList<>();
    for (Schedule schedule : member.schedules()) {
      for (int first : nearestOn(schedule.firstDay(), hubs, km)) {
        // Each later delivery joins the nearest hub of its day.
        List<Integer> seeds = new ArrayList<>(List.of(first));
        schedule.drops().stream()
            .skip(1)
            .forEach(drop -> seeds.add(nearestOn(drop.day(), hubs, km).get(0)));
        double cost =
            IntStream.range(0, seeds.size())
                .mapToDouble(n -> servingCost(member, schedule.drops().get(n), seeds.get(n), km))
                .sum();
        options.add(new MemberOption(schedule, seeds, cost));
      }
    }
    if (!member.mustGo()) {
      options.add(new MemberOption(null, List.of(), forwardingCost(member, neighbours)));
    }
    return options;
  }

  private boolean suits(Selected member, Hub hub) {
    return !joining.matchTrucks() || member.vehicles().containsAll(hub.trucks());
  }

  private double servingCost(Selected member, Drop drop, int seed, double[] km) {
    return seed == MemberOption.NO_SEED
        ? NO_SEED_KM
        : joining.objective().ofServing(member.candidate().percent(drop.litres()), km[seed]);
  }

  private double forwardingCost(Selected member, List<Customer> neighbours) {
    double nearest =
        neighbours.stream()
            .mapToDouble(neighbour -> distance.between(member.customer(), neighbour))
            .filter(Double::isFinite)
            .min()
            .orElse(NO_SEED_KM);
    double cost =
        joining.objective().ofForwarding(period.forwardedPercent(member.candidate()), nearest);
    // Where forwarding is a gain, a heavier weight must shrink it.
    return cost > 0 ? cost * seasonWeight : cost / seasonWeight;
  }

  private static List<Integer> nearestOn(int day, List<Hub> hubs, double[] km) {
    List<Integer> nearest =
        IntStream.range(0, km.length)
            .filter(seed -> hubs.get(seed).day() == day && Double.isFinite(km[seed]))
            .boxed()
            .sorted(Comparator.comparingDouble(seed -> km[seed]))
            .limit(NEAREST_A_DAY)
            .toList();
    return nearest.isEmpty() ? List.of(MemberOption.NO_SEED) : nearest;
  }
}
