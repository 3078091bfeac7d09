package org.ullage.schedule;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Selects may-go tanks by number: those that can take the largest relative deliveries. */
public final class Emptiest {
  private Emptiest() {}

  /** All that must go or have an order, and so many of the others, in the order given. */
  public static List<Candidate> keep(List<Candidate> candidates, int count) {
    Set<String> best =
        candidates.stream()
            .filter(Emptiest::isOptional)
            .sorted(Comparator.comparingDouble(Emptiest::meanPercent).reversed())
            .limit(count)
            .map(candidate -> candidate.customer().id())
            .collect(Collectors.toSet());
    return candidates.stream()
        .filter(candidate -> !isOptional(candidate) || best.contains(candidate.customer().id()))
        .toList();
  }

  private static boolean isOptional(Candidate candidate) {
    return !candidate.mustGo()
        && candidate.schedules().stream()
            .flatMap(schedule -> schedule.drops().stream())
            .noneMatch(Drop::hasOrder);
  }

  private static double meanPercent(Candidate candidate) {
    return candidate.percent(
        candidate.schedules().stream().mapToDouble(Schedule::litres).average().orElse(0));
  }
}
