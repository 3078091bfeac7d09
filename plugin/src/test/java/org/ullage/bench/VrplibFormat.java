package org.ullage.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ullage.routing.Choice;
import org.ullage.routing.Client;
import org.ullage.routing.Problem;
import org.ullage.routing.ShiftRules;
import org.ullage.routing.Truck;
import org.ullage.routing.Visit;

/** Capacitated and mixed-fleet instances in VRPLIB's format. The depot is the first point. */
final class VrplibFormat {
  private VrplibFormat() {}

  static Instance read(Path file, List<String[]> lines) {
    Map<String, String> header = new HashMap<>();
    Map<String, List<double[]>> sections = new HashMap<>();
    List<double[]> section = new ArrayList<>();
    for (String[] words : lines) {
      if (words[0].endsWith("_SECTION")) {
        section = sections.computeIfAbsent(words[0], name -> new ArrayList<>());
      } else if (Character.isLetter(words[0].charAt(0))) {
        header.put(words[0], words.length > 1 ? words[1] : "");
      } else {
        section.add(Arrays.stream(words).mapToDouble(Double::parseDouble).toArray());
      }
    }
    boolean cvrp = !sections.containsKey("CAPACITY_SECTION");
    double[][] distance = Instance.distances(sections.get("NODE_COORD_SECTION"), cvrp);
    List<double[]> demands = sections.get("DEMAND_SECTION");
    List<Client> clients =
        IntStream.range(1, distance.length)
            .mapToObj(
                place ->
                    Instance.required(
                        place,
                        List.of(new Choice(List.of(new Visit(0, demands.get(place)[1], 0)), 0))))
            .toList();
    List<Truck> trucks =
        cvrp
            ? ampleFleet(Double.parseDouble(header.get("CAPACITY")), demands)
            : mixedFleet(sections);
    return new Instance(
        file,
        cvrp,
        distance,
        new Problem(Instance.network(distance), clients, trucks, ShiftRules.NONE),
        null);
  }

  /** Any number of vehicles is allowed; half as many again as the demand needs is as good. */
  private static List<Truck> ampleFleet(double capacity, List<double[]> demands) {
    double needed = demands.stream().mapToDouble(row -> row[1]).sum() / capacity;
    long large = demands.stream().filter(row -> row[1] > capacity / 2).count();
    return Collections.nCopies(
        (int) Math.max(1.5 * needed, 1.25 * large) + 3, truck(capacity, 0, 1));
  }

  /** Its costs are in hundredths. */
  private static List<Truck> mixedFleet(Map<String, List<double[]>> sections) {
    List<double[]> capacities = sections.get("CAPACITY_SECTION");
    List<double[]> fixed = sections.get("VEHICLES_FIXED_COST_SECTION");
    List<double[]> perDistance = sections.get("VEHICLES_UNIT_DISTANCE_COST_SECTION");
    return IntStream.range(0, capacities.size())
        .mapToObj(
            n ->
                truck(
                    capacities.get(n)[1],
                    fixed == null ? 0 : fixed.get(n)[1] / 100,
                    perDistance == null ? 0.01 : perDistance.get(n)[1] / 100))
        .toList();
  }

  private static Truck truck(double capacity, double fixedCost, double factor) {
    return new Truck(0, 0, 0, capacity, fixedCost, factor, 1, Truck.WorkingDay.ENDLESS, Visit.NONE);
  }
}
