package org.ullage.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded problems that use every rule of the search. */
public final class RandomProblems {
  private static final ShiftRules RULES = new ShiftRules(20, 720, 780, 1, Map.of(0, 1));

  private RandomProblems() {}

  /** Two depots, one of them with a single gate, and drives that differ by direction. */
  public static Problem of(Random random, int clients) {
    double[][] points =
        Stream.generate(() -> new double[] {80 * random.nextDouble(), 80 * random.nextDouble()})
            .limit(clients + 2)
            .toArray(double[][]::new);
    float[][] minutes = new float[points.length][points.length];
    float[][] cost = new float[points.length][points.length];
    for (int a = 0; a < points.length; a++) {
      for (int b = 0; b < points.length; b++) {
        minutes[a][b] =
            (float)
                (Math.hypot(points[a][0] - points[b][0], points[a][1] - points[b][1])
                    * (1 + 0.2 * random.nextDouble()));
        cost[a][b] = 1.8f * minutes[a][b];
      }
    }
    List<Truck> trucks =
        IntStream.range(0, 3 * (2 + clients / 40))
            .mapToObj(
                n ->
                    new Truck(
                        n % 3,
                        n % 2,
                        random.nextInt(2),
                        3000 + random.nextInt(9000),
                        100,
                        1 + random.nextInt(2),
                        3,
                        new Truck.WorkingDay(360, 840 + random.nextInt(300), 45),
                        n % 3))
            .toList();
    List<Band> bands = Collections.nCopies(3, new Band(150 * clients, 170 * clients, 1e-5));
    return new Problem(
        new Network(cost, minutes),
        IntStream.range(0, clients).mapToObj(n -> randomClient(random, n + 2)).toList(),
        trucks,
        RULES,
        bands,
        0);
  }

  /** The same with small trucks, litres that may be cut, promises, and a length for shifts. */
  public static Problem withStocks(Random random, int clients) {
    Problem plain = of(random, clients);
    List<Truck> small =
        plain.trucks().stream()
            .map(
                truck ->
                    new Truck(
                        truck.day(),
                        truck.kind(),
                        truck.depot(),
                        truck.capacity() / 4,
                        truck.fixedCost(),
                        truck.driveFactor(),
                        truck.maxTrips(),
                        truck.hours(),
                        truck.band()))
            .toList();
    return new Problem(
        plain.networks(),
        plain.clients().stream().map(client -> withStock(random, client)).toList(),
        small,
        new ShiftRules(20, 720, 780, 1, RULES.gates(), new Band(300, 420, 0.002)),
        plain.bands(),
        0);
  }

  private static Client withStock(Random random, Client plain) {
    List<Choice> choices = new ArrayList<>();
    for (Choice choice : plain.choices()) {
      Visit.Promise promise =
          random.nextInt(4) == 0 ? new Visit.Promise(random.nextInt(2), 25) : null;
      choices.add(
          new Choice(
              choice.visits().stream()
                  .map(
                      visit ->
                          new Visit(
                              visit.day(),
                              visit.litres(),
                              6 + visit.litres() / 100,
                              Visit.NONE,
                              null,
                              promise))
                  .toList(),
              choice.price(),
              random.nextInt(8) > 0));
    }
    double daily = random.nextInt(400);
    Stock stock =
        new Stock(
            new double[] {0, daily, 2 * daily},
            random.doubles(3, -0.02, 0.1).toArray(),
            10 * random.nextInt(3),
            100 * random.nextInt(4),
            0.01);
    return new Client(
        plain.place(),
        plain.opens(),
        plain.closes(),
        plain.admits(),
        choices,
        plain.leaveOutPrice(),
        plain.required(),
        random.nextInt(6) == 0 ? null : stock);
  }

  private static Client randomClient(Random random, int place) {
    List<Choice> choices = new ArrayList<>();
    for (int days : new int[] {1, 2, 4, 5}) {
      List<Visit> visits =
          IntStream.range(0, 3)
              .filter(day -> ((days >> day) & 1) == 1)
              .mapToObj(day -> new Visit(day, 200 + random.nextInt(900), 6))
              .toList();
      choices.add(new Choice(visits, -40 * random.nextDouble() * visits.size()));
    }
    double opens = random.nextInt(4) == 0 ? 400 + random.nextInt(500) : 0;
    boolean required = random.nextBoolean();
    int refused = random.nextInt(8);
    return new Client(
        place,
        opens,
        opens == 0 ? 1440 : opens + 90,
        kind -> kind != refused,
        choices,
        required ? 5000 : 0,
        required);
  }

  /** The two depots are near to all, and each run of 50 clients to itself and the next runs. */
  record Banded(Network whole, int places) implements Network.Drives {
    @Override
    public int[] near(int place) {
      return IntStream.range(0, places)
          .filter(other -> Math.min(place, other) < 2 || Math.abs(place / 50 - other / 50) < 2)
          .toArray();
    }

    @Override
    public float cost(int from, int to) {
      return whole.cost(from, to);
    }

    @Override
    public float minutes(int from, int to) {
      return whole.minutes(from, to);
    }

    @Override
    public double apart(int one, int other) {
      return Math.abs(one - other);
    }
  }
}
