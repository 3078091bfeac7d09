package org.ullage.bench;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.solution.VehicleRoutingProblemSolution;
import com.graphhopper.jsprit.core.problem.solution.route.VehicleRoute;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TourActivity;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.FastVehicleRoutingTransportCostsMatrix;
import com.graphhopper.jsprit.core.util.Solutions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ullage.routing.Client;
import org.ullage.routing.Truck;
import org.ullage.routing.Visit;

/** jsprit's standard algorithm on a one-day instance, on one thread. */
final class JspritPeer {
  private static final int TRIAL_ITERATIONS = 100;

  private JspritPeer() {}

  /** It cools by iterations, so a trial that is not counted finds how many fit the time. */
  static Instance.Answer solve(Instance instance, double seconds) {
    long began = System.nanoTime();
    search(instance, TRIAL_ITERATIONS, seconds);
    double perIteration = (System.nanoTime() - began) / 1e9 / TRIAL_ITERATIONS;
    VehicleRoutingProblemSolution best =
        search(instance, (int) Math.max(TRIAL_ITERATIONS, 1.3 * seconds / perIteration), seconds);
    List<Instance.Tour> tours = new ArrayList<>();
    for (VehicleRoute route : best.getRoutes()) {
      List<Integer> clients =
          route.getActivities().stream()
              .map(stop -> Integer.valueOf(((TourActivity.JobActivity) stop).getJob().getId()))
              .toList();
      tours.add(new Instance.Tour(Integer.parseInt(route.getVehicle().getId()), clients));
    }
    return new Instance.Answer(Collections.nCopies(instance.problem().clients().size(), 0), tours);
  }

  private static VehicleRoutingProblemSolution search(
      Instance instance, int iterations, double seconds) {
    boolean fixedCosts =
        instance.problem().trucks().stream().anyMatch(truck -> truck.fixedCost() > 0);
    VehicleRoutingAlgorithm algorithm =
        Jsprit.Builder.newInstance(problem(instance))
            .setProperty(Jsprit.Parameter.ITERATIONS, String.valueOf(iterations))
            .setProperty(Jsprit.Parameter.FAST_REGRET, "true")
            .setProperty(Jsprit.Parameter.FIXED_COST_PARAM, fixedCosts ? "1." : "0.")
            .buildAlgorithm();
    long end = System.nanoTime() + (long) (1e9 * seconds);
    algorithm.setPrematureAlgorithmTermination(found -> System.nanoTime() > end);
    return Solutions.bestOf(algorithm.searchSolutions());
  }

  private static VehicleRoutingProblem problem(Instance instance) {
    double[][] distance = instance.distance();
    FastVehicleRoutingTransportCostsMatrix.Builder costs =
        FastVehicleRoutingTransportCostsMatrix.Builder.newInstance(distance.length, false);
    for (int a = 0; a < distance.length; a++) {
      for (int b = 0; b < distance.length; b++) {
        costs.addTransportTimeAndDistance(a, b, distance[a][b], distance[a][b]);
      }
    }
    VehicleRoutingProblem.Builder builder =
        VehicleRoutingProblem.Builder.newInstance()
            .setRoutingCost(costs.build())
            .setFleetSize(VehicleRoutingProblem.FleetSize.FINITE);
    List<Truck> trucks = instance.problem().trucks();
    Map<Truck, VehicleTypeImpl> types = new HashMap<>();
    for (int n = 0; n < trucks.size(); n++) {
      Truck truck = trucks.get(n);
      VehicleTypeImpl type =
          types.computeIfAbsent(
              truck,
              key ->
                  VehicleTypeImpl.Builder.newInstance("type" + trucks.indexOf(key))
                      .addCapacityDimension(0, (int) key.capacity())
                      .setFixedCost(key.fixedCost())
                      .setCostPerDistance(key.driveFactor())
                      .build());
      builder.addVehicle(
          VehicleImpl.Builder.newInstance(String.valueOf(n))
              .setType(type)
              .setStartLocation(Location.newInstance(truck.depot()))
              .setLatestArrival(Math.min(Double.MAX_VALUE, truck.hours().closes()))
              .build());
    }
    List<Client> clients = instance.problem().clients();
    for (int n = 0; n < clients.size(); n++) {
      Visit visit = clients.get(n).choices().get(0).visits().get(0);
      builder.addJob(
          Service.Builder.newInstance(String.valueOf(n))
              .setLocation(Location.newInstance(clients.get(n).place()))
              .addSizeDimension(0, (int) visit.litres())
              .setServiceTime(visit.minutes())
              .build());
    }
    return builder.build();
  }
}
