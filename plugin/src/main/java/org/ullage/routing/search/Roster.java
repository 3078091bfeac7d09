package org.ullage.routing.search;

import java.util.Arrays;
import org.ullage.routing.model.Route;

/** Each day's trucks in a part of the plan: those that are out, and one of each idle sort. */
final class Roster {
  private final Solution solution;
  private final SparseSet sorts;

  /** By day: the working routes first, and then the idle ones. */
  private final Route[][] routes;

  private final int[] working;
  private final int[] listed;
  private final long[] versions;
  private Subproblem part;

  Roster(Solution solution, Subproblem part) {
    this.solution = solution;
    this.part = part;
    int days = solution.data.days;
    sorts = new SparseSet(solution.routes.length);
    routes = new Route[days][0];
    working = new int[days];
    listed = new int[days];
    versions = new long[days];
    Arrays.fill(versions, -1);
  }

  Subproblem part() {
    return part;
  }

  void enter(Subproblem newPart) {
    part = newPart;
    Arrays.fill(versions, -1);
  }

  /** The day's routes. Ask for these before their numbers. */
  Route[] on(int day) {
    if (versions[day] != solution.rosterVersions[day]) {
      versions[day] = solution.rosterVersions[day];
      list(day);
    }
    return routes[day];
  }

  int working(int day) {
    return working[day];
  }

  int listed(int day) {
    return listed[day];
  }

  private void list(int day) {
    int[] trucks = part.trucksOn[day];
    if (routes[day].length < trucks.length) {
      routes[day] = new Route[trucks.length];
    }
    int count = 0;
    for (int truck : trucks) {
      if (solution.routes[truck].trips > 0) {
        routes[day][count++] = solution.routes[truck];
      }
    }
    working[day] = count;
    sorts.clear();
    for (int truck : trucks) {
      if (solution.routes[truck].trips == 0 && sorts.add(solution.data.twinOf[truck])) {
        routes[day][count++] = solution.routes[truck];
      }
    }
    listed[day] = count;
  }
}
