package org.ullage.planner.method;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ullage.duty.Interval;
import org.ullage.plan.Lock;
import org.ullage.plan.Rules;
import org.ullage.plan.Shift;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Hours;
import org.ullage.region.Region;
import org.ullage.roads.DriveTable;
import org.ullage.routing.Chances;
import org.ullage.routing.Choice;
import org.ullage.routing.Client;
import org.ullage.routing.Problem;
import org.ullage.routing.Result;
import org.ullage.routing.ShiftRules;
import org.ullage.routing.Start;
import org.ullage.routing.Stock;
import org.ullage.routing.Visit;
import org.ullage.schedule.Candidate;
import org.ullage.schedule.Drop;
import org.ullage.schedule.PartFillRange;
import org.ullage.schedule.Promises;
import org.ullage.schedule.Schedule;
import org.ullage.schedule.TankChances;

/** States a region's week in the search's terms, and remembers what its numbers stand for. */
final class RoutingProblem {
  /** A day of harm costs as much as ten trucks that drive all day, so nothing outweighs it. */
  private static final double SHIFTS_PER_HARM = 10;

  /** In days of harm, so that a lock gives way last of all. */
  private static final double HARM_OF_BROKEN_LOCK = 1000;

  /** Where a method puts no price on a part fill, it costs so many last resorts. */
  private static final double LAST_RESORTS_A_CUT = 4;

  /** And its litres are worth just enough that the truck hands out what it has. */
  private static final double LEAST_WORTH = 1e-3;

  /** A pump that does so many litres a minute takes no time that a plan could show. */
  private static final double INSTANT_PUMP = 1e9;

  final RoutingFleet fleet;
  final Problem problem;
  private final PlanContext context;
  private final DriveTable driveTable;
  private final Rules rules;
  private final List<Offer> offers;
  private final Targets targets;
  private final ChangePrices changes;
  private final List<List<Schedule>> schedules = new ArrayList<>();

  RoutingProblem(
      PlanContext context,
      DriveTable driveTable,
      FleetDrives drives,
      List<Offer> offers,
      Targets targets) {
    this.context = context;
    this.driveTable = driveTable;
    this.offers = offers;
    this.targets = targets;
    rules = context.settings().rules().atBest(context.region());
    changes = new ChangePrices(context);
    fleet = new RoutingFleet(context, driveTable, drives, targets);
    List<Client> clients = new ArrayList<>();
    for (Offer offer : offers) {
      List<Schedule> all =
          Stream.concat(offer.schedules().stream(), offer.candidate().lastResorts().stream())
              .flatMap(Schedule::inEachWindow)
              .toList();
      schedules.add(all);
      TankChances chances = offer.candidate().chances();
      clients.add(chances == null ? client(offer, all) : client(offer, chances));
    }
    problem =
        new Problem(
            drives.networks,
            clients,
            fleet.trucks,
            shiftRules(),
            targets.bands(),
            targets.emptyAreaPrice());
  }

  Candidate candidate(int client) {
    return offers.get(client).candidate();
  }

  Schedule schedule(int client, int choice) {
    return schedules.get(client).get(choice);
  }

  /** The earlier plan that this one keeps, as far as it still has its stops and trucks. */
  Start promised(double heat) {
    Region region = context.region();
    Map<List<String>, Integer> clients = new HashMap<>();
    List<Integer> choices = new ArrayList<>();
    for (int client = 0; client < offers.size(); client++) {
      Schedule kept = candidate(client).kept();
      clients.put(Promises.key(region, candidate(client)), client);
      choices.add(
          kept == null
              ? Result.LEFT_OUT
              : schedules.get(client).indexOf(kept.inEachWindow().findFirst().orElseThrow()));
    }
    List<Start.TruckDay> shifts = new ArrayList<>();
    for (Shift shift : context.promises().shifts()) {
      List<List<Integer>> trips =
          shift.trips().stream()
              .map(
                  trip ->
                      trip.stops().stream()
                          .filter(stop -> region.hasCustomer(stop.customer()))
                          .map(
                              stop ->
                                  clients.getOrDefault(
                                      Promises.key(region, stop.customer(), stop.order()),
                                      Result.LEFT_OUT))
                          .filter(client -> client != Result.LEFT_OUT)
                          .distinct()
                          .toList())
              .toList();
      fleet.truck(shift).ifPresent(truck -> shifts.add(new Start.TruckDay(truck, trips)));
    }
    return new Start(choices, shifts, heat);
  }

