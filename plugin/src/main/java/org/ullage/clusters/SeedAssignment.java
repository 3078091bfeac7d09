package org.ullage.clusters;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ullage.region.Depot;
import org.ullage.region.Horizon;
import org.ullage.region.Region;
import org.ullage.region.Vehicle;
import org.ullage.schedule.Capacity;
import org.ullage.schedule.Drop;
import org.ullage.schedule.Schedule;

/**
 * The first integer program: a schedule and a depot for each seed. It maximises, summed over the
 * days, the relative delivery plus 100 over the distance to the depot, and keeps the number of seed
 * deliveries of each day and depot within its quotas.
 */
final class SeedAssignment {
  /** With more seeds than this, each weighs only its nearest depots. */
  private static final int FEW_SEEDS = 150;

  private static final int NEAREST_DEPOTS = 6;

  private final Region region;
  private final Horizon horizon;
  private final Capacity capacity;
  private final Distance distance;

  private record Option(Schedule schedule, int depot) {}

  SeedAssignment(Region region, Horizon horizon, Capacity capacity, Distance distance) {
    this.region = region;
    this.horizon = horizon;
    this.capacity = capacity;
    this.distance = distance;
  }

  List<SeedDelivery> solve(List<Selected> seeds, List<Quota> quotas) {
    // More than any seed can gain, so that a bound gives way only where it cannot hold.
    double slackPrice = 2 * horizon.days() * (100 + 100 / Distance.FLOOR_KM);
    try (Program program = Program.integer()) {
      List<List<MPConstraint>> cells =
          quotas.stream()
              .map(
                  quota ->
                      quota.bounds().stream()
                          .map(each -> program.elastic(each, slackPrice))
                          .toList())
              .toList();
      // A day with no seed would get no litres at all.
      List<MPConstraint> days =
          IntStream.range(0, horizon.days())
              .mapToObj(
                  day ->
                      program.elastic(
                          new Bounds(capacity.onDay(day) > 0 ? 1 : 0, seeds.size()),
                          2 * slackPrice))
              .toList();
      List<List<Option>> options =
          seeds.stream()
              .map(
                  seed ->
                      options(seed, seeds.size() > FEW_SEEDS ? NEAREST_DEPOTS : Integer.MAX_VALUE))
              .toList();
      List<List<MPVariable>> choices = new ArrayList<>();
      for (int n = 0; n < seeds.size(); n++) {
        Selected seed = seeds.get(n);
        List<List<MPConstraint>> counted =
            IntStream.range(0, quotas.size())
                .filter(quota -> quotas.get(quota).counts().test(seed))
                .mapToObj(cells::get)
                .toList();
        MPConstraint one = program.oneOf();
        List<MPVariable> own = new ArrayList<>();
        for (Option option : options.get(n)) {
          MPVariable choice = program.choice(one, -gain(seed, option));
          for (Drop drop : option.schedule().drops()) {
            int cell = capacity.cell(drop.day(), option.depot());
            counted.forEach(rows -> rows.get(cell).setCoefficient(choice, 1));
            days.get(drop.day()).setCoefficient(choice, 1);
          }
          own.add(choice);
        }
        choices.add(own);
      }
      program.solve();
      List<SeedDelivery> deliveries = new ArrayList<>();
      for (int n = 0; n < seeds.size(); n++) {
        Option chosen = options.get(n).get(Program.largest(choices.get(n)));
        for (Drop drop : chosen.schedule().drops()) {
          deliveries.add(new SeedDelivery(seeds.get(n), chosen.schedule(), drop, chosen.depot()));
        }
      }
      return deliveries;
    }
  }

  private double gain(Selected seed, Option option) {
    double km = distance.between(region.depots().get(option.depot()), seed.customer());
    return seed.candidate().percent(option.schedule().litres())
        + horizon.days() * 100 / Math.max(Distance.FLOOR_KM, km);
  }

  /** Those whose depot has a truck for the seed on each day; failing any, on some day. */
  private List<Option> options(Selected seed, int mostDepots) {
    Map<String, List<Vehicle>> trucks =
        seed.vehicles().stream().collect(Collectors.groupingBy(Vehicle::depot));
    List<Depot> depots = region.depots();
    List<Option> served = new ArrayList<>();
    List<Option> partlyServed = new ArrayList<>();
    for (Schedule schedule : seed.schedules()) {
      for (int depot = 0; depot < depots.size(); depot++) {
        long days = daysServed(schedule, trucks.getOrDefault(depots.get(depot).id(), List.of()));
        if (days > 0) {
          (days == schedule.drops().size() ? served : partlyServed)
              .add(new Option(schedule, depot));
        }
      }
    }
    List<Option> all = served.isEmpty() ? partlyServed : served;
    Set<Integer> nearest =
        all.stream()
            .map(Option::depot)
            .distinct()
            .sorted(
                Comparator.comparingDouble(
                    depot -> distance.between(depots.get(depot), seed.customer())))
            .limit(mostDepots)
            .collect(Collectors.toSet());
    return all.stream().filter(option -> nearest.contains(option.depot())).toList();
  }

  private long daysServed(Schedule schedule, List<Vehicle> trucks) {
    return schedule.drops().stream()
        .filter(
            drop ->
                trucks.stream().anyMatch(truck -> region.works(truck, horizon.date(drop.day()))))
        .count();
  }
}
