package org.ullage.routing.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ullage.routing.model.ChoiceData;
import org.ullage.routing.model.ClientData;
import org.ullage.routing.model.DutyRoute;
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

  /** For each client its choice; null where it is left out. */
  final @Nullable ChoiceData[] choices;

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
    timetable = Timetable.of(data, routes);
    clocks = timetable.clocks;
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
      noteRoster(route, true);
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
      noteRoster(routes[truck], true);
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
    ChoiceData choice = choices[client];
    return choice == null ? null : choice.visits[random.below(choice.visits.length)];
  }

  /** Whether this step has changed the truck's route. */
  boolean isTouched(int truck) {
    return stepJournal.trucks.contains(truck);
  }

  /** The client's choice before this step. */
  @Nullable ChoiceData formerChoice(ClientData client) {
    return (stepJournal.clients.contains(client.index) ? stepJournal.before.choices : choices)
        [client.index];
  }

  /** Whether a client that this step has taken out had other litres than its nominal ones. */
  boolean wasCut(ClientData client) {
    ChoiceData former = cutNearby ? formerChoice(client) : null;
    if (former != null) {
      for (VisitData visit : former.visits) {
        if (litresOf[visit.id] != visit.litres) {
          return true;
        }
      }
    }
    return false;
  }

  /** Takes all of a client's visits out. */
  void leaveOut(ClientData client) {
    ChoiceData choice = choices[client.index];
    if (choice != null) {
      prices -= partPrices(client);
      for (VisitData visit : choice.visits) {
        remove(visit);
      }
      choose(client, null);
    }
  }

  /** Takes a visit out, and with it the client's others unless its schedule is made of chances. */
  void takeOut(VisitData visit) {
    ClientData client = data.clients[visit.client];
    ChoiceData choice = choices[client.index];
    if (client.chances == null || choice == null || choice.visits.length == 1) {
      leaveOut(client);
      return;
    }
    prices -= partPrices(client);
    remove(visit);
    choose(client, client.chances.without(choice, visit, litresOf));
    prices += partPrices(client);
  }

  /** The trucks that this step has changed. The set grows with the step. */
  SparseSet touched() {
    return stepJournal.trucks;
  }

  /** For a change to a route's loadings, which is then to be made. */
  DutyRoute reloading(Route route) {
    epoch++;
    return (DutyRoute) touch(route.index);
  }

  /**
   * Gives a client the placement, whether or not it fits. Any visits that it has must be kept in
   * that.
   */
  void serve(ClientData client, ChoiceData choice, Placement placement) {
    prices -= partPrices(client);
    choose(client, choice);
    VisitData[] visits = choice.visits;
    for (int n = 0; n < visits.length; n++) {
      if (placement.positions[n] == Placement.KEPT) {
        continue;
      }
      Route route = touch(placement.trucks[n]);
      noteRoster(route, route.trips == 0);
      if (placement.points[n] == Route.JOIN) {
        route.insertAfter(placement.positions[n], visits[n]);
      } else {
        route.insertTripBefore(placement.positions[n], visits[n], placement.points[n]);
      }
      truckOf[visits[n].id] = route.index;
      litresOf[visits[n].id] = visits[n].litres;
      count(route, visits[n], 1);
    }
    prices += partPrices(client);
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
    double perLitre = visit.minutesPerLitre + route.slowerPump;
    if (!data.timed || perLitre == 0 || room <= 0) {
      return room;
    }
    double minutes = clocks[route.index].spareMinutes(route.positionOf(visit));
    return Math.min(room, Math.floor(minutes / perLitre));
  }

  /** Whether a route that has just changed can be timed, as far as that is worth finding out. */
  boolean looksFeasible(int truck) {
    return !data.timed || timetable.looksFeasible(truck);
  }

  /** Whether the truck and those of its yard can be given times. */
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
        cost += data.timed ? timetable.leastCost(routes[truck]) : routes[truck].cost();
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
      noteRoster(route, (route.trips == 0) != (before.trips == 0));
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

  private void remove(VisitData visit) {
    Route route = touch(truckOf[visit.id]);
    route.remove(visit);
    noteRoster(route, route.trips == 0);
    count(route, visit, -1);
    epoch++;
  }

  private void noteRoster(Route route, boolean changed) {
    for (int day = route.day; changed && day <= route.lastDay; day++) {
      rosterVersions[day]++;
    }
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

  private void choose(ClientData client, @Nullable ChoiceData choice) {
    ChoiceData old = choices[client.index];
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
    ChoiceData choice = choices[client.index];
    return !data.flexible || choice == null ? 0 : choice.partPrices(litresOf);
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
