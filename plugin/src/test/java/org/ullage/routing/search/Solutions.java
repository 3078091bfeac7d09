package org.ullage.routing.search;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ullage.routing.RandomProblems;
import org.ullage.routing.Result;
import org.ullage.routing.model.ClientData;
import org.ullage.routing.model.ProblemData;
import org.ullage.routing.model.Route;

/** Solutions for the tests of the search's parts to start from. */
final class Solutions {
  private Solutions() {}

  /** The greedy first plan of a random problem. */
  static Solution greedy(int seed, int clients) {
    ProblemData data = new ProblemData(RandomProblems.withStocks(new Random(seed), clients));
    Solution solution = new Solution(data);
    FirstPlan.build(solution, null);
    return solution;
  }

  /** Adds a last trip to the truck's day, with each client's first choice, and keeps it. */
  static void addTrip(Solution solution, int truck, int... clients) {
    Route route = solution.routes[truck];
    for (int client : clients) {
      boolean first = client == clients[0];
      serve(
          solution,
          solution.data.clients[client],
          0,
          new Scope.Gap(truck, route.size - (first ? 1 : 2), first));
    }
    solution.settle();
    solution.keep();
  }

  /** Puts in the one visit of a choice, with its nominal litres. */
  static void serve(Solution solution, ClientData client, int choice, Scope.Gap at) {
    Placement placement = new Placement(1);

    placement.set(
        0,
        at.truck(),
        at.index(),
        at.newTrip() ? 0 : Route.JOIN,
        client.choices[choice].visits[0].litres);
    solution.serve(client, client.choices[choice], placement);
  }

  static List<Integer> members(SparseSet set) {
    return IntStream.range(0, set.size()).mapToObj(set::get).toList();
  }

  /** Each client's choice by its place from cheap to dear, or {@link Result#LEFT_OUT}. */
  static int[] ranks(Solution solution) {
    return Arrays.stream(solution.choices)
        .mapToInt(choice -> choice == null ? Result.LEFT_OUT : choice.rank)
        .toArray();
  }
}
