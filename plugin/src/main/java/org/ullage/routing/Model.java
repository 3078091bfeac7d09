package org.ullage.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;

/** A problem laid out for the inner loop. It is never changed, so all threads share it. */
final class Model {
  /** Slack for rounding errors in litres and minutes. */
  static final double TINY = 1e-6;

  private static final int NEIGHBOURS = 120;

  final Network network;
  final ShiftRules rules;
  final Truck[] trucks;
  final Band[] bands;
  final double emptyAreaPrice;
  final int days;
  final int kinds;
  final int areas;
  final Site[] sites;

  /** Every distinct visit of every site, by {@link Call#id}. */
  final Call[] calls;

  /** For each site the nearest sites, itself first. */
  final int[][] neighbours;

  /** The trucks that must be timed together, because they share gates. Others stand alone. */
  final int[][] yards;

  final int[] yardOf;

  /** Whether time limits or costs anything at all. */
  final boolean timed;

  /** Whether some stop fits so badly around the break that only a full timetable can tell. */
  final boolean awkward;

  final boolean pinned;

  Model(Problem problem) {
    network = problem.network();
    rules = problem.rules();
    trucks = problem.trucks().toArray(Truck[]::new);
    bands = problem.bands().toArray(Band[]::new);
    emptyAreaPrice = problem.emptyAreaPrice();
    kinds = 1 + problem.trucks().stream().mapToInt(Truck::kind).max().orElse(0);

    List<Call> allCalls = new ArrayList<>();
    sites = new Site[problem.clients().size()];
    int[] depots = problem.trucks().stream().mapToInt(Truck::depot).distinct().toArray();
    Map<IntPredicate, boolean[]> admitted = new HashMap<>();
    for (int index = 0; index < sites.length; index++) {
      Client client = problem.clients().get(index);
      boolean[] admits = admitted.computeIfAbsent(client.admits(), this::byKind);
      sites[index] = new Site(index, client, admits, depotCost(depots, client.place()), allCalls);
    }
    calls = allCalls.toArray(Call[]::new);
    days =
        1
            + Math.max(
                allCalls.stream().mapToInt(call -> call.day).max().orElse(0),
                problem.trucks().stream().mapToInt(Truck::day).max().orElse(0));
    areas = 1 + allCalls.stream().mapToInt(call -> call.area).max().orElse(-1);
    pinned = allCalls.stream().anyMatch(call -> call.pinnedKind != Visit.NONE);
    neighbours = new int[sites.length][];
    int[][] sitesAt = sitesByPlace();
    Arrays.parallelSetAll(neighbours, site -> nearest(site, sitesAt));
    yardOf = new int[trucks.length];
    yards = groupIntoYards();
    timed =
        rules.costPerMinute() > 0
            || problem.trucks().stream().anyMatch(truck -> Double.isFinite(truck.hours().closes()))
            || allCalls.stream().anyMatch(call -> Double.isFinite(call.closes));
    double longestBreak =
        problem.trucks().stream()
            .mapToDouble(truck -> truck.hours().breakMinutes())
            .max()
            .orElse(0);
    awkward = longestBreak > 0 && allCalls.stream().anyMatch(call -> isAwkward(call, longestBreak));
  }

  private boolean isAwkward(Call call, double longestBreak) {
    return Math.max(call.minutes, rules.loadMinutes()) > rules.breakUntil() - rules.breakFrom()
        || (call.opens > rules.breakFrom() && call.closes < rules.breakFrom() + longestBreak);
  }

  private boolean[] byKind(IntPredicate admits) {
    boolean[] byKind = new boolean[kinds];
    for (int kind = 0; kind < kinds; kind++) {
      byKind[kind] = admits.test(kind);
    }
    return byKind;
  }

  private double depotCost(int[] depots, int place) {
    double least = Double.POSITIVE_INFINITY;
    for (int depot : depots) {
      least = Math.min(least, network.costInto(depot, place));
    }
    return least;
  }

  private int[][] sitesByPlace() {
    int[][] sitesAt = new int[network.cost.length][0];
    for (Site site : sites) {
      int before = sitesAt[site.place].length;
      sitesAt[site.place] = Arrays.copyOf(sitesAt[site.place], before + 1);
      sitesAt[site.place][before] = site.index;
    }
    return sitesAt;
  }

  private int[] nearest(int site, int[][] sitesAt) {
    int place = sites[site].place;
    LongStream.Builder keys = LongStream.builder();
    network
        .near(place)
        .forEach(
            near -> {
              float both = network.cost(place, near) + network.costInto(near, place);
              for (int other : sitesAt[near]) {
                // The bits of a float that is not negative sort as the float does.
                keys.add((other == site ? -1L : Float.floatToIntBits(both)) << 32 | other);
              }
            });
    return keys.build().sorted().limit(NEIGHBOURS).mapToInt(key -> (int) key).toArray();
  }

  private int[][] groupIntoYards() {
    Map<List<Integer>, List<Integer>> byDepotAndDay = new LinkedHashMap<>();
    for (int truck = 0; truck < trucks.length; truck++) {
      byDepotAndDay
          .computeIfAbsent(
              List.of(trucks[truck].depot(), trucks[truck].day()), key -> new ArrayList<>())
          .add(truck);
    }
    List<int[]> groups = new ArrayList<>();
    byDepotAndDay.forEach(
        (key, members) -> {
          if (rules.loadMinutes() > 0
              && rules.gates().getOrDefault(key.get(0), Integer.MAX_VALUE) < members.size()) {
            groups.add(members.stream().mapToInt(Integer::intValue).toArray());
          } else {
            members.forEach(truck -> groups.add(new int[] {truck}));
          }
        });
    for (int yard = 0; yard < groups.size(); yard++) {
      for (int truck : groups.get(yard)) {
        yardOf[truck] = yard;
      }
    }
    return groups.toArray(int[][]::new);
  }
}
