package org.ullage.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ullage.region.BadInputException;
import org.ullage.routing.Choice;
import org.ullage.routing.Client;
import org.ullage.routing.Problem;
import org.ullage.routing.ShiftRules;
import org.ullage.routing.Stock;
import org.ullage.routing.Truck;
import org.ullage.routing.Visit;

/**
 * The inventory routing instances of Archetti and others (2007), where one truck fills each tank
 * that it visits, and those of the DIMACS challenge, where several deliver any quantity. A
 * schedule's price is the holding cost that it causes: the customer's own, less what it takes off
 * the supplier's.
 */
final class InventoryFormat {
  /** Every set of days is a choice. */
  private static final int MOST_DAYS = 12;

  private InventoryFormat() {}

  static Instance read(Path file, List<double[]> lines) {
    int days = (int) lines.get(0)[1];
    List<double[]> points = lines.subList(1, lines.size());
    double[] supplier = points.get(0);
    requireAmpleSupply(points);
    if (days > MOST_DAYS) {
      throw new BadInputException(
          "The instance has more than " + MOST_DAYS + " days, which is not modelled.");
    }
    boolean dimacs = lines.get(0).length == 4;
    int fleet = dimacs ? (int) lines.get(0)[3] : 1;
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
          choices.add(new Choice(visits, price, dimacs));
        }
      }
      clients.add(
          new Client(
              place,
              0,
              Double.POSITIVE_INFINITY,
              kind -> true,
              choices,
              waiting.orElse(Instance.FORBIDDEN),
              waiting.isEmpty(),
              dimacs ? stock(points.get(place), supplier[5], days) : null));
    }
    List<Truck> trucks =
        IntStream.range(0, days * fleet)
            .mapToObj(
                truck ->
                    new Truck(
                        truck / fleet,
                        0,
                        0,
                        lines.get(0)[2],
                        0,
                        1,
                        1,
                        Truck.WorkingDay.ENDLESS,
                        Visit.NONE))
            .toList();
    double[][] distance = Instance.distances(points, true);
    return new Instance(
        file,
        false,
        distance,
        new Problem(Instance.network(distance), clients, trucks, ShiftRules.NONE),
        dimacs ? new DimacsRules(days, (int) lines.get(0)[2], fleet, points) : null);
  }

  /** A unit that is not delivered is held by the supplier in place of the customer, to the end. */
  private static Stock stock(double[] customer, double supplierRate, int days) {
    double[] least = new double[days];
    double[] worth = new double[days];
    Arrays.setAll(least, day -> customer[5] + (day + 1) * customer[6] - customer[3]);
    Arrays.setAll(worth, day -> (supplierRate - customer[7]) * (days - day));
    return new Stock(least, worth, 0, 0, 0);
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
  private static void requireAmpleSupply(List<double[]> points) {
    List<double[]> customers = points.subList(1, points.size());
    if (customers.stream().mapToDouble(point -> point[4] - point[3]).sum() > points.get(0)[3]
        || customers.stream().mapToDouble(point -> point[6]).sum() > points.get(0)[4]) {
      throw new BadInputException("The supplier could run out, which is not modelled.");
    }
  }
}