  private Client client(Offer offer, List<Schedule> all) {
    Candidate candidate = offer.candidate();
    Customer customer = candidate.customer();
    List<Promises.Promise> promised =
        context.promises().of(Promises.key(context.region(), candidate));
    PartFillRange partFills = candidate.partFills();
    double perHarm = perHarm();
    List<Choice> choices = new ArrayList<>();
    for (Schedule schedule : all) {
      double price =
          schedule.harm() > 0 ? perHarm * schedule.harm() : offer.price().applyAsDouble(schedule);
      choices.add(
          new Choice(
              schedule.drops().stream().map(drop -> visit(candidate, drop, promised)).toList(),
              price + changes.of(promised, schedule.drops()),
              partFills != null && partFills.allows(schedule)));
    }
    double harm = candidate.harmOfWaiting() + (candidate.locked() ? HARM_OF_BROKEN_LOCK : 0);
    Hours hours = customer.access().hours();
    return new Client(
        driveTable.index(customer),
        hours.opens().minutes(),
        hours.closes().minutes(),
        fleet.kindsOf(context.reach().vehicles(customer)),
        choices,
        offer.waitingPrice() + perHarm * harm + changes.of(promised, List.of()),
        candidate.mustGo(),
        partFills == null ? null : stock(offer, partFills.leastL(), partFills.leastDropL()),
        customer.remote(),
        null);
  }

  private Client client(Offer offer, TankChances chances) {
    Customer customer = offer.candidate().customer();
    Hours hours = customer.access().hours();
    List<Chances.Chance> visits =
        chances.offerings().stream()
            .map(
                each ->
                    new Chances.Chance(
                        new Visit(
                            each.day(),
                            0,
                            rules.minutesToUnload(customer, 0),
                            Visit.NONE,
                            null,
                            null,
                            each.hours()),
                        each.leastBeforeL(),
                        each.mostTotalL()))
            .toList();
    return new Client(
        driveTable.index(customer),
        hours.opens().minutes(),
        hours.closes().minutes(),
        fleet.kindsOf(context.reach().vehicles(customer)),
        List.of(),
        0,
        offer.candidate().mustGo(),
        stock(offer, chances.leastL(), chances.leastDropL()),
        customer.remote(),
        new Chances(visits, perHarm()));
  }

  private double perHarm() {
    double wage =
        context.region().drivers().stream()
            .mapToDouble(driver -> rules.payOf(driver).perOvertimeMinute())
            .max()
            .orElse(0);
    return SHIFTS_PER_HARM
        * (rules.costPerVehicleDay()
            + Interval.DAY * (Math.max(wage, rules.costPerMinute()) + rules.costPerKm()));
  }

  private Stock stock(Offer offer, double[] leastL, double leastDropL) {
    Offer.CutPrices cuts =
        Objects.requireNonNullElseGet(
            offer.cuts(),
            () ->
                new Offer.CutPrices(
                    LAST_RESORTS_A_CUT * context.lastResortPrice(offer.candidate()), 0));
    double[] worth = new double[context.horizon().days()];
    // Pumping less saves time, which must not pass for a reason to do so.
    Arrays.fill(
        worth,
        Math.max(cuts.perLitre(), rules.costPerMinute() / rules.litresPerMinute() + LEAST_WORTH));
    return new Stock(
        leastL,
        worth,
        cuts.once(),
        leastDropL,
        rules.litresPerMinute() < INSTANT_PUMP ? 1 / rules.litresPerMinute() : 0);
  }

  private Visit visit(Candidate candidate, Drop drop, List<Promises.Promise> promised) {
    Visit.Promise truck = null;
    for (Promises.Promise promise : promised) {
      if (promise.day() == drop.day() && fleet.kind(promise.vehicle()) != Visit.NONE) {
        truck = new Visit.Promise(fleet.kind(promise.vehicle()), changes.ofMoving(drop.day()));
      }
    }
    List<Interval> hours = drop.hours();
    return new Visit(
        drop.day(),
        drop.loadL(),
        rules.minutesToUnload(candidate.customer(), drop.loadL()),
        targets.areaOf().of(candidate.customer(), drop.day()),
        candidate.locked() ? pin(candidate, drop) : null,
        truck,
        hours == null ? null : hours.get(0));
  }

  private Visit.@Nullable Pin pin(Candidate candidate, Drop drop) {
    return context.region().site(candidate.customer()).tanks().stream()
        .flatMap(tank -> context.locks().of(tank).stream())
        .filter(
            lock ->
                lock.date().equals(context.horizon().date(drop.day())) && lock.vehicle() != null)
        .findFirst()
        .map(
            lock ->
                new Visit.Pin(
                    fleet.kind(requireNonNull(lock.vehicle())),
                    tripNumber(lock),
                    context.locks().all().indexOf(lock)))
        .orElse(null);
  }

  /** A pin holds on one truck's day only, so the first lock with the trip's name can number it. */
  private int tripNumber(Lock lock) {
    return lock.trip() == null
        ? Visit.NONE
        : context.locks().all().stream().map(Lock::trip).toList().indexOf(lock.trip());
  }

  private ShiftRules shiftRules() {
    Map<Integer, Integer> gates =
        context.region().depots().stream()
            .filter(depot -> depot.gates() != Depot.ANY_GATES)
            .collect(Collectors.toMap(driveTable::index, Depot::gates));
    return new ShiftRules(
        context.region().depots().stream()
            .mapToDouble(rules::loadMinutesAt)
            .max()
            .orElse(rules.loadMinutes()),
        rules.breakFrom().minutes(),
        rules.breakUntil().minutes(),
        rules.costPerMinute(),
        gates,
        targets.shiftMinutes());
  }
}
