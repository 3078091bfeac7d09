package org.ullage.routing.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ullage.routing.Band;
import org.ullage.routing.Client;
import org.ullage.routing.Network;
import org.ullage.routing.Problem;
import org.ullage.routing.ShiftRules;
import org.ullage.routing.Truck;
import org.ullage.routing.Visit;

/** A problem laid out for the inner loop. It is never changed, so all threads share it. */
public final class ProblemData {
  /** Slack for rounding errors in litres and minutes. */
  public static final double TINY = 1e-6;

  private static final int NEIGHBOURS = 120;

  final Network[] networks;
  public final ShiftRules rules;
  public final Truck[] trucks;
  public final Band[] bands;
  public final double emptyAreaPrice;
  public final int days;
  final int kinds;
  public final int areas;
  public final ClientData[] clients;

  /** Every distinct visit of every client, by {@link VisitData#id}. */
  public final VisitData[] visits;

  /** For each client, the most that serving it gains before any driving or reward. */
  public final double[] prizes;

  /** For each client, the most litres of any choice. */
  public final double[] mostLitres;

  /** For each client the nearest clients, itself first. */
  public final int[][] neighbours;

  /** A yard is the trucks that must be timed together, as {@link Yards} finds them. */
  public final int[][] yards;

  public final int[] yardOf;

  /** Whether time limits or costs anything at all. */
  public final boolean timed;

  /** Whether some stop fits so badly around the break that only a full timetable can tell. */
  public final boolean awkward;

  /** Whether the trucks have duties. All do, or none. */
  public final boolean duties;

  /** Whether some truck has a choice of where or when to load. */
  public final boolean roaming;

  /** Whether some client has chances in place of choices. */
  public final boolean anyChances;

  public final boolean pinned;
  public final boolean anyOptional;

  /** Whether any litres may be cut. */
  public final boolean flexible;

  /** Whether some are cut at no price. */
  public final boolean cutsFreely;

  /** Whether a visit can lower the cost of a band or an area. */
  public final boolean rewardsVisits;

  /** For each truck, the first that is interchangeable with it. */
  public final int[] twinOf;

  /** By day, the bands that its trucks have; {@link Visit#NONE} may be among them. */
  public final int[][] bandsOn;

  // The least and most of anything in the problem, for bounds and for the sizes of arrays.
  public final double leastPartPrice;
  public final double leastFixedCost;
  public final double leastFactor;
  public final double mostCapacity;
  public final int mostChoices;
  public final int mostVisitsOfChoice;
  public final int mostVisitsOfClient;

  public ProblemData(Problem problem) {
    networks = problem.networks().toArray(Network[]::new);
    rules = problem.rules();
    trucks = problem.trucks().toArray(Truck[]::new);
    bands = problem.bands().toArray(Band[]::new);
    emptyAreaPrice = problem.emptyAreaPrice();
    kinds = 1 + problem.trucks().stream().mapToInt(Truck::kind).max().orElse(0);

    List<VisitData> allVisits = new ArrayList<>();
    clients = new ClientData[problem.clients().size()];
    int[] depots = problem.trucks().stream().mapToInt(Truck::depot).distinct().toArray();
    Map<IntPredicate, boolean[]> admitted = new HashMap<>();
    for (int index = 0; index < clients.length; index++) {
      Client source = problem.clients().get(index);
      boolean[] admits = admitted.computeIfAbsent(source.admits(), this::byKind);
      clients[index] =
          new ClientData(
              index,
              source,
              admits,
              roundTrip(depots, source.place()),
              rules.costPerMinute(),
              allVisits);
    }
    visits = allVisits.toArray(VisitData[]::new);
    days = 1 + lastDay();
    areas = 1 + allVisits.stream().mapToInt(visit -> visit.area).max().orElse(-1);
    duties = Arrays.stream(trucks).anyMatch(truck -> truck.duty() != null);
    roaming =
        Arrays.stream(trucks)
            .map(Truck::duty)
            .anyMatch(
                duty -> duty != null && (duty.keepsLoad() || duty.loadingPoints().size() > 1));
    anyChances = Arrays.stream(clients).anyMatch(client -> client.chances != null);
    pinned = allVisits.stream().anyMatch(visit -> visit.pinnedKind != Visit.NONE);
    anyOptional = Arrays.stream(clients).anyMatch(client -> !client.required);
    rewardsVisits = bands.length > 0 || areas > 0;
    twinOf = Twins.of(trucks, admitted.values(), visits);
    bandsOn = IntStream.range(0, days).mapToObj(this::bandsOfDay).toArray(int[][]::new);
    List<ChoiceData> choices =
        Arrays.stream(clients).flatMap(client -> Arrays.stream(client.choices)).toList();
    leastPartPrice = anyChances ? 0 : leastPartPrice(choices);
    flexible = Double.isFinite(leastPartPrice);
    cutsFreely = leastPartPrice == 0;
    leastFixedCost = Arrays.stream(trucks).mapToDouble(Truck::fixedCost).min().orElse(0);
    leastFactor = Arrays.stream(trucks).mapToDouble(Truck::driveFactor).min().orElse(1);
    mostChoices = Arrays.stream(clients).mapToInt(client -> client.choices.length).max().orElse(0);
    mostVisitsOfChoice =
        anyChances
            ? days
            : choices.stream().mapToInt(choice -> choice.visits.length).max().orElse(0);
    mostCapacity = Arrays.stream(trucks).mapToDouble(Truck::capacity).max().orElse(0);
    mostVisitsOfClient =
        Arrays.stream(clients).mapToInt(client -> client.visitCount).max().orElse(0);
    prizes = Arrays.stream(clients).mapToDouble(ClientData::prize).toArray();
    mostLitres = Arrays.stream(clients).mapToDouble(ClientData::mostLitres).toArray();
    neighbours = new int[clients.length][];
    int[][] clientsAt = clientsByPlace();
    Arrays.parallelSetAll(neighbours, client -> nearest(client, clientsAt));
    yardOf = new int[trucks.length];
    yards = Yards.of(trucks, rules);
    for (int yard = 0; yard < yards.length; yard++) {
      for (int truck : yards[yard]) {
        yardOf[truck] = yard;
      }
    }
    timed = anyTimed();
    awkward = anyAwkward();
  }

