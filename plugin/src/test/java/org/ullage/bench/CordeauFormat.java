package org.ullage.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ullage.routing.Choice;
import org.ullage.routing.Client;
import org.ullage.routing.Problem;
import org.ullage.routing.ShiftRules;
import org.ullage.routing.Truck;
import org.ullage.routing.Visit;

/** Cordeau's periodic and multi-depot instances. */
final class CordeauFormat {
  private static final int PERIODIC = 1;

  private CordeauFormat() {}

  static Instance read(Path file, List<double[]> lines) {
    boolean periodic = lines.get(0)[0] == PERIODIC;
    int vehicles = (int) lines.get(0)[1];
    int customers = (int) lines.get(0)[2];
    int groups = (int) lines.get(0)[3];
    List<double[]> points = lines.subList(1 + groups, lines.size());
    List<Truck> trucks = new ArrayList<>();
    for (int group = 0; group < groups; group++) {
      double[] limits = lines.get(1 + group);
      Truck.WorkingDay hours =
          limits[0] == 0 ? Truck.WorkingDay.ENDLESS : new Truck.WorkingDay(0, limits[0], 0);
      trucks.addAll(
          Collections.nCopies(
              vehicles,
              new Truck(
                  periodic ? group : 0,
                  0,
                  periodic ? 0 : customers + group,
                  limits[1],
                  0,
                  1,
                  1,
                  hours,
                  Visit.NONE)));
    }
    int first = periodic ? 1 : 0;
    List<Client> clients =
        IntStream.range(first, first + customers)
            .mapToObj(
                place ->
                    Instance.required(
                        place,
                        periodic
                            ? patterns(points.get(place), groups)
                            : List.of(onDays(points.get(place), IntStream.of(0)))))
            .toList();
    double[][] distance = Instance.distances(points, false);
    return new Instance(
        file,
        false,
        distance,
        new Problem(Instance.network(distance), clients, trucks, ShiftRules.NONE),
        null);
  }

  /** Each is a mask of days, with the first day as its highest bit. */
  private static List<Choice> patterns(double[] point, int days) {
    return Arrays.stream(point, 7, 7 + (int) point[6])
        .mapToObj(
            mask ->
                onDays(
                    point,
                    IntStream.range(0, days)
                        .filter(day -> (((int) mask >> (days - 1 - day)) & 1) == 1)))
        .toList();
  }

  private static Choice onDays(double[] point, IntStream days) {
    return new Choice(days.mapToObj(day -> new Visit(day, point[4], point[3])).toList(), 0);
  }
}
