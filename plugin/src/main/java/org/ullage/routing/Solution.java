package org.ullage.routing;

import java.util.Arrays;

/**
 * A plan under search. A step changes it, {@link #settle settles} it, and then keeps the change or
 * takes it back; only the routes that the step touched are copied.
 */
final class Solution {
  final Model model;
  final Snapshot plan;
  final Route[] routes;
  final Clock[] clocks;
  final Timetable timetable;
  final Workload workload;

  /** For each site its choice, or {@link Result#LEFT_OUT}. */
  final int[] choices;

  /** For each call of a current choice, the truck that makes it. */
  final int[] truckOf;

  /** How many required sites are left out. */
  int missing;

  private final double[] yardCosts;
  private double yardsCost;
  private double prices;

  private final Snapshot saved;
  private final Workload savedWorkload;
  private final Marks touchedTrucks;
  private final Marks touchedYards;
  private final Marks touchedSites;
  private final double[] newYardCosts;
  private double savedPrices;
  private int savedMissing;
  private double newYardsCost;

  Solution(Model model) {
    this.model = model;
    plan = new Snapshot(model);
    saved = new Snapshot(model);
    routes = plan.routes;
    choices = plan.choices;
    clocks = Arrays.stream(routes).map(route -> new Clock(model, route)).toArray(Clock[]::new);
    timetable = new Timetable(model, routes, clocks);
    workload = new Workload(model);
    savedWorkload = new Workload(model);
    truckOf = new int[model.calls.length];
    yardCosts = new double[model.yards.length];
    newYardCosts = new double[model.yards.length];
    touchedTrucks = new Marks(routes.length);
    touchedYards = new Marks(model.yards.length);
    touchedSites = new Marks(choices.length);
    load(saved);
  }

  /** Becomes the given plan. */
  void load(Snapshot other) {
    plan.copyFrom(other);
    workload.clear();
    for (Route route : routes) {
      for (int position = 0; position < route.size; position++) {
        if (route.call[position] != Route.DEPOT) {
          truckOf[route.call[position]] = route.index;
          workload.count(route, model.calls[route.call[position]], 1);
        }
      }
    }
    prices = 0;
    missing = 0;
    for (Site site : model.sites) {
      prices += site.price(choices[site.index]);
      missing += site.required && choices[site.index] == Result.LEFT_OUT ? 1 : 0;
    }
    yardsCost = 0;
    for (int yard = 0; yard < yardCosts.length; yard++) {
      yardCosts[yard] = yardCost(yard);
      yardsCost += yardCosts[yard];
    }
    plan.cost = yardsCost + prices + workload.cost();
    startStep();
  }

  /**
   * Takes on one part of another solution, in a time that goes by the part alone. What it holds of
   * the other parts is stale, and counts only in the totals.
   */
  void load(Solution whole, Part part, Workload.Sharing sharing) {
    plan.copyFrom(whole.plan, part);
    for (int truck : part.trucks) {
      findCalls(routes[truck]);
      yardCosts[model.yardOf[truck]] = whole.yardCosts[model.yardOf[truck]];
    }
    workload.takeShare(whole.workload, sharing);
    prices = whole.prices;
    missing = whole.missing;
    yardsCost = whole.yardsCost;
    plan.cost = yardsCost + prices + workload.cost();
    startStep();
  }

  double cost() {
    return plan.cost;
  }

  /** Takes all of a site's visits out. */
  void leaveOut(Site site) {
    int choice = choices[site.index];
    if (choice != Result.LEFT_OUT) {
      for (Call call : site.choices[choice]) {
        remove(call);
      }
      choose(site, Result.LEFT_OUT);
    }
  }

  /** Records a site's choice. The caller inserts its calls. */
  void choose(Site site, int choice) {
    int old = choices[site.index];
    if (touchedSites.add(site.index)) {
      saved.choices[site.index] = old;
    }
    choices[site.index] = choice;
    prices += site.price(choice) - site.price(old);
    if (site.required) {
      missing += (choice == Result.LEFT_OUT ? 1 : 0) - (old == Result.LEFT_OUT ? 1 : 0);
    }
  }

