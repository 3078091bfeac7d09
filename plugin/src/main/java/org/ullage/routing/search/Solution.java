package org.ullage.routing.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ullage.routing.Result;
import org.ullage.routing.model.ClientData;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;
import org.ullage.routing.model.VisitData;
import org.ullage.routing.timing.RouteClock;
import org.ullage.routing.timing.Timetable;

/**
 * A plan under search. A step changes it, {@link #settle settles} it, and then keeps the change or
 * takes it back; only the routes that the step touched are copied.
 */
final class Solution {
  final ProblemData data;
  final Snapshot plan;
  final Route[] routes;
  final RouteClock[] clocks;
  final Timetable timetable;
  final Workload workload;

  /** For each client its choice, or {@link Result#LEFT_OUT}. */
  final int[] choices;

  /** For each visit of a current choice, the truck that makes it. */
  final int[] truckOf;

  /** For each visit of a current choice, what it gets. */
  final double[] litresOf;

  /** How many clients have a {@link ClientData#isLastResort last resort}. */
  int lastResorts;

  /** Counts the steps and the removals. While it stays the same, every stop stays in its trip. */
  long epoch;

  /** By day, counts the times that a truck has gone out or become idle. */
  final long[] rosterVersions;

  /** Whether this step has come across a stop whose litres are not the nominal ones. */
  boolean cutNearby;

  /** The trucks of this step whose stops may have got less than they would like. */
  final SparseSet crampedTrucks;

  private final double[] yardCosts;
  private double yardsCost;

  /** Of the choices, of the litres that are cut, and of broken promises. */
  private double prices;

  private final Journal stepJournal;
  private final Journal trialJournal;
  private boolean onTrial;

  Solution(ProblemData data) {
    this.data = data;
    plan = new Snapshot(data);
    stepJournal = new Journal(data);
    trialJournal = new Journal(data);
    routes = plan.routes;
    choices = plan.choices;
    clocks =
        Arrays.stream(routes).map(route -> new RouteClock(data, route)).toArray(RouteClock[]::new);
    timetable = new Timetable(data, routes, clocks);
    workload = new Workload(data);

    truckOf = new int[data.visits.length];
    litresOf = Arrays.stream(data.visits).mapToDouble(visit -> visit.litres).toArray();
    rosterVersions = new long[data.days];
    crampedTrucks = new SparseSet(routes.length);
    yardCosts = new double[data.yards.length];
    load(plan);
  }

