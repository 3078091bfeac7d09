package org.ullage.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ullage.routing.Choice;
import org.ullage.routing.Client;
import org.ullage.routing.Problem;
import org.ullage.routing.ShiftRules;
import org.ullage.routing.Truck;
import org.ullage.routing.Visit;

/**
 * The inventory routing instances of Archetti and others (2007). A schedule's price is the holding
 * cost that it causes: the customer's own, less what it takes off the supplier's.
 */
final class InventoryFormat {
  private InventoryFormat() {}

  static Instance read(Path file, List<double[]> lines) {
    int days = (int) lines.get(0)[1];
    List<double[]> points = lines.subList(1, lines.size());
    double[] supplier = points.get(0);
    requireAmpleSupply(file, points);
    // The supplier's holding cost with no deliveries, shared out so that the prices sum to the
    // cost.
    double share =
        supplier[5]
            * (days * supplier[3] + supplier[4] * days * (days + 1) / 2)
            / (points.size() - 1);
    List<Client> clients = new ArrayList<>();
    for (int place = 1; place < points.size(); place++) {
      List<Choice> choices = new ArrayList<>();
      OptionalDouble waiting = OptionalDouble.empty();
      for (int mask = 0; mask < 1 << days; mask++) {
        List<Visit> visits = new ArrayList<>();
        double price = share + holdingCost(points.get(place), supplier[5], days, mask, visits);
        if (Double.isFinite(price) && mask == 0) {
          waiting = OptionalDouble.of(price);
        } else if (Double.isFinite(price)) {
          choices.add(new Choice(visits, price));
        }
      }
      clients.add(
          waiting.isEmpty()
              ? Instance.required(place, choices)
              : new Client(
                  place,
                  0,
                  Double.POSITIVE_INFINITY,
                  kind -> true,
                  choices,
                  waiting.getAsDouble(),
                  false));
    }
    List<Truck> trucks =
        IntStream.range(0, days)
            .mapToObj(
                day ->
                    new Truck(
                        day, 0, 0, lines.get(0)[2], 0, 1, 1, Truck.WorkingDay.ENDLESS, Visit.NONE))
            .toList();
    double[][] distance = Instance.distances(points, true);
    return new Instance(
        file,
        false,
        distance,
        new Problem(Instance.network(distance), clients, trucks, ShiftRules.NONE),
        1);
  }

  /** Infinite where the customer would run short. */
  private static double holdingCost(
      double[] customer, double supplierRate, int days, int mask, List<Visit> visits) {
    double stock = customer[3];
    double cost = 0;
    for (int day = 0; day < days; day++) {
      if (((mask >> day) & 1) == 1) {
        visits.add(new Visit(day, customer[4] - stock, 0));
        cost -= supplierRate * (customer[4] - stock) * (days - day);
        stock = customer[4];
      }
      stock -= customer[6];
      if (stock < customer[5]) {
        return Double.POSITIVE_INFINITY;
      }
      cost += customer[7] * stock;
    }
    return cost;
  }

  /** Ullage's depots never run out, so the supplier must not be able to either. */
  private static void requireAmpleSupply(Path file, List<double[]> points) {
    List<double[]> customers = points.subList(1, points.size());
    if (customers.stream().mapToDouble(point -> point[4] - point[3]).sum() > points.get(0)[3]
        || customers.stream().mapToDouble(point -> point[6]).sum() > points.get(0)[4]) {
      throw new IllegalArgumentException(
          file + ": the supplier could run out, which is not modelled");
    }
  }
}
