package org.ullage.clusters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ullage.schedule.Capacity;
import org.ullage.schedule.Drop;
import org.ullage.schedule.Schedule;
import org.ullage.schedule.Shares;

/** The bounds on each day's and depot's work, by vehicle capacity (Hulshof's appendices F to H). */
final class Workloads {
  private static final double TINY = 1e-9;

  private final Capacity capacity;
  private final double[] litres;

  Workloads(Capacity capacity) {
    this.capacity = capacity;
    litres = capacity.byCell();
  }

  /** The number of seed deliveries in each cell of {@link Capacity}. */
  List<Bounds> seedDeliveries(List<Selected> seeds) {
    double deliveries = seeds.stream().mapToInt(Selected::deliveries).sum();
    double[] fair = Shares.atLeast(deliveries, litres, new double[litres.length]);
    double[] expected = expected(seeds, drop -> 1);
    double[] most = Shares.atLeast(Arrays.stream(fair).map(Workloads::up).sum(), litres, expected);
    double[] least =
        Shares.atMost(Arrays.stream(fair).map(Workloads::down).sum(), litres, expected);
    return IntStream.range(0, litres.length)
        .mapToObj(cell -> new Bounds(down(least[cell]), up(most[cell])))
        .toList();
  }

  /** The week's litres: the mean demand, but no more than was selected or less than must go. */
  static double totalL(List<Selected> clustered, double meanDemandL) {
    double selected = clustered.stream().mapToDouble(Selected::expectedL).sum();
    return Math.max(mustGoL(clustered), Math.min(meanDemandL, selected));
  }

  static double mustGoL(List<Selected> customers) {
    return customers.stream().filter(Selected::mustGo).mapToDouble(Selected::expectedL).sum();
  }

  /** The litres that may join each seed delivery. Those of a cell share it by their claims. */
  List<Bounds> memberLitres(
      List<SeedDelivery> deliveries,
      double[] claims,
      List<Selected> clustered,
      double totalL,
      double bandwidth) {
    int[] seedsIn = new int[litres.length];
    deliveries.forEach(delivery -> seedsIn[cell(delivery)]++);
    double[] weights = movedToSeeds(litres, seedsIn);
    double[] mustGo =
        movedToSeeds(
            expected(clustered.stream().filter(Selected::mustGo).toList(), Drop::litres), seedsIn);
    double[] all = movedToSeeds(expected(clustered, Drop::litres), seedsIn);
    double[] most = Shares.atLeast((1 + bandwidth) * totalL, weights, mustGo);
    double[] least = Shares.atMost((1 - bandwidth) * totalL, weights, all);
    List<Bounds> bounds = new ArrayList<>();
    double[] claimed = new double[litres.length];
    IntStream.range(0, claims.length).forEach(n -> claimed[cell(deliveries.get(n))] += claims[n]);
    for (int n = 0; n < claims.length; n++) {
      int cell = cell(deliveries.get(n));
      double own = deliveries.get(n).drop().litres();
      double parts = claimed[cell] == 0 ? seedsIn[cell] : claimed[cell] / claims[n];
      bounds.add(
          new Bounds(
              Math.max(0, least[cell] / parts - own), Math.max(0, most[cell] / parts - own)));
    }
    return bounds;
  }

  /**
   * A depot with no seed on a day can be given nothing, so that day's other depots take its share.
   */
  private double[] movedToSeeds(double[] amounts, int[] seedsIn) {
    double[] moved = new double[amounts.length];
    for (int cell = 0; cell < moved.length; cell++) {
      if (seedsIn[cell] > 0) {
        double whole = cellsOf(capacity.dayOf(cell)).mapToDouble(other -> amounts[other]).sum();
        double seeded =
            cellsOf(capacity.dayOf(cell))
                .filter(other -> seedsIn[other] > 0)
                .mapToDouble(other -> amounts[other])
                .sum();
        moved[cell] = seeded == 0 ? 0 : amounts[cell] * whole / seeded;
      }
    }
    return moved;
  }

  /** If each of a customer's schedules is as likely, and each open depot takes an equal part. */
  double[] expected(List<Selected> customers, ToDoubleFunction<Drop> amount) {
    Map<Integer, Double> byDay = new HashMap<>();
    for (Selected customer : customers) {
      for (Schedule schedule : customer.schedules()) {
        schedule
            .drops()
            .forEach(
                drop ->
                    byDay.merge(
                        drop.day(),
                        amount.applyAsDouble(drop) / customer.schedules().size(),
                        Double::sum));
      }
    }
    double[] expected = new double[litres.length];
    for (int cell = 0; cell < expected.length; cell++) {
      int day = capacity.dayOf(cell);
      if (litres[cell] > 0) {
        expected[cell] =
            byDay.getOrDefault(day, 0.0) / cellsOf(day).filter(other -> litres[other] > 0).count();
      }
    }
    return expected;
  }

  private IntStream cellsOf(int day) {
    return IntStream.range(capacity.cell(day, 0), capacity.cell(day + 1, 0));
  }

  private int cell(SeedDelivery delivery) {
    return capacity.cell(delivery.day(), delivery.depot());
  }

  private static double up(double count) {
    return Math.ceil(count - TINY);
  }

  private static double down(double count) {
    return Math.floor(count + TINY);
  }
}