  /** Becomes the given plan. */
  void load(Snapshot other) {
    plan.copyFrom(other);
    workload.clear();
    prices = 0;
    for (Route route : routes) {
      rosterVersions[route.day]++;
      findVisits(route);
      for (int position = 0; position < route.size; position++) {
        if (route.visit[position] != Route.DEPOT) {
          count(route, data.visits[route.visit[position]], 1);
        }
      }
    }
    lastResorts = 0;
    for (ClientData client : data.clients) {
      prices += client.price(choices[client.index]) + partPrices(client);
      lastResorts += client.isLastResort(choices[client.index]) ? 1 : 0;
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
   * Takes on one part of another solution, in a time that depends on the part's size alone. What it
   * holds of the other parts is stale, and counts only in the totals.
   */
  void load(Solution whole, Subproblem part, Workload.Sharing sharing) {
    plan.copyFrom(whole.plan, part);
    for (int truck : part.trucks) {
      findVisits(routes[truck]);
      rosterVersions[routes[truck].day]++;
      yardCosts[data.yardOf[truck]] = whole.yardCosts[data.yardOf[truck]];
    }
    workload.takeShare(whole.workload, sharing);
    prices = whole.prices;
    lastResorts = whole.lastResorts;
    yardsCost = whole.yardsCost;
    plan.cost = yardsCost + prices + workload.cost();
    startStep();
  }

  double cost() {
    return plan.cost;
  }

  Route routeOf(VisitData visit) {
    return routes[truckOf[visit.id]];
  }

  /** One of a client's visits, drawn at random; null if it is left out. */
  @Nullable VisitData anyVisit(int client, SplitMix64 random) {
    if (choices[client] == Result.LEFT_OUT) {
      return null;
    }
    VisitData[] visits = data.clients[client].choices[choices[client]].visits;
    return visits[random.below(visits.length)];
  }

  /** Whether this step has changed the truck's route. */
  boolean isTouched(int truck) {
    return stepJournal.trucks.contains(truck);
  }

  /** The client's choice before this step. */
  int formerChoice(ClientData client) {
    return (stepJournal.clients.contains(client.index) ? stepJournal.before.choices : choices)
        [client.index];
  }

  /** Whether a client that this step has taken out had other litres than its nominal ones. */
  boolean wasCut(ClientData client) {
    int former = cutNearby ? formerChoice(client) : Result.LEFT_OUT;
    if (former != Result.LEFT_OUT) {
      for (VisitData visit : client.choices[former].visits) {
        if (litresOf[visit.id] != visit.litres) {
          return true;
        }
      }
    }
    return false;
  }

  /** Takes all of a client's visits out. */
  void leaveOut(ClientData client) {
    int choice = choices[client.index];
    if (choice != Result.LEFT_OUT) {
      prices -= partPrices(client);
      for (VisitData visit : client.choices[choice].visits) {
        Route route = touch(truckOf[visit.id]);
        route.remove(visit);
        rosterVersions[route.day] += route.trips == 0 ? 1 : 0;
        count(route, visit, -1);
      }
      choose(client, Result.LEFT_OUT);
      epoch++;
    }
  }

  /** Puts in a client that is left out, whether or not it fits. */
  void serve(ClientData client, Placement placement) {
    choose(client, placement.choice);
    VisitData[] visits = client.choices[placement.choice].visits;
    for (int n = 0; n < visits.length; n++) {
      Route route = touch(placement.trucks[n]);
      rosterVersions[route.day] += route.trips == 0 ? 1 : 0;
      if (placement.newTrips[n]) {
        route.insertTripBefore(placement.positions[n], visits[n]);
      } else {
        route.insertAfter(placement.positions[n], visits[n]);
      }
      truckOf[visits[n].id] = route.index;
      litresOf[visits[n].id] = visits[n].litres;
      count(route, visits[n], 1);
    }
    for (int n = 0; data.flexible && n < visits.length; n++) {
      setLitres(visits[n], placement.litres[n]);
    }
  }

  /** Changes what a visit gets, whether or not its trip has room. */
  void setLitres(VisitData visit, double amount) {
    double litres = Math.abs(amount - visit.litres) < ProblemData.TINY ? visit.litres : amount;
    if (litres == litresOf[visit.id]) {
      return;
    }
    Route route = touch(truckOf[visit.id]);
    ClientData client = data.clients[visit.client];
    prices -= partPrices(client);
    count(route, visit, -1);
    litresOf[visit.id] = litres;
    route.setLitres(visit, litres);
    count(route, visit, 1);
    prices += partPrices(client);
    cutNearby = true;
    noteIfCramped(route);
  }

  /** The litres more that a visit's trip and its truck's hours have room for. */
  double roomAt(VisitData visit) {
    Route route = routeOf(visit);
    double room = route.room(route.tripOf(visit));
    if (!data.timed || visit.minutesPerLitre == 0 || room <= 0) {
      return room;
    }
    double minutes = clocks[route.index].spareMinutes(route.positionOf(visit));
    return Math.min(room, Math.floor(minutes / visit.minutesPerLitre));
  }

  /**
   * Whether a route that its clock allows may well be refused by the timetable. A day with hours to
   * spare can wait for a gate, and a rare failure only costs the step.
   */
  boolean isInDoubt(int truck) {
    return data.awkward || (data.yards[data.yardOf[truck]].length > 1 && clocks[truck].isTight());
  }

  /** Whether the truck and those that share its gates can be given times. */
  boolean canBeTimed(int truck) {
    return Double.isFinite(yardCost(data.yardOf[truck]));
  }

  /** The cost as the step has left it so far; infinite if it breaks a rule. */
  double settle() {
    for (int n = 0; n < stepJournal.yards.size(); n++) {
      int yard = stepJournal.yards.get(n);
      yardCosts[yard] = yardCost(yard);
    }
    yardsCost = stepJournal.yardsCost;
    for (int n = 0; n < stepJournal.yards.size(); n++) {
      int yard = stepJournal.yards.get(n);
      yardsCost += yardCosts[yard] - stepJournal.yardCosts[yard];
    }
    return yardsCost + prices + workload.cost();
  }

  /**
   * Like {@link #settle} but quick, because it takes all waiting and every penalty on the length of
   * the touched routes to be gone. It is therefore never higher.
   */
  double costAtLeast() {
    double cost = stepJournal.yardsCost + prices + workload.cost();
    for (int n = 0; n < stepJournal.yards.size(); n++) {
      int yard = stepJournal.yards.get(n);
      cost -= stepJournal.yardCosts[yard];
      for (int truck : data.yards[yard]) {
        cost += routes[truck].cost() + (data.timed ? clocks[truck].leastStandingCost() : 0);
      }
    }
    return cost;
  }

  /** Ends the step: keeps it if it costs less than the limit, and else takes it back. */
  boolean keepIfBelow(double limit) {
    boolean below =
        limit > Double.NEGATIVE_INFINITY
            && (!data.timed || costAtLeast() < limit)
            && settle() < limit;
    if (below) {
      keep();
    } else {
      takeBack();
    }
    return below;
  }

  /** Keeps the step, which must just have been settled. */
  void keep() {
    plan.cost = yardsCost + prices + workload.cost();
    startStep();
  }

  void takeBack() {
    restore(stepJournal);
  }

  /** Begins a run of steps that can be taken back together. Returns the clients that they touch. */
  SparseSet beginTrial() {
    onTrial = true;
    open(trialJournal);
    return trialJournal.clients;
  }

  void endTrial(boolean kept) {
    onTrial = false;
    if (!kept) {
      restore(trialJournal);
    }
  }

  private void restore(Journal journal) {
    for (int n = 0; n < journal.trucks.size(); n++) {
      Route route = routes[journal.trucks.get(n)];
      Route before = journal.before.routes[route.index];
      rosterVersions[route.day] += (route.trips == 0) == (before.trips == 0) ? 0 : 1;
      route.copyFrom(before);
      findVisits(route);
    }
    for (int n = 0; n < journal.yards.size(); n++) {
      yardCosts[journal.yards.get(n)] = journal.yardCosts[journal.yards.get(n)];
    }
    for (int n = 0; n < journal.clients.size(); n++) {
      choices[journal.clients.get(n)] = journal.before.choices[journal.clients.get(n)];
    }
    prices = journal.prices;
    yardsCost = journal.yardsCost;
    lastResorts = journal.lastResorts;
    if (data.rewardsVisits) {
      workload.copyFrom(journal.workload);
    }
    keep();
  }

  private void open(Journal journal) {
    journal.clear();
    journal.prices = prices;
    journal.yardsCost = yardsCost;
    journal.lastResorts = lastResorts;
    if (data.rewardsVisits) {
      journal.workload.copyFrom(workload);
    }
  }

  private void startStep() {
    open(stepJournal);
    crampedTrucks.clear();
    cutNearby = false;
    epoch++;
  }

  private Route touch(int truck) {
    Route route = routes[truck];
    int yard = data.yardOf[truck];
    if (stepJournal.note(route, yard, yardCosts[yard])) {
      if (onTrial) {
        trialJournal.note(route, yard, yardCosts[yard]);
      }
      if (data.flexible) {
        cutNearby |= route.cuts > 0;
        noteIfCramped(route);
      }
    }
    return route;
  }

  private void choose(ClientData client, int choice) {
    int old = choices[client.index];
    stepJournal.note(client.index, old);
    if (onTrial) {
      trialJournal.note(client.index, old);
    }
    choices[client.index] = choice;
    prices += client.price(choice) - client.price(old);
    lastResorts += (client.isLastResort(choice) ? 1 : 0) - (client.isLastResort(old) ? 1 : 0);
  }

  /** Counts a visit in, with a sign of 1, or out, with -1. */
  private void count(Route route, VisitData visit, int sign) {
    double litres = litresOf[visit.id];
    prices += sign * (visit.priceOn(route.kind) + visit.priceOf(litres));
    if (data.rewardsVisits) {
      workload.count(route, visit, litres, sign);
    }
  }

  private double partPrices(ClientData client) {
    int choice = choices[client.index];
    return !data.flexible || choice == Result.LEFT_OUT
        ? 0
        : client.choices[choice].partPrices(litresOf);
  }

  /** Where time plays no part, only a full trip keeps a stop from what it would like. */
  private void noteIfCramped(Route route) {
    boolean cramped = data.timed || route.trips > 1 || route.mostRoom <= ProblemData.TINY;
    if (cramped) {
      crampedTrucks.add(route.index);
    }
  }

  private void findVisits(Route route) {
    for (int position = 1; position < route.size; position++) {
      if (route.visit[position] != Route.DEPOT) {
        truckOf[route.visit[position]] = route.index;
        if (data.flexible) {
          litresOf[route.visit[position]] = route.litresAt(position);
        }
      }
    }
  }

  private double yardCost(int yard) {
    if (data.timed) {
      return timetable.cost(yard);
    }
    double cost = 0;
    for (int truck : data.yards[yard]) {
      cost += routes[truck].cost();
    }
    return cost;
  }
}