  private int lastDay() {
    return Stream.of(
            Arrays.stream(visits).mapToInt(visit -> visit.day),
            Arrays.stream(trucks).mapToInt(Truck::day),
            Arrays.stream(clients)
                .mapToInt(client -> client.chances == null ? 0 : client.chances.least.length - 1))
        .flatMapToInt(some -> some)
        .max()
        .orElse(0);
  }

  private static double leastPartPrice(List<ChoiceData> choices) {
    return choices.stream()
        .filter(choice -> choice.flexible)
        .mapToDouble(choice -> choice.partPrice)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private boolean anyTimed() {
    return duties
        || rules.costPerMinute() > 0
        || rules.shiftMinutes() != null
        || Arrays.stream(trucks).anyMatch(truck -> Double.isFinite(truck.hours().closes()))
        || Arrays.stream(visits).anyMatch(visit -> Double.isFinite(visit.closes));
  }

  private int[] bandsOfDay(int day) {
    return Arrays.stream(trucks)
        .filter(truck -> truck.day() <= day && day <= truck.lastDay())
        .mapToInt(Truck::band)
        .distinct()
        .toArray();
  }

  private boolean anyAwkward() {
    double longestBreak =
        Arrays.stream(trucks).mapToDouble(truck -> truck.hours().breakMinutes()).max().orElse(0);
    return longestBreak > 0
        && Arrays.stream(visits).anyMatch(visit -> isAwkward(visit, longestBreak));
  }

  /** A finite measure of how far any two places are apart, for the truck that has the best way. */
  public double apart(int one, int other) {
    double least = Double.POSITIVE_INFINITY;
    for (Network network : networks) {
      least = Math.min(least, network.apart(one, other));
    }
    return least;
  }

  private boolean isAwkward(VisitData visit, double longestBreak) {
    return Math.max(visit.minutesFor(visit.slot.mostLitres()), rules.loadMinutes())
            > rules.breakUntil() - rules.breakFrom()
        || (visit.opens > rules.breakFrom() && visit.closes < rules.breakFrom() + longestBreak);
  }

  private boolean[] byKind(IntPredicate admits) {
    boolean[] byKind = new boolean[kinds];
    for (int kind = 0; kind < kinds; kind++) {
      byKind[kind] = admits.test(kind);
    }
    return byKind;
  }

  private double roundTrip(int[] depots, int place) {
    double least = Double.POSITIVE_INFINITY;
    for (int depot : depots) {
      for (Network network : networks) {
        least = Math.min(least, network.costInto(depot, place) + network.cost(place, depot));
      }
    }
    return least;
  }

  private int[][] clientsByPlace() {
    int[][] clientsAt = new int[networks[0].cost.length][0];
    for (ClientData client : clients) {
      int before = clientsAt[client.place].length;
      clientsAt[client.place] = Arrays.copyOf(clientsAt[client.place], before + 1);
      clientsAt[client.place][before] = client.index;
    }
    return clientsAt;
  }

  private int[] nearest(int client, int[][] clientsAt) {
    int place = clients[client].place;
    Nearest nearest = new Nearest(NEIGHBOURS);
    networks[0]
        .near(place)
        .forEach(
            near -> {
              float both = Float.POSITIVE_INFINITY;
              for (Network network : networks) {
                both = Math.min(both, network.cost(place, near) + network.costInto(near, place));
              }
              for (int other : clientsAt[near]) {
                nearest.offer(other, other == client ? -1 : both);
              }
            });
    return nearest.inOrder();
  }
}
