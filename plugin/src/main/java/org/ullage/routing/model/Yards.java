package org.ullage.routing.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ullage.duty.Interval;
import org.ullage.routing.Duty;
import org.ullage.routing.ShiftRules;
import org.ullage.routing.Truck;

/**
 * Groups the trucks that must be timed together: those that share a depot's gates on one day and,
 * where they have duties, those that share a vehicle or a driver.
 */
final class Yards {
  private final int[] leaders;
  private final Map<List<Object>, Integer> firsts = new HashMap<>();

  private Yards(int trucks) {
    leaders = IntStream.range(0, trucks).toArray();
  }

  /** Those with duties come in the order in which they go out. */
  static int[][] of(Truck[] trucks, ShiftRules rules) {
    Yards yards = new Yards(trucks.length);
    Map<List<Integer>, Long> counts =
        Arrays.stream(trucks)
            .collect(
                Collectors.groupingBy(
                    truck -> List.of(truck.depot(), truck.day()), Collectors.counting()));
    Map<List<Integer>, List<Integer>> plain = new LinkedHashMap<>();
    for (int index = 0; index < trucks.length; index++) {
      Truck truck = trucks[index];
      Duty duty = truck.duty();
      List<Integer> yard = List.of(truck.depot(), truck.day());
      plain.computeIfAbsent(yard, key -> new ArrayList<>()).add(index);
      if (duty != null) {
        yards.join(index, List.of("vehicle", duty.vehicle()));
        yards.join(index, List.of("driver", duty.driver()));
        for (Duty.LoadingPoint point : duty.loadingPoints()) {
          if (rules.gates().containsKey(point.place())) {
            yards.join(index, List.of("gates", point.place()));
          }
        }
      } else if (rules.loadMinutes() > 0
          && rules.gates().getOrDefault(truck.depot(), Integer.MAX_VALUE)
              < counts.getOrDefault(yard, 0L)) {
        yards.join(index, List.of("gates", yard));
      }
    }
    return plain.values().stream()
        .flatMap(List::stream)
        .collect(Collectors.groupingBy(yards::leader, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(members -> inOrder(members, trucks))
        .toArray(int[][]::new);
  }

  private static int[] inOrder(List<Integer> members, Truck[] trucks) {
    return members.stream()
        .sorted(
            Comparator.comparingDouble(
                    (Integer index) ->
                        trucks[index].duty() == null
                            ? 0
                            : trucks[index].day() * (double) Interval.DAY
                                + trucks[index].hours().opens())
                .thenComparingInt(index -> index))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private void join(int truck, List<Object> shared) {
    leaders[leader(truck)] = leader(firsts.computeIfAbsent(shared, key -> truck));
  }

  private int leader(int truck) {
    int at = truck;
    while (leaders[at] != at) {
      leaders[at] = leaders[leaders[at]];
      at = leaders[at];
    }
    return at;
  }
}