  /** Inserts a call after the position, or as a new trip before it. */
  void insert(Call call, int truck, int position, boolean newTrip) {
    Route route = touch(truck);
    if (newTrip) {
      route.insertTripBefore(position, call);
    } else {
      route.insertAfter(position, call);
    }
    truckOf[call.id] = truck;
    workload.count(route, call, 1);
  }

  void remove(Call call) {
    Route route = touch(truckOf[call.id]);
    route.remove(call);
    workload.count(route, call, -1);
  }

  /** Whether the truck and those that share its gates can be given times. */
  boolean canBeTimed(int truck) {
    return Double.isFinite(yardCost(model.yardOf[truck]));
  }

  /** The cost as the step has left it so far; infinite if it breaks a rule. */
  double settle() {
    newYardsCost = yardsCost;
    for (int n = 0; n < touchedYards.size(); n++) {
      int yard = touchedYards.get(n);
      newYardCosts[yard] = yardCost(yard);
      newYardsCost += newYardCosts[yard] - yardCosts[yard];
    }
    return newYardsCost + prices + workload.cost();
  }

  /**
   * Like {@link #settle} but quick, because it takes every minute of waiting and every break on the
   * touched routes to be gone. It is therefore never higher.
   */
  double costAtLeast() {
    double cost = yardsCost + prices + workload.cost();
    for (int n = 0; n < touchedYards.size(); n++) {
      int yard = touchedYards.get(n);
      cost -= yardCosts[yard];
      for (int truck : model.yards[yard]) {
        cost += routes[truck].cost() + model.rules.costPerMinute() * standingMinutes(routes[truck]);
      }
    }
    return cost;
  }

  /** Keeps the step, which must just have been settled. */
  void keep() {
    for (int n = 0; n < touchedYards.size(); n++) {
      yardCosts[touchedYards.get(n)] = newYardCosts[touchedYards.get(n)];
    }
    yardsCost = newYardsCost;
    plan.cost = yardsCost + prices + workload.cost();
    startStep();
  }

  void takeBack() {
    for (int n = 0; n < touchedTrucks.size(); n++) {
      Route route = routes[touchedTrucks.get(n)];
      route.copyFrom(saved.routes[route.index]);
      findCalls(route);
    }
    for (int n = 0; n < touchedSites.size(); n++) {
      choices[touchedSites.get(n)] = saved.choices[touchedSites.get(n)];
    }
    prices = savedPrices;
    missing = savedMissing;
    workload.copyFrom(savedWorkload);
    startStep();
  }

  private void findCalls(Route route) {
    for (int position = 1; position < route.size; position++) {
      if (route.call[position] != Route.DEPOT) {
        truckOf[route.call[position]] = route.index;
      }
    }
  }

  private void startStep() {
    touchedTrucks.clear();
    touchedYards.clear();
    touchedSites.clear();
    savedPrices = prices;
    savedMissing = missing;
    savedWorkload.copyFrom(workload);
  }

  private Route touch(int truck) {
    if (touchedTrucks.add(truck)) {
      saved.routes[truck].copyFrom(routes[truck]);
      touchedYards.add(model.yardOf[truck]);
    }
    return routes[truck];
  }

  private double standingMinutes(Route route) {
    if (model.rules.costPerMinute() == 0) {
      return 0;
    }
    double minutes = route.trips * model.rules.loadMinutes();
    for (int position = 1; position < route.size; position++) {
      minutes +=
          route.call[position] == Route.DEPOT ? 0 : model.calls[route.call[position]].minutes;
    }
    return minutes;
  }

  private double yardCost(int yard) {
    if (model.timed) {
      return timetable.cost(yard);
    }
    double cost = 0;
    for (int truck : model.yards[yard]) {
      cost += routes[truck].cost();
    }
    return cost;
  }
}
