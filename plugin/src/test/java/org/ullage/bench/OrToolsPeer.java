package org.ullage.bench;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.main;
import com.google.protobuf.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ullage.routing.Client;
import org.ullage.routing.Truck;
import org.ullage.routing.Visit;

/** OR-Tools' router with guided local search, as its manual advises, on a one-day instance. */
final class OrToolsPeer {
  /** It counts in whole numbers. */
  private static final double SCALE = 1000;

  /** It may drop a client at this price, without which a tight fleet gives it no first solution. */
  private static final long DROP_PRICE = 100_000_000;

  private OrToolsPeer() {}

  static Instance.Answer solve(Instance instance, double seconds) {
    Loader.loadNativeLibraries();
    List<Truck> trucks = instance.problem().trucks();
    int[] depots = trucks.stream().mapToInt(Truck::depot).toArray();
    RoutingIndexManager places =
        new RoutingIndexManager(instance.distance().length, trucks.size(), depots, depots);
    RoutingModel model = model(instance, places);
    Assignment solution =
        model.solveWithParameters(
            main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(FirstSolutionStrategy.Value.PATH_CHEAPEST_ARC)
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(
                    Duration.newBuilder()
                        .setSeconds((long) seconds)
                        .setNanos((int) (seconds % 1 * 1e9)))
                .build());
    List<Integer> placeOfClient = instance.problem().clients().stream().map(Client::place).toList();
    List<Instance.Tour> tours = new ArrayList<>();
    for (int truck = 0; solution != null && truck < trucks.size(); truck++) {
      List<Integer> clients = new ArrayList<>();
      for (long at = solution.value(model.nextVar(model.start(truck)));
          !model.isEnd(at);
          at = solution.value(model.nextVar(at))) {
        clients.add(placeOfClient.indexOf(places.indexToNode(at)));
      }
      if (!clients.isEmpty()) {
        tours.add(new Instance.Tour(truck, clients));
      }
    }
    model.delete();
    return new Instance.Answer(Collections.nCopies(placeOfClient.size(), 0), tours);
  }

  private static RoutingModel model(Instance instance, RoutingIndexManager places) {
    RoutingModel model = new RoutingModel(places);
    List<Truck> trucks = instance.problem().trucks();
    int size = instance.distance().length;
    long[] demand = new long[size];
    double[] service = new double[size];
    for (Client client : instance.problem().clients()) {
      Visit visit = client.choices().get(0).visits().get(0);
      demand[client.place()] = (long) visit.litres();
      service[client.place()] = visit.minutes();
      model.addDisjunction(new long[] {places.nodeToIndex(client.place())}, DROP_PRICE);
    }
    Map<Double, Integer> costs = new HashMap<>();
    for (int n = 0; n < trucks.size(); n++) {
      model.setArcCostEvaluatorOfVehicle(
          costs.computeIfAbsent(
              trucks.get(n).driveFactor(),
              factor -> model.registerTransitMatrix(scaled(instance, factor, new double[size]))),
          n);
      model.setFixedCostOfVehicle(Math.round(SCALE * trucks.get(n).fixedCost()), n);
    }
    model.addDimensionWithVehicleCapacity(
        model.registerUnaryTransitVector(demand),
        0,
        trucks.stream().mapToLong(truck -> (long) truck.capacity()).toArray(),
        true,
        "load");
    if (trucks.stream().allMatch(truck -> Double.isFinite(truck.hours().closes()))) {
      model.addDimensionWithVehicleCapacity(
          model.registerTransitMatrix(scaled(instance, 1, service)),
          0,
          trucks.stream().mapToLong(truck -> (long) (SCALE * truck.hours().closes())).toArray(),
          true,
          "time");
    }
    return model;
  }

  /** Rounds up, so that what fits in whole numbers fits exactly too. */
  private static long[][] scaled(Instance instance, double factor, double[] service) {
    return IntStream.range(0, service.length)
        .mapToObj(
            from ->
                Arrays.stream(instance.distance()[from])
                    .mapToLong(
                        distance -> (long) Math.ceil(SCALE * (factor * distance + service[from])))
                    .toArray())
        .toArray(long[][]::new);
  }
}
